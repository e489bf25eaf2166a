package json

import (
	"strconv"
	"unicode/utf16"
)

// scanString scans a string, and reports whether it holds an escape.
func scanString(s string, at int) (end int, escaped bool, err error) {
	for at++; at < len(s); {
		stop := at + shortRun
		if stop > len(s) {
			stop = len(s)
		} else if isPlain(s[at:stop]) {
			at = stop
		}
		for at < stop {
			switch c := s[at]; {
			case c == '"':
				return at + 1, escaped, nil
			case c == '\\':
				_, size := readEscape(s, at)
				if size == 0 {
					return 0, false, unexpected(s, at)
				}
				at, escaped = at+size, true
			case c < ' ':
				return 0, false, unexpected(s, at)
			default:
				at++
			}
		}
	}
	return 0, false, unexpected(s, at)
}

// unescape decodes the inside of a string that scanString accepted.
func unescape(s string) string {
	// No escape is shorter than what it stands for, so the text is decoded in place.
	text := []byte(s)
	length, copied := 0, 0
	for at, c := range s {
		if c == '\\' {
			if at < copied {
				continue // the second backslash of an escape
			}
			char, size := readEscape(s, at)
			length += copy(text[length:], []byte(s[copied:at]+string(char)))
			copied = at + size
		}
	}
	return string(text[:length]) + s[copied:]
}

// readEscape decodes the escape at s[at]. Its size is 0 if it is malformed.
func readEscape(s string, at int) (char rune, size int) {
	switch c := byteAt(s, at+1); c {
	case '"', '\\', '/':
		return rune(c), 2
	case 'n':
		return '\n', 2
	case 't':
		return '\t', 2
	case 'r':
		return '\r', 2
	case 'b':
		return '\b', 2
	case 'f':
		return '\f', 2
	}
	first, ok := readCodeUnit(s, at)
	if !ok {
		return 0, 0
	}
	if !utf16.IsSurrogate(first) {
		return first, 6
	}
	second, _ := readCodeUnit(s, at+6)
	if char = utf16.DecodeRune(first, second); char == '\uFFFD' {
		return 0, 0 // half a surrogate pair is no character
	}
	return char, 12
}

// readCodeUnit decodes \uXXXX.
func readCodeUnit(s string, at int) (rune, bool) {
	if at+6 > len(s) || s[at:at+2] != `\u` {
		return 0, false
	}
	unit, err := strconv.ParseUint(s[at+2:at+6], 16, 16)
	return rune(unit), err == nil
}
