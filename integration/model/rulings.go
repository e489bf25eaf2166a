package model

import "slices"

// namedReply is the post that a function for replies names. The DAO's messages
// take an opening post too.
func (c *call) namedReply() *post {
	p := c.post(c.number(0))
	need(!c.opens(p) || c.enacting != nil, "an opening post")
	return p
}

func (c *call) namedOpening() *post { return c.opening(c.thread(c.number(0))) }

func (c *call) moderatePost()   { c.moderate(c.namedReply()) }
func (c *call) moderateThread() { c.moderate(c.namedOpening()) }
func (c *call) deletePost()     { c.delete(c.namedReply()) }
func (c *call) deleteThread()   { c.delete(c.namedOpening()) }

func (c *call) moderate(p *post) {
	acting := c.needPermission("posts.moderate", c.placeOf(p))
	c.required(1, shortLength)
	c.rule(p, ruling{to: hidden, by: acting})
}

func (c *call) delete(p *post) {
	if c.by != p.author {
		acting := c.needRank(admin, c.placeOf(p))
		c.needStillStaked(acting, c.placeOf(p).community)
		c.required(1, shortLength)
		c.rule(p, ruling{to: removed, by: acting})
		return
	}
	c.optional(1, shortLength)
	c.needUnbound(p)
	needChange(!p.deleted && !p.erased)
	p.deleted = true
	c.follow(p)
	if c.liveCase(p) == nil {
		c.erase(p)
		c.repay(p.author, c.takeDeposits(p))
	}
}

// rule hides or removes a post, in its live case or a new one.
func (c *call) rule(p *post, r ruling) {
	c.needUnbound(p)
	c.needReach(p, r.by)
	need(r.to == removed || p.takenDown() == removed || c.opens(p) || r.by > c.opening(c.threadOf(p)).takenBy() || r.by == theDAO, "the thread is hidden or removed, from as high")
	seen := c.staffSee(p)
	if r.revision = p.revision; c.enacting != nil {
		r.revision, seen = c.enacting.condemned, c.enacting.saw(p)
	}
	need(!p.erased, "the post is erased")
	replaced := func(heavier ruling) bool { return heavier.to == removed && heavier.revision <= r.revision }
	if c.enacting != nil && r.revision < p.acquitted && c.standing(c.enacting) != "open" {
		needChange(r.to == hidden && slices.ContainsFunc(p.rulings, replaced))
	} else {
		need(r.by >= p.clearedBy, "a higher rank cleared this version")
	}
	repeats := slices.ContainsFunc(p.rulings, func(older ruling) bool {
		return older.to == r.to && older.by >= r.by && (c.enacting == nil || older.revision >= r.revision)
	})
	if lightens := r.to < p.takenDown(); lightens {
		need(r.by >= p.takenToBy(removed), "a higher rank removed it")
		k := c.liveCase(p)
		if r.by <= p.takenBy() {
			needTurn(k.lightenedBy, r.by)
		}
		if c.needQuietCourt(p, r.by); c.enacting == nil {
			p.needRoom(r.to, r.by)
		}
		if r.replaces = filter(p.rulings, replaced); len(r.replaces) > 0 {
			k.lightenedBy, r.overruled = plus(k.lightenedBy, r.by), c.enacting != nil && r.revision < p.acquitted
		}
		p.lift(replaced)
		p.clear(seen.onlyIf(c.enacting == nil || c.enacting.pleads), r.by)
		c.note("a removal lightened")
	} else {
		if r.to == hidden && c.enacting != nil && c.enacting.pleads {
			if p.clear(seen, r.by); repeats {
				return
			}
		}
		needChange(!repeats)
	}
	if r.decidedAt = c.now; c.enacting != nil {
		r.decidedAt = min(c.now, c.enacting.decidedAt())
	}
	isNew := c.liveCase(p) == nil
	k := c.caseFor(p)
	if isNew {
		k.openedAt = r.decidedAt
	} else if !k.open() && len(c.rulingsOf(k))+len(r.replaces) == 0 {
		k.renewedAt = r.decidedAt
	}
	if len(r.replaces) > 0 || !repeats {
		c.addRuling(k, r)
	}
	c.follow(p)
	c.cite(k)
	c.tell(p.author, "ruling", p)
}

// needRoom is for the two ways of repeating a ruling: a lightening, and a proposal.
func (p *post) needRoom(to status, by rank) {
	need(count(p.rulings, func(r ruling) bool { return r.to == to && r.by == by }) < 5, "five like rulings are in force")
}

func (c *call) addRuling(k *dispute, r ruling) {
	if !k.open() {
		c.note("a second ruling in a case")
	}
	if r.rulers, r.since = []account{c.by}, k.openedAt; c.enacting != nil {
		r.rulers, r.since = c.enacting.votedYes(), c.now
	}
	k.rulers, k.made = slices.Concat(k.rulers, r.rulers), plus(k.made, r)
	c.rulingsMade++
	r.id, r.dispute, r.appealUntil = c.rulingsMade, k.id, c.now+c.settings["appeal_window"]
	if c.enacting != nil {
		r.appealUntil = c.now + c.enacting.window
	}
	for _, removal := range r.replaces {
		r.appealUntil = max(r.appealUntil, removal.appealUntil)
	}
	p := c.post(k.post)
	if t := c.threadOf(p); c.enacting != nil && r.to == removed && c.opens(p) && t.deletedAt == 0 {
		t.lifetime = max(t.lifetime, c.enacting.lifetime)
	}
	p.rulings, p.hiddenByFlags = plus(p.rulings, r), false
}

// needReach keeps a lower rank from what a higher one has taken off every page.
func (c *call) needReach(p *post, acting rank) {
	above := c.hiddenBy(c.placeOf(p))
	if opening := c.opening(c.threadOf(p)); opening.takenDown() == removed {
		above = max(above, opening.takenToBy(removed))
	}
	need(acting >= above, "a higher rank hid the category or removed the thread")
	need(acting >= theDAO || !c.placeIsBound(p), "a vote has decided on the category or the thread")
}

// needStillStaked does not hold against a moderator what penalties took.
func (c *call) needStillStaked(acting rank, community int) {
	bond, w := max(c.member(community, c.by).appointedFor, c.member(0, c.by).appointedFor), c.wallet(c.by)
	need(acting >= owner || bond == 0 || w.maturesAt == 0 && w.stake+w.penalized >= bond, "the moderator stake is gone")
}

func (c *call) warnAuthor() {
	p := c.post(c.number(0))
	c.needReach(p, c.needPermission("posts.moderate", c.placeOf(p)))
	c.required(1, shortLength)
	need(c.by != p.author, "the author")
	c.tell(p.author, "warning", p)
}

// A sweep changes so many of an author's posts, and looks at so many.
const (
	sweepBatch = 10
	sweepScan  = 100
)

func (c *call) moderateAuthor() {
	c.required(3, shortLength)
	c.sweep(alone, func(p *post, acting rank) {
		need(p.status() < removed, "it is removed or deleted")
		c.rule(p, ruling{to: hidden, by: acting, swept: true})
	})
}

func (c *call) restoreAuthor() {
	c.optional(3, shortLength)
	c.sweep(c.sourceFirst, func(p *post, acting rank) {
		undone := undoneBy(acting)
		needChange(count(p.rulings, undone) > 0)
		c.needUnbound(p)
		c.needRestorable(p)
		c.needQuietCourt(p, acting)
		all := count(p.rulings, undone) == len(p.rulings)
		if k := c.liveCase(p); k != nil && !all {
			needTurn(k.unsweptBy, acting)
			k.unsweptBy = plus(k.unsweptBy, acting)
		}
		c.lift(p, undone, c.staffSee(p).onlyIf(all), acting)
	})
}

func undoneBy(acting rank) func(ruling) bool {
	return func(r ruling) bool { return r.swept && r.by <= acting }
}

func alone(p *post, _ rank) []*post { return []*post{p} }

// sourceFirst puts an author's own thread before its swept repost.
func (c *call) sourceFirst(p *post, acting rank) []*post {
	if t := c.threadOf(p); t.repostOf != 0 && c.opens(p) && count(p.rulings, undoneBy(acting)) > 0 {
		source := c.opening(c.thread(t.repostOf))
		if source.author == p.author && c.placeOf(source).community == c.placeOf(p).community &&
			p.pinned == (pin{len(c.thread(t.repostOf).titles), len(source.texts)}) {
			return []*post{source, p}
		}
	}
	return alone(p, acting)
}

// sweep passes over the posts for which act refuses.
func (c *call) sweep(together func(*post, rank) []*post, act func(*post, rank)) {
	community, author, from := c.community(c.number(0)), c.account(1), c.number(2)
	acting := c.communityRank(c.by, community.id)
	if c.granted(c.by, "posts.moderate", community.id) {
		acting = max(acting, moderator)
	}
	c.needVoice(community)
	c.needStillStaked(acting, community.id)
	need(acting >= moderator && acting > c.highestRank(author, community.id), "the rank is too low")
	need(from == 0 || c.post(from).author == author, "another's post")

	posts := filter(reversed(c.posts), func(p *post) bool { return p.author == author && (from == 0 || p.id <= from) })
	done := 0
	for i, p := range posts {
		if done >= sweepBatch || i == sweepScan {
			c.note("a sweep goes on")
			c.returns(p.id)
			return
		}
		for _, p := range together(p, acting) {
			if pinned := p.pinned; c.placeOf(p).community == community.id && attempt(func() { act(p, acting) }) == nil {
				done++
			} else {
				p.pinned = pinned
			}
		}
	}
	needChange(done > 0 || from != 0)
	c.idle = done == 0
	c.returns(0)
}
