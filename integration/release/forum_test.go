package release

import (
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/source"
)

// The first release's own tool makes a chain, a cursor and an export. Today's takes over all three.
func TestWhatTheFirstReleaseLeftGoesOn(t *testing.T) {
	t.Parallel()
	tool, data := buildFirstTool(t), t.TempDir()
	cursor, file := filepath.Join(t.TempDir(), "cursor.json"), filepath.Join(t.TempDir(), "forum.jsonl")
	watch := func(dev *harness.Dev, term string) []string {
		return []string{"watch", "-remote", dev.Client.Remote, "-home", dev.Home, "-cursor", cursor, "-terms", harness.Saved(t, term), "-once", "labeller"}
	}

	dev := tool.startDev(t, data)
	dev.Client.SkipEstimates = true
	reply := func(text string) string { return dev.Forum.Call(t, visitor, "CreatePost", "1", "0", text).Value() }
	seen, edited := reply("A turnip that the watcher has passed"), reply("A carrot")
	tool.start(t, watch(dev, "parsnip")...).Succeeds(t)
	dev.Forum.Call(t, visitor, "EditPost", edited, "Now a turnip")
	unseen := reply("A new turnip")
	stages := stageCases(t, dev.Deployed)
	tool.start(t, "export", "-remote", dev.Client.Remote, file).Succeeds(t)
	lines := harness.Lines(t, file)
	dev.Interrupt(t).Succeeds(t)

	dev = harness.StartDev(t, "-data", data)
	dev.Client.SkipEstimates = true
	first := realmsOf(dev.Client, harness.FirstRelease(t, source.Options{}))

	t.Run("its chain opens, and is exported as that release did it", func(t *testing.T) {
		require.NotContains(t, dev.Output(t), "Deploying")
		require.Contains(t, harness.Get(t, dev.Page+":c/general"), "Welcome")
		require.Equal(t, lines, first.Forum.Export(t))
	})

	t.Run("its export fills a forum of that release", func(t *testing.T) {
		tool.start(t, "deploy", "-remote", dev.Client.Remote, "-home", dev.Home, "-namespace", "again", "-import", lead.Name).Succeeds(t)
		again := realmsOf(dev.Client, harness.FirstRelease(t, source.Options{Namespace: "again"})).Forum
		again.Import(t, lead, strings.Join(lines, "\n")).Succeeds(t)
		require.Equal(t, lines[1:], again.Export(t)[1:])
	})

	t.Run("its export fills a forum of today", func(t *testing.T) {
		harness.Tool(t, "deploy", "-remote", dev.Client.Remote, "-home", dev.Home, "-namespace", "today", "-import", lead.Name).Succeeds(t)
		today := realmsOf(dev.Client, harness.Release(t, source.Options{Namespace: "today"}))
		today.Forum.Import(t, lead, strings.Join(lines, "\n")).Succeeds(t)
		assert.Empty(t, strings.Join(uncorrected(t, first.Forum, today.Forum, lines), "\n"), "%v", stages)
		requireCasesGoOn(t, today, stages)
	})

	t.Run("it is watched from where its cursor stood", func(t *testing.T) {
		proposal := first.Moderation.Call(t, lead, "ProposeDeletePost", stages["flagged"], "Spam").Value()
		first.Moderation.Call(t, lead, "Vote", proposal, "yes", "")
		harness.Tool(t, watch(dev, "turnip")...).Succeeds(t)

		for post, labelled := range map[string]string{seen: "false", edited: "true", unseen: "true"} {
			require.Equal(t, labelled, first.Forum.Facts(t, "post/"+post)["nsfw"], "post %s", post)
		}
		require.Equal(t, `"removed"`, first.Forum.Facts(t, "post/"+stages["flagged"])["status"])
		require.Equal(t, "true", first.Forum.Facts(t, "case/"+caseOf(t, first.Forum, stages["due"]))["settled"])
	})
}

// requireCasesGoOn takes upgraded cases a step further under today's rules.
func requireCasesGoOn(t *testing.T, today harness.Deployed, stages map[string]string) {
	t.Helper()
	f := today.Forum
	status := func(stage string) string { return strings.Trim(f.Facts(t, "post/"+stages[stage])["status"], `"`) }
	require.Equal(t, "hidden", status("removed from below, hidden by the DAO"))
	f.Refused(t, moderator, "RestorePost", stages["hidden by the owner"], "From below")
	f.Refused(t, admin, "ModeratePost", stages["restored"], "From below")

	f.Call(t, owner, "DismissFlags", stages["hidden by flags"], "It is fine")
	require.Equal(t, "visible", status("hidden by flags"))
	f.Call(t, visitor, "Settle", caseOf(t, f, stages["due"]))
	require.Equal(t, "hidden", status("due"))
	for stage, after := range map[string]string{"appealed": "visible", "removed by the DAO": "visible", "hidden for good, then removed": "hidden"} {
		appeal := f.Call(t, author, "Appeal", caseOf(t, f, stages[stage]), "It was fine").Value()
		today.Justice.Call(t, lead, "Vote", appeal, "yes", "")
		today.Justice.Call(t, lead, "Execute", "0", appeal)
		require.Equal(t, after, status(stage), stage)
	}
}
