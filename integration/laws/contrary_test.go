package laws

import (
	"fmt"
	"math/rand/v2"
)

// A ballot is one message for the DAO to pass.
type ballot struct {
	function string
	given    with
}

// contraries gives two messages on one matter.
func (w *world) contraries(turn int) []ballot {
	on := func(verb string) ballot {
		function, given := w.ruling(verb)
		return ballot{function, given}
	}
	muted, dismissal := with{"account": neighbour.String(), "duration": ""}, ballot{"DismissFlags", with{"postID": w.focus}}
	return shuffled(w, inTurn(turn,
		[]ballot{on(pick(w, hide, remove)), pick(w, dismissal, on(restore))},
		[]ballot{{"SetNSFW", with{"postID": w.focus, "nsfw": "true"}}, {"SetNSFW", with{"postID": w.focus, "nsfw": "false"}}},
		[]ballot{on(hide), on(remove)},
		[]ballot{{"SetCategoryHidden", with{"categoryID": board, "hidden": "true"}}, {"SetCategoryHidden", with{"categoryID": board, "hidden": "false"}}},
		[]ballot{on(pick(w, hide, remove)), dismissal},
		[]ballot{{"MuteUser", muted}, {"UnmuteUser", muted}},
	))
}

// Anyone may execute, so whoever chooses the order is a lower rank.
var orderDecidesNothing = law{
	name: "2 the order of executing two votes decides nothing", histories: 6,
	premises: []string{"two contrary votes have passed"},
	property: func(w *world, turn int) {
		w.wander(4)
		if w.clearTheFloor(); !w.revive() {
			return
		}
		if w.flag(1); w.chance(30) && w.try(w.writer, "Unstake") {
			w.wait(8 * day)
		}
		var motions []motion
		for _, b := range w.contraries(turn) {
			m, proposed := w.propose(dao, b.function, b.given)
			if !proposed {
				return
			}
			if motions = append(motions, m); w.chance(20) {
				w.revise()
			}
		}
		if motions = shuffled(w, motions); !w.decide(motions[0], yes) || !w.decide(motions[1], yes) {
			return
		}
		w.reach("two contrary votes have passed")
		first, second := w.fork().outcomeOf(motions[0], motions[1]), w.fork().outcomeOf(motions[1], motions[0])
		w.expect(first == second, "the order of Execute decides the result", "%s\nand in the other order %s", first, second)
	},
}

// outcomeOf executes some votes, and tells what readers see, what can still be done, and what it all costs.
func (w *world) outcomeOf(motions ...motion) string {
	for _, m := range motions {
		_, refused := w.take(step{stranger, m.realm, "Execute", []string{"0", m.id}})
		w.expect(refused == nil, "a passed vote cannot be executed", "%v", refused)
	}
	p := w.post(w.focus)
	outcome := fmt.Sprintf("%s, readable %t, label %t, muted %t", p.Status, p.readable(), p.NSFW, w.listedAsMuted())
	if trial := w.fork(); w.writer != owner {
		trial.dice = rand.New(rand.NewPCG(0, 0))
		outcome += fmt.Sprint(", the owner can remove it ", trial.rule(owner, remove))
	}
	trial := w.fork()
	trial.dice = rand.New(rand.NewPCG(0, 0))
	if m, refused := trial.appeal(); refused == nil && trial.carry(m, yes) {
		outcome += fmt.Sprint(", on appeal ", trial.post(w.focus).Status, trial.account(lead), trial.account(owner))
	}
	w.dice = rand.New(rand.NewPCG(0, 0))
	w.endEveryCase()
	return outcome + fmt.Sprint(", treasury ", w.stats().Treasury)
}
