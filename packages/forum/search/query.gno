package search

import (
	"strings"

	"gno.land/p/gnoforum/input/v0"
)

// MaxChars is how many characters of a query count; the rest are ignored.
const MaxChars = 63

const (
	// passOver is the bit of a character that neither continues a match nor ends it.
	passOver = 1 << MaxChars

	quotes = `"“”„‟«»「」『』＂`

	// edges are dropped from the ends of a term.
	edges = " .,;:!?()'‘’¿¡…。、，！？؟،"
)

// A Query matches text that has every one of its terms: words, and phrases in
// quotes. It is the Shift-And algorithm: each character of the query is a bit,
// set while the text read so far ends with its term up to that character.
type Query struct {
	bits                 map[rune]uint64
	starts, ends, blanks uint64
	cut                  bool // it had more than MaxChars
}

// Parse reads a query. It returns nil if there is no term.
func Parse(typed string) *Query {
	passed := map[rune]bool{}
	for _, span := range marks() {
		for r := span[0]; r <= span[1]; r++ {
			passed[r] = true
		}
	}
	q, bits, bit := &Query{}, map[rune]uint64{}, uint64(1)
	for _, term := range terms(typed) {
		first := bit
		for _, r := range term {
			if !passed[r] && bit == passOver {
				q.cut = true
			} else if !passed[r] {
				bits[r], bit = bits[r]|bit, bit<<1
			}
		}
		if bit != first {
			q.starts, q.ends = q.starts|first, q.ends|bit>>1
		}
	}
	if q.starts == 0 {
		return nil
	}
	q.bits, q.blanks = fold(bits), bits[' ']
	for r := range passed {
		q.bits[r] = passOver
	}
	return q
}

// terms takes a quote that is never closed for a blank.
func terms(typed string) (all []string) {
	parts := strings.Split(strings.Map(func(r rune) rune {
		if strings.ContainsRune(quotes, r) {
			return '"'
		}
		return r
	}, input.Look(typed)), `"`)
	for i, part := range parts {
		words := []string{part}
		if i%2 == 0 || i == len(parts)-1 {
			words = strings.Split(part, " ")
		}
		for _, word := range words {
			if bare := strings.Trim(word, edges); bare != "" {
				all = append(all, bare)
			} else if len(parts) == 1 && len(words) == 1 {
				all = append(all, word)
			}
		}
	}
	return all
}

// Find returns the byte at which the last of the terms is first complete, or
// -1 if the text lacks one.
func (q *Query) Find(text string) int {
	bits, starts, blanks, missing := q.bits, q.starts, q.blanks, q.ends
	var state, mask uint64
	for at, r := range text {
		if mask = bits[r]; mask == 0 {
			state = 0
		} else if mask != passOver {
			if state = (state<<1 | starts | state&blanks) & mask; state&missing != 0 {
				if missing &^= state; missing == 0 {
					return at
				}
			}
		}
	}
	return -1
}
