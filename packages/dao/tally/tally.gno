package tally

// MaxTotal is the largest total weight whose percentages fit in an int64.
const MaxTotal int64 = (1<<63 - 1) / 100

// Votes is the weight cast each way, and the weight of all who may vote.
type Votes struct {
	Yes, No, Abstain, Total int64
}

// Cast is the weight that has voted.
func (v Votes) Cast() int64 { return v.Yes + v.No + v.Abstain }

// Remaining is the weight that has not.
func (v Votes) Remaining() int64 { return v.Total - v.Cast() }

// Rule decides a vote. It must be immutable and must not panic. One more yes
// must be at least as good as any other vote or none, and one more no or
// abstention may help only by making the quorum.
type Rule interface {
	// Passes reports whether the vote passes if it ends with these votes.
	Passes(votes Votes) bool
	// HasQuorum reports whether enough weight has voted for the result to count.
	HasQuorum(votes Votes) bool
	// String is the rule in words, such as "2/3 of the votes, with a 50% quorum".
	String() string
}

// Decided reports whether the result is the same whatever the remaining voters
// do, staying away included. That result is rule.Passes(votes).
func Decided(rule Rule, votes Votes) bool {
	remaining := votes.Remaining()
	if !rule.Passes(votes) {
		votes.Yes += remaining
		return !rule.Passes(votes)
	}
	against, abstaining := votes, votes
	against.No += remaining
	abstaining.Abstain += remaining
	return rule.Passes(against) && rule.Passes(abstaining)
}

// Attainable reports whether a unanimous yes from that total weight passes.
func Attainable(rule Rule, total int64) bool {
	return rule.Passes(Votes{Yes: total, Total: total})
}

// YesNeeded is the least further yes weight with which the vote passes, if
// nobody else votes. It is not ok if all the remaining weight is too little.
func YesNeeded(rule Rule, votes Votes) (weight int64, ok bool) {
	passesWith := func(yes int64) bool {
		more := votes
		more.Yes += yes
		return rule.Passes(more)
	}
	low, high := int64(0), votes.Remaining()
	if !passesWith(high) {
		return 0, false
	}
	for low < high {
		if middle := low + (high-low)/2; passesWith(middle) {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return low, true
}
