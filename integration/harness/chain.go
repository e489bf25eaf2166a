// Package harness gives tests a real chain with the checkout's Gno code on it.
//
//	c := harness.Start(t, harness.Options{})
//	member := c.Account(t, "member")
//	community := c.Forum.Call(t, c.Lead, "CreateCommunity", "general", "General", "", "open").Value()
//	receipt := c.Forum.Call(t, member, "CreateThread", community, "Title", "Text")
package harness

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"os"
	"slices"
	"sync"
	"testing"
	"time"

	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/sdk/bank"
	"github.com/gnolang/gno/tm2/pkg/std"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/deploy"
	"github.com/gnoforum/gnoforum/internal/node"
	"github.com/gnoforum/gnoforum/internal/source"
)

// AccountFunds is what Account and Accounts give each new account, in ugnot.
const AccountFunds = 50_000_000_000

// Options describe a test chain. The zero value deploys everything.
type Options struct {
	WithoutDAOs   bool          // leave the DAOs out and the seats empty
	WithoutForum  bool          // deploy nothing of ours
	Imports       []string      // more packages of the gno module, for realms that the test deploys
	Usernames     []string      // accounts that r/sys/users knows by their names
	LockTransfers bool          // as on mainnet; only the lead can still send coins
	EmptyBlocks   time.Duration // time between idle blocks; without them, use PassTime
}

// Chain is a running test chain. Its client's methods return errors; the
// methods that take a testing.TB fail the test instead.
type Chain struct {
	*chain.Client
	Deployed
	Lead chain.Account // deploys everything and funds the other accounts

	node     *node.Node
	mutex    sync.Mutex
	accounts map[string]chain.Account
}

// Deployed is one copy of the forum with its DAOs.
type Deployed struct {
	Forum, Moderation, Justice Realm
	Steps                      []deploy.Step // what deploying cost
}

// Start starts a chain that ends with the test.
func Start(t testing.TB, options Options) *Chain {
	t.Helper()
	c, err := start(options)
	require.NoError(t, err)
	t.Cleanup(func() { require.NoError(t, c.node.Stop()) })
	return c
}

// Shared returns the one chain that lasts for the whole test binary. Use it
// for tests that keep to their own accounts and communities, or that Deploy
// their own copy.
func Shared(t testing.TB) *Chain {
	t.Helper()
	c, err := startShared()
	require.NoError(t, err)
	return c
}

var startShared = sync.OnceValues(func() (*Chain, error) { return start(Options{}) })

func start(options Options) (*Chain, error) {
	release, err := source.Load(os.DirFS(Root()), source.Options{WithoutDAOs: options.WithoutDAOs})
	if err != nil {
		return nil, err
	}
	lead := chain.DevAccount("lead")
	genesis := node.Genesis{
		Imports:       append(release.OutsideImports(), options.Imports...),
		Funded:        []crypto.Address{lead.Address},
		Names:         map[string]crypto.Address{},
		LockTransfers: options.LockTransfers,
	}
	for _, name := range options.Usernames {
		genesis.Names[name] = chain.DevAccount(name).Address
	}

	c := &Chain{Lead: lead, accounts: map[string]chain.Account{lead.Name: lead}}
	if c.node, err = node.Start(node.Config{Genesis: genesis, EmptyBlocks: options.EmptyBlocks}); err != nil {
		return nil, err
	}
	if c.Client, err = chain.Dial(context.Background(), c.node.Remote()); err == nil {
		c.SkipEstimates = true
		if !options.WithoutForum {
			c.Deployed, err = c.deploy(lead, release)
		}
	}
	if err != nil {
		return nil, errors.Join(err, c.node.Stop())
	}
	return c, nil
}

// Deploy publishes another copy of the forum, whose lead is the sender.
func (c *Chain) Deploy(t testing.TB, from chain.Account, options source.Options) Deployed {
	t.Helper()
	deployed, err := c.deploy(from, Release(t, options))
	require.NoError(t, err)
	return deployed
}

func (c *Chain) deploy(from chain.Account, release source.Release) (Deployed, error) {
	deployment := deploy.Deployment{Client: c.Client, From: from, Release: release, Log: log.New(io.Discard, "", 0)}
	steps, err := deployment.Run(context.Background())
	deployed := realmsOf(c.Client, release)
	deployed.Steps = steps
	return deployed, err
}

func realmsOf(client *chain.Client, release source.Release) Deployed {
	return Deployed{
		Forum:      Realm{Client: client, Path: release.Path(source.ForumDir)},
		Moderation: Realm{Client: client, Path: release.Path(source.ModerationDir)},
		Justice:    Realm{Client: client, Path: release.Path(source.JusticeDir)},
	}
}

// Publish has the lead publish one more package, given its files' bodies by name.
func (c *Chain) Publish(t testing.TB, pkgPath string, files map[string]string) (Realm, chain.Receipt) {
	t.Helper()
	pkg, err := source.New(pkgPath, files)
	require.NoError(t, err)
	receipt, err := deploy.Publish(c.Client, c.Lead, pkg)
	require.NoError(t, err)
	return c.Realm(pkgPath), receipt
}

// Account returns the funded account of a name; its address follows from the name.
func (c *Chain) Account(t testing.TB, name string) chain.Account {
	t.Helper()
	return c.fund(t, []string{name})[0]
}

// Accounts returns the funded accounts prefix1, prefix2 and so on.
func (c *Chain) Accounts(t testing.TB, prefix string, count int) []chain.Account {
	t.Helper()
	names := make([]string, count)
	for i := range names {
		names[i] = fmt.Sprint(prefix, i+1)
	}
	return c.fund(t, names)
}

func (c *Chain) fund(t testing.TB, names []string) []chain.Account {
	t.Helper()
	c.mutex.Lock()
	defer c.mutex.Unlock()

	var accounts []chain.Account
	var transfers []std.Msg
	for _, name := range names {
		if _, funded := c.accounts[name]; !funded {
			c.accounts[name] = chain.DevAccount(name)
			transfers = append(transfers, bank.NewMsgSend(c.Lead.Address, c.accounts[name].Address, chain.Ugnot(AccountFunds)))
		}
		accounts = append(accounts, c.accounts[name])
	}
	const transfersPerTx = 200
	for batch := range slices.Chunk(transfers, transfersPerTx) {
		_, err := c.Send(c.Lead, batch...)
		require.NoError(t, err)
	}
	return accounts
}

// Must sends the calls as one transaction, which has to succeed.
func (c *Chain) Must(t testing.TB, from chain.Account, calls ...chain.Call) chain.Receipt {
	t.Helper()
	return must(t, c.Client, from, calls...)
}

// PassTime returns once the chain's clock has moved on by at least the duration.
func (c *Chain) PassTime(t testing.TB, duration time.Duration) {
	t.Helper()
	time.Sleep(duration)
	c.mutex.Lock()
	defer c.mutex.Unlock()
	// A block bears the time at which the one before it was made, so it takes two.
	for range 2 {
		_, err := c.Send(c.Lead, bank.NewMsgSend(c.Lead.Address, c.Lead.Address, chain.Ugnot(1)))
		require.NoError(t, err)
	}
}

// Release reads the checkout's Gno packages.
func Release(t testing.TB, options source.Options) source.Release {
	t.Helper()
	release, err := source.Load(os.DirFS(Root()), options)
	require.NoError(t, err)
	return release
}
