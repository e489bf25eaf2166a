package search

import "unicode"

// MaxChars is how many characters of a query count; the rest are ignored.
const MaxChars = 64

// A Query matches text that has every one of its words. It is the Shift-And
// algorithm: each character of the query is a bit, set while the text read so
// far ends with its word up to that character.
type Query struct {
	bits         map[rune]uint64
	starts, ends uint64
}

// Parse reads words separated by blanks. It returns nil if there is none.
func Parse(typed string) *Query {
	q := &Query{bits: map[rune]uint64{}}
	bit, inWord := uint64(1), false
	for _, r := range typed {
		if r <= ' ' || r == 0xa0 || r == 0x3000 {
			inWord = false
			continue
		}
		if inWord {
			q.ends &^= bit >> 1
		} else {
			q.starts |= bit
		}
		q.ends, inWord = q.ends|bit, true
		for _, variant := range foldings(r) {
			q.bits[variant] |= bit
		}
		if bit <<= 1; bit == 0 {
			break
		}
	}
	if q.starts == 0 {
		return nil
	}
	return q
}

func foldings(r rune) []rune {
	variants := []rune{r}
	if r >= 0x80 {
		for other := unicode.SimpleFold(r); other != r; other = unicode.SimpleFold(other) {
			variants = append(variants, other)
		}
	} else if lower := r | 0x20; lower >= 'a' && lower <= 'z' {
		// ASCII does not pay to load Unicode's tables.
		variants = append(variants, r^0x20)
	}
	return variants
}

// Find returns the byte at which the last of the words is first complete, or
// -1 if the text lacks one.
func (q *Query) Find(text string) int {
	bits, starts, missing := q.bits, q.starts, q.ends
	var state uint64
	for at, r := range text {
		state = (state<<1 | starts) & bits[r]
		if state&missing != 0 {
			if missing &^= state; missing == 0 {
				return at
			}
		}
	}
	return -1
}
