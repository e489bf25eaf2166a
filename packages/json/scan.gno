package json

// Each scan function takes the offset at which a token starts, and returns
// the offset just after it.

const maxDepth = 8

func scanValue(s string, at, depth int) (end int, err error) {
	switch byteAt(s, at) {
	case '"':
		end, _, err = scanString(s, at)
		return end, err
	case '{', '[':
		return scanContainer(s, at, depth+1, nil)
	case 't':
		return scanWord(s, at, "true")
	case 'f':
		return scanWord(s, at, "false")
	case 'n':
		return scanWord(s, at, "null")
	}
	return scanNumber(s, at)
}

// scanContainer scans an object or an array, and gives each item to visit
// unless that is nil. The items of an array have no name.
func scanContainer(s string, at, depth int, visit func(name string, value Raw)) (int, error) {
	if depth > maxDepth {
		return 0, errTooDeep
	}
	closer := byte(']')
	if s[at] == '{' {
		closer = '}'
	}
	if at = skipBlanks(s, at+1); byteAt(s, at) == closer {
		return at + 1, nil
	}
	for {
		var (
			name string
			err  error
		)
		if closer == '}' {
			if name, at, err = scanName(s, at); err != nil {
				return 0, err
			}
		}
		end, err := scanValue(s, at, depth)
		if err != nil {
			return 0, err
		}
		if visit != nil {
			visit(name, Raw(s[at:end]))
		}
		switch at = skipBlanks(s, end); byteAt(s, at) {
		case closer:
			return at + 1, nil
		case ',':
			at = skipBlanks(s, at+1)
		default:
			return 0, unexpected(s, at)
		}
	}
}

// scanName scans a member's name and colon, up to the start of its value.
func scanName(s string, at int) (name string, end int, err error) {
	if byteAt(s, at) != '"' {
		return "", 0, unexpected(s, at)
	}
	end, escaped, err := scanString(s, at)
	if err != nil {
		return "", 0, err
	}
	if name = s[at+1 : end-1]; escaped {
		name = unescape(name)
	}
	if end = skipBlanks(s, end); byteAt(s, end) != ':' {
		return "", 0, unexpected(s, end)
	}
	return name, skipBlanks(s, end+1), nil
}

func scanWord(s string, at int, word string) (int, error) {
	end := at + len(word)
	if end > len(s) || s[at:end] != word {
		return 0, unexpected(s, at)
	}
	return end, nil
}

func scanNumber(s string, at int) (end int, err error) {
	if byteAt(s, at) == '-' {
		at++
	}
	if byteAt(s, at) == '0' {
		end = at + 1
	} else if end, err = scanDigits(s, at); err != nil {
		return 0, err
	}
	if byteAt(s, end) == '.' {
		if end, err = scanDigits(s, end+1); err != nil {
			return 0, err
		}
	}
	if c := byteAt(s, end); c != 'e' && c != 'E' {
		return end, nil
	}
	if c := byteAt(s, end+1); c == '+' || c == '-' {
		end++
	}
	return scanDigits(s, end+1)
}

func scanDigits(s string, at int) (int, error) {
	end := at
	for end < len(s) && '0' <= s[end] && s[end] <= '9' {
		end++
	}
	if end == at {
		return 0, unexpected(s, at)
	}
	return end, nil
}

func skipBlanks(s string, at int) int {
	for ; at < len(s); at++ {
		if c := s[at]; c > ' ' || (c != ' ' && c != '\n' && c != '\t' && c != '\r') {
			break
		}
	}
	return at
}

// byteAt returns NUL past the end: no token starts or continues with one.
func byteAt(s string, at int) byte {
	if at < len(s) {
		return s[at]
	}
	return 0
}
