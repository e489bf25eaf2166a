package model

import "slices"

// settleBatch is how many flags one call settles.
const settleBatch = 20

func (c *call) settle() {
	k := c.dispute(c.number(0))
	needChange(!k.settled())
	switch {
	case c.frozen:
		c.refund(k)
	case k.ended():
		c.settleFlags(k)
		c.note("a later batch settled")
	default:
		c.conclude(k)
	}
	c.returns(len(k.flagsLeft()))
}

// conclude ends a live case whose time has come. Applying a failed vote is
// change enough, if it has not.
func (c *call) conclude(k *dispute) {
	caughtUp := c.catchUp(c.awaited(k))
	for _, a := range c.beingHeard(k) {
		caughtUp = c.catchUp(c.linked(a.vote)) || caughtUp
	}
	switch rulings := c.rulingsOf(k); {
	case k.ended() || !c.due(k):
		need(caughtUp, "the case is not due")
	case k.open():
		c.end(k, "lapsed", none)
		c.note("lapsed")
	case len(rulings) == 0:
		c.end(k, "overturned", c.post(k.post).clearedBy)
	default:
		c.end(k, "upheld", highest(rulings))
		c.note("upheld and settled")
	}
}

// due reports whether a live case waits for nothing.
func (f *forum) due(k *dispute) bool {
	p := f.post(k.post)
	if f.pleadedFor(p) || slices.ContainsFunc(f.votesOn(p), f.binds) {
		return false
	}
	if k.open() {
		return f.now >= k.lapsesAt && f.awaited(k) == nil
	}
	return f.now >= f.appealDeadline(k)
}

// refund moves the coins that a case held when the forum froze, and nothing else.
func (c *call) refund(k *dispute) {
	needChange(k.appealDeposits() > 0 || len(k.flagsLeft()) > 0)
	c.repay(c.post(k.post).author, k.appealDeposits())
	k.appeals = slices.Clone(k.appeals)
	for i := range k.appeals {
		k.appeals[i].deposit = 0
	}
	k.flagsRefunded += len(c.releaseFlags(k))
	c.note("void")
}

// end moves the post's coins, and those of the first batch of flags.
func (c *call) end(k *dispute, verdict string, by rank) {
	p := c.post(k.post)
	c.endLostAppeals(k)
	c.letGo(k)
	k.verdict, k.verdictBy, p.hiddenByFlags = verdict, by, false
	for _, r := range filter(c.rulingsOf(k), func(r ruling) bool { return r.hearing != undecided }) {
		c.treasury += c.takeDeposits(p)
		if r.by >= deputy || r.hearing == votedDown {
			c.forfeitStake(p, k)
		}
	}
	if p.status() >= removed {
		c.erase(p)
	}
	if p.erased || !c.opens(p) && c.threadOf(p).deletedAt != 0 {
		c.repay(p.author, c.takeDeposits(p))
	}
	c.follow(p)
	c.settleFlags(k)
}

func (c *call) forfeitStake(p *post, k *dispute) {
	since := max(k.openedAt, k.renewedAt)
	if amount := c.slash(p.author, p.stake, since); amount > 0 {
		c.treasury += amount
		c.note("posting stake forfeited")
	}
	if c.wallet(p.author).atStake(since) {
		p.stake = 0
	}
}

func (c *call) settleFlags(k *dispute) {
	for _, raised := range c.releaseFlags(k) {
		k.flagsSettled++
		if !k.letsLapse(raised) {
			c.record(k, raised.by)
		} else if k.verdict == "dismissed" {
			c.note("a later flag lapses")
		}
	}
}

// releaseFlags moves the deposits of the next batch, and returns it.
func (c *call) releaseFlags(k *dispute) []raisedFlag {
	batch := k.flagsLeft()[:min(settleBatch, len(k.flagsLeft()))]
	for _, raised := range batch {
		if k.verdict == "dismissed" && !k.letsLapse(raised) {
			c.treasury += raised.deposit
		} else {
			c.repay(raised.by, raised.deposit)
		}
	}
	return batch
}

func (c *call) record(k *dispute, flagger account) {
	scope := k.community
	if k.verdictBy >= deputy {
		scope = 0
	}
	m := c.member(scope, flagger)
	m.flagsSettled++
	if k.verdict == "upheld" {
		m.flagsUpheld++
	}
}
