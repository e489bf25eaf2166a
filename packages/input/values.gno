package input

import (
	"errors"
	"strconv"
	"strings"
)

const (
	// MaxAmount keeps any sum of a few amounts within an int64.
	MaxAmount = 1_000_000_000_000_000

	// maxSeconds is a hundred years.
	maxSeconds = 100 * 365 * 86400
)

// Key reads a word whose case does not matter, such as a role or a setting.
func Key(value string) string {
	key := []byte(Trim(value))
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
	return strings.FieldsFunc(value, func(r rune) bool {
		return r == ',' || r <= ' ' || (r >= 0x80 && strings.ContainsRune(blanks, r))
	})
}

// Number reads a whole number from 0 to limit.
func Number(field, value string, limit uint64) (uint64, error) {
	number, ok := digits(Trim(value), limit)
	if !ok {
		return 0, errors.New(field + " " + Quote(value) + " is not a whole number from 0 to " + strconv.FormatUint(limit, 10))
	}
	return number, nil
}

// Amount reads an amount of ugnot, such as 5000 or 5000ugnot.
func Amount(field, value string) (int64, error) {
	amount, ok := digits(Trim(strings.TrimSuffix(Key(value), "ugnot")), MaxAmount)
	if !ok {
		return 0, errors.New(field + " " + Quote(value) + " is not an amount from 0 to " + strconv.Itoa(MaxAmount) + "; write it like 5000 or 5000ugnot")
	}
	return int64(amount), nil
}

// Duration reads a duration such as 90s, 12h, 7d or 1h30m, in seconds. It is
// at least a second and at most a hundred years.
func Duration(field, value string) (uint64, error) {
	var seconds uint64
	key, start := Key(value), 0
	for at := 0; at < len(key); at++ {
		unit := strings.IndexByte("smhdw", key[at])
		if unit < 0 {
			continue
		}
		count, ok := digits(Trim(key[start:at]), maxSeconds)
		if seconds += count * []uint64{1, 60, 3600, 86400, 7 * 86400}[unit]; !ok || seconds > maxSeconds {
			break
		}
		start = at + 1
	}
	if start < len(key) || seconds == 0 {
		return 0, errors.New(field + " " + Quote(value) + " is not a duration from a second to 100 years; write it like 90s, 12h or 7d")
	}
	return seconds, nil
}

func digits(value string, limit uint64) (number uint64, ok bool) {
	for at := 0; at < len(value); at++ {
		digit := uint64(value[at] - '0')
		if digit > 9 || digit > limit || number > (limit-digit)/10 {
			return 0, false
		}
		number = number*10 + digit
	}
	return number, value != ""
}
