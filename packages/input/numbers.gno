package input

import (
	"errors"
	"strconv"
	"strings"
)

const (
	// MaxAmount keeps any sum of a few amounts within an int64.
	MaxAmount = 1_000_000_000_000_000

	ugnotInGNOT = 1_000_000
)

// Number reads a whole number from 0 to limit.
func Number(field, value string, limit uint64) (uint64, error) {
	number, ok := digits(value, limit)
	if !ok {
		number, ok = digits(ungrouped(Look(value)), limit)
	}
	if !ok {
		return 0, errors.New(field + " " + Quote(value) + " is not a whole number from 0 to " + strconv.FormatUint(limit, 10))
	}
	return number, nil
}

// Amount reads an amount, such as 5000, 5000ugnot or 1.5GNOT, in ugnot.
func Amount(field, value string) (int64, error) {
	number, inUgnot := strings.CutSuffix(Key(value), "ugnot")
	amount, ok := digits(ungrouped(Trim(number)), MaxAmount)
	if whole, inGNOT := strings.CutSuffix(number, "gnot"); inGNOT && !inUgnot {
		number = whole
		amount, ok = scaled(Trim(number), ugnotInGNOT, MaxAmount)
	}
	if !ok && commaIsAmbiguous(Trim(number)) {
		return 0, errors.New(field + " " + Quote(value) + " is not an amount with one meaning: its comma may mark thousands or a fraction; drop it, or use a point")
	}
	if !ok {
		return 0, errors.New(field + " " + Quote(value) + " is not an amount from 0 to " + strconv.Itoa(MaxAmount) + " whole ugnot; write it like 5000, 5000ugnot or 1.5GNOT")
	}
	return int64(amount), nil
}

// scaled reads a number that may have a fraction, and multiplies it by a unit.
// The product must be whole.
func scaled(value string, unit, limit uint64) (product uint64, ok bool) {
	whole, fraction, pointed := strings.Cut(value, ".")
	if !pointed && strings.Count(value, ",") == 1 && !commaIsAmbiguous(value) {
		whole, fraction, pointed = strings.Cut(value, ",")
	}
	if pointed && whole == "" {
		whole = "0"
	}
	if product, ok = digits(ungrouped(whole), limit/unit); !ok || !pointed {
		return product * unit, ok
	}
	const mostDigits = 9 // so that the fraction times a unit fits
	numerator, ok := digits(fraction, 1<<64-1)
	if !ok || len(fraction) > mostDigits {
		return 0, false
	}
	denominator := uint64(1)
	for range fraction {
		denominator *= 10
	}
	product = product*unit + numerator*unit/denominator
	return product, numerator*unit%denominator == 0 && product <= limit
}

// commaIsAmbiguous is true of 1,500: that is 1500 in English, and 1.5 in French.
func commaIsAmbiguous(value string) bool {
	whole, rest, found := strings.Cut(value, ",")
	_, numeric := digits(whole+rest, 1<<64-1)
	return found && numeric && len(rest) == 3 && whole != "" && len(whole) <= 3 && whole[0] != '0'
}

// ungrouped drops the marks between thousands, if that is all that they can be.
func ungrouped(value string) string {
	at := strings.IndexAny(value, " _',")
	if at < 1 || at > 3 || commaIsAmbiguous(value) || value[0] == '0' {
		return value
	}
	groups := strings.Split(value, value[at:at+1])
	for _, group := range groups[1:] {
		if len(group) != 3 {
			return value
		}
	}
	return strings.Join(groups, "")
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
