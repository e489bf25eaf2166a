package json

import "chain/markdown"

// The largest post, with every byte escaped, has to be imported in one block.
// So these loops avoid len, strconv and long slices, which cost far more than the rest.

// The hex digits, as bitmaps of the code points 0 to 63 and 64 to 127.
const (
	hexLow  uint64 = (1<<10 - 1) << '0'
	hexHigh uint64 = (1<<6-1)<<('A'-64) | (1<<6-1)<<('a'-64)
)

// scanString scans a string, and reports whether it holds an escape.
func scanString(s string, at int) (end int, escaped bool, err error) {
	size := len(s)
	for at++; at < size; {
		stop := at + shortRun
		if stop > size {
			stop = size
		} else if isPlain(s[at:stop]) {
			at = stop
		}
		for at < stop {
			switch c := s[at]; {
			case c == '\\':
				width := escapeWidth(s, at, size)
				if width == 0 {
					return 0, false, unexpected(s, at)
				}
				at, escaped = at+width, true
			case c == '"':
				return at + 1, escaped, nil
			case c < ' ':
				return 0, false, unexpected(s, at)
			default:
				at++
			}
		}
	}
	return 0, false, unexpected(s, at)
}

// escapeWidth is the length of the escape at s[at], or 0 if it is malformed.
// The size is that of s.
func escapeWidth(s string, at, size int) int {
	if at+2 > size {
		return 0
	}
	switch s[at+1] {
	case 'u':
		if at+6 > size || !markdown.MatchCharsetN(s[at+2:at+6], hexLow, hexHigh, hexLow, hexHigh, 4, 4) {
			return 0
		}
		if s[at+2]|0x20 != 'd' || s[at+3] < '8' {
			return 6
		}
		// Half a surrogate pair is no character.
		if at+12 <= size && s[at+6:at+8] == `\u` && markdown.MatchCharsetN(s[at+8:at+12], hexLow, hexHigh, hexLow, hexHigh, 4, 4) &&
			codeUnit(s, at)>>10 == highSurrogate && codeUnit(s, at+6)>>10 == lowSurrogate {
			return 12
		}
	case 'n', '"', '\\', 't', 'r', '/', 'b', 'f':
		return 2
	}
	return 0
}

// The top six bits of each half of a surrogate pair.
const highSurrogate, lowSurrogate = 0xd800 >> 10, 0xdc00 >> 10

// codeUnit decodes the well-formed \uXXXX at s[at].
func codeUnit(s string, at int) rune {
	digits := rune(s[at+2])<<24 | rune(s[at+3])<<16 | rune(s[at+4])<<8 | rune(s[at+5])
	// A digit's value is its low four bits, plus 9 for a letter, which has bit 6.
	digits = digits&0x0f0f0f0f + digits>>6&0x01010101*9
	digits = (digits>>4 | digits) & 0x00ff00ff
	return (digits>>8 | digits) & 0xffff
}

// unescape decodes the inside of a string that scanString accepted.
func unescape(s string) string {
	// Joining to a short piece keeps the copying linear.
	text, piece, copied, flushed := "", "", 0, 0
	for at, size := 0, len(s); at < size; {
		if s[at] != '\\' {
			at++
			continue
		}
		char, width := rune(s[at+1]), 2
		switch char {
		case 'u':
			if char, width = codeUnit(s, at), 6; char>>10 == highSurrogate {
				char, width = 0x10000+(char&0x3ff)<<10+codeUnit(s, at+6)&0x3ff, 12
			}
		case 'n':
			char = '\n'
		case 't':
			char = '\t'
		case 'r':
			char = '\r'
		case 'b':
			char = '\b'
		case 'f':
			char = '\f'
		}
		piece += s[copied:at] + string(char)
		at += width
		if copied = at; at-flushed > 1024 {
			text, piece, flushed = text+piece, "", at
		}
	}
	return text + piece + s[copied:]
}
