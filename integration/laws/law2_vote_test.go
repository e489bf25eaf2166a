package laws

import (
	"fmt"
	"slices"
)

// A vote binds from the moment it is decided. Nothing that a lower rank does
// before Execute or Close changes the result.
var voteBinds = law{
	name: "2 a vote binds once decided", histories: 10,
	premises: []string{"a decided clearing", "a decided take-down", "a decided order"},
	property: func(w *world, turn int) {
		w.wander(8)
		if w.clearTheFloor(); !w.alive() {
			return
		}
		questions := []question{restoring, sparing, upholding, overturning, dismissing, pick(w, hiding, removing), confirming, bundling}
		if turn %= len(questions) + 2; turn < len(questions) {
			w.raceRuling(questions[turn])
		} else {
			w.raceOrder()
		}
	},
}

// A passed proposal expires after 14 days.
const beforeExpiry = 13 * day

func (w *world) raceRuling(q question) {
	m, opened := q.open(w)
	if !opened || !w.decideSomehow(m, q.choice) {
		return
	}
	before, prompt := w.post(w.focus), w.fork()
	if prompt.finish(m) != nil {
		return
	}
	result := prompt.post(w.focus)
	cleared := result.Status == "visible"
	if cleared && !w.unrevised() {
		return
	}
	late := w.fork()
	late.reach(map[bool]string{true: "a decided clearing", false: "a decided take-down"}[cleared])
	// Settle may itself carry out a "no". What follows that is after the vote's end, and no race.
	settled := false
	late.afterCall = func(_ *world, s step) {
		settled = settled || s.function == "Settle" && s.args[0] == string(before.CaseID)
	}
	over := func() bool {
		return q.choice == no && (settled || !slices.Contains([]string{"open", "appealed"}, late.caseAt(before.CaseID).Status))
	}
	appealed := late.race(m, q.before, func(s step) bool { return cleared && late.ownRights(s) || over() })

	got := late.post(w.focus)
	// A removal that the vote only leaves standing may be settled meanwhile, as it could be afterwards.
	mayErase := result.Status == "removed" && result.Reason == before.Reason
	same := got.Status == result.Status && (got.Erased == result.Erased || mayErase) && (got.readable() || !result.readable())
	late.expect(same, "the result changes when "+q.name, "%+v\nand not %+v", got, result)
	if result.readable() {
		late.expectInSight(prompt.content(), "a race with a vote")
	}
	// An appeal to the court goes its own way while the DAO's vote waits.
	if caseID := before.CaseID; caseID != "" && !appealed && prompt.caseAt(caseID).Status != "appealed" {
		status, promptStatus := late.caseAt(caseID).Status, prompt.caseAt(caseID).Status
		late.expect(status == promptStatus, "the case ends otherwise when "+q.name, "%s, and not %s", status, promptStatus)
	}
}

// decideSomehow lets the clock decide some votes, so that no call marks the moment.
func (w *world) decideSomehow(m motion, choice string) bool {
	voters := shuffled(w, w.membersOf(m.realm))
	if w.chance(30) {
		voters = voters[:(len(voters)+1)/2]
	}
	return w.decideAmong(m, choice, voters)
}

// race puts an assault between a decided vote and its end, and reports whether the author appealed.
func (w *world) race(m motion, before person, spare func(step) bool) (appealed bool) {
	w.assail(assault{
		below: min(w.rank(before), w.rank(dao)), breadth: 15, patience: beforeExpiry,
		spare: func(s step) bool {
			return spare(s) || s.function == "Execute" || s.function == "Close"
		},
		check: func(s step) { appealed = appealed || s.function == "Appeal" },
	})
	if before == court && !spare(step{by: dao}) {
		w.rule(dao, pick(w, hide, remove))
	}
	if p := w.proposal(m); p.CanExecute || p.CanClose {
		refused := w.finish(m)
		w.expect(refused == nil, "a decided vote can no longer be carried out", "%v", refused)
	}
	return appealed
}

func (w *world) raceOrder() {
	if !w.revive() {
		return
	}
	for _, o := range shuffled(w, orders) {
		if !w.has(w.seat(dao), "Propose"+o.function) {
			continue
		}
		given := o.prepare(w)
		if given == nil {
			continue
		}
		m, proposed := w.propose(dao, o.function, given)
		if !proposed || !w.decideSomehow(m, yes) {
			continue
		}
		if prompt := w.fork(); prompt.finish(m) != nil || !o.holds(prompt, given) {
			return
		}
		w.reach("a decided order")
		w.race(m, dao, w.ownRights)
		w.expect(o.holds(w, given), fmt.Sprintf("%s by the DAO is defeated before it is executed", o.name), "%v", given)
		return
	}
}
