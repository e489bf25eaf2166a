package web

import (
	"bytes"
	"log/slog"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/gnoweb"
	"github.com/gnolang/gno/gno.land/pkg/gnoweb/weburl"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func renderPost(t *testing.T, text string) string {
	t.Helper()
	address, err := weburl.Parse("/r/gnoforum/forum/v0")
	require.NoError(t, err)
	renderer := boundedRenderer{gnoweb.NewHTMLRenderer(slog.New(slog.DiscardHandler), gnoweb.NewDefaultRenderConfig(), nil)}
	var page bytes.Buffer
	source := "<gno-foreign>\n" + text + "\n</gno-foreign>\n\n<gno-foreign>\n**Next**\n</gno-foreign>\n"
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
