package classify

import (
	"strings"
	"unicode/utf8"
)

const (
	// pieceBytes keeps a request far below any limit on tokens, and keeps one
	// bad passage from being drowned in a long text.
	pieceBytes = 2000
	// overlapBytes of each piece are repeated in the next, so that no phrase is
	// only ever seen in halves.
	overlapBytes = 200
)

// pieces cuts a text between characters, and leaves out what is blank.
func pieces(text string) (all []string) {
	for start := 0; ; {
		end := runeStart(text, start+pieceBytes)
		if piece := text[start:end]; strings.TrimSpace(piece) != "" {
			all = append(all, piece)
		}
		if end == len(text) {
			return all
		}
		start = runeStart(text, end-overlapBytes)
	}
}

// runeStart returns the start of the character at an offset, or the text's end.
func runeStart(text string, offset int) int {
	if offset >= len(text) {
		return len(text)
	}
	for back := range utf8.UTFMax {
		if utf8.RuneStart(text[offset-back]) {
			return offset - back
		}
	}
	return offset
}
