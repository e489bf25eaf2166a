package model

import "slices"

// appoint checks the stake of someone who is about to moderate.
func (c *call) appoint(who account, community int) {
	need(c.staked(who) >= c.settings["moderator_stake"], "no moderator stake")
	c.member(community, who).appointedFor = c.settings["moderator_stake"]
}

func (c *call) setRole() {
	community := c.community(c.number(0))
	role := guest + rank(oneOf(c.typed(2), "guest", "contributor", "moderator", "admin"))
	changed := false
	var accounts []account
	for _, typed := range c.list(1) {
		accounts = including(accounts, parseAccount(typed))
	}
	before := &call{forum: c.clone(), step: c.step} // stepping down does not weaken the rest of the call
	for _, who := range accounts {
		m := c.member(community.id, who)
		if stepsDown := who == c.by && role < m.role; stepsDown {
			c.needFreeToStepDown(community, moderator)
		} else {
			need(role < before.needRole(moderator, community), "the role is not of lower rank")
			before.needAbove(who, community.id)
		}
		need(m.role != owner, "an owner's role moves by transfer")
		if role >= moderator && m.role < moderator {
			c.appoint(who, community.id)
		}
		if m.role != role {
			m.role, changed = role, true
			community.dropRequest(who)
		}
	}
	needChange(changed)
}

func (c *call) setCategoryModerator() {
	target, who := c.category(c.number(0)), c.account(1)
	if stepsDown := who == c.by && !c.yes(2); stepsDown {
		c.needFreeToStepDown(target, admin)
	} else {
		c.needRank(admin, target)
		c.needAbove(who, target.community)
	}
	needChange(slices.Contains(target.moderators, who) != c.yes(2))
	if c.yes(2) {
		c.appoint(who, target.community)
		target.moderators = plus(target.moderators, who)
	} else {
		target.moderators = minus(target.moderators, who)
	}
}

func (f *forum) ownerOf(community int) account {
	for key, m := range f.members {
		if key.community == community && m.role == owner {
			return key.account
		}
	}
	return nobody
}

func (c *call) transferCommunity() {
	community, who := c.community(c.number(0)), c.account(1)
	c.needRole(owner, community)
	old := c.ownerOf(community.id)
	needChange(who != old)
	c.member(community.id, old).role = admin
	c.member(community.id, old).appointedFor = c.settings["moderator_stake"]
	c.member(community.id, who).role = owner
	community.dropRequest(who)
}

func (c *call) setUserTitle() {
	community, who, title := c.community(c.number(0)), c.account(1), oneLine(c.optional(2, userTitleLength))
	c.needRole(moderator, community)
	if drops := title == "" && (who == c.by || c.forumRank(c.by) >= deputy); !drops {
		c.needAbove(who, community.id)
	}
	m := c.member(community.id, who)
	needChange(title != m.title)
	m.title = title
}

func (c *call) muteUser() {
	community, who, until := c.community(c.number(0)), c.account(1), int64(forever)
	if c.typed(2) != "" {
		until = c.now + parseDuration(c.typed(2))
	}
	c.optional(3, shortLength)
	acting := c.needRole(moderator, community)
	c.needAbove(who, community.id)
	m := c.member(community.id, who)
	if c.now < m.mutedUntil {
		need(acting >= m.mutedBy, "a higher rank muted")
		needChange(acting != m.mutedBy || until != m.mutedUntil)
	}
	m.mutedUntil, m.mutedBy = until, acting
}

func (c *call) unmuteUser() {
	community, who := c.community(c.number(0)), c.account(1)
	c.optional(2, shortLength)
	acting := c.needRole(moderator, community)
	c.needAbove(who, community.id)
	m := c.member(community.id, who)
	needChange(c.now < m.mutedUntil)
	need(acting >= m.mutedBy, "a higher rank muted")
	m.mutedUntil = 0
}

func (in *category) hasRequest(who account) bool {
	return slices.ContainsFunc(in.requests, func(r request) bool { return r.by == who })
}

func (in *category) dropRequest(who account) {
	in.requests = filter(in.requests, func(r request) bool { return r.by != who })
}

func (c *call) requestToJoin() {
	community := c.community(c.number(0))
	c.needOpen(community)
	need(c.communityRank(c.by, community.id) == guest, "not a guest")
	needChange(!community.hasRequest(c.by))
	community.requests = plus(community.requests, request{c.by, c.optional(1, shortLength), c.now})
	c.items = plus(c.items, item{kind: "request", actor: c.by, community: community.id, at: c.now})
}

func (c *call) answerRequest() {
	community, who := c.community(c.number(0)), c.account(1)
	if withdraws := who == c.by && !c.yes(2); !withdraws {
		c.needRole(moderator, community)
	}
	needChange(community.hasRequest(who))
	community.dropRequest(who)
	c.items = plus(c.items, item{kind: "request", to: who, actor: c.by})
	if m := c.member(community.id, who); c.yes(2) {
		m.role = max(m.role, contributor)
	}
}
