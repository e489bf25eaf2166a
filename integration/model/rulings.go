package model

// namedReply is the post that a function for replies names. The DAO's messages
// take an opening post too.
func (c *call) namedReply() *post {
	p := c.post(c.number(0))
	need(!c.opens(p) || c.forumRank(c.by) == theDAO, "an opening post")
	return p
}

func (c *call) namedOpening() *post { return c.opening(c.thread(c.number(0))) }

func (c *call) moderatePost()   { c.moderate(c.namedReply()) }
func (c *call) moderateThread() { c.moderate(c.namedOpening()) }
func (c *call) deletePost()     { c.delete(c.namedReply()) }
func (c *call) deleteThread()   { c.delete(c.namedOpening()) }
func (c *call) restorePost()    { c.restore(c.post(c.number(0))) }
func (c *call) restoreThread()  { c.restore(c.namedOpening()) }

func (c *call) moderate(p *post) {
	acting := c.needPermission("posts.moderate", c.placeOf(p))
	need(c.inVisibleThread(p) || acting == theDAO, "the thread is hidden or removed")
	c.rule(p, hidden, acting)
}

func (c *call) delete(p *post) {
	if c.by != p.author {
		c.rule(p, removed, c.needRank(admin, c.placeOf(p)))
		return
	}
	c.optional(1, shortLength)
	needChange(!p.deleted && !p.erased)
	p.deleted = true
	c.updateThread(p)
	if c.liveCase(p) == nil {
		p.erased = true
		c.repay(p.author, c.takeDeposits(p))
	}
}

// rule hides or removes a post, in its live case or a new one.
func (c *call) rule(p *post, to status, acting rank) {
	c.required(1, shortLength)
	// The DAO's rank attaches even to a heavier ruling that overtook its vote.
	raisesRank := acting > p.takenBy && (to == p.takenDown || acting == theDAO)
	needChange(!p.erased && (to > p.takenDown || raisesRank))
	need(acting >= p.clearedBy, "a higher rank cleared this version")
	if hiddenBy := c.hiddenBy(c.placeOf(p)); hiddenBy >= deputy {
		need(acting >= hiddenBy, "the forum's staff hid the category")
	}
	if opening := c.opening(c.threadOf(p)); opening.takenDown == removed && opening.takenBy >= deputy {
		need(acting >= opening.takenBy, "the forum's staff removed the thread")
	}
	if acting < owner {
		c.needStillStaked(c.placeOf(p).community)
	}
	if k := c.liveCase(p); k != nil && (p.takenBy == none || k.undecided) {
		k.ruledBy = none // the earlier rulings cost the author nothing
	}
	c.takeDown(p, max(to, p.takenDown), max(acting, p.takenBy))

	k, rulers := c.caseFor(p), []account{c.by}
	if acting == theDAO {
		rulers = c.voters
	}
	for _, ruler := range rulers {
		k.rulers, k.unheard = including(k.rulers, ruler), including(k.unheard, ruler)
	}
	if k.status == "open" {
		k.status = "upheld"
	} else {
		c.note("a second ruling in a case")
	}
	k.ruledBy, k.window, k.appealUntil = max(k.ruledBy, acting), c.settings["appeal_window"], c.now+c.settings["appeal_window"]
	k.appealed, k.undecided, k.ruledSinceBy = false, false, max(k.ruledSinceBy, acting)
}

// needStillStaked does not hold against a moderator what penalties took.
func (c *call) needStillStaked(community int) {
	bond, w := max(c.member(community, c.by).appointedFor, c.member(0, c.by).appointedFor), c.wallet(c.by)
	need(bond == 0 || w.maturesAt == 0 && w.stake+w.penalized >= bond, "the moderator stake is gone")
}

func (f *forum) takeDown(p *post, to status, by rank) {
	p.takenDown, p.takenBy = to, by
	f.updateThread(p)
}

// updateThread follows a change in the status of a post that may open one.
func (f *forum) updateThread(p *post) {
	if !f.opens(p) {
		return
	}
	t := f.threadOf(p)
	if p.status() != visible {
		f.unpin(t)
	}
	if p.status() < removed {
		t.deletedAt = 0
	} else if t.deletedAt == 0 {
		t.deletedAt, t.lifetime = f.now, f.settings["post_lifetime"]
	}
}

func (f *forum) show(p *post) { f.takeDown(p, visible, none) }

func (c *call) restore(p *post) {
	acting, k := c.needPermission("posts.moderate", c.placeOf(p)), c.liveCase(p)
	c.optional(1, shortLength)
	need(!p.erased || c.opens(p) && p.takenDown == hidden, "the post is erased, and hides no replies")
	if p.takenDown == visible {
		if acting == theDAO && k != nil && k.status == "open" {
			c.dismiss(k, acting)
			return
		}
		needChange(p.clearedBy != none && acting > p.clearedBy)
		p.clearedBy = acting
		return
	}
	need(acting >= p.takenBy, "a higher rank ruled")
	c.show(p)
	p.clearedBy, c.ruling = max(p.clearedBy, acting), true
	switch {
	case k == nil:
		c.dispute(p.lastCase).status = "overturned"
		c.note("restored after settlement")
	case k.status == "open":
		c.dismiss(k, acting)
	case k.status == "appealed":
		c.note("restored during an appeal")
	default:
		c.end(k, "overturned", acting)
		c.note("overturned by restoring")
	}
}

func (c *call) dismissFlags() {
	p := c.post(c.number(0))
	acting := c.needPermission("posts.moderate", c.placeOf(p))
	c.optional(1, shortLength)
	k := c.liveCase(p)
	needChange(k != nil && k.status == "open")
	c.dismiss(k, acting)
	c.note("dismissed")
}

func (c *call) dismiss(k *dispute, acting rank) {
	p := c.post(k.post)
	c.ruling = true
	c.show(p)
	if p.revision == k.revision {
		p.clearedBy = max(p.clearedBy, acting)
	}
	c.end(k, "dismissed", acting)
}
