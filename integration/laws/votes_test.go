package laws

import "slices"

const (
	yes = "yes"
	no  = "no"
)

// motion is a proposal of one of the DAOs.
type motion struct{ realm, id string }

func (w *world) proposal(m motion) proposal { return read[proposal](w, m.realm, "proposal/"+m.id) }

func (w *world) page(m motion) string { return w.ask(m.realm, "Render", "proposal/"+m.id) }

func (w *world) membersOf(realm string) (people []person) {
	for _, member := range w.list(realm, "members").Members {
		people = append(people, personAt[member.Address])
	}
	return people
}

// propose has a member of a DAO propose one message.
func (w *world) propose(holder person, message string, given with) (motion, bool) {
	realm := w.seat(holder)
	if !w.has(realm, "Propose"+message) {
		return motion{}, false
	}
	proposalID, refused := w.take(w.draw(pick(w, w.membersOf(realm)...), realm, "Propose"+message, given))
	return motion{realm, proposalID}, refused == nil
}

// mustProposeBundle has the lead put several messages to the DAO as one proposal.
func (w *world) mustProposeBundle(module string, messages ...string) motion {
	realm := w.seat(dao)
	return motion{realm, w.mustAt(realm, lead, "ProposeJSON", module, proposalOf(messages))}
}

func (w *world) vote(m motion, who person, choice string) bool {
	_, refused := w.take(step{who, m.realm, "Vote", []string{m.id, choice, ""}})
	return refused == nil
}

// decide has the members vote one way, and reports whether that decided it so.
func (w *world) decide(m motion, choice string) bool {
	return w.decideAmong(m, choice, shuffled(w, w.membersOf(m.realm)))
}

// decideAmong waits for the end of voting if these voters do not decide it sooner.
func (w *world) decideAmong(m motion, choice string, voters []person) bool {
	for _, who := range voters {
		if w.proposal(m).Status == "open" {
			w.vote(m, who, choice)
		}
	}
	if p := w.proposal(m); p.Status == "open" {
		w.waitUntil(p.VotingEnds + 1)
	}
	p := w.proposal(m)
	if choice == yes {
		return p.Status == "passed"
	}
	return p.Status == "rejected" && p.Ended == 0 && p.Votes.No > p.Votes.Yes && !p.Void
}

// finish has a stranger execute or close a proposal.
func (w *world) finish(m motion) error {
	p, function := w.proposal(m), "Close"
	if p.Status == "passed" {
		function = "Execute"
	}
	_, refused := w.take(step{stranger, m.realm, function, []string{string(p.Module), m.id}})
	return refused
}

func (w *world) carry(m motion, choice string) bool { return w.decide(m, choice) && w.finish(m) == nil }

func (w *world) pending() (motions []motion) {
	for _, realm := range w.daos {
		for _, p := range w.list(realm, "pending").Proposals {
			motions = append(motions, motion{realm, string(p.ID)})
		}
	}
	return motions
}

// clearTheFloor ends each proposal that has a vote, so that no earlier will is
// still to take effect. Those with none stay.
func (w *world) clearTheFloor() {
	for _, m := range w.pending() {
		p := w.proposal(m)
		if p.Votes.Yes+p.Votes.No == 0 {
			continue
		}
		w.decide(m, pick(w, yes, no))
		if w.finish(m) != nil {
			w.wait(15 * day)
			w.expect(w.finish(m) == nil, "a proposal cannot end", "%v", m)
		}
	}
}

// passSeat has a seat's holder hand it to the other realm that can hold it.
func (w *world) passSeat(holder person) bool {
	heirs := filter(w.daos, func(realm string) bool { return seatOf(realm) == string(holder) && realm != w.seat(holder) })
	if len(heirs) == 0 {
		return false
	}
	return w.enact(holder, "SetSeat", with{"pkgPath": heirs[0]})
}

// enact makes a call of the forum, or has a DAO pass the message of that name.
func (w *world) enact(by person, function string, given with) bool {
	if !slices.Contains([]person{dao, court}, by) {
		return w.has(w.forum, function) && w.do(by, function, given)
	}
	m, proposed := w.propose(by, function, given)
	return proposed && w.carry(m, yes)
}
