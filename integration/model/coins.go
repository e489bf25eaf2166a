package model

// held is what the realm's balance has to be.
func (f *forum) held() int64 {
	total := f.treasury
	for _, w := range f.wallets {
		total += w.credit + w.stake
	}
	for _, t := range f.threads {
		total += t.deposit
	}
	for _, p := range f.posts {
		total += p.deposit
	}
	for _, k := range f.cases {
		total += k.appealDeposits()
		for _, raised := range k.flagsLeft() {
			total += raised.deposit
		}
	}
	return total
}

func (c *call) pay(amount int64) {
	need(c.send == amount, "the wrong amount")
	c.paid = true
}

// repay sends the caller's own refund at once, and credits any other. A ruling
// credits them all, so that it cannot fail on a transfer.
func (c *call) repay(to account, amount int64) {
	if to != c.by || c.ruling {
		c.credit(to, amount)
	}
}

// credit gives the treasury what is due to the forum or to a DAO that has sat,
// which cannot withdraw.
func (f *forum) credit(to account, amount int64) {
	if d := f.daos[to]; to == forumRealm || d != nil && d.hasSat {
		f.treasury += amount
	} else {
		f.wallet(to).credit += amount
	}
}

// takeDeposits empties what a post holds, and its thread's if it opens one.
func (f *forum) takeDeposits(p *post) int64 {
	amount := p.deposit
	p.deposit = 0
	if t := f.threadOf(p); t.opening == p.id {
		amount, t.deposit = amount+t.deposit, 0
	}
	return amount
}

func (c *call) releasePost() {
	p := c.post(c.number(0))
	c.release(p, p.deposit, p.final)
	p.deposit = 0
}

func (c *call) releaseThread() {
	t := c.thread(c.number(0))
	c.release(c.opening(t), c.takeDeposits(c.opening(t)), t.released)
	t.released = t.released || !c.frozen
}

func (c *call) release(p *post, deposit int64, already bool) {
	if t := c.threadOf(p); c.by != p.author {
		c.needVoice(c.home(t))
		need(!c.frozen && t.deletedAt != 0, "not the author")
		need(c.liveCase(c.opening(t)) == nil, "the thread may come back")
		need(!p.reserved, "a vote may have barred its author")
		need(c.now >= max(t.deletedAt, p.writtenAt)+t.lifetime, "too soon")
		c.note("released by a stranger")
	}
	c.needUndecided(p)
	need(c.frozen || c.liveCase(p) == nil, "a case is live")
	needChange(deposit > 0 || !c.frozen && !already && !p.erased)
	p.final = p.final || !c.frozen
}

func (c *call) tip() {
	p := c.post(c.number(0))
	c.needActive(c.threadOf(p))
	need(p.status() == visible, "the post is not visible")
	need(c.send > 0, "no coins")
	c.paid = true
	p.tips += c.send
	rest := c.send
	for _, s := range p.shares {
		part := c.send * s.percent / 100
		c.credit(s.to, part)
		rest -= part
	}
	c.credit(p.author, rest)
}

// staked is the stake that qualifies an account.
func (f *forum) staked(who account) int64 {
	if w := f.wallet(who); w.maturesAt == 0 {
		return w.stake
	}
	return 0
}

func (c *call) stake() {
	need(c.send > 0, "no coins")
	c.paid = true
	w := c.wallet(c.by)
	if w.stake == 0 || !c.locked(c.by) {
		w.penalty = 0 // one that a live case may yet take is not lowered
	}
	w.stake += c.send
	w.delay, w.penalty, w.maturesAt = c.settings["unstake_delay"], max(w.penalty, c.settings["moderator_penalty"]), 0
}

func (c *call) unstake() {
	w := c.wallet(c.by)
	needChange(w.stake > 0 && w.maturesAt == 0)
	w.maturesAt = c.now + w.delay
}

// atStake is false for a claim that arose after the stake had matured.
func (w *wallet) atStake(since int64) bool { return w.maturesAt == 0 || since < w.maturesAt }

// slash takes up to an amount from a stake, for a claim that dates from a time.
func (f *forum) slash(who account, amount, since int64) int64 {
	w := f.wallet(who)
	if !w.atStake(since) {
		return 0
	}
	amount = min(amount, w.stake)
	w.stake -= amount
	return amount
}

func (c *call) withdraw() {
	w := c.wallet(c.by)
	matured := w.stake > 0 && w.maturesAt != 0 && (c.frozen || c.now >= w.maturesAt && !c.locked(c.by))
	needChange(matured || w.credit > 0)
	w.credit = 0
	if matured {
		w.stake, w.maturesAt, w.penalty, w.penalized = 0, 0, 0, 0
		c.note("stake withdrawn")
	}
}

func (c *call) spend() {
	need(c.forumRank(c.by) == theDAO, "the rank is too low")
	to, amount := c.account(0), parseAmount(c.typed(1))
	need(amount > 0 && amount <= c.treasury, "the DAO has no such amount")
	c.treasury -= amount
	c.credit(to, amount)
}
