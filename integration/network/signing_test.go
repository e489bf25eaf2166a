package network

import (
	"encoding/base64"
	"fmt"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/crypto/keys"
	"github.com/gnolang/gno/tm2/pkg/crypto/multisig"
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

func TestTheFeeOutlastsARiseInThePrice(t *testing.T) {
	c := newCounter(t)
	// The client is told a price from before the rise, once.
	for rise, wantBroadcasts := range map[int]int64{2: 1, 5: 2} {
		old := fmt.Sprintf(`{"gas":"%d","price":"1ugnot"}`, 1000*rise)
		outdated := rewriting(`"Data": "[^"]*"`, `"Data": "`+base64.StdEncoding.EncodeToString([]byte(old))+`"`)
		var broadcasts atomic.Int64
		c.proxy.Set(func(x *harness.Exchange) {
			if x.IsBroadcast() {
				broadcasts.Add(1)
			}
			if x.Path == "auth/gasprice" && broadcasts.Load() == 0 {
				outdated(x)
				return
			}
			harness.Pass(x)
		})
		_, err := c.add()
		require.NoError(t, err)
		require.Equal(t, wantBroadcasts, broadcasts.Load(), "a price %d times as high", rise)
	}
	c.requireCount(t, 2)
}

func TestTheToolSignsWithASessionKey(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	master, thread := c.Account(t, "absent-master"), newThread(t, c, "by-session")
	session := c.Session(t, master, "laptop", c.Forum.Path, 1_000_000)
	o := operator{Account: session, proxy: harness.NewProxy(t, c.Remote, harness.Storm(2)), home: harness.Keybase(t, session)}

	id := o.finish(t, "reply", "-master", master.String(), "-thread", thread, "-file", harness.Saved(t, "From a laptop"))
	var post struct{ Author string }
	c.Forum.JSON(t, "post/"+strings.TrimSpace(id), &post)
	require.Equal(t, master.String(), post.Author)

	o.proxy.Set(harness.Pass)
	require.Contains(t, o.start(t, "deploy", "-master", master.String()).Fails(t), "no session key publish")
	require.Contains(t, o.start(t, "watch", "-master", "nobody").Fails(t), `-master "nobody" is neither an address nor a key`)
}

func TestAKeyThatCannotSignIsRefusedWithoutAPassword(t *testing.T) {
	t.Parallel()
	c, home := harness.Shared(t), t.TempDir()
	keybase, err := keys.NewKeyBaseFromDir(home)
	require.NoError(t, err)
	members := []crypto.PubKey{chain.DevAccount("one").PubKey(), chain.DevAccount("two").PubKey()}
	_, err = keybase.CreateMulti("board", multisig.NewPubKeyMultisigThreshold(2, members))
	require.NoError(t, err)
	_, err = keybase.CreateOffline("cold", members[0])
	require.NoError(t, err)

	for key, want := range map[string]string{"board": "is a multisig.*by hand.*gnokey multisign", "cold": "only a public key.*by hand.*gnokey sign"} {
		for _, command := range [][]string{{"deploy", key}, {"watch", key}, {"call", key, "Withdraw"}} {
			output := harness.Tool(t, append(command, "-remote", c.Remote, "-home", home)...).Fails(t)
			require.Regexp(t, want, output)
			require.NotContains(t, output, "password")
		}
	}
}
