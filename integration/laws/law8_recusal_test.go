package laws

import (
	"regexp"
	"slices"
)

// Nobody judges their own case. The author and those who ruled have no vote on
// the appeal, unless the court could not pass it without them; its page then
// says so.
var nobodyJudgesOwnCase = law{
	name: "8 nobody judges their own case", histories: 8,
	premises: []string{"the court can do without the parties", "the court needs the parties", "judges become parties"},
	property: func(w *world, turn int) {
		w.wander(5)
		if w.clearTheFloor(); !w.revive() {
			return
		}
		if turn%4 == 0 {
			w.passSeat(court) // to a realm whose one member is the lead
		}
		by, known := inTurn(turn, lead, owner, dao, pick(w, staff...)), len(w.rulers)
		if !w.takeDown(by, pick(w, hide, hide, remove)) {
			return
		}
		parties := append(slices.Clone(w.rulers[known:]), w.writer)
		if m, refused := w.appeal(); refused == nil {
			w.fork().expectLatePartiesStallNothing(m)
			w.expectRecusal(m, parties)
		}
	},
}

var partiesMayVote = regexp.MustCompile(`(?i)without them`)

func (w *world) expectRecusal(m motion, parties []person) {
	bench := w.membersOf(m.realm)
	isParty := func(who person) bool { return slices.Contains(parties, who) }
	sitting := filter(bench, isParty)
	if len(sitting) == 0 {
		return
	}
	// One who made some other ruling may or may not be a party to this appeal.
	others := filter(bench, func(who person) bool { return !isParty(who) })
	uninvolved := filter(others, func(who person) bool { return !slices.Contains(w.rulers, who) })
	switch {
	case w.fork().decideAmong(m, yes, uninvolved):
		w.reach("the court can do without the parties")
		for _, who := range sitting {
			w.expect(!w.fork().vote(m, who, pick(w, yes, no, "abstain")), "a party votes on the appeal", "the %s", string(who))
			_, refused := w.fork().take(step{who, m.realm, "VoteJSON", []string{"0", m.id, `{"vote":1}`}})
			w.expect(refused != nil, "a party votes on the appeal", "the %s, by VoteJSON", string(who))
		}
		w.expect(!partiesMayVote.MatchString(w.page(m)), "the page says that recused parties may vote", "%s", w.page(m))
	case !w.fork().decideAmong(m, yes, others):
		w.reach("the court needs the parties")
		w.expect(partiesMayVote.MatchString(w.page(m)), "the page does not say that the parties vote", "%s", w.page(m))
		w.expect(w.decide(m, yes), "the court cannot pass an appeal", "%+v", w.proposal(m))
	}
}

// expectLatePartiesStallNothing has one judge vote yes, and the rest rule on the post.
func (w *world) expectLatePartiesStallNothing(m motion) {
	bench := shuffled(w, w.membersOf(m.realm))
	first := slices.IndexFunc(bench, func(who person) bool { return w.vote(m, who, yes) })
	if first < 0 || w.proposal(m).Status != "open" {
		return
	}
	for _, who := range bench[first+1:] {
		w.try(w.lead(), "SetDeputy", who.String())
		if w.takeDownBy(hide, who) || w.takeDownBy(remove, who) {
			w.reach("judges become parties")
		}
	}
	if trial := w.fork(); trial.try(w.lead(), "SetDeputy", bench[first].String()) && trial.takeDownBy(remove, bench[first]) && !partiesMayVote.MatchString(trial.page(m)) {
		trial.expect(!trial.vote(m, bench[first], yes), "a party votes on the appeal", "the %s, again", string(bench[first]))
	}
	w.expect(w.decideAmong(m, yes, bench), "the court cannot pass an appeal", "%+v", w.proposal(m))
}
