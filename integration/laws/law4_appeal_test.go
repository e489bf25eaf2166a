package laws

import "strings"

// An appeal lifts only the rulings appealed. An earlier one that stands applies
// again, and the court's page says so beforehand.
var appealLiftsOnlyItsRulings = law{
	name: "4 an appeal lifts only its rulings", histories: 8,
	premises: []string{"an earlier ruling stands", "a ruling on a later revision", "no other ruling stands", "another appeal is decided"},
	property: func(w *world, turn int) {
		w.wander(8)
		if w.endEveryCase(); w.revive() {
			inTurn(turn, appealOverEarlierRuling, appealBeforeLaterRuling, appealAlone, appealBesideAnother)(w)
		}
	},
}

func appealOverEarlierRuling(w *world) {
	if !w.takeDownBy(hide, shuffled(w, append(staff, dao, dao))...) {
		return
	}
	earlier := w.post(w.focus)
	if w.chance(30) {
		if m, refused := w.appeal(); refused == nil {
			w.carry(m, no)
		}
	}
	w.endEveryCase()
	w.upheave()
	if !w.takeDownBy(remove, shuffled(w, append(managers, dao))...) {
		return
	}
	if m, refused := w.appeal(); refused == nil {
		w.expectHiddenAgain(m, earlier)
	}
}

func (w *world) expectHiddenAgain(m motion, earlier post) {
	page := w.page(m)
	if !w.carry(m, yes) {
		return
	}
	w.reach("an earlier ruling stands")
	w.expectStatus("hidden", "an appeal lifts a ruling that was not appealed")
	w.expect(w.post(w.focus).Reason == earlier.Reason, "the earlier ruling is not the one that shows", "%+v", w.post(w.focus))
	told := earlier.Reason != "" && strings.Contains(page, earlier.Reason) || strings.Contains(page, ":case/"+string(earlier.CaseID)+")")
	w.expect(told || earlier.Withheld == "category-hidden", "the court is not told of the ruling that stands", "%s", page)
	w.endEveryCase()
	w.expectStatus("hidden", "settling undoes the ruling that stood")
}

func appealBeforeLaterRuling(w *world) {
	m, appealed := bringAppeal(w)
	if !appealed || !w.revive() || !w.revise() || !w.takeDownBy(pick(w, hide, remove), shuffled(w, staff)...) {
		return
	}
	later := w.post(w.focus)
	if w.carry(m, yes) {
		w.reach("a ruling on a later revision")
		w.expectStatus(later.Status, "an appeal lifts a ruling on a later revision")
	}
}

// appealAlone lets lower ranks meddle while the court deliberates.
func appealAlone(w *world) {
	m, appealed := bringAppeal(w)
	if !appealed {
		return
	}
	w.assail(assault{below: w.rank(dao), patience: hour, spare: w.ownRights, check: func(step) {}})
	if w.carry(m, yes) && w.unrevised() {
		w.reach("no other ruling stands")
		w.expectStatus("visible", "an appeal is won, and the post as the court saw it stays down")
	}
}

// appealBesideAnother reads one appeal's page while a second is decided and not ended.
// The page must foretell the result, or say that it cannot.
func appealBesideAnother(w *world) {
	var appeals []motion
	for _, verb := range []string{hide, remove} {
		if !w.takeDownBy(verb, shuffled(w, staff)...) {
			return
		}
		m, refused := w.appeal()
		if refused != nil {
			return
		}
		appeals = append(appeals, m)
	}
	for i, choice := range []string{yes, no} {
		trial, other, own := w.fork(), appeals[i], appeals[1-i]
		if !trial.decide(other, choice) {
			continue
		}
		page := trial.page(own)
		if trial.carry(own, yes) {
			w.reach("another appeal is decided")
			foretold := strings.Contains(page, "Another ruling stands") == trial.post(w.focus).takenDown()
			trial.expect(foretold || strings.Contains(page, "Another vote on this post"), "the court is misled about what stands", "%s", page)
		}
	}
}
