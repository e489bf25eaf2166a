package markup

import "gno.land/p/gnoforum/ui/v0"

// longestLink is how far before a cut Shorten looks for the start of a link.
const longestLink = 400

// Shorten returns at most maxBytes of a text, cut between words and outside
// links, and whether it cut anything.
func Shorten(text string, maxBytes int) (short string, cut bool) {
	if short, cut = ui.ClipWords(text, maxBytes); !cut {
		return text, false
	}
	start := len(short) - lesser(len(short), longestLink)
	s := &scanner{text: short[start:], steps: 2 * baseSteps}
	s.walk(func(at int, _ rune) (next int) { return at })
	if s.closer != 0 && s.steps >= 0 && start+s.linkFrom > 0 {
		short, _ = ui.ClipWords(text, start+s.linkFrom)
	}
	return short, true
}
