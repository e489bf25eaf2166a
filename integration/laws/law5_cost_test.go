package laws

import (
	"cmp"
	"slices"
	"strings"
)

// Only a ruling that stands costs anything. A stake is lost only by a standing
// ruling of the deputy and up, or one that the court confirmed. A stake that has
// matured is locked only by cases that opened before it did.
var onlyStandingRulingsCost = law{
	name: "5 only a standing ruling costs", histories: 12,
	premises: []string{"a stake is lost", "a deposit is lost, but no stake", "a ruling is lifted at no cost", "a case opens on a matured stake"},
	property: func(w *world, turn int) {
		w.watchTreasury()
		w.wander(8)
		if !w.revive() {
			return
		}
		if turn%4 == 0 {
			w.outlastStake()
			return
		}
		w.takeDownBy(pick(w, hide, remove), inTurn(turn, owner, owner, dao, w.lead()), admin)
		if turn%8 == 1 { // a quarrel seldom leaves a community's ruling as the only one
			w.endEveryCase()
			return
		}
		if turn%4 == 3 && w.chance(50) {
			w.rule(w.lead(), restore)
		} else if turn%4 == 3 || w.chance(25) {
			w.do(w.writer, "Appeal", nil)
		}
		for range w.dice.IntN(5) {
			w.quarrel()
		}
		w.wander(4)
		w.endEveryCase()
	},
}

// watchTreasury accounts for all that the DAO gains from now on.
func (w *world) watchTreasury() {
	w.treasury = w.stats().Treasury
	w.afterCall = func(w *world, s step) {
		gain := w.stats().Treasury - w.treasury
		w.treasury += gain
		if s.function == "Settle" && gain < appealDeposit && w.caseAt(id(s.args[0])).Status == "overturned" || strings.HasPrefix(s.function, restore) && gain == 0 {
			w.reach("a ruling is lifted at no cost")
		}
		if gain >= appealDeposit && s.function != "Tip" {
			w.accountFor(gain, s)
		}
	}
}

func (w *world) accountFor(gain int64, s step) {
	var caseID id
	switch s.function {
	case "Settle":
		caseID = id(s.args[0])
	case "Execute", "Close":
		caseID = w.proposal(motion{s.realm, s.args[1]}).CaseID
	}
	w.expect(caseID != "", "coins are forfeited outside a case", "%d by %s", gain, s)
	rulings, confirmed := w.standingRulings(caseID)
	lost := func(price int64) bool { return gain/price%100 > 0 }
	w.expect(!lost(appealDeposit) || confirmed, "an appeal that the court did not refuse costs its deposit", "%d by %s", gain, s)
	if gain < postDeposit {
		return
	}
	down := w.post(string(w.caseAt(caseID).PostID)).Status != "visible"
	w.expect(down && len(rulings) > 0, "a ruling that does not stand costs coins", "%d by %s", gain, s)
	rulings = filter(rulings, func(r ruled) bool { return !r.unheard })
	w.expect(len(rulings) > 0, "an appeal that was never decided costs coins", "%d by %s", gain, s)
	if gain < postingStake {
		w.reach("a deposit is lost, but no stake")
		return
	}
	w.reach("a stake is lost")
	weighty := slices.ContainsFunc(rulings, func(r ruled) bool { return r.confirmed || r.rank >= rankNamed("deputy") })
	w.expect(weighty, "a community's ruling alone costs a stake", "%d by %s", gain, s)
}

// ruled is a ruling as a case's log tells of it.
type ruled struct {
	rank                       int
	lifted, confirmed, unheard bool
}

// standingRulings reads a case's log. It takes an appeal to be against the latest
// ruling at least, and to confirm at most those before it.
func (w *world) standingRulings(caseID id) (standing []ruled, anyConfirmed bool) {
	var rulings []ruled
	madeBefore := map[string]int{}
	entries := w.list(w.forum, "case/"+string(caseID)+"/log").Entries
	slices.SortFunc(entries, func(a, b logEntry) int { return cmp.Compare(number(string(a.ID)), number(string(b.ID))) })
	for _, entry := range entries {
		rank, appeal := rankNamed(entry.Rank), entry.Details["appealId"]
		switch entry.Event {
		case "PostModerated", "ThreadModerated", "PostRemoved", "ThreadRemoved":
			rulings = append(rulings, ruled{rank: rank})
		case "PostRestored", "ThreadRestored":
			for i, r := range rulings {
				rulings[i].lifted = r.lifted || r.rank <= rank && rank < rankNamed("court")
			}
		case "CaseAppealed":
			madeBefore[appeal] = len(rulings)
		case "AppealEnded":
			appealed := rulings[:madeBefore[appeal]]
			switch outcome := entry.Details["outcome"]; {
			case len(appealed) == 0:
			case outcome == "passed":
				appealed[len(appealed)-1].lifted = true
			case outcome == "voted-down":
				anyConfirmed = true
				for i := range appealed {
					appealed[i].confirmed = true
				}
			default:
				appealed[len(appealed)-1].unheard = true
			}
		}
	}
	return filter(rulings, func(r ruled) bool { return !r.lifted }), anyConfirmed
}

// outlastStake opens a case after the stake of its author, or of its ruler, has matured.
func (w *world) outlastStake() {
	holder := pick(w, w.writer, w.writer, owner, lead)
	w.try(holder, "Unstake")
	w.wander(4)
	w.endEveryCase()
	matures := w.account(holder).StakeMaturesAt
	if w.waitUntil(matures + 1); matures == 0 || !w.revive() {
		return
	}
	if holder == w.writer && w.chance(50) {
		w.flag(2)
	} else {
		w.takeDownBy(hide, holder, admin, lead)
	}
	if !w.focusCase().Live || w.account(holder).Stake == 0 {
		return
	}
	w.reach("a case opens on a matured stake")
	_, refused := w.call(holder, "Withdraw")
	w.expect(w.account(holder).Stake == 0, "a later case locks a matured stake", "Withdraw: %v", refused)
}
