package json

import (
	"errors"
	"strconv"
)

var (
	errInvalidUTF8 = errors.New("the text is not valid UTF-8")
	errTooDeep     = errors.New("the text is nested more than " + strconv.Itoa(maxDepth) + " levels deep")
)

func unexpected(s string, at int) error {
	if at >= len(s) {
		return errors.New("the text ends too early")
	}
	return errors.New("unexpected " + excerpt(s[at:]) + " at byte " + strconv.Itoa(at+1))
}

func mismatch(wanted, got string) error {
	return errors.New("expected " + wanted + ", got " + excerpt(got))
}

// excerpt quotes the start of s, so that an error is one short line whatever
// the input was.
func excerpt(s string) string {
	const maxBytes = 24
	for i := range s {
		if i >= maxBytes {
			return string(Quote(s[:i] + "…"))
		}
	}
	return string(Quote(s))
}
