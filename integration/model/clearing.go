package model

import "slices"

func (c *call) restorePost()   { c.restore(c.post(c.number(0))) }
func (c *call) restoreThread() { c.restore(c.namedOpening()) }

func (c *call) restore(p *post) {
	acting := c.needPermission("posts.moderate", c.placeOf(p))
	c.optional(1, shortLength)
	if c.enacting != nil {
		c.clearByVote(p, func(r ruling) bool { return r.id <= c.enacting.rulingsBefore || r.revision <= c.enacting.revision })
		return
	}
	c.needUnbound(p)
	c.needRestorable(p)
	need(acting >= p.takenBy(), "a higher rank ruled")
	switch {
	case p.hiddenByFlags:
		c.dismiss(c.liveCase(p), c.staffSee(p), acting)
	case p.takenDown() == visible:
		needChange(p.clearedBy != none && acting > p.clearedBy)
		c.lift(p, everyRuling, c.staffSee(p), acting)
	default:
		c.needQuietCourt(p, acting)
		c.lift(p, everyRuling, c.staffSee(p), acting)
	}
}

func everyRuling(ruling) bool { return true }

func (c *call) needRestorable(p *post) {
	need(!p.erased || c.opens(p) && p.takenDown() == hidden, "the post is erased, and hides no replies")
}

// needQuietCourt stops staff from lifting and ruling again without end.
func (c *call) needQuietCourt(p *post, acting rank) {
	k := c.liveCase(p)
	need(acting >= theDAO || k == nil || len(c.beingHeard(k)) < 3, "three appeals are pending")
}

// needTurn gives each rank one turn in a case at each way of taking a ruling back
// and leaving another. A new ruling brings new time to appeal, so more could keep it open for ever.
func needTurn(taken []rank, acting rank) {
	need(acting == theDAO || !slices.Contains(taken, acting), "a ruling was already taken back in this case")
}

func (c *call) dismissFlags() {
	p := c.post(c.number(0))
	acting := c.needPermission("posts.moderate", c.placeOf(p))
	c.optional(1, shortLength)
	if c.enacting != nil {
		c.clearByVote(p, func(r ruling) bool {
			return r.id > c.enacting.rulingsBefore && r.revision <= c.enacting.revision && r.by < theDAO
		})
		return
	}
	c.needUnbound(p)
	k := c.liveCase(p)
	needChange(k.open())
	c.dismiss(k, c.staffSee(p).onlyIf(k.revision == p.revision), acting)
	c.note("dismissed")
}

// clearByVote is the DAO's restoration or dismissal. Neither touches a flag or a
// ruling on a revision that its voters did not see.
func (c *call) clearByVote(p *post, lifted func(ruling) bool) {
	c.needRestorable(p)
	seen := c.enacting.saw(p)
	if k := c.liveCase(p); k.open() {
		needChange(!k.flaggedSince(c.enacting.revision))
		c.dismiss(k, seen, theDAO)
	} else {
		protects := seen != stale && p.takenDown() == visible && p.clearedBy < theDAO
		needChange(protects || slices.ContainsFunc(p.rulings, lifted))
		c.lift(p, lifted, seen, theDAO)
	}
	if p.lastCase != 0 {
		c.cite(c.dispute(p.lastCase))
	}
}

// lift takes rulings off a post, and clears it if its judge saw it as it is.
func (c *call) lift(p *post, lifted func(ruling) bool, seen sight, acting rank) {
	if c.ruling = true; p.takenDown() != visible {
		c.tell(p.author, "ruling", p)
	}
	p.lift(lifted)
	p.clear(seen, acting)
	c.follow(p)
	switch k := c.liveCase(p); {
	case k == nil:
		c.note("restored with no live case")
	case len(c.beingHeard(k)) > 0:
		c.note("restored during an appeal")
	case c.endIfOverturned(k, acting):
		c.note("overturned by restoring")
	}
}

// endIfOverturned ends a case that has no ruling, appeal or passed take-down left.
func (c *call) endIfOverturned(k *dispute, by rank) bool {
	p := c.post(k.post)
	condemned := slices.ContainsFunc(c.condemnations(p.author), func(v *proposal) bool { return v.post == p.id && v.condemned >= p.acquitted })
	overturned := !k.open() && len(c.rulingsOf(k)) == 0 && len(c.beingHeard(k)) == 0 && !condemned
	if overturned {
		c.end(k, "overturned", by)
	}
	return overturned
}

func (c *call) dismiss(k *dispute, seen sight, acting rank) {
	p := c.post(k.post)
	if c.ruling = true; p.hiddenByFlags {
		c.tell(p.author, "ruling", p)
	}
	p.clear(seen, acting)
	c.end(k, "dismissed", acting)
}
