package json

import "chain/markdown"

const (
	// The ASCII characters that stand for themselves in a JSON string, as
	// bitmaps of the code points 0 to 63 and 64 to 127.
	plainLow  uint64 = 0xFFFFFFFF00000000 &^ (1 << '"')
	plainHigh uint64 = 0xFFFFFFFFFFFFFFFF &^ (1 << ('\\' - 64))

	// Up to this many bytes, a loop is cheaper than looking for plain halves.
	shortRun = 64
)

// spellings holds, for each byte, how it is written inside a JSON string.
var spellings = spellBytes()

// Quote writes s as a JSON string. Invalid UTF-8 becomes U+FFFD, so the result
// is always valid JSON.
func Quote(s string) Raw {
	if !isPlain(s) {
		s = escape(repairUTF8(s))
	}
	return Raw(`"` + s + `"`)
}

// escape works by halves, so that plain stretches cost one native call each
// and no long string is copied more than a logarithmic number of times.
func escape(s string) string {
	if isPlain(s) {
		return s
	}
	if len(s) > shortRun {
		half := len(s) / 2
		return escape(s[:half]) + escape(s[half:])
	}
	escaped, done := "", 0
	for at, c := range s {
		if c < ' ' || c == '"' || c == '\\' {
			escaped, done = escaped+s[done:at]+spellings[c], at+1
		}
	}
	return escaped + s[done:]
}

// isPlain reports whether s is ASCII that needs no escape.
func isPlain(s string) bool {
	return markdown.MatchCharsetN(s, plainLow, plainHigh, plainLow, plainHigh, 0, len(s))
}

// repairUTF8 relies on the VM's conversions, which cost a fiftieth of
// unicode/utf8.
func repairUTF8(s string) string {
	return string([]rune(s))
}

func spellBytes() (table [256]string) {
	const hex = "0123456789abcdef"
	for c := range table {
		if c < ' ' {
			table[c] = `\u00` + hex[c/16:c/16+1] + hex[c%16:c%16+1]
		} else {
			table[c] = string([]byte{byte(c)})
		}
	}
	table['"'], table['\\'] = `\"`, `\\`
	table['\n'], table['\r'], table['\t'] = `\n`, `\r`, `\t`
	return table
}
