package model

import (
	"flag"
	"math/rand/v2"
	"regexp"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/gnoforum/gnoforum"
	"github.com/gnoforum/gnoforum/integration/simulator"
	"github.com/gnoforum/gnoforum/internal/source"
)

func TestTheRealmAgreesWithTheModel(t *testing.T) {
	t.Log(explore(t, thoroughEvery, 400))
}

func TestTheGeneratorCallsEveryWritingFunction(t *testing.T) {
	release, err := source.Read(gnoforum.Sources, source.ForumDir)
	require.NoError(t, err)
	writing := []string{wait}
	for _, body := range release.Files {
		for _, match := range regexp.MustCompile(`(?m)^func ([A-Z]\w*)\(cur realm`).FindAllStringSubmatch(body, -1) {
			writing = append(writing, match[1])
		}
	}
	// Its arguments are functions, so only a realm can call it: each DAO does when it is published.
	generated := []string{"RegisterSeat"}
	for _, m := range filter(moves, func(m move) bool { return !strings.Contains(m.name, ".") }) {
		generated = append(generated, m.name)
	}
	require.ElementsMatch(t, writing, generated)
}

// A seed that this divides gives a short sequence with no shortcut: the VM
// loads everything for each message, and reading has no budget.
const thoroughEvery = 25

// explore runs a sequence for each seed from the first, or from -rapid.seed,
// until it has taken enough steps.
func explore(t *testing.T, seed uint64, steps int) *coverage {
	t.Helper()
	defer debug.SetGCPercent(debug.SetGCPercent(400))
	if given := flag.Lookup("rapid.seed").Value.String(); given != "0" {
		seed = uint64(parseCount(given))
	}
	setFlag(t, "rapid.checks", "1")
	setFlag(t, "rapid.nofailfile", "true")
	setFlag(t, "rapid.shrinktime", "0s") // see shrunk

	start, covered := deploy(t), newCoverage()
	var failed *sequence
	t.Cleanup(func() {
		if failed != nil {
			t.Log(failed.shrunk(start))
		}
	})
	for ; covered.steps < steps; seed++ {
		setFlag(t, "rapid.seed", strconv.FormatUint(seed, 10))
		rapid.Check(t, func(t *rapid.T) {
			s := newSequence(start, seed%thoroughEvery == 0, covered)
			if s.run(t, seed<<16); s.failure != nil {
				failed = s
				t.Fatal(s.failure.kind)
			}
		})
		t.Logf("seed %d: %d steps so far", seed, covered.steps)
	}
	return covered
}

func setFlag(t *testing.T, name, value string) {
	t.Helper()
	before := flag.Lookup(name).Value.String()
	require.NoError(t, flag.Set(name, value))
	t.Cleanup(func() { require.NoError(t, flag.Set(name, before)) })
}

// sequence is a trial that rapid's numbers drive.
type sequence struct {
	*trial
	turns   int
	covered *coverage
	failure *disagreement
}

func newSequence(start *simulator.Chain, thorough bool, covered *coverage) *sequence {
	if thorough {
		return &sequence{trial: newTrial(start.ColdFork()), turns: 60, covered: covered}
	}
	s := &sequence{trial: newTrial(start.Fork()), turns: 300, covered: covered}
	s.budgeted = true
	return s
}

// run gives each turn dice of its own. rapid favours small numbers, which the
// salt keeps from repeating a turn.
func (s *sequence) run(t *rapid.T, salt uint64) {
	seeds := rapid.SliceOfN(rapid.Uint64(), s.turns, s.turns).Draw(t, "turns")
	g := &generator{trial: s.trial}
	for turn, seed := range seeds {
		g.dice = rand.New(rand.NewPCG(salt+uint64(turn), seed))
		if turn == 0 {
			s.play(g, (*generator).opening)
		} else {
			s.play(g, (*generator).turn)
		}
		if s.failure != nil || s.model.frozen {
			break
		}
	}
	if s.failure == nil && (s.model.frozen || g.chance(35)) {
		s.play(g, (*generator).closing)
		s.checkEmptied()
	}
	if s.failure == nil {
		s.failure = s.checkAll()
	}
	s.covered.sequences, s.covered.reads = s.covered.sequences+1, s.covered.reads+s.reads
}

func (s *sequence) play(g *generator, script func(*generator, func(step))) {
	for next := range g.steps(script) {
		before := s.model
		var v verdict
		if v, s.failure = s.take(next); s.failure == nil && v.refusal == "" {
			s.failure = s.checkChanged()
		}
		if s.covered.add(before, next, v); s.failure != nil {
			return
		}
	}
}

// checkEmptied asks that nothing be left once each owner has taken its coins.
func (s *sequence) checkEmptied() {
	if s.failure != nil || !s.model.frozen {
		return
	}
	s.covered.milestones["every coin taken back"]++
	if left := s.chain.Balance(forumRealm.address()); left != 0 {
		s.failure = disagree("coins are stranded", "%dugnot in a frozen forum", left)
	}
}
