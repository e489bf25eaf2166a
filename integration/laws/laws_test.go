package laws

import (
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

var onlySeed = flag.Uint64("seed", 0, "run only the history of this seed")

// A law is a promise, with the property that tries to break it.
type law struct {
	name      string
	histories int      // in a round
	premises  []string // each has to be reached once for each round
	property  func(w *world, turn int)
}

var laws = []law{
	higherRankPrevails, nothingComesBackFromInside, voteBinds, orderDecidesNothing, timingDecidesNothing, twoSeatsCommute, repostIsJudgedAsShown,
	decisionCoversWhatWasShown, dismissalCostsWhatWasShown, courtSeesWhatWasRuledOn, appealLiftsOnlyItsRulings, onlyStandingRulingsCost,
	everythingEnds, authorCanAppeal, nobodyJudgesOwnCase, anyTextCanGo,
}

// tally is what a run did and reached.
type tally struct {
	histories, calls, accepted, reads int
	reached, tried                    map[string]int
}

func newTally() *tally { return &tally{reached: map[string]int{}, tried: map[string]int{}} }

func (w *world) reach(premise string) { w.tally.reached[premise]++ }

func (t *tally) String() string {
	lines := []string{fmt.Sprintf("%d histories, %d calls (%d accepted), %d reads", t.histories, t.calls, t.accepted, t.reads)}
	for _, premise := range slices.Sorted(maps.Keys(t.reached)) {
		lines = append(lines, fmt.Sprintf("%6d %s", t.reached[premise], premise))
	}
	return strings.Join(lines, "\n")
}

func TestTheLawsHold(t *testing.T) {
	for _, l := range laws {
		t.Run(l.name, func(t *testing.T) {
			counts := l.explore(t, 1, 1)
			if l.name == higherRankPrevails.name && *onlySeed == 0 {
				assertTried(t, counts, "forum", firstSite.forum)
			}
		})
	}
}

// explore plays a history for each seed from the first, and up to three times as many
// while a premise is scarce. It reports the shortest of each kind of violation.
func (l law) explore(t *testing.T, first uint64, rounds int) *tally {
	t.Helper()
	s, counts, count := setStage(t), newTally(), uint64(rounds*l.histories)
	scarce := func() []string {
		return filter(l.premises, func(premise string) bool { return counts.reached[premise] < rounds && *onlySeed == 0 })
	}
	if *onlySeed != 0 {
		first, count = *onlySeed, 1
	}
	shortest, seeds := map[string]*violation{}, map[string][]uint64{}
	for seed := first; seed < first+count || seed < first+3*count && len(scarce()) > 0; seed++ {
		counts.histories++
		v := attempt(func() { l.property(s.begin(seed, uint64(l.name[0]), counts), int(seed%(1<<30))) })
		if v == nil {
			continue
		}
		if seeds[v.kind] = append(seeds[v.kind], seed); shortest[v.kind] == nil || len(v.story) < len(shortest[v.kind].story) {
			shortest[v.kind] = v
			slices.Reverse(seeds[v.kind])
		}
	}
	t.Log(counts)
	for _, kind := range slices.Sorted(maps.Keys(shortest)) {
		t.Errorf("in %d histories, such as -seed %d, %s", len(seeds[kind]), seeds[kind][0], shortest[kind])
	}
	assert.Empty(t, scarce(), "premises that were reached too seldom")
	return counts
}

func assertTried(t *testing.T, counts *tally, name, realm string) {
	t.Helper()
	for _, function := range theStage.functions(realm) {
		assert.Positive(t, counts.tried[name+"."+function], "no lower rank tried %s of the %s", function, name)
	}
}

// inTurn goes round the options from one history to the next, so that a short run has each.
func inTurn[T any](turn int, options ...T) T { return options[turn%len(options)] }
