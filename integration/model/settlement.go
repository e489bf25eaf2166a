package model

// settleBatch is how many flags one call settles.
const settleBatch = 20

func (c *call) settle() {
	k := c.dispute(c.number(0))
	needChange(!k.settled())
	switch {
	case c.frozen:
		c.refund(k)
	case k.ended:
		c.settleFlags(k)
		c.note("a later batch settled")
	default:
		c.conclude(k)
	}
	c.returns(len(k.flagsLeft()))
}

// conclude ends a live case whose time has come.
func (c *call) conclude(k *dispute) {
	if c.catchUp(k); k.ended {
		return
	}
	need(k.status != "appealed", "an appeal is pending")
	if k.status == "open" {
		need(!c.awaits(k.proposal), "a proposal is live")
		need(c.now >= k.lapsesAt, "too soon to lapse")
		c.show(c.post(k.post))
		c.end(k, "lapsed", none)
		c.note("lapsed")
		return
	}
	need(k.appealed || k.appeals == 3 || c.now >= c.appealDeadline(k), "an appeal is possible")
	c.end(k, "upheld", k.ruledBy)
	c.note("upheld and settled")
}

// refund moves the coins that a case held when the forum froze, and nothing else.
func (c *call) refund(k *dispute) {
	needChange(k.appealDeposit > 0 || len(k.flagsLeft()) > 0)
	c.repay(c.post(k.post).author, k.appealDeposit)
	k.appealDeposit = 0
	k.flagsRefunded += len(c.releaseFlags(k))
	c.note("void")
}

// end moves the post's coins, and those of the first batch of flags.
func (c *call) end(k *dispute, ending string, by rank) {
	p := c.post(k.post)
	k.status, k.verdict, k.ruledBy, k.ended, k.proposal.pending = ending, ending, by, true, false
	if ending == "upheld" && !k.undecided {
		c.treasury += c.takeDeposits(p)
		if k.ruledBy >= deputy || k.confirmed {
			c.forfeitStake(p)
		}
	}
	if p.status() >= removed {
		p.erased = true
		c.repay(p.author, c.takeDeposits(p))
	}
	if !c.opens(p) && c.threadOf(p).deletedAt != 0 {
		c.repay(p.author, c.takeDeposits(p))
	}
	c.settleFlags(k)
}

func (c *call) forfeitStake(p *post) {
	if amount := c.slash(p.author, p.stake); amount > 0 {
		c.treasury += amount
		c.note("posting stake forfeited")
	}
	p.stake = 0
}

func (c *call) settleFlags(k *dispute) {
	for _, raised := range c.releaseFlags(k) {
		k.flagsSettled++
		if k.verdict != "lapsed" {
			c.record(k, raised.by)
		}
	}
}

// releaseFlags moves the deposits of the next batch, and returns it.
func (c *call) releaseFlags(k *dispute) []raisedFlag {
	batch := k.flagsLeft()[:min(settleBatch, len(k.flagsLeft()))]
	for _, raised := range batch {
		if k.verdict == "dismissed" {
			c.treasury += raised.deposit
		} else {
			c.repay(raised.by, raised.deposit)
		}
	}
	return batch
}

func (c *call) record(k *dispute, flagger account) {
	scope := k.community
	if k.ruledBy >= deputy {
		scope = 0
	}
	m := c.member(scope, flagger)
	m.flagsSettled++
	if k.verdict == "upheld" {
		m.flagsUpheld++
	}
}
