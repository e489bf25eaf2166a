package web

import (
	"bytes"
	"io"
	"regexp"

	"github.com/gnolang/gno/gno.land/pkg/gnoweb"
	"github.com/gnolang/gno/gno.land/pkg/gnoweb/markdown"
	"github.com/gnolang/gno/gno.land/pkg/gnoweb/weburl"
)

// Markdown has two ways to repeat a text: a table pads each row to its header's
// width, and each use of a link's label copies its definition. Either makes a post
// of 40 KB into hundreds of megabytes.
const (
	maxSwelling = 20       // times the text's length
	allowance   = 32 << 10 // bytes, so that no short text is held to that
	cellBytes   = len("<td></td>\n")
)

const opening, closing = "<gno-foreign>\n", "</gno-foreign>"

var (
	sandboxed  = regexp.MustCompile(`(?ms)^` + opening + `.*?^` + closing + `$`)
	tableRule  = regexp.MustCompile(`(?m)^[-:|> \t\v\f\r]+$`)
	definition = regexp.MustCompile(`(?s)\A\]:[\s>]*(<[^\n]*|\S*)[\s>]*("(\\.|[^"\\])*|'(\\.|[^'\\])*|\((\\.|[^)\\])*)?`)
)

// boundedRenderer shows as typed each user's text that would swell.
type boundedRenderer struct{ gnoweb.Renderer }

func (r boundedRenderer) RenderRealm(w io.Writer, u *weburl.GnoURL, page []byte, ctx gnoweb.RealmRenderContext) (markdown.RealmMeta, error) {
	return r.Renderer.RenderRealm(w, u, sandboxed.ReplaceAllFunc(page, bound), ctx)
}

func bound(sandbox []byte) []byte {
	text := sandbox[len(opening) : len(sandbox)-len(closing)]
	if !swells(text) {
		return sandbox
	}
	asTyped := []byte(opening + "*This is shown as it was typed. Formatted, it would be too large.*\n\n")
	for line := range bytes.Lines(text) {
		asTyped = append(append(asTyped, "    "...), line...)
	}
	return append(asTyped, closing...)
}

// swells errs towards yes: it takes whatever looks like a table or a definition for one.
func swells(text []byte) bool {
	budget, rows, uses := maxSwelling*len(text)+allowance, bytes.Count(text, []byte("\n")), bytes.Count(text, []byte("]"))
	for _, rule := range tableRule.FindAll(text, -1) {
		if bytes.Count(rule, []byte("|"))*rows*cellBytes > budget {
			return true
		}
	}
	// Each is tried, since one that is none may overlap one that is.
	for at := range text {
		if text[at] == ']' && len(definition.Find(text[at:]))*uses > budget {
			return true
		}
	}
	return false
}
