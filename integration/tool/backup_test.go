package tool

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/backup"
	"github.com/gnoforum/gnoforum/internal/demo"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/source"
)

// Once a release is out, its fixture must never be written again.
var writeFixture = flag.Bool("write-fixture", false, "write the export fixture of the current format")

var fixture = filepath.Join(harness.Root(), "integration", "tool", "testdata", fmt.Sprintf("export-format-%d.jsonl", backup.Format))

func export(t *testing.T, from harness.Realm) []string {
	t.Helper()
	return from.Export(t)
}

func indexOf(t *testing.T, realm harness.Realm) backup.Index {
	t.Helper()
	index, err := backup.ReadIndex(viewOf(realm))
	require.NoError(t, err)
	return index
}

func TestMovingAForum(t *testing.T) {
	t.Parallel()
	c := harness.Start(t, harness.Options{})
	fillWithEveryFeature(t, c)
	for _, section := range indexOf(t, c.Forum).Sections {
		assert.Positive(t, section.Count, "the test leaves section %q empty", section.Name)
	}
	lines := export(t, c.Forum)
	file := strings.Join(lines, "\n") + "\n"
	if *writeFixture {
		require.NoError(t, os.WriteFile(fixture, []byte(file), 0o600))
	}
	next := c.Deploy(t, c.Lead, source.Options{Namespace: "next", AwaitImport: true}).Forum

	t.Run("a faulty file or a wrong forum costs nothing", func(t *testing.T) {
		last := len(lines) - 1
		cut := strings.Join(lines[:last], "\n")
		require.Contains(t, next.Import(t, c.Lead, cut).Fails(t), fmt.Sprintf("line %d: the file stops here", last))
		// Each line is sound by itself; only the realm can see this fault.
		second := slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(line, `{"section":"categories","id":2,`) })
		gap := strings.Replace(file, `"categories","id":2,`, `"categories","id":2000,`, 1)
		require.Regexp(t, fmt.Sprintf("line %d: .*id 2000.*nothing was sent", second+1), next.Import(t, c.Lead, gap).Fails(t))
		require.Contains(t, next.Import(t, c.Account(t, demo.Member), file).Fails(t), "forum: Import is refused")
		require.Contains(t, c.Forum.Import(t, c.Lead, file).Fails(t), "is open and takes no import")
		require.Zero(t, indexOf(t, next).Imported)
	})

	t.Run("it resumes after a batch whose answer was lost", func(t *testing.T) {
		failing := harness.NewProxy(t, c.Remote, harness.OnBroadcast(harness.DropRequest, harness.DropReply))
		run := next.Import(t, c.Lead, file, "-remote", failing.URL)
		harness.Eventually(t, "the first batch has landed", func() bool { return indexOf(t, next).Imported > 0 })
		run.Kill()
		require.Contains(t, next.Refused(t, c.Lead, "CreateCommunity", "early", "Early", "", "open"), "closed")

		other := strings.Replace(file, "Reply 7", "Reply seven", 1)
		require.Contains(t, next.Import(t, c.Lead, other).Fails(t), "of a different file")
		fromNotepad := "\ufeff" + strings.ReplaceAll(file, "\n", "\r\n\r\n")
		require.Regexp(t, `(?s)resuming after \d+ of.*is open`, next.Import(t, c.Lead, fromNotepad).Succeeds(t))
		require.Contains(t, next.Import(t, c.Lead, file).Succeeds(t), "has imported this file already")
	})

	t.Run("every record and route agrees", func(t *testing.T) {
		require.Equal(t, lines[1:], export(t, next)[1:])
		require.Empty(t, harness.Differences(t, c.Forum, next, harness.RoutesOf(t, lines)))
		var moderator struct{ Stake int64 }
		next.JSON(t, "user/"+c.Account(t, demo.Moderator).String(), &moderator)
		require.Zero(t, moderator.Stake)
		var help struct{ Origin string }
		next.JSON(t, "help", &help)
		require.Equal(t, c.Forum.Path+" on dev", help.Origin)
	})
}

// requireNothingLost finds each record of format 1 in a later export, field for
// field, but for those that are counted anew and those that the forum derives.
func requireNothingLost(t *testing.T, first, later []string) {
	t.Helper()
	recounted := []string{"posts", "liveCases", "lastPostId", "lastPostAt", "activity", "topThreadId"}
	var found []map[string]string
	for _, line := range later {
		found = append(found, harness.FactsOf([]byte(line)))
	}
	for _, line := range first[1 : len(first)-1] {
		facts := harness.FactsOf([]byte(line))
		if facts["section"] == `"rulers"` {
			continue // the DAO's voters are now a panel
		}
		assert.True(t, slices.ContainsFunc(found, func(record map[string]string) bool {
			for path, value := range facts {
				if record[path] != value && !slices.Contains(recounted, path) {
					return false
				}
			}
			return true
		}), "%.600s", line)
	}
}

func TestTheSecondFormatStillOpens(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	lead := c.Account(t, "second restorer")
	restored := c.Deploy(t, lead, source.Options{Namespace: "second", AwaitImport: true, WithoutDAOs: true}).Forum
	lines := harness.Lines(t, filepath.Join(filepath.Dir(fixture), "export-format-2.jsonl"))
	restored.Import(t, lead, strings.Join(lines, "\n")).Succeeds(t)
	require.Equal(t, lines[1:], export(t, restored)[1:])
}

func TestTheFirstFormatStillOpens(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	lead := c.Account(t, "restorer")
	restored := c.Deploy(t, lead, source.Options{Namespace: "restored", AwaitImport: true}).Forum
	lines := harness.Lines(t, filepath.Join(filepath.Dir(fixture), "export-format-1.jsonl"))
	restored.Import(t, lead, strings.Join(lines, "\n")).Succeeds(t)

	requireNothingLost(t, lines, export(t, restored))
	require.Contains(t, restored.Render(t, "c/general"), "Welcome")
	posts := allPosts(t, restored)
	require.True(t, slices.ContainsFunc(posts, func(post forum.Post) bool { return post.Text == awkwardText }))
	require.Equal(t, fmt.Sprint(len(posts)+1), restored.Call(t, lead, "CreateFinalPost", "1", "0", "Life goes on").Value())
}
