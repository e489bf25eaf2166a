package input

import "chain/markdown"

// isBlank is true of white space and the byte-order mark.
func isBlank(r rune) bool {
	if r < 0x1680 {
		return r == ' ' || (r >= '\t' && r <= '\r') || r == 0x85 || r == 0xa0
	}
	return r == 0x1680 || (r >= 0x2000 && r <= 0x200a) || r == 0x2028 || r == 0x2029 || r == 0x202f || r == 0x205f || r == 0x3000 || r == 0xfeff
}

// isInvisible is true of what draws nothing by itself: controls, joiners, marks
// of direction, fillers and selectors. NUL is left for Body to refuse.
func isInvisible(r rune) bool {
	switch {
	case r < 0x2000:
		return (r > 0 && r < ' ') || (r >= 0x7f && r < 0xa0) || r == 0xad || r == 0x34f || r == 0x61c || r == 0x115f || r == 0x1160 ||
			r == 0x17b4 || r == 0x17b5 || (r >= 0x180b && r <= 0x180f)
	case r < 0x2070:
		return (r >= 0x200b && r <= 0x200f) || (r >= 0x202a && r <= 0x202e) || r >= 0x2060
	}
	return r == 0x2800 || r == 0x3164 || (r >= 0xfe00 && r <= 0xfe0f) || r == 0xfeff || r == 0xffa0 || (r >= 0xfff0 && r <= 0xfffb) ||
		(r >= 0x1bca0 && r <= 0x1bca3) || r == 0x1d159 || (r >= 0x1d173 && r <= 0x1d17a) || (r >= 0xe0000 && r <= 0xe0fff)
}

// Trim drops outer blanks and a byte-order mark. What shows as nothing is empty.
func Trim(value string) string {
	start, end := inkSpan(value)
	return value[start:end]
}

// inkSpan is the bytes that Trim keeps. strings.Trim would cost 2M gas.
func inkSpan(value string) (start, end int) {
	if end = len(value); end == 0 || (value[0] > ' ' && value[0] < 0x7f && value[end-1] > ' ' && value[end-1] < 0x7f) {
		return 0, end
	}
	runes := []rune(value)
	first, last, shown := 0, len(runes), false
	for i := 0; i < last && !shown; i++ {
		if r := runes[i]; !isBlank(r) {
			shown = (r > ' ' && r < 0x7f) || !isInvisible(r)
		} else if i == first {
			first++
		}
	}
	if !shown {
		return 0, 0
	}
	for isBlank(runes[last-1]) {
		last--
	}
	return len(string(runes[:first])), end - len(string(runes[last:]))
}

// Look is a text as it shows: with nothing invisible, one space for each run of
// blanks, and each accent joined to its letter. Texts that look alike are equal.
func Look(value string) string {
	if markdown.MatchCharsetN(value, VisibleLow, VisibleHigh>>1, VisibleLow, VisibleHigh>>1, 0, len(value)) {
		return value
	}
	runes := []rune(value)
	size := 0
	for _, r := range runes {
		switch {
		case r > ' ' && r < 0x7f:
		case r != 0xfeff && isBlank(r):
			if r = ' '; size == 0 || runes[size-1] == ' ' {
				continue
			}
		case isInvisible(r):
			continue
		case size > 0 && ((r >= 0x300 && r < 0x330) || r == 0x3099 || r == 0x309a) && compose(runes[size-1], r) != 0:
			runes[size-1] = compose(runes[size-1], r)
			continue
		}
		runes[size] = r
		size++
	}
	if size > 0 && runes[size-1] == ' ' {
		size--
	}
	return string(runes[:size])
}
