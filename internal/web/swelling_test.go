package web

import (
	"bytes"
	"fmt"
	"log/slog"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/gnoweb"
	"github.com/gnolang/gno/gno.land/pkg/gnoweb/markdown"
	"github.com/gnolang/gno/gno.land/pkg/gnoweb/weburl"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func renderPost(t *testing.T, text string) string {
	t.Helper()
	return renderAboveAPost(t, "<gno-foreign>\n"+text+"\n</gno-foreign>")
}

func renderAboveAPost(t *testing.T, source string) string {
	t.Helper()
	address, err := weburl.Parse("/r/gnoforum/forum/v0")
	require.NoError(t, err)
	renderer := gnoweb.NewHTMLRenderer(slog.New(slog.DiscardHandler), guarded(gnoweb.NewDefaultRenderConfig()), nil)
	var page bytes.Buffer
	source += "\n\n<gno-foreign>\n**Next**\n</gno-foreign>\n"
	_, err = renderer.RenderRealm(&page, address, []byte(source), gnoweb.RealmRenderContext{Domain: "gno.land"})
	require.NoError(t, err)
	require.Contains(t, page.String(), "<strong>Next</strong>")
	return page.String()
}

func TestATextThatWouldSwellIsShownAsTyped(t *testing.T) {
	times := strings.Repeat
	long, uses := times("x", 4000), "\n\n"+times("[a] ", 1000)
	table := times("|a", 600) + "|\n" + times("|-", 600) + "|\n" + times("a\n", 600)
	var everyLength strings.Builder
	for length := range 100 {
		everyLength.WriteString("a" + times("`", length))
	}
	for name, text := range map[string]string{
		"table":                 table,
		"quoted table":          "> " + strings.ReplaceAll(table, "\n", "\n> "),
		"table with no borders": "a" + times("|a", 600) + "\n:-" + times(" |\t-:", 600) + "\n" + times("a\n", 600),
		"address":               "[a]: /" + long + uses,
		"address in brackets":   "[a]:\n</" + times("x ", 2000) + ">" + uses,
		"title":                 "[a]: /\n'" + times("x\\'\n", 1000) + "'" + uses,
		"quoted title":          "> [a]:\n> /\n> (" + times("x ", 2000) + ")" + uses,
		"title after brackets":  "[a]: </x> \"t\n" + times("x ", 2000) + "\"" + uses,
		"address like a quote":  "[a]: > \"" + times("x ", 2000) + "\"" + uses,
		"in a footnote":         "[^n]\n\n[^n]: [a]: /" + long + uses,
		"behind a decoy":        "]: x \"\n\n[a]: /\"" + long + uses,
		"in an inner sandbox":   "> <gno-foreign>\n> [a]: /" + long + "\n>\n> " + times("[a] ", 1000),
		"below an icon":         "<gno-icon name=\"check\"/>\n> [a]: /" + long + uses,
		"image":                 "[a]: data:image/svg+xml," + long + "\n\n" + times("![a] ", 1000),
		"label over two lines":  "[a b]: /" + long + "\n\n> " + times("[A\n> b] ", 500),
		"label with a bracket":  "[a\\]]: /" + long + "\n\n" + times("\\[ [a\\]] ", 500),
		"in a table's cells":    "[a]: /" + long + "\n\na|b\n-|-\n" + times("[a]|[a]\n", 500),
		"in a covered footnote": "[a]: /" + long + "\n\nx `<gno-icon name='`[^n]'/>\n\n[^n]: " + times("[a] ", 1000),
		"deep list":             times("- ", 500) + "a" + times("\n", 1000) + "b",
		"deep numbered list":    times("> 1) ", 500) + "a" + times("\n>", 1000) + "b",
		"deep footnote":         times("[^n]: ", 500) + "a" + times("\n", 1000) + "b",
		"after a line's escape": "[a]: /" + long + "\n\nx\\  \n" + times("\\[a]\\  \n", 500),
		"open comments":         "a" + times("<!--", 2000) + times("\na", 2000),
		"open instructions":     "a" + times("<?", 2000) + times("\na", 2000),
		"open code spans":       times("\\``", 1000) + times("\na", 1000),
		"spans of every length": everyLength.String() + times("\na", 5000),
		"nesting on one line":   times("- ", 2000) + "a",
		"title to be escaped":   "[a]: //a '" + times("\"", 60) + "'" + uses,
	} {
		page := renderPost(t, text)
		assert.Contains(t, page, "shown as it was typed", name)
		assert.Less(t, len(page), 10*len(text), name)
	}
}

func TestLongTablesAndManyLinksAreFormatted(t *testing.T) {
	times := strings.Repeat
	table := times("| name ", 12) + "|\n" + times("|---", 12) + "|\n" + times(times("| 1 ", 12)+"|\n", 700)
	assert.Equal(t, 12*700, strings.Count(renderPost(t, table), "<td>1</td>"))
	links := times("See [the manual][m]. ", 500) + "\n\n" + times("[m]: https://example.org/a/long/way/down/to/the/manual \"The manual\"\n", 100)
	assert.Equal(t, 500, strings.Count(renderPost(t, links), `href="https://example.org/`))
}

func TestBracketsThatAreNoLinksCostNothing(t *testing.T) {
	code := "```go\n" + strings.Repeat("xs[i] = append(m[k], []byte(s)...)\n", 60) + "```\n"
	tasks := strings.Repeat("- [ ] a task\n", 60)
	page := renderPost(t, "See [the playground][1].\n\n"+code+tasks+"\n[1]: https://example.org/"+strings.Repeat("x", 8000))
	assert.Equal(t, 1, strings.Count(page, `href="https://example.org/`))
	assert.NotContains(t, page, "shown as it was typed")
}

func TestOrdinaryTextsDoNotSwell(t *testing.T) {
	times := strings.Repeat
	var references strings.Builder
	for i := range 200 {
		fmt.Fprintf(&references, "[%d]: https://example.org/wiki/Page_(%d) \"Someone's page\"\n", i, i)
	}
	for name, text := range map[string]string{
		"a row of pipes": times("|", 80) + "\n\n" + times("12.5\n", 60),
		"references":     times("See [1], [2] and [3]. ", 100) + "\n\n" + references.String(),
		"a journal":      "node[8]: can't (yet) reach \"a\"\n" + times("node[8]: committed a block\n", 1000) + "node[8]: can't (yet) reach \"b\"\n",
		"a long entry":   times("host node[812]: committed a block\n", 200) + "host node[812]: " + times(`"key":"value",`, 100),
		"code spans":     times("Use `a`, ``b`c`` or \\`d\\`.\n```\ne\n```\n", 1000),
		"HTML":           times("<!-- a row -->\n<tr>\n  <td><?= $name ?></td>\n</tr>\n", 200),
		"a log":          times("[INFO]: block 12 (\"main\") isn't final\n", 1000),
		"code":           times("for i in range(n):\n    if xs[i] > ys[i]:\n        print('at', i)\n", 300),
		"an outline":     times("- a\n  - b\n    1. c\n       > d\n\n", 1000) + times("-", 200),
	} {
		assert.False(t, swells([]byte(text)), name)
	}
}

var longPart, manyUses = strings.Repeat("x", 2000), strings.Repeat("[a] ", 200)

// assertNoHugePage has the renderer itself judge, whatever it takes for a link.
func assertNoHugePage(t *testing.T, draw func(pick func(choices ...string) string) string) {
	t.Helper()
	random, caught := rand.New(rand.NewPCG(1, 1)), 0
	for range 600 {
		text := draw(func(choices ...string) string { return choices[random.IntN(len(choices))] })
		page := renderPost(t, text)
		require.Less(t, len(page), 200*len(longPart)/2, "%q", strings.NewReplacer(longPart, "…", manyUses, "[a]…").Replace(text))
		caught += strings.Count(page, "shown as it was typed")
	}
	assert.Greater(t, caught, 200)
}

func TestNoDefinitionMakesAHugePage(t *testing.T) {
	assertNoHugePage(t, func(pick func(...string) string) string {
		return pick("", "", "> ", "- ", "1. ", "[^n]\n\n[^n]: ", "> [!NOTE]\n> ", "<gno-columns>\n", "<gno-columns>\n<gno-columns-sep>\n", "<gno-frame>\n", "a|b\n-|-\n\n", "a\n===\n", "[b]: /\n") +
			pick("[a]:", "[A]:", "[\na]:") +
			pick("", " ", "\t", "\n", "\n> ") +
			pick("/", ">", "<>", "</x y>", "/\"", "/(')", "/"+longPart, "</ "+longPart+">") +
			pick(" ", "\n", "\n> ") +
			pick("", "'\n\\'\n(\n\"\nb\n"+longPart+"\\\\'", "\""+longPart+"\"", "'t\n"+longPart+"'", "(t\\)\n"+longPart+")", "\"\\\"\n>"+longPart+"\"") +
			pick("\n", "\n\n", "\n\n</gno-frame>\n\n", "\n\n</gno-columns>\n\n", "\n\na|b\n-|-\n`|\n") + manyUses
	})
}

func TestNoSurroundingsMakeAHugePage(t *testing.T) {
	assertNoHugePage(t, func(pick func(...string) string) string {
		// The forum escapes a sandbox's tag at the start of a line, so one stands only in a container.
		container := pick("> ", "> > ", "> - ", "> 1. ", "> [^n]: ")
		line := func(content string) string {
			return pick(container, container, container, "> ", ">   ") + content + "\n"
		}
		block := func() string {
			return line(pick("", "", "", "<gno-foreign>", "</gno-foreign>", "<gno-columns>", "<gno-columns-sep>", "</gno-columns>", "<gno-frame>", "</gno-frame>",
				"<gno-icon name=\"check\"/>", "<gno-form>", "<gno-button/>", "[!NOTE]", "```", "<div>", "<!--", "a|b", "-|-", "===", "$$", "[^n]", "text"))
		}
		inline := func() string {
			return pick("", "", "", "`", "$", "[x](<", ">)", "<b title='`'>", "<gno-icon name='`'/>", "<http://a/`>", "@name", "[ ] ", "[^n]", "![", "](/)", "~~", "*")
		}
		return block() + block() + line("[a]: /"+longPart) + block() + line(pick("", "", "", "# ", "[!NOTE] ", "<gno-frame>", "<gno-icon name=\"check\"/> ")+inline()+inline()+manyUses+inline()+inline())
	})
}

// gnoweb reads an icon's tag as text once the page has had its fill of icons.
func TestAnEarlierPostCannotUncoverLinks(t *testing.T) {
	icons := "<gno-foreign>\n" + strings.Repeat(`<gno-icon name="check"/>`, markdown.MaxIconsPerConvert) + "\n</gno-foreign>\n\n"
	covered := "[a]: /" + longPart + "\n\nx <gno-icon name=a`b/> ` " + manyUses + "`"
	assert.Contains(t, renderAboveAPost(t, icons+"<gno-foreign>\n"+covered+"\n</gno-foreign>"), "shown as it was typed")
}

func TestSourceThatIsShownForCopyingIsLeftAlone(t *testing.T) {
	table := strings.Repeat("|a", 200) + "|\n" + strings.Repeat("|-", 200) + "|\n" + strings.Repeat("a\n", 200)
	assert.NotContains(t, renderAboveAPost(t, "```\n<gno-foreign>\n"+table+"</gno-foreign>\n```"), "shown as it was typed")
}
