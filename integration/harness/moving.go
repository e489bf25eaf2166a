package harness

import (
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// Export returns the lines that `gnoforum export` writes of the realm.
func (r Realm) Export(t testing.TB, flags ...string) []string {
	t.Helper()
	file := filepath.Join(t.TempDir(), "forum.jsonl")
	Tool(t, slices.Concat([]string{"export", "-remote", r.Client.Remote, "-realm", r.Path}, flags, []string{file})...).Succeeds(t)
	return Lines(t, file)
}

// Import starts `gnoforum import` on a file with this content.
func (r Realm) Import(t testing.TB, lead chain.Account, content string, flags ...string) *Process {
	t.Helper()
	args := []string{"import", "-remote", r.Client.Remote, "-home", Keybase(t, lead), "-realm", r.Path, Saved(t, content), lead.Name}
	return Tool(t, append(args, flags...)...)
}

// Lines reads a file.
func Lines(t testing.TB, file string) []string {
	t.Helper()
	content, err := os.ReadFile(file)
	require.NoError(t, err)
	return strings.Split(strings.TrimSuffix(string(content), "\n"), "\n")
}

// Saved returns the name of a new file with this content.
func Saved(t testing.TB, content string) string {
	t.Helper()
	file := filepath.Join(t.TempDir(), "saved")
	require.NoError(t, os.WriteFile(file, []byte(content), 0o600))
	return file
}

// RoutesOf lists the first release's routes for everything in an export.
func RoutesOf(t testing.TB, export []string) []string {
	t.Helper()
	const everything = "?nsfw=1&show=1"
	var routes []string
	lists := []string{"", "c", "case", "flags", "log", "stats", "help", "search"}
	for _, line := range export {
		var record struct {
			Section, Slug, Address string
			ID                     uint64
		}
		require.NoError(t, json.Unmarshal([]byte(line), &record))
		under := func(root string, pages ...string) (paths []string) {
			for _, page := range pages {
				paths = append(paths, root+page)
			}
			return paths
		}
		switch record.Section {
		case "accounts":
			lists = append(lists, under("user/"+record.Address, "", "/feed")...)
		case "categories":
			if lists = append(lists, fmt.Sprint("category/", record.ID)); record.Slug != "" {
				lists = append(lists, under("c/"+record.Slug, "", "/flags", "/log", "/members", "/muted", "/settings")...)
			}
		case "threads":
			routes = append(routes, under(fmt.Sprint("thread/", record.ID), "", everything+"&page=2", "/voters")...)
		case "posts":
			routes = append(routes, under(fmt.Sprint("post/", record.ID), "", everything, "/history"+everything)...)
		case "cases":
			routes = append(routes, under(fmt.Sprint("case/", record.ID), "", everything, "/log")...)
		}
	}
	for _, list := range lists {
		routes = append(routes, list, list+everything+"&sort=newest&page=2&q=thread")
	}
	return routes
}

// Facts returns each plain value in a route's JSON by its path, as in
// "posts.0.text". A list's length is under "posts.#".
func (r Realm) Facts(t testing.TB, route string) map[string]string {
	t.Helper()
	var page json.RawMessage
	r.JSON(t, route, &page)
	return FactsOf(page)
}

// FactsOf is Facts for a page that a realm has given.
func FactsOf(page json.RawMessage) map[string]string {
	facts := map[string]string{}
	var walk func(path string, value json.RawMessage)
	walk = func(path string, value json.RawMessage) {
		var members map[string]json.RawMessage
		var items []json.RawMessage
		switch {
		case value[0] == '{' && json.Unmarshal(value, &members) == nil:
			for name, member := range members {
				walk(path+"."+name, member)
			}
		case value[0] == '[' && json.Unmarshal(value, &items) == nil:
			facts[path[1:]+".#"] = fmt.Sprint(len(items))
			for i, item := range items {
				walk(fmt.Sprint(path, ".", i), item)
			}
		default:
			facts[path[1:]] = string(value)
		}
	}
	walk("", page)
	return facts
}

// staysBehind names the keys that a move changes: coins, where the forum is and
// came from, its DAOs, and whether a case is due, since its pending appeal stays in the old court.
var staysBehind = []string{"deposit", "credit", "stake", "origin", "path", "dao", "court", "due"}

// Pages is a forum on any kind of chain.
type Pages interface {
	Facts(t testing.TB, route string) map[string]string
}

// Difference is a fact of a route that a move changed.
type Difference struct {
	Route, Path   string
	before, after map[string]string
}

// Key is the last name of the path.
func (d Difference) Key() string { return d.Path[strings.LastIndex(d.Path, ".")+1:] }

// Beside gives a key of the same object, before the move and after it, without quotes.
func (d Difference) Beside(key string) (before, after string) {
	path := strings.TrimSuffix(d.Path, d.Key()) + key
	return strings.Trim(d.before[path], `"`), strings.Trim(d.after[path], `"`)
}

func (d Difference) String() string {
	return fmt.Sprintf("%s %s: %.80s, now %.80s", d.Route, d.Path, d.before[d.Path], d.after[d.Path])
}

// Differences lists what the routes of a forum say that those of its successor do not.
func Differences(t testing.TB, old, successor Pages, routes []string) (differences []Difference) {
	t.Helper()
	for _, route := range routes {
		before, after := old.Facts(t, route), successor.Facts(t, route)
		if strings.HasPrefix(route, "user/") && slices.Contains([]string{`"DAO"`, `"court"`}, before["rank"]) {
			delete(before, "rank") // the successor has DAOs of its own
		}
		if before["status"] == `"appealed"` {
			for _, key := range []string{"title", "text", "withheld"} {
				delete(before, key) // they are on show only while a court has the appeal
			}
		}
		for _, path := range slices.Sorted(maps.Keys(before)) {
			// An appeal stays with the old court, so its author may make it again.
			object, appealable := strings.CutSuffix(path, "appealUntil")
			if (appealable && before[object+"status"] == `"appealed"`) || (strings.HasSuffix(path, ".underAppeal") && after[path] == "false") {
				continue
			}
			if d := (Difference{route, path, before, after}); before[path] != after[path] && !slices.Contains(staysBehind, d.Key()) {
				differences = append(differences, d)
			}
		}
	}
	return differences
}
