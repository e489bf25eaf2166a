package web

import (
	"bytes"
	"log/slog"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/gnoweb"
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
	renderer := gnoweb.NewHTMLRenderer(slog.New(slog.DiscardHandler), withoutSwelling(gnoweb.NewDefaultRenderConfig()), nil)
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

// The renderer itself is the judge here, whatever it takes for a definition.
func TestNoDefinitionMakesAHugePage(t *testing.T) {
	long, uses := strings.Repeat("x", 2000), strings.Repeat("[a] ", 200)
	parts := [][]string{
		{"", "", "> ", "- ", "1. ", "[^n]\n\n[^n]: ", "> [!NOTE]\n> ", "<gno-columns>\n", "<gno-columns>\n<gno-columns-sep>\n", "<gno-frame>\n", "a|b\n-|-\n\n", "a\n===\n", "[b]: /\n"},
		{"[a]:", "[A]:", "[\na]:"},
		{"", " ", "\t", "\n", "\n> "},
		{"/", ">", "<>", "</x y>", "/\"", "/(')", "/" + long, "</ " + long + ">"},
		{" ", "\n", "\n> "},
		{"", "\"" + long + "\"", "'t\n" + long + "'", "(t\\)\n" + long + ")", "\"\\\"\n>" + long + "\""},
		{"\n", "\n\n", "\n\n</gno-frame>\n\n", "\n\n</gno-columns>\n\n", "\n\na|b\n-|-\n`|\n"},
	}
	random, guarded := rand.New(rand.NewPCG(1, 1)), 0
	for range 600 {
		var text string
		for _, choices := range parts {
			text += choices[random.IntN(len(choices))]
		}
		page := renderPost(t, text+uses)
		require.Less(t, len(page), 200*len(long)/2, "%q", strings.ReplaceAll(text, long, "…"))
		guarded += strings.Count(page, "shown as it was typed")
	}
	assert.Greater(t, guarded, 200)
}

func TestSourceThatIsShownForCopyingIsLeftAlone(t *testing.T) {
	table := strings.Repeat("|a", 200) + "|\n" + strings.Repeat("|-", 200) + "|\n" + strings.Repeat("a\n", 200)
	assert.NotContains(t, renderAboveAPost(t, "```\n<gno-foreign>\n"+table+"</gno-foreign>\n```"), "shown as it was typed")
}
