package tool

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

func TestNobodyCanStopAFrozenForumFromMoving(t *testing.T) {
	t.Parallel()
	c := harness.Start(t, harness.Options{WithoutDAOs: true})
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
	busy := relay(t, c.Remote, func(string) bool {
		if i := int(requests.Add(1)) - 1; i < len(stakers) {
			_, err := c.Call(stakers[i], f.Msg("Unstake"), f.Msg("Withdraw"))
			assert.NoError(t, err)
		}
		return true
	})
	file := filepath.Join(t.TempDir(), "forum.jsonl")
	require.NotContains(t, harness.Tool(t, "export", "-remote", busy, file).Succeeds(t), "starting again")

	next := c.Deploy(t, c.Lead, source.Options{Namespace: "next", AwaitImport: true, WithoutDAOs: true}).Forum
	t.Log(next.Import(t, c.Lead, strings.Join(harness.Lines(t, file), "\n")).Succeeds(t))
	require.Equal(t, export(t, f)[1:], export(t, next)[1:])
}
