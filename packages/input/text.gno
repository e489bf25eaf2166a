package input

import (
	"chain/markdown"
	"errors"
	"strconv"
	"strings"
)

// Bit sets of the ASCII characters 0 to 63 and 64 to 127.
const (
	allBits       = 1<<64 - 1
	printableBits = allBits &^ (1<<32 - 1)
)

// Bit sets, for chain/markdown.MatchCharsetN, of the ASCII that Line and Body
// keep as it is: anywhere (Visible), inside a line (Spaced), and inside a text (Plain).
const (
	VisibleLow  = printableBits &^ (1 << ' ')
	VisibleHigh = allBits
	SpacedLow   = printableBits
	PlainLow    = printableBits | 1<<'\n' | 1<<'\t'
)

// Body reads a text of any number of lines and at most maxBytes bytes. Line
// ends become LF. Its first line keeps its indent, which in markdown makes code.
func Body(field, value string, maxBytes int) (string, error) {
	value = markdown.NormalizeBreaks(value)
	start, end := inkSpan(value)
	for start > 0 && (value[start-1] == ' ' || value[start-1] == '\t') {
		start--
	}
	if value = value[start:end]; len(value) > maxBytes {
		return "", tooLong(field, len(value), maxBytes, "bytes")
	}
	// Escaping adds ASCII, but for a NUL, which becomes a character of three bytes.
	runes, escaped := []rune(value), markdown.EscapeInline(value)
	if string(runes) == value && len(escaped)-len([]rune(escaped)) == len(value)-len(runes) {
		return value, nil
	}
	for at, r := range value {
		if r == 0 {
			return "", errors.New(field + " has a NUL at byte " + strconv.Itoa(at) + "; remove it")
		}
		if r == 0xfffd && !strings.HasPrefix(value[at:], "\ufffd") {
			return "", errors.New(field + " is not valid UTF-8 at byte " + strconv.Itoa(at) + "; save it as UTF-8")
		}
	}
	return value, nil
}

// Text reads a text of any number of lines and at most maxChars characters.
func Text(field, value string, maxChars int) (string, error) {
	if value = Trim(markdown.NormalizeBreaks(value)); len(value) > maxChars {
		if chars := len([]rune(value)); chars > maxChars {
			return "", tooLong(field, chars, maxChars, "characters")
		}
	}
	return Body(field, value, 4*maxChars)
}

// Line reads a text of one line and at most maxChars characters.
func Line(field, value string, maxChars int) (string, error) {
	value, err := Text(field, value, maxChars)
	if err != nil || markdown.MatchCharsetN(value, printableBits, allBits, printableBits, allBits, 0, maxChars) {
		return value, err
	}
	for _, r := range value {
		if (r >= '\n' && r <= '\r') || r == 0x85 || r == 0x2028 || r == 0x2029 {
			return "", errors.New(field + " has a line break; write it on one line")
		}
	}
	return value, nil
}

func tooLong(field string, size, limit int, unit string) error {
	return errors.New(field + " has " + strconv.Itoa(size) + " " + unit + "; the limit is " + strconv.Itoa(limit))
}

// Quote shows a value in a refusal: quoted, short and on one line.
func Quote(value string) string {
	const limit = 64
	if len(value) <= limit {
		return strconv.Quote(value)
	}
	cut := limit
	for cut > limit-3 && value[cut]&0xc0 == 0x80 {
		cut--
	}
	return strconv.Quote(value[:cut] + "…")
}
