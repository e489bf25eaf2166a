package ui

import "chain/markdown"

// Bit sets of the ASCII characters 0 to 63 and 64 to 127.
const (
	allBits       = 1<<64 - 1
	allButOpenTag = allBits &^ (1 << '<')
	digitsButOne  = (1<<10-1)<<'0'&^(1<<'1') | 1<<' ' | 1<<','
	letterBits    = (1<<26-1)<<('A'-64) | (1<<26-1)<<('a'-64)
)

const sandbox = "gno-foreign"

// Text escapes what a user typed so that it shows as those characters in a
// paragraph, heading, link label or table cell. Line breaks become spaces.
// Characters that would reverse the rest of the line are dropped.
func Text(typed string) string {
	if markdown.MatchCharsetN(typed, digitsButOne, letterBits, digitsButOne, letterBits, 0, len(typed)) {
		return typed
	}
	var out builder
	done := 0
	for at, r := range typed {
		if r >= 'a' && r <= 'z' || r == ' ' {
			continue
		}
		with, width := "", 1
		switch {
		case r == '1':
			// gnoweb would turn an address into a link.
			if at == 0 || typed[at-1] != 'g' {
				continue
			}
			with = "&#49;"
		case r >= 'A' && r <= 'Z' || r >= '0' && r <= '9':
			continue
		case r < ' ' || r == 0x7f:
			with = " "
		case r == '|':
			with = "&#124;"
		case r < 0x80:
			with = "\\" + typed[at:at+1]
		case r >= 0x202a && r <= 0x202e || r >= 0x2066 && r <= 0x2069:
			width = 3
		default:
			continue
		}
		out.add(typed[done:at] + with)
		done = at + width
	}
	return out.finish(typed[done:])
}

// Body puts a user's markdown in gnoweb's sandbox, where it cannot reach the
// page around it or show a form.
func Body(typed string) string {
	typed = markdown.NormalizeBreaks(typed)
	if !markdown.MatchCharsetN(typed, allButOpenTag, allBits, allButOpenTag, allBits, 0, len(typed)) {
		typed = defuseSandboxTags(typed)
	}
	return "\n\n<gno-foreign>\n" + typed + "\n</gno-foreign>\n\n"
}

// defuseSandboxTags escapes the tags that would open or close a sandbox: those
// at the start of a line, after at most three spaces, in any case.
func defuseSandboxTags(text string) string {
	var out builder
	done, lastStart := 0, len(text)-len(sandbox)
	for at, r := range text {
		if r == '<' && at < lastStart && startsLine(text, at) && namesSandbox(text, at+1) {
			out.add(text[done:at] + "&lt;")
			done = at + 1
		}
	}
	return out.finish(text[done:])
}

func startsLine(text string, at int) bool {
	for spaces := 0; spaces < 3 && at > 0 && text[at-1] == ' '; spaces++ {
		at--
	}
	return at == 0 || text[at-1] == '\n'
}

func namesSandbox(text string, at int) bool {
	if text[at] == '/' {
		at++
	}
	if text[at]|0x20 != 'g' || at+len(sandbox) > len(text) {
		return false
	}
	for i, letter := range sandbox {
		c := rune(text[at+i])
		if c >= 'A' && c <= 'Z' {
			c += 'a' - 'A'
		}
		if c != letter {
			return false
		}
	}
	return true
}

// Clip returns at most maxBytes of text, cut between characters, and whether
// it cut anything.
func Clip(text string, maxBytes int) (clipped string, cut bool) {
	if len(text) <= maxBytes {
		return text, false
	}
	for maxBytes > 0 && text[maxBytes]&0xc0 == 0x80 {
		maxBytes--
	}
	return text[:maxBytes], true
}

// Snippet is Text of at most maxBytes of what was typed, with an ellipsis if
// there was more.
func Snippet(typed string, maxBytes int) string {
	clipped, cut := Clip(typed, maxBytes)
	if cut {
		return Text(clipped) + "…"
	}
	return Text(clipped)
}
