package network

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"strconv"
	"sync"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// A counter shows a transaction that was applied twice, which a forum might refuse.
const counterRealm = `package counter

import "strconv"

var count int
var notes []string

func Add(cur realm) int { count++; return count }

func Note(cur realm, text string) { notes = append(notes, text) }

func Render(string) string { return strconv.Itoa(count) }
`

// counter is a realm of a test's own, with a key and a client behind a proxy.
type counter struct {
	harness.Realm
	chain  *harness.Chain
	key    chain.Account
	proxy  *harness.Proxy
	client *chain.Client
}

var counters atomic.Int64

func newCounter(t *testing.T) counter {
	t.Helper()
	c, name := harness.Shared(t), fmt.Sprint("counter", counters.Add(1))
	realm, _ := c.Publish(t, "gno.land/r/"+name+"/counter", map[string]string{"counter.gno": counterRealm})
	proxy := harness.NewProxy(t, c.Remote, harness.Pass)
	return counter{Realm: realm, chain: c, key: c.Account(t, name), proxy: proxy, client: dial(t, proxy.URL)}
}

// withPatience returns a client for a test that waits for it to give up.
func (c counter) withPatience(patience time.Duration) counter {
	client := *c.client
	client.Patience = patience
	c.client = &client
	return c
}

func (c counter) add() (chain.Receipt, error) { return c.client.Call(c.key, c.Msg("Add")) }

func (c counter) requireCount(t *testing.T, want int) {
	t.Helper()
	require.Equal(t, strconv.Itoa(want), c.Render(t, ""))
}

func TestEachMischiefLeavesATransactionDoneOnce(t *testing.T) {
	c := newCounter(t).withPatience(8 * time.Second)
	var paid int64
	for i, mischief := range harness.Mischiefs {
		c.proxy.Set(harness.OnBroadcast(harness.Pass, mischief.Do))
		receipt, err := c.add()
		require.NoError(t, err, mischief.Name)
		require.Equal(t, strconv.Itoa(i+1), receipt.Value(), mischief.Name)
		paid += receipt.Cost()
	}
	c.requireCount(t, len(harness.Mischiefs))
	require.Equal(t, harness.AccountFunds-paid, balance(t, c.chain, c.key))
}

func TestOneKeyServesManySendersInAStorm(t *testing.T) {
	c := newCounter(t)
	c.client.Patience = stormPatience
	other := dial(t, c.chain.Remote) // as another program with the same key
	c.proxy.Set(harness.Storm(1))
	var senders sync.WaitGroup
	for range 6 {
		senders.Go(func() { _, err := c.add(); assert.NoError(t, err) })
		senders.Go(func() { _, err := other.Call(c.key, c.Msg("Note", "")); assert.NoError(t, err) })
	}
	senders.Wait()
	c.requireCount(t, 6)
	require.Equal(t, "6", c.Eval(t, "len(notes)"))
}

func TestTheNextRunFinishesAnUnconfirmedTransaction(t *testing.T) {
	for name, lose := range map[string]harness.Mischief{"that arrived": harness.DropReply, "that never arrived": harness.DropRequest} {
		t.Run(name, func(t *testing.T) {
			c, journal := newCounter(t), t.TempDir()
			c.key = c.key.WithJournal(journal)
			c.proxy.Set(harness.OnBroadcast(harness.DropRequest, lose))
			_, err := c.withPatience(2 * time.Second).add()
			var unconfirmed *chain.Unconfirmed
			require.ErrorAs(t, err, &unconfirmed)
			require.Regexp(t, `no answer from the node.*connection was closed; transaction [0-9A-F]{64} may still take effect; it is safe`, err.Error())

			c.client = dial(t, c.chain.Remote)
			c.client.Patience = 10 * time.Second
			_, err = c.client.Call(c.key, c.Msg("Note", "Something else, meanwhile"))
			require.NoError(t, err)
			receipt, err := c.add()
			require.NoError(t, err)
			require.Equal(t, name == "that arrived", receipt.Earlier)
			c.requireCount(t, 1)

			left, err := os.ReadDir(journal)
			require.NoError(t, err)
			require.Empty(t, left)
			_, err = c.add()
			require.NoError(t, err)
			c.requireCount(t, 2)
		})
	}
}

func TestANodeThatIsBehindDoesNotCauseASecondTransaction(t *testing.T) {
	c := newCounter(t)
	var lookups atomic.Int64
	c.proxy.Set(harness.OnBroadcast(func(x *harness.Exchange) {
		if x.Method == "tx" && lookups.Add(1) <= 3 {
			x.ReplyError("Could not find tx result for hash #00")
			return
		}
		harness.Pass(x)
	}, harness.DropReply))
	_, err := c.add()
	require.NoError(t, err)
	c.requireCount(t, 1)
}

func TestAReceiptOfAnotherTransactionIsNotBelieved(t *testing.T) {
	c := newCounter(t)
	c.proxy.Set(harness.OnBroadcast(harness.Pass, rewriting(`("hash"|"Data"): "[^"]*"`, `$1: "AAAA"`)))
	receipt, err := c.add()
	require.NoError(t, err)
	require.Equal(t, "1", receipt.Value())
	c.requireCount(t, 1)
}

func TestAFailedBroadcastNamesItsCause(t *testing.T) {
	c := newCounter(t).withPatience(5 * time.Second)
	const full = "error on broadcastTxCommit: mempool is full: number of txs 5000 (max: 5000)"
	for cause, test := range map[string]struct {
		refuse     harness.Mischief
		triedAgain bool
	}{
		"mempool is full":        {func(x *harness.Exchange) { x.ReplyError(full) }, true},
		"Tx too large":           {func(x *harness.Exchange) { x.ReplyError("Tx too large. Max size is 1, but got 2") }, false},
		"answered 403 Forbidden": {func(x *harness.Exchange) { x.ReplyStatus(http.StatusForbidden, "") }, false},
	} {
		var tries atomic.Int64
		c.proxy.Set(func(x *harness.Exchange) {
			if !x.IsBroadcast() {
				harness.Pass(x)
				return
			}
			tries.Add(1)
			test.refuse(x)
		})
		_, err := c.add()
		require.ErrorContains(t, err, cause)
		require.NotContains(t, err.Error(), "no answer")
		require.NotErrorAs(t, err, new(*chain.Unconfirmed))
		require.Equal(t, test.triedAgain, tries.Load() > 1, cause)
	}

	c.proxy.Set(harness.OnBroadcast(harness.Pass, func(x *harness.Exchange) { x.ReplyError(full) }))
	_, err := c.add()
	require.NoError(t, err)
	c.requireCount(t, 1)
}

func TestAFailedQueryNamesItsCause(t *testing.T) {
	c := newCounter(t).withPatience(time.Second)
	for cause, mischief := range map[string]harness.Mischief{
		"the connection was closed":     harness.DropRequest,
		"the request timed out":         harness.Hang,
		"answered 503 Service Unavaila": func(x *harness.Exchange) { x.ReplyStatus(http.StatusServiceUnavailable, "") },
		`other than JSON-RPC: "<html>"`: func(x *harness.Exchange) { x.Reply([]byte("<html>")) },
		"answered: disk is full":        func(x *harness.Exchange) { x.ReplyError("disk is full") },
	} {
		c.proxy.Set(mischief)
		_, err := c.client.Render(c.Path, "")
		require.ErrorContains(t, err, cause)
		require.False(t, chain.IsRefusal(err))
	}

	var requests atomic.Int64
	c.proxy.Set(func(x *harness.Exchange) { requests.Add(1); x.ReplyStatus(http.StatusTooManyRequests, "60") })
	for _, cause := range []string{"429 Too Many Requests, and asks for a wait of 1m0s", "asks for no requests"} {
		_, err := c.add()
		require.ErrorContains(t, err, cause)
	}
	require.EqualValues(t, 1, requests.Load())
}

func TestAnInterruptedSenderStillLearnsTheOutcome(t *testing.T) {
	c := newCounter(t)
	ctx, interrupt := context.WithCancel(t.Context())
	c.client = c.client.WithContext(ctx)
	c.proxy.Set(harness.OnBroadcast(harness.Pass, func(x *harness.Exchange) { interrupt(); harness.DropReply(x) }))
	_, err := c.add()
	require.NoError(t, err)

	// Before the broadcast, it stops.
	ctx, interrupt = context.WithCancel(t.Context())
	c.client = c.client.WithContext(ctx)
	c.proxy.Set(func(x *harness.Exchange) {
		if x.Path == ".app/simulate" {
			interrupt()
		}
		harness.Pass(x)
	})
	_, err = c.add()
	require.ErrorIs(t, err, context.Canceled)
	c.requireCount(t, 1)
}

func TestASendersConditionsHold(t *testing.T) {
	c := newCounter(t)
	note := c.Msg("Note", "Some bytes to store")
	quote, err := c.client.Simulate(c.key, note)
	require.NoError(t, err)
	_, err = c.client.CallWithin(quote.Cost()-1, c.key, note)
	require.ErrorContains(t, err, "agreed")
	receipt, err := c.client.CallWithin(quote.Cost(), c.key, note)
	require.NoError(t, err)
	require.Equal(t, quote.Cost(), receipt.Cost())

	// A late transaction of the key lands between the simulation and the broadcast.
	c.proxy.Set(harness.OnBroadcast(harness.Pass, func(x *harness.Exchange) {
		_, err := c.chain.Call(c.key, c.Msg("Add"))
		assert.NoError(t, err)
		harness.Pass(x)
	}))
	notFirst := errors.New("not the first")
	_, err = c.client.CallIf(c.key, func(trial chain.Receipt) error {
		if trial.Value() != "1" {
			return notFirst
		}
		return nil
	}, c.Msg("Add"))
	require.ErrorIs(t, err, notFirst)
	c.requireCount(t, 1)
}
