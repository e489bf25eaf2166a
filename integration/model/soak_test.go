//go:build soak

package model

import (
	"flag"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

var soakSteps = flag.Int("steps", 150_000, "how many steps the soak takes, at least")

// alwaysRefused are for a seat's holder, or for a forum published closed. The
// DAOs call the first six themselves.
var alwaysRefused = []string{"Spend", "Enact", "LinkProposal", "EndProposal", "Docket", "Forecast", "NoteBallot", "Import"}

var milestones = []string{
	"dismissed", "dismissed by a vote", "upheld and settled", "lapsed", "void", "overturned by restoring",
	"appeal passed", "appeal voted down", "appeal undecided", "restored during an appeal", "restored with no live case",
	"a second ruling in a case", "a later batch settled", "three appeals at once", "an appeal lost its court",
	"a ruling outlasts an appeal", "a party is recused", "the parties vote", "a vote outlives its case", "a removal lightened",
	"an earlier vote ends first", "a sweep goes on", "a repost of a repost",
	"hidden by flags", "a later flag lapses", "flag of no weight", "automatic proposal", "closed as rejected", "closed as expired",
	"penalty paid", "third strike", "posting stake forfeited", "stake withdrawn", "released by a stranger",
	"seat passed on", "every coin taken back",
}

func TestSoakTheRealmAgainstTheModel(t *testing.T) {
	covered := explore(t, 1+rand.Uint64N(1<<40), *soakSteps)
	t.Log(covered)

	required := slices.Clone(milestones)
	for _, name := range rankNames {
		required = append(required, "accepted from "+name, "refused to "+name)
	}
	for _, m := range moves {
		assert.True(t, covered.accepted[m.name] > 0 || slices.Contains(alwaysRefused, m.name), "%s was never accepted", m.name)
		assert.True(t, covered.refused[m.name] > 0 || m.name == wait, "%s was never refused", m.name)
		if _, message, proposes := strings.Cut(m.name, ".Propose"); proposes {
			required = append(required, "executed "+message)
		}
	}
	for _, milestone := range required {
		assert.Positive(t, covered.milestones[milestone], "never reached: %s", milestone)
	}
}
