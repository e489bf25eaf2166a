package model

// How a vote ends, for the case that awaits it.
const (
	passed    = "passed"
	votedDown = "voted down"
	undecided = "undecided"
)

func (c *call) appeal() {
	k := c.dispute(c.number(0))
	c.required(1, longLength)
	need(c.by == c.post(k.post).author, "not the author")
	if k.status == "appealed" && !k.appealed {
		c.catchUp(k)
	}
	need(k.status == "upheld" && !k.ended, "no ruling stands")
	need(!k.appealed && c.now < c.appealDeadline(k), "the right to appeal is spent")
	need(k.appeals < 3, "the case has had its appeals")
	need(c.seats["court"].holder != nobody, "there is no court")
	c.pay(c.settings["appeal_deposit"])
	k.status, k.appealed, k.appealDeposit = "appealed", true, c.send
	k.appeals, k.appealedRevision, k.ruledSinceBy = k.appeals+1, c.post(k.post).revision, none
	for _, ruler := range k.unheard {
		k.heard = including(k.heard, ruler)
	}
	k.unheard = nil
	k.appealLink = c.openFor(k, "court", newMessage("Appeal", k.id))
	if k.overdue = c.now >= k.appealUntil+longestWait; !k.overdue {
		c.occupyDockets(k)
	}
	c.returns(k.appealLink.id)
}

// catchUp applies the votes of a case that have ended but were never closed.
func (c *call) catchUp(k *dispute) {
	for _, awaited := range []link{k.proposal, k.appealLink} {
		if c.awaits(awaited) && !c.live(c.linked(awaited)) {
			c.tell(k, awaited, c.outcome(c.linked(awaited)))
		}
	}
	if courtIsGone := k.status == "appealed" && !c.awaits(k.appealLink); courtIsGone {
		c.decideAppeal(k, undecided)
	}
}

// tell gives a case the end of a vote, unless it no longer awaits that one.
func (c *call) tell(k *dispute, about link, outcome string) {
	switch {
	case !c.awaits(about):
	case about == k.appealLink:
		c.decideAppeal(k, outcome)
	case about == k.proposal:
		k.proposal.pending = false
		if outcome == votedDown && k.status == "open" {
			c.as(about.realm, message{}).dismiss(k, theDAO)
			c.note("dismissed by a vote")
		}
	}
}

func (c *call) decideAppeal(k *dispute, outcome string) {
	p, deposit := c.post(k.post), k.appealDeposit
	decidedBy := p.clearedBy
	c.vacateDockets(k)
	k.status, k.appealDeposit, k.appealLink.pending = "upheld", 0, false
	c.note("appeal " + outcome)
	switch outcome {
	case passed:
		for _, ruler := range k.heard {
			c.strike(ruler, k.community, p.author)
		}
		k.confirmed, k.heard, decidedBy = false, nil, theCourt
		if p.revision == k.appealedRevision {
			c.show(p)
			p.clearedBy = theCourt
		}
	case votedDown:
		k.confirmed, k.heard = true, nil
		c.treasury, deposit = c.treasury+deposit, 0
	default:
		k.undecided = k.appealed && !k.confirmed // a later ruling can still be appealed
		if !k.appealed && !k.confirmed {
			k.ruledBy = k.ruledSinceBy
		}
	}
	if !k.appealed {
		k.appealUntil = c.now + k.window
	}
	c.repay(p.author, deposit)
	if p.takenDown == visible {
		c.as(k.appealLink.realm, message{}).end(k, "overturned", decidedBy)
	}
}

func (c *call) strike(ruler account, community int, author account) {
	if penalty := c.slash(ruler, c.wallet(ruler).penalty); penalty > 0 {
		c.wallet(author).credit += penalty
		c.wallet(ruler).penalized += penalty
		c.note("penalty paid")
	}
	c.wallet(ruler).strikes++
	m := c.member(community, ruler)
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
		if in.community == community {
			in.moderators = minus(in.moderators, ruler)
		}
	}
}
