package tally

import "strconv"

// Threshold is a Rule that compares yes with no, or with a fixed count.
// Abstentions count toward its quorum only, and it never passes without a yes.
// The zero value is a majority with no quorum.
type Threshold struct {
	numerator, denominator int64 // the share of yes among yes and no; 0 if not a share
	count                  int64 // the yes weight needed; 0 if not a count
	quorum                 int64 // percent of the total weight
}

// Majority passes when more weight says yes than no, and quorum percent of the
// total weight has voted. It panics unless quorum is from 0 to 100.
func Majority(quorum int64) Threshold {
	return mustParse("majority", quorum)
}

// Share passes when yes is at least numerator/denominator of yes and no
// together, with a quorum as in Majority. It panics unless
// 1 <= numerator <= denominator <= 100.
func Share(numerator, denominator, quorum int64) Threshold {
	return mustParse(format(numerator)+"/"+format(denominator), quorum)
}

// Count passes with that much yes weight, whatever the others vote. It panics
// unless weight is positive.
func Count(weight int64) Threshold {
	return mustParse(format(weight), 0)
}

// Passes implements Rule.
func (t Threshold) Passes(votes Votes) bool {
	switch {
	case votes.Yes == 0 || !t.HasQuorum(votes):
		return false
	case t.count > 0:
		return votes.Yes >= t.count
	case t.denominator > 0:
		return votes.Yes*t.denominator >= (votes.Yes+votes.No)*t.numerator
	}
	return votes.Yes > votes.No
}

// HasQuorum implements Rule.
func (t Threshold) HasQuorum(votes Votes) bool {
	return votes.Cast()*100 >= votes.Total*t.quorum
}

// Quorum is the percentage of the total weight that must vote.
func (t Threshold) Quorum() int64 { return t.quorum }

// Bar is what yes must reach, as people write it: "majority", "60%", "2/3" or,
// for a count, "3".
func (t Threshold) Bar() string {
	switch {
	case t.count > 0:
		return format(t.count)
	case t.denominator == 100:
		return format(t.numerator) + "%"
	case t.denominator > 0:
		return format(t.numerator) + "/" + format(t.denominator)
	}
	return "majority"
}

// String implements Rule.
func (t Threshold) String() string {
	words := "a majority of the votes"
	switch {
	case t.count > 0:
		words = "a yes weight of " + t.Bar()
	case t.denominator > 0:
		words = t.Bar() + " of the votes"
	}
	if t.quorum > 0 {
		words += ", with a " + format(t.quorum) + "% quorum"
	}
	return words
}

func format(number int64) string { return strconv.FormatInt(number, 10) }
