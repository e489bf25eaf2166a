package tool

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/backup"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/demo"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/source"
)

// Once a release is out, its fixture must never be written again.
var writeFixture = flag.Bool("write-fixture", false, "write the export fixture of the current format")

var fixture = filepath.Join(harness.Root(), "integration", "tool", "testdata", fmt.Sprintf("export-format-%d.jsonl", backup.Format))

// export returns the lines of a forum's export.
func export(t *testing.T, from harness.Realm) []string {
	t.Helper()
	file := filepath.Join(t.TempDir(), "forum.jsonl")
	harness.Tool(t, "export", "-remote", from.Client.Remote, "-realm", from.Path, file).Succeeds(t)
	return linesOf(t, file)
}

func linesOf(t *testing.T, file string) []string {
	t.Helper()
	content, err := os.ReadFile(file)
	require.NoError(t, err)
	return strings.Split(strings.TrimSuffix(string(content), "\n"), "\n")
}

func saved(t *testing.T, content string) string {
	t.Helper()
	file := filepath.Join(t.TempDir(), "forum.jsonl")
	require.NoError(t, os.WriteFile(file, []byte(content), 0o600))
	return file
}

func startImport(t *testing.T, into harness.Realm, lead chain.Account, content string, flags ...string) *harness.Process {
	t.Helper()
	args := []string{"import", "-remote", into.Client.Remote, "-home", harness.Keybase(t, lead), "-realm", into.Path, saved(t, content), lead.Name}
	return harness.Tool(t, append(args, flags...)...)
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
		require.Positive(t, section.Count, "the test leaves section %q empty", section.Name)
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
		require.Contains(t, startImport(t, next, c.Lead, cut).Fails(t), fmt.Sprintf("line %d: the file stops here", last))
		// Each line is sound by itself; only the realm can see this fault.
		second := slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(line, `{"section":"categories","id":2,`) })
		gap := strings.Replace(file, `"categories","id":2,`, `"categories","id":2000,`, 1)
		require.Regexp(t, fmt.Sprintf("line %d: .*id 2000.*nothing was sent", second+1), startImport(t, next, c.Lead, gap).Fails(t))
		require.Contains(t, startImport(t, next, c.Account(t, demo.Member), file).Fails(t), "forum: Import is refused")
		require.Contains(t, startImport(t, c.Forum, c.Lead, file).Fails(t), "is open and takes no import")
		require.Zero(t, indexOf(t, next).Imported)
	})

	t.Run("it resumes after a batch whose answer was lost", func(t *testing.T) {
		var down atomic.Bool
		failing := relay(t, c.Remote, func(request string) bool {
			if strings.Contains(request, "broadcast_tx") {
				down.Store(true)
			}
			return !down.Load()
		})
		require.Contains(t, startImport(t, next, c.Lead, file, "-remote", failing).Fails(t), "no answer from the node")
		require.Positive(t, indexOf(t, next).Imported)
		require.Contains(t, next.Refused(t, c.Lead, "CreateCommunity", "early", "Early", "", "open"), "closed")

		other := strings.Replace(file, "Reply 7", "Reply seven", 1)
		require.Contains(t, startImport(t, next, c.Lead, other).Fails(t), "of a different file")
		fromNotepad := "\ufeff" + strings.ReplaceAll(file, "\n", "\r\n\r\n")
		require.Regexp(t, `(?s)resuming after \d+ of.*is open`, startImport(t, next, c.Lead, fromNotepad).Succeeds(t))
		require.Contains(t, startImport(t, next, c.Lead, file).Succeeds(t), "has imported this file already")
	})

	t.Run("every record and route agrees", func(t *testing.T) {
		require.Equal(t, lines[1:], export(t, next)[1:])
		for _, route := range everyRoute(t, c) {
			assert.JSONEq(t, portable(t, c.Forum, route), portable(t, next, route), route)
		}
		var moderator struct{ Stake int64 }
		next.JSON(t, "user/"+c.Account(t, demo.Moderator).String(), &moderator)
		require.Zero(t, moderator.Stake)
		var help struct{ Origin string }
		next.JSON(t, "help", &help)
		require.Equal(t, c.Forum.Path+" on dev", help.Origin)
	})

	t.Run("an export is a snapshot, or fails", func(t *testing.T) {
		var requests, writes atomic.Int64
		writeDuring := func(every, most int64) string {
			return relay(t, c.Remote, func(string) bool {
				if requests.Add(1)%every == 0 && writes.Add(1) <= most {
					_, err := c.Call(c.Lead, c.Forum.Msg("CreateFinalPost", "1", "0", "Meanwhile"))
					assert.NoError(t, err)
				}
				return true
			})
		}
		target := saved(t, "an earlier backup")
		require.Contains(t, harness.Tool(t, "export", "-remote", writeDuring(8, 100), target).Fails(t), "Freeze it first")
		require.Equal(t, []string{"an earlier backup"}, linesOf(t, target))

		requests.Store(0)
		writes.Store(0)
		require.Contains(t, harness.Tool(t, "export", "-remote", writeDuring(20, 1), target).Succeeds(t), "starting again")
		require.Equal(t, export(t, c.Forum), linesOf(t, target))
	})
}

func everyRoute(t *testing.T, c *harness.Chain) []string {
	t.Helper()
	stats, err := viewOf(c.Forum).Stats()
	require.NoError(t, err)
	routes := []string{"", "flags", "log", "stats", "help", "search"}
	numbered := func(pattern string, count uint64) {
		for id := range count {
			routes = append(routes, fmt.Sprintf(pattern, id+1))
		}
	}
	numbered("category/%d", stats.Categories)
	numbered("thread/%d", stats.Threads)
	for _, slug := range []string{"general", "builders", "announcements", "extras", "adults"} {
		for _, page := range []string{"", "/flags", "/log", "/members", "/muted", "/settings"} {
			routes = append(routes, "c/"+slug+page)
		}
	}
	for _, role := range demo.Roles {
		routes = append(routes, "user/"+c.Account(t, role).String(), "user/"+c.Account(t, role).String()+"/feed")
	}
	for _, route := range slices.Clone(routes) {
		routes = append(routes, route+"?nsfw=1&show=1&sort=newest&page=2&q=thread")
	}
	numbered("post/%d?nsfw=1&show=1", stats.Posts)
	numbered("post/%d/history", stats.Posts)
	numbered("case/%d?show=1", stats.Cases)
	return routes
}

// staysBehind names the keys that a move changes: coins, where the forum came
// from, and whether a case is due, since its pending appeal stays in the old court.
var staysBehind = []string{"deposit", "credit", "stake", "origin", "due"}

// portable returns a route's JSON without those keys.
func portable(t *testing.T, realm harness.Realm, route string) string {
	t.Helper()
	var strip func(value any)
	strip = func(value any) {
		switch value := value.(type) {
		case map[string]any:
			for key, inner := range value {
				if strip(inner); slices.Contains(staysBehind, key) {
					delete(value, key)
				}
			}
		case []any:
			for _, inner := range value {
				strip(inner)
			}
		}
	}
	var page map[string]any
	realm.JSON(t, route, &page)
	strip(page)
	stripped, err := json.Marshal(page)
	require.NoError(t, err)
	return strings.ReplaceAll(string(stripped), "/next/", "/"+source.DefaultNamespace+"/")
}

func TestTheFirstFormatStillOpens(t *testing.T) {
	t.Parallel()
	c := harness.Shared(t)
	lead := c.Account(t, "restorer")
	restored := c.Deploy(t, lead, source.Options{Namespace: "restored", AwaitImport: true}).Forum
	lines := linesOf(t, filepath.Join(filepath.Dir(fixture), "export-format-1.jsonl"))
	startImport(t, restored, lead, strings.Join(lines, "\n")).Succeeds(t)

	require.Equal(t, lines[1:], export(t, restored)[1:])
	require.Contains(t, restored.Render(t, "c/general"), "Welcome")
	posts := allPosts(t, restored)
	require.True(t, slices.ContainsFunc(posts, func(post forum.Post) bool { return post.Text == awkwardText }))
	require.Equal(t, fmt.Sprint(len(posts)+1), restored.Call(t, lead, "CreateFinalPost", "1", "0", "Life goes on").Value())
}
