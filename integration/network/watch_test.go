package network

import (
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/classify/openaitest"
	"github.com/gnoforum/gnoforum/internal/forum"
)

func TestWatchOnABadNetwork(t *testing.T) {
	t.Parallel()
	c := harness.Start(t, harness.Options{})
	f, author, thread := c.Forum, c.Account(t, "author"), newThread(t, c, "general")
	o := newOperator(t, c, "watcher", harness.Pass)
	f.Call(t, c.Lead, "Grant", "0", o.String(), "posts.label", "true")
	post := func(text string) string { return f.Call(t, author, "CreatePost", thread, "0", text).Value() }
	requireLabelled := func(ids ...string) {
		for _, id := range ids {
			var found forum.Post
			f.JSON(t, "post/"+id, &found)
			require.True(t, found.NSFW, "post %s", id)
		}
	}

	t.Run("a storm", func(t *testing.T) {
		edited, spam := post("Harmless"), post("Spam")
		explicit := []string{post("porn 1"), post("porn 2"), post("porn 3"), edited}
		o.crashOnBroadcast(t, 1, "watch")
		o.proxy.Set(harness.Storm(*seed))
		o.finish(t, "watch", "-once")

		f.Call(t, author, "EditPost", edited, "porn 4")
		f.Call(t, c.Lead, "SetSetting", "appeal_window", "1s")
		spamCase := f.Call(t, c.Lead, "FlagPost", spam, "Spam").Value()
		c.Moderation.Call(t, c.Lead, "Vote", c.Moderation.Call(t, c.Lead, "ProposeDeletePost", spam, "Spam").Value(), "yes", "")
		o.finish(t, "watch", "-once")
		c.PassTime(t, 2*time.Second)
		o.finish(t, "watch", "-once")

		requireLabelled(explicit...)
		var settled forum.Case
		f.JSON(t, "case/"+spamCase, &settled)
		require.True(t, settled.Settled)
		const executeAndSettle = 2
		require.EqualValues(t, len(explicit)+executeAndSettle, transactions(t, c.Client, o.Account))
	})

	t.Run("a node with events, errors and keys of its own", func(t *testing.T) {
		edited := post("Harmless")
		o.proxy.Set(harness.Pass)
		o.finish(t, "watch", "-once")
		f.Refused(t, author, "EditPost", edited, "Harmless")
		f.Call(t, author, "EditPost", edited, "porn")

		var rewritten atomic.Int64
		newer := strings.NewReplacer(
			`"Events": [`, `"Events": [{"@type": "/later.Event", "attrs": 7}, {"@type": "/later.Other"},`,
			`"/abci.StringError"`, `"/later.Error"`,
			`"pkg_path"`, `"later": {}, "pkg_path"`)
		o.proxy.Set(func(x *harness.Exchange) {
			reply := newer.Replace(string(x.Forward()))
			if x.Method == "block_results" && strings.Contains(reply, "/later.") {
				rewritten.Add(1)
			}
			x.Reply([]byte(reply))
		})
		o.start(t, "watch", "-once").Succeeds(t)
		requireLabelled(edited)
		require.EqualValues(t, 2, rewritten.Load())
	})

	t.Run("a classifier that asks for a wait", func(t *testing.T) {
		o.proxy.Set(harness.Pass)
		var requests atomic.Int64
		api := openaitest.Serve(t, func(string) http.HandlerFunc {
			requests.Add(1)
			return openaitest.Coded(http.StatusTooManyRequests, "insufficient_quota", "600")
		})
		flags := []string{"-openai-url", api, "-interval", "10ms", "-cursor", filepath.Join(t.TempDir(), "cursor")}
		watch := o.start(t, "watch", flags...)
		watch.Await(t, `429 Too Many Requests \(insufficient_quota\); all posts wait 10m`)

		proposal := c.Moderation.Call(t, c.Lead, "ProposeDeletePost", post("Meanwhile"), "Spam").Value()
		c.Moderation.Call(t, c.Lead, "Vote", proposal, "no", "")
		watch.Await(t, "closed proposal "+proposal)
		watch.Interrupt(t).Succeeds(t)
		require.Contains(t, o.start(t, "watch", append(flags, "-once")...).Fails(t), "no post is classified before")
		require.EqualValues(t, 1, requests.Load())
	})

	t.Run("a node that has pruned a block", func(t *testing.T) {
		o.proxy.Set(func(x *harness.Exchange) {
			if x.Method == "block_results" {
				x.ReplyError("Could not find results for height #1")
				return
			}
			harness.Pass(x)
		})
		fresh := post("porn, in a new post")
		stuck := o.start(t, "watch", "-once")
		stuck.Fails(t)
		requireLabelled(fresh)
		require.NoError(t, os.Remove(stuck.Await(t, `pruned that block, delete (\S+) to start`)[1]))
		o.start(t, "watch", "-once").Succeeds(t)
	})
}
