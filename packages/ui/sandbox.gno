package ui

import "chain/markdown"

const (
	sandbox     = "gno-foreign"
	sandboxSize = len(sandbox)
)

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
// at the start of a line, after at most three spaces, in any case. It reads one
// byte in each length of the name, so that no text makes it work at every byte:
// each copy of the name has one such byte, which tells where that copy starts.
func defuseSandboxTags(text string) string {
	var out builder
	done, size := 0, len(text)
	for at := sandboxSize; at < size; at += sandboxSize {
		var place, otherPlace int
		switch text[at] | 0x20 {
		case 'g':
			place, otherPlace = 0, 9
		case 'n':
			place, otherPlace = 1, 10
		case 'o':
			place, otherPlace = 2, 5
		case '-':
			place = 3
		case 'f':
			place = 4
		case 'r':
			place = 6
		case 'e':
			place = 7
		case 'i':
			place = 8
		default:
			continue
		}
		tag := sandboxTag(text, at-place)
		if tag < 0 && otherPlace != 0 {
			tag = sandboxTag(text, at-otherPlace)
		}
		if tag >= 0 {
			out.add(text[done:tag] + "&lt;")
			done = tag + 1
		}
	}
	return out.finish(text[done:])
}

// sandboxTag is where the tag starts whose name is at a position, or -1.
func sandboxTag(text string, name int) int {
	if name+sandboxSize > len(text) || text[name+3] != '-' {
		return -1
	}
	tag := name - 1
	if tag > 0 && text[tag] == '/' {
		tag--
	}
	if text[tag] != '<' {
		return -1
	}
	line := tag
	for line > 0 && line > tag-3 && text[line-1] == ' ' {
		line--
	}
	if line > 0 && text[line-1] != '\n' {
		return -1
	}
	for i, letter := range text[name : name+sandboxSize] {
		if letter|0x20 != rune(sandbox[i]) {
			return -1
		}
	}
	return tag
}
