package ui

import "chain/markdown"

// Bit sets of the ASCII characters 0 to 63 and 64 to 127.
const (
	allBits       = 1<<64 - 1
	allButOpenTag = allBits &^ (1 << '<')
	plainLow      = (1<<10-1)<<'0' | 1<<' ' | 1<<','
	letterBits    = (1<<26-1)<<('A'-64) | (1<<26-1)<<('a'-64)
)

const (
	punctuationLow  = (1<<64 - 1<<33) &^ ((1<<10 - 1) << '0')
	punctuationHigh = (1<<63 - 1) &^ letterBits
)

// Text escapes what a user typed so that it shows as those characters in a
// paragraph, heading, link label or table cell. Line breaks become spaces.
// Characters that would reverse the rest of the line are dropped, and text that
// runs from right to left is isolated, so that it turns nothing beside it round.
func Text(typed string) string {
	// Plain words need nothing if they are too short for an address, or lack its 1.
	const addressSize, noOne = 39, plainLow &^ (1 << '1')
	if markdown.MatchCharsetN(typed, plainLow, letterBits, plainLow, letterBits, 0, addressSize-1) ||
		markdown.MatchCharsetN(typed, noOne, letterBits, noOne, letterBits, 0, len(typed)) {
		return typed
	}
	var out builder
	done, rightToLeft := 0, false
	for at, r := range typed {
		if r >= 'a' && r <= 'z' || r == ' ' {
			continue
		}
		if r >= 0xfb1d {
			// The presentation forms, and the two blocks of such scripts beyond U+FFFF.
			rightToLeft = rightToLeft || r < 0xfe00 || r < 0xfeff && r >= 0xfe70 || r>>11 == 0x10800>>11 || r>>11 == 0x1e800>>11
			continue
		}
		with, width := "", 1
		switch {
		case r == '|':
			with = "&#124;"
		case r >= 0x80:
			if r == 0x85 || r == 0x2028 || r == 0x2029 {
				// A new paragraph would end the isolation.
				out.add(typed[done:at] + " ")
				done = at + len(string(r))
				continue
			}
			if r < 0x202a || r > 0x2069 || r > 0x202e && r < 0x2066 {
				rightToLeft = rightToLeft || r >= 0x590 && (r < 0x900 || r == 0x200f)
				continue
			}
			width = 3
		case r < 64 && uint64(punctuationLow)>>r&1 == 1, r >= 64 && uint64(punctuationHigh)>>(r-64)&1 == 1:
			with = "\\" + string(r)
		case r < ' ' || r == 0x7f:
			with = " "
		case r == '1' && at > 0 && typed[at-1] == 'g':
			// gnoweb would turn an address into a link.
			with = "&#49;"
		default:
			continue
		}
		out.add(typed[done:at] + with)
		done = at + width
	}
	if rightToLeft {
		return "\u2068" + out.finish(typed[done:]) + "\u2069"
	}
	return out.finish(typed[done:])
}

// Source shows a text of several lines exactly, for the reader to copy.
func Source(typed string) string {
	fence := markdown.CodeFence(typed, 3)
	return "\n" + fence + "\n" + typed + "\n" + fence + "\n\n"
}
