package tally

import (
	"math/rand"
	"testing"

	"gno.land/p/nt/uassert/v0"
	"gno.land/p/nt/ufmt/v0"
)

func TestFifteenToEightyFiveNeverPasses(t *testing.T) {
	votes := Votes{Yes: 15, No: 85, Total: 100}
	for quorum := int64(0); quorum <= 100; quorum++ {
		uassert.False(t, Majority(quorum).Passes(votes))
		uassert.False(t, Share(16+quorum%85, 100, quorum).Passes(votes))
	}
}

func TestBoundaries(t *testing.T) {
	for _, c := range []struct {
		name            string
		rule            Rule
		yes, no, absent int64
		passes, decided bool
	}{
		{"a tie is no majority", Majority(0), 50, 50, 0, false, true},
		{"half may still be tied", Majority(0), 50, 0, 50, true, false},
		{"over half", Majority(0), 51, 0, 49, true, true},
		{"one short of the quorum", Majority(33), 32, 0, 68, false, false},
		{"at the quorum", Majority(33), 33, 0, 67, true, false},
		{"30% can still be reached", Share(30, 100, 0), 0, 70, 30, false, false},
		{"30% is out of reach", Share(30, 100, 0), 0, 71, 29, false, true},
		{"70% can still be reached", Share(70, 100, 0), 0, 30, 70, false, false},
		{"70% is out of reach", Share(70, 100, 0), 0, 31, 69, false, true},
		{"exactly two thirds", Share(2, 3, 50), 2, 1, 0, true, true},
		{"66% is not two thirds", Share(2, 3, 50), 66, 34, 0, false, true},
		{"a count ignores no", Count(2), 2, 90, 8, true, true},
		{"the largest total", Share(100, 100, 100), MaxTotal, 0, 0, true, true},
	} {
		votes := Votes{Yes: c.yes, No: c.no, Total: c.yes + c.no + c.absent}
		uassert.Equal(t, c.passes, c.rule.Passes(votes), c.name)
		uassert.Equal(t, c.decided, Decided(c.rule, votes), c.name)
	}
}

func TestEveryoneAbstains(t *testing.T) {
	votes := Votes{Abstain: 9, Total: 9}
	for _, rule := range []Rule{Majority(50), Share(1, 100, 0), Count(1)} {
		uassert.True(t, rule.HasQuorum(votes) && Decided(rule, votes) && !rule.Passes(votes), rule.String())
	}
}

func TestImpossibleThresholdsAreRefused(cur realm, t *testing.T) {
	uassert.PanicsContains(t, cur, "101/100", func() { Share(101, 100, 0) })
	uassert.PanicsContains(t, cur, "0/3", func() { Share(0, 3, 0) })
	uassert.PanicsContains(t, cur, "101%", func() { Majority(101) })
	uassert.PanicsContains(t, cur, `threshold "0"`, func() { Count(0) })
	uassert.True(t, Attainable(Count(3), 3))
	uassert.False(t, Attainable(Count(3), 2))
}

func TestParseReadsWhatBarWrites(t *testing.T) {
	for _, want := range []Threshold{Majority(33), Share(2, 3, 50), Share(100, 100, 0), Count(7)} {
		got, err := Parse(want.Bar(), want.Quorum())
		uassert.True(t, err == nil && got == want, want.String())
	}
	for _, bar := range []string{"", "%", "/", "0%", "101%", "-1", "1/0", "1/101", "1/2%", "1/%", "0.5", "99999999999999999999"} {
		_, err := Parse(bar, 0)
		uassert.ErrorContains(t, err, "is not valid", bar)
	}
	_, err := Parse("3", 10)
	uassert.ErrorContains(t, err, "takes no quorum")
}

// The reference states each rule with division, and tries every way in which
// the remaining weight could be cast or withheld.
func TestAgainstReference(t *testing.T) {
	random := rand.New(rand.NewPCG(17, 19))
	for round := 0; round < 150; round++ {
		rule, passes := randomRule(random)
		weights := make([]int64, 1+random.IntN(5))
		votes := Votes{}
		for i := range weights {
			weights[i] = 1 + random.Int64N(2)
			votes.Total += weights[i]
		}
		for _, weight := range weights {
			choices := []*int64{&votes.Yes, &votes.No, &votes.Abstain}
			*choices[random.IntN(3)] += weight
			decided, needed := explore(votes, passes)
			label := ufmt.Sprintf("%s: %d/%d/%d of %d", rule.String(), votes.Yes, votes.No, votes.Abstain, votes.Total)

			uassert.Equal(t, passes(votes), rule.Passes(votes), label)
			uassert.Equal(t, decided, Decided(rule, votes), label)
			got, ok := YesNeeded(rule, votes)
			uassert.True(t, ok == (needed >= 0) && (!ok || got == needed), label)
		}
	}
}

func randomRule(random *rand.Rand) (Rule, func(Votes) bool) {
	quorum, percent, count := random.Int64N(101), 1+random.Int64N(100), 1+random.Int64N(6)
	quorate := func(v Votes) bool { return 100*(v.Yes+v.No+v.Abstain)/v.Total >= quorum }
	switch random.IntN(3) {
	case 0:
		return Majority(quorum), func(v Votes) bool { return quorate(v) && v.Yes > (v.Yes+v.No)/2 }
	case 1:
		return Share(percent, 100, quorum), func(v Votes) bool {
			return quorate(v) && v.Yes+v.No > 0 && 100*v.Yes/(v.Yes+v.No) >= percent
		}
	}
	return Count(count), func(v Votes) bool { return v.Yes >= count }
}

func explore(v Votes, passes func(Votes) bool) (decided bool, yesNeeded int64) {
	decided, yesNeeded = true, -1
	now, left := passes(v), v.Total-v.Yes-v.No-v.Abstain
	for yes := left; yes >= 0; yes-- {
		for no := int64(0); yes+no <= left; no++ {
			for abstain := int64(0); yes+no+abstain <= left; abstain++ {
				then := passes(Votes{v.Yes + yes, v.No + no, v.Abstain + abstain, v.Total})
				decided = decided && then == now
				if then && no == 0 && abstain == 0 {
					yesNeeded = yes
				}
			}
		}
	}
	return decided, yesNeeded
}
