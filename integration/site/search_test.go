package site

import (
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

const indexIsReady = "The search index is ready"

var linkedPost = regexp.MustCompile(`#post-(\d+)|:(thread/\d+)$`)

// posts returns the ids of the replies that a page links to, in order. An opening post is "thread/{id}".
func (a answer) posts() (ids []string) {
	for _, link := range a.Find("md-renderer a").EachIter() {
		if match := linkedPost.FindStringSubmatch(link.AttrOr("href", "")); match != nil {
			ids = append(ids, match[1]+match[2])
		}
	}
	return ids
}

func (s served) search(words, more string) answer {
	s.t.Helper()
	return s.open("search?q=" + url.QueryEscape(words) + more)
}

// indexed says whether the index answered, which alone offers the filters.
func (a answer) indexed() bool { return a.Find(`md-renderer [name="author"]`).Length() > 0 }

func TestSearch(t *testing.T) {
	t.Parallel()
	c := withThread(t, harness.Start(t, harness.Options{Usernames: []string{"member"}}))
	f, member, dir := c.Forum, c.Account(t, "member"), t.TempDir()
	reply := func(text string) string { return f.Call(t, member, "CreatePost", "1", "0", text).Value() }
	long := reply(strings.Repeat("A long post about wheat. ", 400) + "It ends with a rye starter.")
	short := reply("Starter of rye, 我喜欢吃面包")
	f.Call(t, c.Lead, "CreateThread", f.Call(t, c.Lead, "CreateCommunity", "other", "Other", "", "open").Value(), "Rye", "In the title only")
	const titled = "thread/2"
	s := serve(t, f, dir)
	s.Await(t, indexIsReady)

	t.Run("it ranks and filters", func(t *testing.T) {
		for query, want := range map[[2]string][]string{
			{"rye"}: {titled, short, long}, {`"rye starter"`}: {long}, {"面包"}: {short}, {"nothing"}: nil,
			{"rye", "&author=@member"}: {short, long}, {"rye", "&author=" + c.Lead.String()}: {titled}, {"rye", "&author=nobody"}: nil,
			{"rye", "&community=Other"}: {titled}, {"rye", "&community=nowhere"}: nil, {"rye", "&author=&community="}: {titled, short, long},
		} {
			page := s.search(query[0], query[1])
			assert.Equal(t, want, page.posts(), query)
			assert.True(t, page.indexed(), query)
			assert.NotContains(t, page.body, "ids=")
		}
		assert.True(t, s.open("search").indexed())
	})

	t.Run("its pages lead to every match", func(t *testing.T) {
		replies := make([]chain.Call, 25)
		for i := range replies {
			replies[i] = f.Msg("CreatePost", "1", "0", fmt.Sprint("Spelt, ", i))
		}
		c.Must(t, member, replies...)
		seen := map[string]bool{}
		page := s.search("spelt", "&author=member")
		for _, size := range []int{10, 10, 5} {
			require.Len(t, page.posts(), size)
			for _, id := range page.posts() {
				seen[id] = true
			}
			next, more := page.Find("a:contains('More results')").Attr("href")
			if require.Equal(t, size == 10, more); more {
				page = s.ask(s.origin+next, nil)
			}
		}
		require.Len(t, seen, len(replies))
	})

	t.Run("it follows edits, rulings and erasure", func(t *testing.T) {
		id := reply("A quokkaesque loaf")
		require.Equal(t, []string{id}, s.search("quokkaesque", "").posts())
		f.Call(t, member, "EditPost", id, strings.Repeat("A xylographic loaf. ", 300))
		require.Empty(t, s.search("quokkaesque", "").posts())
		for _, step := range []struct {
			call  chain.Call
			found bool
		}{
			{f.Msg("ModeratePost", id, "Rude"), false}, {f.Msg("RestorePost", id, ""), true},
			{f.Msg("SetCategoryHidden", "1", "true", "Tidying"), false}, {f.Msg("SetCategoryHidden", "1", "false", ""), true},
			{f.Msg("SetNSFW", id, "true", ""), false},
		} {
			c.Must(t, c.Lead, step.call)
			require.Equal(t, step.found, len(s.search("xylographic", "").posts()) == 1, step.call)
		}
		require.Equal(t, []string{id}, s.search("xylographic", "&nsfw=1").posts())

		erased := reply("A zanzibarian loaf")
		require.Equal(t, []string{erased}, s.search("zanzibarian", "").posts())
		f.Call(t, member, "DeletePost", erased, "")
		require.Empty(t, s.search("zanzibarian", "").posts())
		for _, file := range indexFiles(t, dir) {
			content, err := os.ReadFile(file)
			require.NoError(t, err)
			assert.False(t, strings.Contains(string(content), "anzibarian"), file)
		}
	})

	t.Run("an index that has fallen behind shows nothing that is withheld", func(t *testing.T) {
		id := reply("A wombatish secret")
		proxy := harness.NewProxy(t, c.Remote, harness.Pass)
		stale := serve(t, f, t.TempDir(), "-remote", proxy.URL)
		stale.Await(t, indexIsReady)
		require.Equal(t, []string{id}, stale.search("wombatish", "").posts())
		proxy.Set(func(x *harness.Exchange) { // pages are still rendered, but the index can read nothing
			if x.Path == "vm/qeval" {
				harness.Hang(x)
			} else {
				harness.Pass(x)
			}
		})
		f.Call(t, c.Lead, "ModeratePost", id, "Private")
		page := stale.search("wombatish", "")
		require.True(t, page.indexed())
		require.NotContains(t, page.body, "secret")
	})

	t.Run("a second site on the same folder has the realm answer", func(t *testing.T) {
		second := serve(t, f, dir)
		second.Await(t, "another gnoforum is using the index")
		page := second.search("title only", "")
		require.False(t, page.indexed())
		require.Contains(t, page.Find("md-renderer").Text(), "In the title only")
	})

	t.Run("it survives what happens to its files", func(t *testing.T) {
		require.NoError(t, os.RemoveAll(dir))
		s.Await(t, "(?s)it was deleted.*"+indexIsReady)
		s.Kill()
		missed := reply("Einkorn")
		again := serve(t, f, dir)
		again.Await(t, "Ctrl-C stops it.\n"+indexIsReady)
		require.Equal(t, []string{missed}, again.search("einkorn", "").posts())
		again.Interrupt(t).Succeeds(t)

		require.NoError(t, os.WriteFile(indexFiles(t, dir)[0], []byte(strings.Repeat("damaged ", 1000)), 0o600))
		again = serve(t, f, dir)
		again.Await(t, indexIsReady)
		require.Equal(t, []string{missed}, again.search("einkorn", "").posts())
	})

	t.Run("it notices that the chain was reset", func(t *testing.T) {
		reset := withThread(t, harness.Start(t, harness.Options{WithoutDAOs: true}))
		reset.Forum.Call(t, reset.Lead, "CreatePost", "1", "0", "Barley")
		again := serve(t, reset.Forum, dir)
		again.Await(t, "(?s)the chain was reset.*"+indexIsReady)
		require.Equal(t, []string{"2"}, again.search("barley", "").posts())
		require.Empty(t, again.search("wheat", "").posts())
	})
}

func indexFiles(t *testing.T, dir string) []string {
	t.Helper()
	files, err := filepath.Glob(filepath.Join(dir, "*.db*"))
	require.NoError(t, err)
	require.NotEmpty(t, files)
	return files
}
