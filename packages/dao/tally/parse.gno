package tally

import (
	"errors"
	"strconv"
	"strings"
)

// Parse makes a Threshold from a bar, written as Bar writes it, and a quorum.
// Unlike Majority, Share and Count, it is meant for untrusted input.
func Parse(bar string, quorum int64) (Threshold, error) {
	if quorum < 0 || quorum > 100 {
		return Threshold{}, errors.New("the quorum is " + format(quorum) + "%; use 0 to 100")
	}
	if bar == "majority" {
		return Threshold{quorum: quorum}, nil
	}
	if count := positive(bar); count > 0 {
		if quorum > 0 {
			return Threshold{}, errors.New("the threshold " + bar + " is a count, which takes no quorum; leave the quorum out")
		}
		return Threshold{count: count}, nil
	}
	over, under, _ := strings.Cut(bar, "/")
	if under == "" && strings.HasSuffix(bar, "%") {
		over, under = bar[:len(bar)-1], "100"
	}
	numerator, denominator := positive(over), positive(under)
	if numerator == 0 || numerator > denominator || denominator > 100 {
		return Threshold{}, errors.New("the threshold " + strconv.Quote(bar) +
			" is not valid; use majority, 1% to 100%, a fraction such as 2/3, or a count of yes weight")
	}
	return Threshold{numerator: numerator, denominator: denominator, quorum: quorum}, nil
}

func mustParse(bar string, quorum int64) Threshold {
	threshold, err := Parse(bar, quorum)
	if err != nil {
		panic("tally: " + err.Error())
	}
	return threshold
}

// positive reads a whole number above 0, and gives 0 for anything else.
func positive(digits string) int64 {
	number, err := strconv.ParseUint(digits, 10, 63)
	if err != nil {
		return 0
	}
	return int64(number)
}
