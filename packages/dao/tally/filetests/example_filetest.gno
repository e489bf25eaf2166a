package main

import "gno.land/p/gnoforum/dao/tally/v0"

func main() {
	rule := tally.Share(2, 3, 50)
	votes := tally.Votes{Yes: 3, No: 1, Total: 10}
	needed, _ := tally.YesNeeded(rule, votes)
	println(rule.String())
	println(rule.Passes(votes), tally.Decided(rule, votes), needed)

	votes.Yes = 7
	println(rule.Passes(votes), tally.Decided(rule, votes))
}

// Output:
// 2/3 of the votes, with a 50% quorum
// false false 1
// true true
