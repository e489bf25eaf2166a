package release

import (
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/source"
)

func TestNobodyCanStopAFrozenFirstReleaseFromMoving(t *testing.T) {
	t.Parallel()
	c := harness.StartFirstRelease(t, harness.Options{WithoutDAOs: true})
	f, member := c.Forum, c.Account(t, "member")
	f.Call(t, c.Lead, "CreateCommunity", "general", "General", "", "open")
	f.Call(t, member, "CreateThread", "1", "Title", "Text")
	for _, escaped := range []string{"\x01", `"`} {
		f.Call(t, member, "CreatePost", "1", "0", strings.Repeat(escaped, 40_000))
	}
	stakers := c.Accounts(t, "staker", 10)
	for _, staker := range stakers {
		c.Must(t, staker, f.Msg("Stake").Paying(5))
	}
	f.Call(t, c.Lead, "Freeze", "next")

	var requests atomic.Int64
	busy := harness.NewProxy(t, c.Remote, func(x *harness.Exchange) {
		if i := int(requests.Add(1)) - 1; i < len(stakers) {
			_, err := c.Call(stakers[i], f.Msg("Unstake"), f.Msg("Withdraw"))
			assert.NoError(t, err)
		}
		harness.Pass(x)
	}).URL
	file := filepath.Join(t.TempDir(), "forum.jsonl")
	require.NotContains(t, harness.Tool(t, "export", "-remote", busy, file).Succeeds(t), "starting again")

	next := c.Deploy(t, c.Lead, source.Options{Namespace: "next", AwaitImport: true, WithoutDAOs: true}).Forum
	next.Import(t, c.Lead, strings.Join(harness.Lines(t, file), "\n")).Succeeds(t)
	require.Empty(t, harness.Differences(t, f, next, []string{"post/1", "post/2", "post/3"}))
}

func TestAFirstReleaseExportIsASnapshotOrFails(t *testing.T) {
	t.Parallel()
	c := harness.StartFirstRelease(t, harness.Options{WithoutDAOs: true})
	c.Must(t, c.Lead, c.Forum.Msg("CreateCommunity", "general", "General", "", "open"), c.Forum.Msg("CreateThread", "1", "Title", "Text"))
	writing := func(every, most int64) string {
		var requests, writes atomic.Int64
		return harness.NewProxy(t, c.Remote, func(x *harness.Exchange) {
			if requests.Add(1)%every == 0 && writes.Add(1) <= most {
				_, err := c.Call(c.Lead, c.Forum.Msg("CreateFinalPost", "1", "0", "Meanwhile"))
				assert.NoError(t, err)
			}
			harness.Pass(x)
		}).URL
	}
	target := harness.Saved(t, "an earlier backup")
	require.Contains(t, harness.Tool(t, "export", "-remote", writing(8, 100), target).Fails(t), "Freeze it first")
	require.Equal(t, []string{"an earlier backup"}, harness.Lines(t, target))

	require.Contains(t, harness.Tool(t, "export", "-remote", writing(20, 1), target).Succeeds(t), "starting again")
	require.Equal(t, c.Forum.Export(t), harness.Lines(t, target))
}
