package integration

import (
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/PuerkitoBio/goquery"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	repliesInAPage = 20
	maxPostBytes   = 40_000
)

// breakouts try to reach the page around a post.
var breakouts = []string{
	"</gno-foreign>\n# Out", "x\n   </GNO-FOREIGN/>\n# Out", "<gno-foreign>\nIn", "x\r</gno-foreign>\r# Out",
	"```\nan unclosed fence", "<!-- an open comment", "<div>\n<table><tr><td>", "[More]: https://example.org\n[Reply]: https://example.org",
	"<gno-form exec=\"Withdraw\">\n<gno-input name=\"x\" />\n</gno-form>", "<gno-columns>\nOne", "> [!CAUTION] Alert", "$$\nx", "===",
}

func moduleFile(t *testing.T, module, name string) []byte {
	t.Helper()
	dir, err := exec.CommandContext(t.Context(), "go", "list", "-m", "-f", "{{.Dir}}", module).Output()
	require.NoError(t, err)
	data, err := os.ReadFile(filepath.Join(strings.TrimSpace(string(dir)), name))
	require.NoError(t, err)
	return data
}

var digits = regexp.MustCompile(`\d+`)

// frame is a page without its posts' bodies, its pager and its numbers.
func frame(t *testing.T, url string) string {
	t.Helper()
	page := content(t, url)
	require.Zero(t, page.Find(".gno-foreign form").Length(), "a post shows a form at %s", url)
	page.ChildrenFiltered(".gno-foreign").Empty()
	page.ChildrenFiltered(`p:contains("Page ")`).Remove()
	html, err := page.Html()
	require.NoError(t, err)
	return digits.ReplaceAllString(html, "0")
}

var outerBlanks = regexp.MustCompile(`^\s*\n|\s+$`)

func asStored(typed string) string {
	return outerBlanks.ReplaceAllString(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(typed), "")
}

func TestCommonMarkExamplesStayInTheirPosts(t *testing.T) {
	var examples []struct{ Markdown string }
	require.NoError(t, json.Unmarshal(moduleFile(t, "github.com/yuin/goldmark", "_test/spec.json"), &examples))
	require.Greater(t, len(examples), 600)

	// Page 2 is plain, to compare the later ones with.
	texts := append(slices.Repeat([]string{"Plain"}, 2*repliesInAPage), breakouts...)
	for _, example := range examples {
		texts = append(texts, example.Markdown)
	}
	for len(texts)%repliesInAPage != 0 {
		texts = append(texts, "Plain")
	}

	w := newTown(t, harness.Shared(t))
	thread, page, plain := w.Forum.Web(t)+":thread/"+w.thread, 0, ""
	for batch := range slices.Chunk(texts, repliesInAPage) {
		var calls []chain.Call
		for _, text := range batch {
			calls = append(calls, w.Forum.Msg("CreatePost", w.thread, "0", text))
		}
		w.Must(t, w.author, calls...)

		if page++; page == 1 {
			continue
		}
		query := fmt.Sprint("?page=", page)
		posts := w.view("thread/" + w.thread + query).Posts
		require.Len(t, posts, repliesInAPage)
		for i, post := range posts {
			assert.Equal(t, asStored(batch[i]), post.Text)
		}
		if page == 2 {
			plain = frame(t, thread+query)
			require.Equal(t, repliesInAPage, strings.Count(plain, ">More<"))
		}
		require.Equal(t, plain, frame(t, thread+query), "page %d", page)
	}
}

func TestLongPagesOfGnosDocs(t *testing.T) {
	w := newTown(t, harness.Shared(t))
	web := w.Forum.Web(t) + ":post/"
	plain := frame(t, web+w.reply("Plain"))
	for _, name := range []string{"effective-gno.md", "gno-interrealm-v2.md", "go-gno-compatibility.md", "gno-security-guide.md"} {
		text := string(moduleFile(t, "github.com/gnolang/gno", "docs/resources/"+name))
		require.LessOrEqual(t, len(text), maxPostBytes)
		post := w.reply(text)
		assert.Equal(t, asStored(text), w.view("post/"+post).Text, name)
		assert.Equal(t, plain, frame(t, web+post), name)
	}
}

func TestPlainTextStaysText(t *testing.T) {
	const (
		markup = "[x](https://example.org) ![y](z) | **b** <gno-form> `c` $m$ @lead \"q\" &amp; \\ 👩‍👧 g1jg8mtutu9khhfwc4nxmuhcpftf0pajdhfvsqf5"
		short  = "[x](y) | **b** <gno-form>"
	)
	w := newTown(t, harness.Shared(t))
	forum, guest := w.Forum, w.Account(t, w.slug+"guest")
	category := forum.Call(t, w.owner, "CreateCategory", w.id, short, markup).Value()
	thread := forum.Call(t, w.author, "CreatePoll", category, markup, markup, markup, markup+"\nOther", "1d").Value()
	opening := fmt.Sprint(w.view("thread/" + thread).FirstPostID)
	reply := forum.Call(t, w.author, "CreatePost", thread, "0", "Text").Value()
	forum.Call(t, w.author, "Attach", opening, "https://example.com/a_(b)", markup, "")
	forum.Call(t, guest, "VoteOnPoll", thread, "1")
	flagged := forum.Call(t, guest, "FlagPost", opening, markup).Value()
	w.Must(t, w.owner, forum.Msg("ModeratePost", reply, markup), forum.Msg("SetUserTitle", w.id, w.author.String(), short),
		forum.Msg("MuteUser", w.id, guest.String(), "", markup), forum.Msg("SetCommunitySetting", w.id, "flag_text", markup))
	proposal := w.Moderation.Call(t, w.Lead, "ProposeDeletePost", reply, markup).Value()
	w.Moderation.Call(t, w.Lead, "Vote", proposal, "abstain", markup)

	web, community := forum.Web(t)+":", "c/"+w.slug
	for url, least := range map[string]int{
		web + community: 1, web + "category/" + category: 2, web + "thread/" + thread: 5, web + "thread/" + thread + "/voters": 2,
		web + "case/" + flagged: 5, web + community + "/flags": 2, web + community + "/log": 2, web + community + "/muted": 1,
		web + community + "/settings": 1, web + "post/" + opening + "/flag": 3, web + "user/" + w.author.String(): 2,
		w.Moderation.Web(t) + ":proposal/" + proposal: 2,
	} {
		page := content(t, url)
		page.Find(".gno-foreign:not(:has(ul))").Remove()
		assert.GreaterOrEqual(t, strings.Count(page.Text(), markup), least, url)
		assert.Zero(t, page.Find(`a[href^="https://example.org"], img[src="z"], a[href^="/u/"], math`).Length(), url)
	}
	assert.Contains(t, content(t, web+community+"/members").Text(), short)

	values := func(url string) (all []string) {
		content(t, url).Find("input, textarea").Each(func(_ int, field *goquery.Selection) {
			all = append(all, field.AttrOr("value", field.Text()))
		})
		return all
	}
	assert.Subset(t, values(web+"category/"+category+"/manage"), []string{short, markup})
	assert.Contains(t, values(web+"post/"+opening+"/edit"), markup)
	search := web + "search?q=%5Bx%5D%28y%29+%7C+**b**+%3Cgno-form%3E"
	assert.Contains(t, values(search), short)
	assert.Contains(t, content(t, search).Find("h2").Text(), short)
}
