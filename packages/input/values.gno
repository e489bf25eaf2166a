package input

import (
	"errors"
	"strings"
)

// Key reads a word whose case does not matter, such as a role or a setting.
func Key(value string) string {
	key := []byte(Look(value))
	for i, c := range key {
		if c >= 'A' && c <= 'Z' {
			key[i] = c + 'a' - 'A'
		}
	}
	return string(key)
}

// Choice returns the index of value among the lower-case options.
func Choice(field, value string, options ...string) (int, error) {
	key := Key(value)
	for i, option := range options {
		if key == option {
			return i, nil
		}
	}
	return 0, errors.New(field + " " + Quote(value) + " is unknown; use one of " + strings.Join(options, ", "))
}

// Bool reads true or false, yes or no, on or off, 1 or 0.
func Bool(field, value string) (bool, error) {
	switch Key(value) {
	case "true", "yes", "on", "1":
		return true, nil
	case "false", "no", "off", "0":
		return false, nil
	}
	return false, errors.New(field + " " + Quote(value) + " is neither true nor false")
}

// List splits a value on commas, blanks and line ends, and drops empty items.
func List(value string) []string {
	return strings.FieldsFunc(Look(value), func(r rune) bool {
		return r == ',' || r <= ' ' || r == '，' || r == '、' || r == '،'
	})
}
