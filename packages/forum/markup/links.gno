package markup

import (
	"chain/markdown"
	"strings"
)

const (
	noColon     = allBits &^ (1 << ':')
	maxURLBytes = 2000

	// A page reads this many signs of a post, and one more for each few bytes, up to
	// a most. That is ample for prose, code and lists of links, and bounds the rest.
	baseSteps, bytesInAStep, mostSteps = 40, 10, 2000
	signsInAStep                       = 3 // of a URL

	// Bit sets of the ASCII that ends a URL, and that is not its last character.
	endsLow     = 1<<33 - 1 | 1<<'"' | 1<<'<' | 1<<'>'
	endsHigh    = 1<<('`'-64) | 1<<('|'-64) | 1<<('\\'-64) | 1<<63
	trailing    = ".,:;!?*_~'"
	maxTrailing = 8
)

// LinkURLs makes links of the bare http and https URLs in a text, which gnoweb
// would leave as text.
func LinkURLs(text string) string {
	if markdown.MatchCharsetN(text, noColon, allBits, noColon, allBits, 0, len(text)) {
		return text
	}
	linked, done := "", 0
	s := &scanner{text: text, steps: lesser(baseSteps+len(text)/bytesInAStep, mostSteps)}
	s.walk(func(at int, sign rune) (next int) {
		if sign != ':' || s.closer != 0 || at+3 >= len(text) || text[at+1] != '/' || text[at+2] != '/' {
			return at
		}
		s.steps -= 3
		start := schemeStart(text, at)
		if start < done {
			return at
		}
		url, read := s.urlAt(at + 3)
		if url != "" {
			linked, done = linked+text[done:start]+"<"+text[start:at+3]+url+">", at+3+len(url)
		}
		return at + 3 + read
	})
	return linked + text[done:]
}

// schemeStart is where the http or https before a colon starts a word, or -1.
func schemeStart(text string, colon int) int {
	start := colon - len("http")
	if start >= 0 && text[colon-1]|0x20 == 's' {
		start--
	}
	if start < 0 || (start > 0 && (isAlphanumeric(text[start-1]) || text[start-1] == '\\')) {
		return -1
	}
	if scheme := text[start : start+4]; scheme != "http" && scheme != "Http" && scheme != "HTTP" {
		return -1
	}
	return start
}

// urlAt reads a URL from its host on, and says how far it has read.
func (s *scanner) urlAt(host int) (url string, read int) {
	url = s.text[host:lesser(len(s.text), host+maxURLBytes)]
	depth, signs := 0, 0
	for at, r := range url {
		if r >= 'a' && r <= 'z' || r >= '-' && r <= '9' {
			continue
		}
		signs++
		// A bracket that the URL did not open is the sentence's.
		if r == '(' || r == '[' {
			depth++
		} else if r == ')' || r == ']' {
			depth--
		}
		if depth < 0 || endsURL(r) {
			url = url[:at]
			break
		}
	}
	s.steps -= signs / signsInAStep
	if read = len(url); read == maxURLBytes {
		return "", read
	}
	for dropped := 0; dropped < maxTrailing && url != "" && !isAlphanumeric(url[len(url)-1]) && strings.IndexByte(trailing, url[len(url)-1]) >= 0; dropped++ {
		url = url[:len(url)-1]
	}
	return url, read
}

// endsURL is true of blanks, quotation marks, and punctuation beyond ASCII.
func endsURL(r rune) bool {
	switch {
	case r < 64:
		return uint64(endsLow)>>r&1 == 1
	case r < 128:
		return uint64(endsHigh)>>(r-64)&1 == 1
	}
	return r < 0xc0 || r == '،' || (r >= 0x2000 && r < 0x2070) || (r >= 0x3000 && r < 0x3020) || (r >= 0xfe30 && r <= 0xff20)
}
