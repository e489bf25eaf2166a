// Package terminal gets a post's text from a member at a shell, and keeps other
// people's text from driving their terminal.
package terminal

import (
	"fmt"
	"io"
	"strings"
	"unicode"
)

// Escaping returns a writer that spells out control characters, other than line
// feeds and tabs, as \u001b. JSON reads that back as the same character. Each
// write must hold whole characters.
func Escaping(out io.Writer) io.Writer { return escaper{out} }

type escaper struct{ out io.Writer }

func (e escaper) Write(text []byte) (int, error) {
	var shown strings.Builder
	for _, r := range string(text) {
		if r != '\n' && r != '\t' && unicode.In(r, unicode.Cc, unicode.Bidi_Control, unicode.Zl, unicode.Zp) {
			fmt.Fprintf(&shown, `\u%04x`, r)
		} else {
			shown.WriteRune(r)
		}
	}
	if _, err := io.WriteString(e.out, shown.String()); err != nil {
		return 0, err
	}
	return len(text), nil
}
