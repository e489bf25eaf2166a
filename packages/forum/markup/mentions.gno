package markup

const (
	allBits = 1<<64 - 1

	// Bit sets of the ASCII characters 0 to 63 and 64 to 127. A text of these alone
	// mentions nobody, and a caller that knows so need not load this package.
	SilentLow, SilentHigh = allBits &^ (1 << '1'), allBits &^ (1 << ('@' - 64))

	addressBytes = 40
	maxNameBytes = 64
)

// Mentions returns the first few different accounts that a text names outside
// code, in lower case: each an address, or a name after its @.
func Mentions(text string, limit int) (mentioned []string) {
	seen := map[string]bool{"": true}
	s := &scanner{text: text, steps: 2 * len(text)}
	s.walk(func(at int, sign rune) (next int) {
		start := at
		if sign == '1' && at > 0 && text[at-1] == 'g' {
			start--
		} else if sign != '@' {
			return at
		}
		account := s.accountAt(start)
		if !seen[account] {
			mentioned, seen[account] = append(mentioned, account), true
		}
		if len(mentioned) == limit {
			return -1
		}
		return start + len(account)
	})
	return mentioned
}

// accountAt reads a mention that starts at a byte, or gives "". One inside an
// e-mail address or a URL is none.
func (s *scanner) accountAt(at int) string {
	text := s.text
	if at > 0 && text[at-1] != ' ' && (isAlphanumeric(text[at-1]) || text[at-1] == '/' || text[at-1] == '@' || text[at-1] == '=') {
		return ""
	}
	named := text[at] == '@'
	if named {
		at++
	}
	end := at + maxNameBytes + 1
	if end > len(text) {
		end = len(text)
	}
	word, size := []byte(text[at:end]), 0
	for i, c := range word {
		if (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') {
			size = i + 1
		} else if c >= 'A' && c <= 'Z' {
			word[i], size = c|0x20, i+1
		} else if c != '_' && c != '-' {
			break
		}
	}
	switch name := string(word[:size]); {
	case size == addressBytes && name[:2] == "g1" && address(name).IsValid():
		return name
	case named && size > 0 && size <= maxNameBytes && name[0] >= 'a':
		return "@" + name
	}
	return ""
}
