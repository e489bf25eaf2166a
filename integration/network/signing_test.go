package network

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

func TestASimulationForetellsTheReceipt(t *testing.T) {
	c := harness.Shared(t)
	client, member, thread := dial(t, c.Remote), c.Account(t, "simulator"), newThread(t, c, "simulated")
	reply := c.Forum.Msg("CreatePost", thread, "0", strings.Repeat("a", 280))
	c.Must(t, member, reply) // a first post also stores its author

	before := balance(t, c, member)
	quote, err := client.Simulate(member, reply)
	require.NoError(t, err)
	require.Equal(t, before, balance(t, c, member))
	receipt, err := client.Call(member, reply)
	require.NoError(t, err)
	require.Equal(t, quote.Values, receipt.Values)
	require.Equal(t, quote.Cost(), before-balance(t, c, member))
	require.LessOrEqual(t, receipt.Cost(), int64(80_000), "%d gas, %d bytes", receipt.Gas, receipt.Bytes)

	_, err = client.Simulate(member, c.Forum.Msg("CreatePost", "999999", "0", "Text"))
	require.True(t, chain.IsRefusal(err))
	require.ErrorContains(t, err, "forum: ")
}

func TestASessionKeyActsForItsMasterWithinItsLimits(t *testing.T) {
	c := harness.Shared(t)
	client, master, thread := dial(t, c.Remote), c.Account(t, "master"), newThread(t, c, "sessions")
	reply := c.Forum.Msg("CreatePost", thread, "0", "Text")

	session := c.Session(t, master, "session", c.Forum.Path, 1_000_000)
	for range 2 {
		receipt, err := client.Call(session, reply)
		require.NoError(t, err)
		var post struct{ Author string }
		c.Forum.JSON(t, "post/"+receipt.Value(), &post)
		require.Equal(t, master.String(), post.Author)
	}

	quote, err := client.Simulate(session, reply)
	require.NoError(t, err)
	for cause, key := range map[string]chain.Account{
		"is not a session of":    chain.DevAccount("stranger").For(master.Address),
		"not permitted":          c.Session(t, master, "elsewhere", c.Justice.Path, 1_000_000),
		"has spent 0 of its lim": c.Session(t, master, "frugal", c.Forum.Path, quote.Cost()-quote.Fee/2),
	} {
		before := balance(t, c, master)
		_, err := client.Call(key, reply)
		require.True(t, chain.IsRefusal(err), err)
		require.ErrorContains(t, err, cause)
		require.Equal(t, before, balance(t, c, master))
	}
}
