package ui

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

// Snippet is Text of at most maxBytes of what was typed, cut between words,
// with an ellipsis if there was more.
func Snippet(typed string, maxBytes int) string {
	clipped, cut := ClipWords(typed, maxBytes)
	if cut {
		return Text(clipped) + "…"
	}
	return Text(clipped)
}

// How far ClipWords looks back: first for a word, then for a URL.
const usualWord, longestWord = 40, 1000

// ClipWords is Clip that cuts between words, if it finds two. In scripts that
// have no spaces, each character is a word.
func ClipWords(text string, maxBytes int) (clipped string, cut bool) {
	if clipped, cut = Clip(text, maxBytes); !cut {
		return text, false
	}
	for _, reach := range []int{usualWord, longestWord} {
		start, end := 0, len(clipped)+4
		if len(clipped) > reach {
			start = len(clipped) - reach
		}
		if end > len(text) {
			end = len(text)
		}
		if at := lastBreak(text[start:end], len(clipped)-start); at > 0 {
			return text[:start+at], true
		}
	}
	return clipped, true
}

// lastBreak is the last place between two words that is not after limit, or 0.
func lastBreak(text string, limit int) (last int) {
	for at, r := range text {
		if r > ' ' && r < 0xe00 {
			continue
		}
		unspaced := (r >= 0xe00 && r < 0xf00) || (r >= 0x3000 && r < 0xa000)
		if at > 0 && at <= limit && (unspaced || (r <= ' ' && text[at-1] > ' ')) {
			last = at
		}
	}
	return last
}
