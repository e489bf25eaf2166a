package model

import (
	"slices"
)

// inCourt is the hearing of a ruling whose appeal has not ended.
const inCourt = "in court"

const keptStatements = 20

type appeal struct {
	vote    link
	rulings []ruling
	deposit int64
}

// statement is what an author told the court in a case.
type statement struct {
	dispute  int
	redacted bool
}

// appealable gives the rulings whose time to appeal is running. An appeal whose
// court has left its seat used up no right.
func (f *forum) appealable(k *dispute) []ruling {
	return filter(f.rulingsOf(k), func(r ruling) bool {
		lost := r.hearing == inCourt && !slices.ContainsFunc(f.beingHeard(k), func(a appeal) bool { return r.among(a.rulings) })
		return (r.hearing == "" || lost) && f.now < r.appealUntil
	})
}

// appealDeadline is 0 when nothing can be appealed.
func (f *forum) appealDeadline(k *dispute) (deadline int64) {
	for _, r := range f.appealable(k) {
		deadline = max(deadline, r.appealUntil)
	}
	return deadline
}

func (f *forum) beingHeard(k *dispute) []appeal {
	return filter(k.appeals, func(a appeal) bool { return f.pending(f.linked(a.vote)) })
}

func (k *dispute) appealDeposits() (total int64) {
	for _, a := range k.appeals {
		total += a.deposit
	}
	return total
}

func (c *call) appeal() {
	k := c.dispute(c.number(0))
	p, rulings := c.post(k.post), c.appealable(k)
	c.required(1, longLength)
	need(c.by == p.author, "not the author")
	need(!k.ended() && len(rulings) > 0, "no ruling can be appealed")
	need(c.seats["court"].holder != nobody, "there is no court")
	c.pay(c.settings["appeal_deposit"])
	c.endLostAppeals(k)

	vote := c.openFor(k, "court", newMessage("Appeal", k.id))
	c.recuse(vote)
	p.setHearing(rulings, inCourt)
	k.appeals, k.lastAppeal = plus(k.appeals, appeal{vote.link(), rulings, c.send}), vote.link()
	p.statements = plus(p.statements[max(0, len(p.statements)+1-keptStatements):], statement{dispute: k.id})
	for _, ruler := range rulersOf(filter(rulings, func(r ruling) bool { return r.by != theDAO })) {
		c.tell(ruler, "appeal", p)
	}
	if len(k.appeals) == 3 {
		c.note("three appeals at once")
	}
	c.returns(vote.id)
}

func (r ruling) among(rulings []ruling) bool {
	return slices.ContainsFunc(rulings, func(other ruling) bool { return other.id == r.id })
}

func (p *post) setHearing(of []ruling, hearing string) { p.rulings = heard(p.rulings, of, hearing) }

func heard(rulings, of []ruling, hearing string) []ruling {
	rulings = slices.Clone(rulings)
	for i, r := range rulings {
		if rulings[i].replaces = heard(r.replaces, of, hearing); r.among(of) {
			rulings[i].hearing = hearing
		}
	}
	return rulings
}

// endLostAppeals ends those of a court that has since left its seat.
func (c *call) endLostAppeals(k *dispute) {
	for _, a := range k.appeals {
		if !c.pending(c.linked(a.vote)) {
			c.decideAppeal(k, a.vote, undecided)
			c.note("an appeal lost its court")
		}
	}
}

func (c *call) decideAppeal(k *dispute, vote link, outcome string) {
	p, i := c.post(k.post), slices.IndexFunc(k.appeals, func(a appeal) bool { return a.vote == vote })
	a := k.appeals[i]
	k.appeals = slices.Concat(k.appeals[:i], k.appeals[i+1:])
	p.setHearing(a.rulings, outcome)
	c.as(c.seats["court"].holder, message{}).tell(p.author, "appeal", p)
	if outcome == votedDown {
		c.treasury += a.deposit
	} else {
		c.repay(p.author, a.deposit)
	}
	if outcome == passed {
		c.overturn(k, a)
	}
	c.note("appeal " + outcome)
}

// overturn lifts what was appealed, and what has been ruled since on the same
// revision, unless the court has confirmed that.
func (c *call) overturn(k *dispute, a appeal) {
	p, vote := c.post(k.post), c.linked(a.vote)
	overruled := func(r ruling) bool {
		return r.overruled || r.revision <= vote.revision && r.id > a.rulings[len(a.rulings)-1].id
	}
	falls := func(r ruling) bool {
		return r.among(a.rulings) || overruled(r) && r.hearing != votedDown && len(r.replaces) == 0
	}
	p.rulings = slices.Clone(p.rulings)
	for i, r := range p.rulings {
		if len(r.replaces) > 0 {
			p.rulings[i].replaces, p.rulings[i].overruled = slices.DeleteFunc(slices.Clone(r.replaces), falls), overruled(r)
		}
	}
	p.lift(falls)
	p.clear(vote.saw(p), theCourt)
	p.acquitted = max(p.acquitted, vote.revision+1)
	c.follow(p)
	if len(p.rulings) > 0 {
		c.note("a ruling outlasts an appeal")
	}
	for _, ruler := range rulersOf(a.rulings) {
		since, _ := answersSince(ruler, a.rulings)
		c.strike(ruler, k, since)
	}
}

func rulersOf(rulings []ruling) (rulers []account) {
	for _, r := range rulings {
		for _, ruler := range r.rulers {
			rulers = including(rulers, ruler)
		}
	}
	return rulers
}

func (c *call) strike(ruler account, k *dispute, since int64) {
	if penalty := c.slash(ruler, c.wallet(ruler).penalty, since); penalty > 0 {
		c.credit(c.post(k.post).author, penalty)
		c.wallet(ruler).penalized += penalty
		c.note("penalty paid")
	}
	c.wallet(ruler).strikes++
	m := c.member(k.community, ruler)
	if m.strikes++; m.strikes < 3 {
		return
	}
	c.note("third strike")
	if m.role == moderator || m.role == admin {
		m.role = guest
	}
	for _, permission := range staffPermissions {
		m.grants = with(m.grants, permission, false)
	}
	for _, in := range c.categories {
		if in.community == k.community {
			in.moderators = minus(in.moderators, ruler)
		}
	}
}
