package markup

import "chain/markdown"

// Bit sets of the ASCII characters 0 to 63 and 64 to 127 that a scanner reads.
const (
	signsLow  = 1<<'\n' | 1<<'(' | 1<<')' | 1<<'1' | 1<<':' | 1<<'<' | 1<<'>'
	signsHigh = 1<<('@'-64) | 1<<('['-64) | 1<<('\\'-64) | 1<<(']'-64) | 1<<('`'-64)
)

// The same signs, each at its own code, and those that count in a block of code. Looking
// one up takes half the gas of testing a bit.
const (
	proseSigns = "          \n                             ()       1        : < > @                          [\\]  `"
	blockSigns = "          \n                                                                                      "
)

// stride is how many bytes one native call can pass over, for the gas of five.
const stride = 40

// A scanner goes through a text once, and knows at each sign whether it is in
// code or in a link. What is never closed ends with its paragraph.
type scanner struct {
	text  string
	steps int // signs that it may still read

	fence     byte // of the block of code that it is in
	fenceSize int
	inBlock   bool // the line is code
	ticks     int  // that opened the code that it is in
	inList    bool // so an indent continues an item

	closer   rune // of the link or tag that it is in
	depth    int
	linkFrom int
}

// walk calls visit at each colon, @ and 1 outside code. That returns the byte to
// go on from, or -1 to stop.
func (s *scanner) walk(visit func(at int, sign rune) (next int)) {
	next := s.startLine(0)
	signs := s.signs()
	for start, end, size := 0, 0, len(s.text); start < size; start = end {
		if end += stride; end > size {
			end = size
		}
		if end <= next || markdown.MatchCharsetN(s.text[start:end], allBits&^signsLow, allBits&^signsHigh, allBits&^signsLow, allBits&^signsHigh, 0, stride) {
			continue
		}
		for at, r := range s.text[start:end] {
			if r >= 'a' || signs[r] == ' ' || start+at < next {
				continue
			}
			if s.steps--; s.steps < 0 {
				return
			}
			switch {
			case r == '\n':
				next = s.startLine(start + at + 1)
				signs = s.signs()
			case r == '`':
				next = s.backticks(start + at)
			case s.ticks != 0:
			case r == '1' || r == ':' || r == '@':
				if next = visit(start+at, r); next < 0 {
					return
				}
			default:
				next = s.bracket(start+at, r)
			}
		}
	}
}

func (s *scanner) signs() string {
	if s.inBlock {
		return blockSigns
	}
	return proseSigns
}

// startLine reads what a line starts with, and returns the byte to go on from.
func (s *scanner) startLine(line int) (next int) {
	text := s.text
	if s.closer == '>' || s.closer == '\n' {
		s.closer = 0
	}
	if line == len(text) || text[line] == '\n' {
		s.ticks, s.closer = 0, 0
		return line
	}
	content, indent := s.afterMarkers(line)
	fence := 0
	if content < len(text) && (text[content] == '`' || text[content] == '~') {
		fence = s.run(content)
	}
	if s.fence != 0 {
		if fence >= s.fenceSize && text[content] == s.fence {
			s.fence = 0
		}
		return content
	}

	afterBreak := line < 2 || text[line-2] == '\n' || s.inBlock
	if indent == 0 {
		s.inList = (content > line && text[line] != '>') || (s.inList && !afterBreak)
	}
	s.inBlock = afterBreak && (indent >= 8 || (indent >= 4 && !s.inList))
	if !s.inBlock && fence >= 3 && !s.closesOnItsLine(content, fence) {
		s.fence, s.fenceSize, s.inBlock, s.ticks, s.closer = text[content], fence, true, 0, 0
	}
	return content
}

// afterMarkers skips a line's indent, and its marks of quotations and list items.
func (s *scanner) afterMarkers(line int) (content, indent int) {
	const most = 24
	text, at, indenting := s.text, line, true
	for last := len(text); at < last && at < line+most; at++ {
		switch c := text[at]; {
		case c == ' ' || c == '\t':
			if indenting && c == '\t' {
				indent += 4
			} else if indenting {
				indent++
			}
		case c == '>', at+1 < last && text[at+1] == ' ' && (c == '-' || c == '*' || c == '+'):
			indenting = false
		case c >= '0' && c <= '9' && at+2 < last && text[at+1] == '.' && text[at+2] == ' ':
			at, indenting = at+1, false
		default:
			s.steps -= (at - line) / 4
			return at, indent
		}
	}
	s.steps -= most / 4
	return at, indent
}

// closesOnItsLine tells ```code``` from a fence.
func (s *scanner) closesOnItsLine(at, size int) bool {
	const most = 200
	s.steps -= 2
	for _, r := range s.text[at+size : lesser(len(s.text), at+size+most)] {
		if r == '\n' || r == '`' {
			return r == '`' && s.text[at] == '`'
		}
	}
	return false
}

// run counts the bytes that equal the one at a position, from there on.
func (s *scanner) run(at int) (size int) {
	for last := len(s.text); s.steps >= 0 && at+size < last && s.text[at+size] == s.text[at]; size++ {
		s.steps -= size & 1
	}
	return size
}

// backticks open or close code. One inside a word is an apostrophe.
func (s *scanner) backticks(at int) (next int) {
	text, size := s.text, s.run(at)
	switch next = at + size; {
	case s.ticks == size:
		s.ticks = 0
	case s.ticks == 0 && (at == 0 || next == len(text) || !isLetter(text[at-1]) || !isLetter(text[next])):
		s.ticks = size
	}
	return next
}

// bracket follows [label](target), [label]: definition, and <tag>.
func (s *scanner) bracket(at int, sign rune) (next int) {
	text, after := s.text, byte(0)
	if at+1 < len(text) {
		after = text[at+1]
	}
	switch {
	case sign == '\\' && after != '\n':
		return at + 2
	case s.closer == 0 && sign == '[':
		s.closer, s.depth, s.linkFrom = ']', 1, at
	case s.closer == 0 && sign == '<' && isLetter(after):
		s.closer, s.depth, s.linkFrom = '>', 1, at
	case (s.closer == ']' && sign == '[') || (s.closer == ')' && sign == '('):
		s.depth++
	case sign != s.closer:
	case s.depth > 1:
		s.depth--
	case sign == ']' && after == '(':
		s.closer = ')'
		return at + 2
	case sign == ']' && after == ':' && text[s.linkFrom+1] != '^' && (s.linkFrom == 0 || text[s.linkFrom-1] == '\n'):
		s.closer = '\n'
	default:
		s.closer = 0
	}
	return at + 1
}

func isLetter(c byte) bool {
	return c|0x20 >= 'a' && c|0x20 <= 'z'
}

func isAlphanumeric(c byte) bool {
	return isLetter(c) || (c >= '0' && c <= '9')
}

func lesser(a, b int) int {
	if a < b {
		return a
	}
	return b
}
