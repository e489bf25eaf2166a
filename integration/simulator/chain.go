// Package simulator runs realms on the keepers of a gno.land node, without
// consensus, signatures or fees. A test moves its clock and forks its state, and
// gets through many times the calls that a node would.
package simulator

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/gnoland/ugnot"
	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	gnochain "github.com/gnolang/gno/gnovm/stdlibs/chain"
	bft "github.com/gnolang/gno/tm2/pkg/bft/types"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/db/memdb"
	"github.com/gnolang/gno/tm2/pkg/log"
	"github.com/gnolang/gno/tm2/pkg/sdk"
	"github.com/gnolang/gno/tm2/pkg/sdk/auth"
	"github.com/gnolang/gno/tm2/pkg/sdk/bank"
	"github.com/gnolang/gno/tm2/pkg/sdk/params"
	"github.com/gnolang/gno/tm2/pkg/std"
	"github.com/gnolang/gno/tm2/pkg/store"
	"github.com/gnolang/gno/tm2/pkg/store/dbadapter"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/gnoroot"
	"github.com/gnoforum/gnoforum/internal/node"
)

const genesisTime = 1_800_000_000

var baseKey, mainKey = store.NewStoreKey("base"), store.NewStoreKey("main")

// Chain is one line of history. It and its forks serve one goroutine.
type Chain struct {
	Now int64 // Unix seconds

	vm    *vm.VMKeeper
	bank  bank.BankKeeper
	state store.MultiStore
	warm  *warmStore // nil: each message loads every package, as on a node

	deployer crypto.Address
}

// newChain starts a chain at height 0, with the standard library alone.
func newChain(t *testing.T) *Chain {
	t.Helper()
	root, err := gnoroot.Dir()
	require.NoError(t, err)
	state := store.NewCommitMultiStore(memdb.NewMemDB())
	state.MountStoreWithDB(baseKey, dbadapter.StoreConstructor, nil)
	state.MountStoreWithDB(mainKey, dbadapter.StoreConstructor, nil)
	require.NoError(t, state.LoadLatestVersion())

	parameters := params.NewParamsKeeper(mainKey)
	accounts := auth.NewAccountKeeper(mainKey, parameters.ForModule(auth.ModuleName), std.ProtoBaseAccount, std.ProtoBaseSessionAccount)
	c := &Chain{state: state, Now: genesisTime}
	c.bank = bank.NewBankKeeper(accounts, parameters.ForModule(bank.ModuleName), mainKey, []string{ugnot.Denom})
	c.vm = vm.NewVMKeeper(baseKey, mainKey, accounts, c.bank, parameters)
	parameters.Register(auth.ModuleName, accounts)
	parameters.Register(bank.ModuleName, c.bank)
	parameters.Register(vm.ModuleName, c.vm)

	ctx := c.context(state)
	require.NoError(t, accounts.SetParams(ctx, auth.DefaultParams()))
	require.NoError(t, c.bank.SetParams(ctx, bank.DefaultParams()))
	require.NoError(t, c.vm.SetParams(ctx, vm.DefaultParams()))
	c.vm.Initialize(log.NewNoopLogger(), state)
	ctx = c.vm.MakeGnoTransactionStore(ctx)
	c.vm.LoadStdlibCached(ctx, filepath.Join(root, "gnovm", "stdlibs"))
	c.vm.CommitGnoTransactionStore(ctx)
	c.vm.PopulateStdlibCache()
	return c
}

func (c *Chain) context(state store.MultiStore) sdk.Context {
	header := &bft.Header{ChainID: node.ChainID, Height: c.Now - genesisTime, Time: time.Unix(c.Now, 0)}
	return sdk.NewContext(sdk.RunTxModeDeliver, state, header, log.NewNoopLogger())
}

// Fork returns a copy whose changes leave this chain as it is. The copy reads
// through to this chain, which must not change while the copy is in use.
func (c *Chain) Fork() *Chain {
	forked := *c
	forked.state = c.state.MultiCacheWrap()
	return &forked
}

// ColdFork is a Fork in which each message loads every package, as on a node.
func (c *Chain) ColdFork() *Chain {
	forked := c.Fork()
	forked.warm = nil
	return forked
}

// Fund sets an account's ugnot.
func (c *Chain) Fund(owner crypto.Address, amount int64) error {
	return c.bank.SetCoins(c.context(c.state), owner, Coins(amount))
}

// Balance is an account's ugnot.
func (c *Chain) Balance(owner crypto.Address) int64 {
	return c.bank.GetCoins(c.context(c.state), owner).AmountOf(ugnot.Denom)
}

func (c *Chain) publish(from crypto.Address, pkg *std.MemPackage) error {
	ctx := c.vm.MakeGnoTransactionStore(c.context(c.state))
	if err := c.vm.AddPackage(ctx, vm.MsgAddPackage{Creator: from, Package: pkg}); err != nil {
		return fmt.Errorf("publishing %s: %+v", pkg.Path, err) //nolint:errorlint // only %+v shows the cause
	}
	c.vm.CommitGnoTransactionStore(ctx)
	return nil
}

// Receipt is what a call that succeeded gave back.
type Receipt struct {
	Result string
	Events []gnochain.Event // those of realms, not of the bank or the VM
}

// Call runs one message, and keeps its writes only if it succeeds.
func (c *Chain) Call(message vm.MsgCall) (Receipt, error) {
	pending := c.state.MultiCacheWrap()
	ctx := c.transaction(pending)
	result, err := c.vm.Call(ctx, message)
	if err != nil {
		if c.warm != nil {
			c.warm.stale = true
		}
		return Receipt{}, err
	}
	pending.MultiWrite()
	got := Receipt{Result: strings.TrimSpace(result)}
	for _, event := range ctx.EventLogger().Events() {
		if emitted, byRealm := event.(gnochain.Event); byRealm {
			got.Events = append(got.Events, emitted)
		}
	}
	return got, nil
}

func (c *Chain) transaction(state store.MultiStore) sdk.Context {
	ctx := c.context(state)
	if c.warm != nil {
		return c.warm.attach(ctx, c)
	}
	return c.vm.MakeGnoTransactionStore(ctx)
}

// Functions is a node's answer to vm/qfuncs.
func (c *Chain) Functions(pkgPath string) (vm.FunctionSignatures, error) {
	return c.vm.QueryFuncs(c.context(c.state.MultiCacheWrap()), pkgPath)
}

// Coins is an amount of ugnot, which may be 0.
func Coins(amount int64) std.Coins {
	if amount == 0 {
		return nil
	}
	return std.Coins{std.NewCoin(ugnot.Denom, amount)}
}
