package model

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

var baseKey, mainKey = store.NewStoreKey("base"), store.NewStoreKey("main")

// chain is the keepers of a gno.land node, without consensus, signatures or
// fees, and with a clock that the test moves.
type chain struct {
	vm    *vm.VMKeeper
	bank  bank.BankKeeper
	state store.MultiStore
	now   int64
	warm  *warmStore // nil: each message loads every package, as on a node
}

// newChain starts a chain at height 0, with the standard library alone.
func newChain(t *testing.T) *chain {
	t.Helper()
	root, err := gnoroot.Dir()
	require.NoError(t, err)
	state := store.NewCommitMultiStore(memdb.NewMemDB())
	state.MountStoreWithDB(baseKey, dbadapter.StoreConstructor, nil)
	state.MountStoreWithDB(mainKey, dbadapter.StoreConstructor, nil)
	require.NoError(t, state.LoadLatestVersion())

	parameters := params.NewParamsKeeper(mainKey)
	accounts := auth.NewAccountKeeper(mainKey, parameters.ForModule(auth.ModuleName), std.ProtoBaseAccount, std.ProtoBaseSessionAccount)
	c := &chain{state: state, now: genesisTime}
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

func (c *chain) context(state store.MultiStore) sdk.Context {
	header := &bft.Header{ChainID: node.ChainID, Height: c.now - genesisTime, Time: time.Unix(c.now, 0)}
	return sdk.NewContext(sdk.RunTxModeDeliver, state, header, log.NewNoopLogger())
}

// fork returns a copy whose changes leave this chain as it is.
func (c *chain) fork(warm *warmStore) *chain {
	forked := *c
	forked.state, forked.warm = c.state.MultiCacheWrap(), warm
	if warm != nil {
		warm.stale = true
	}
	return &forked
}

func (c *chain) fund(owner crypto.Address, amount int64) error {
	return c.bank.SetCoins(c.context(c.state), owner, coins(amount))
}

func (c *chain) balance(owner crypto.Address) int64 {
	return c.bank.GetCoins(c.context(c.state), owner).AmountOf(ugnot.Denom)
}

func (c *chain) publish(from crypto.Address, pkg *std.MemPackage) error {
	ctx := c.vm.MakeGnoTransactionStore(c.context(c.state))
	if err := c.vm.AddPackage(ctx, vm.MsgAddPackage{Creator: from, Package: pkg}); err != nil {
		return fmt.Errorf("publishing %s: %+v", pkg.Path, err) //nolint:errorlint // only %+v shows the cause
	}
	c.vm.CommitGnoTransactionStore(ctx)
	return nil
}

// receipt is what a call that succeeded gave back.
type receipt struct {
	result string
	events []gnochain.Event // those of realms, not of the bank or the VM
}

// call runs one message, and keeps its writes only if it succeeds.
func (c *chain) call(message vm.MsgCall) (receipt, error) {
	pending := c.state.MultiCacheWrap()
	ctx := c.transaction(pending)
	result, err := c.vm.Call(ctx, message)
	if err != nil {
		if c.warm != nil {
			c.warm.stale = true
		}
		return receipt{}, err
	}
	pending.MultiWrite()
	got := receipt{result: strings.TrimSpace(result)}
	for _, event := range ctx.EventLogger().Events() {
		if emitted, byRealm := event.(gnochain.Event); byRealm {
			got.events = append(got.events, emitted)
		}
	}
	return got, nil
}

func (c *chain) transaction(state store.MultiStore) sdk.Context {
	ctx := c.context(state)
	if c.warm != nil {
		return c.warm.attach(ctx)
	}
	return c.vm.MakeGnoTransactionStore(ctx)
}

func coins(amount int64) std.Coins {
	if amount == 0 {
		return nil
	}
	return std.Coins{std.NewCoin(ugnot.Denom, amount)}
}
