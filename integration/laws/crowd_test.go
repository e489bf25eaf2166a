package laws

import (
	"fmt"
	"math/rand/v2"
	"slices"
)

// The DAO and the court do not wait for each other. However many votes of both crowd
// on the versions of one post, they end the same in whichever order they are executed.
var twoSeatsCommute = law{
	name: "2 the order of the DAO and the court decides nothing", histories: 8,
	premises: []string{"both seats have decided"},
	property: func(w *world, _ int) {
		if !w.write(author, w.chance(30)) {
			return
		}
		w.crowd()
		var decided []motion
		for _, m := range shuffled(w, w.pending()) {
			if w.proposal(m).Status == "open" {
				w.decide(m, pick(w, yes, yes, no))
			}
			decided = append(decided, m)
			w.wait(1)
		}
		ofCourt := filter(decided, func(m motion) bool { return m.realm == w.seat(court) })
		ofDAO := filter(decided, func(m motion) bool { return m.realm != w.seat(court) })
		if len(ofCourt) == 0 || len(ofDAO) == 0 {
			return
		}
		w.reach("both seats have decided")
		w.expectSameEnding(slices.Concat(ofCourt, ofDAO), slices.Concat(ofDAO, ofCourt), decided)
	},
}

// crowd piles rulings, revisions, appeals and proposals on the focus.
func (w *world) crowd() {
	w.try(lead, "SetSetting", "appeal_window", pick(w, "1h", "7d"))
	if w.chance(30) {
		w.must(author, "Unstake")
		w.wait(7*day - 3*hour)
	}
	w.flag(pick(w, 0, 1))
	ruleAndAppeal := func() {
		if w.takeDownBy(pick(w, hide, remove), shuffled(w, staff)...) && w.chance(70) {
			_, _ = w.appeal()
		}
	}
	propose := func() {
		if m, opened := w.proposeRuling(pick(w, hide, hide, remove, restore)); opened && w.chance(40) {
			w.vote(m, voter, yes)
		}
	}
	moves := []func(){
		ruleAndAppeal, ruleAndAppeal, ruleAndAppeal, propose, propose,
		func() { w.rule(pick(w, staff...), restore) },
		func() { w.rule(lead, restore); w.try(author, "EditPost", w.focus, w.word("text")) },
		func() { w.try(author, "SetAttachmentArchived", w.focus, "1", pick(w, "true", "false")) },
		func() { w.wait(pick[int64](w, 2*hour, 4*hour)) }, // the longer one lets the stake mature
		func() {
			if pending := w.pending(); len(pending) > 0 {
				w.carry(pick(w, pending...), pick(w, yes, no))
			}
		},
	}
	ruleAndAppeal()
	for range 3 + w.dice.IntN(8) {
		pick(w, moves...)()
	}
	if propose(); w.chance(10) {
		w.rule(author, remove)
	}
}

func (w *world) expectOrderDecidesNothing(one, other motion) {
	w.expectSameEnding([]motion{one, other}, []motion{other, one})
}

func (w *world) expectSameEnding(order []motion, others ...[]motion) {
	want := w.fork().endingAfter(order)
	for _, other := range others {
		trial := w.fork()
		got := trial.endingAfter(other)
		trial.expect(got == want, "the order of Execute decides the result", "%s\nand in the order %v %s", got, order, want)
	}
}

// endingAfter finishes some votes, and tells what readers see, what staff can still do, and what it all costs.
func (w *world) endingAfter(order []motion) string {
	for _, m := range order {
		_ = w.finish(m) // a later one may have ended it
	}
	w.dice = rand.New(rand.NewPCG(0, 0))
	powers := fmt.Sprintf("%s, an admin can remove %t and restore %t", w.post(w.focus).Status, w.fork().rule(admin, remove), w.fork().rule(admin, restore))
	w.endEveryCase()
	return fmt.Sprintf("%s, then %s, treasury %d", powers, w.post(w.focus).Status, w.stats().Treasury)
}
