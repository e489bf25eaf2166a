package model

import (
	"slices"
)

type rank int

const (
	none rank = iota
	guest
	contributor
	moderator
	admin
	owner
	deputy
	lead
	theDAO
	theCourt // only for what an appeal clears
)

var (
	createPermissions = []string{"topics.create", "posts.create", "attachments.create"}
	staffPermissions  = []string{"topics.archive", "posts.moderate", "posts.label", "attachments.manage"}
	permissions       = slices.Concat(createPermissions, staffPermissions)
)

func (f *forum) forumRank(who account) rank {
	switch who {
	case f.seats["dao"].holder:
		return theDAO
	case f.lead:
		return lead
	case f.deputy:
		return deputy
	}
	return guest
}

func (f *forum) communityRank(who account, community int) rank {
	return max(f.forumRank(who), f.member(community, who).role)
}

func (f *forum) rankIn(who account, in *category) rank {
	standing := f.communityRank(who, in.community)
	for _, above := range f.lineage(in) {
		if slices.Contains(above.moderators, who) {
			standing = max(standing, moderator)
		}
	}
	return standing
}

func (f *forum) granted(who account, permission string, community int) bool {
	deposed := community != 0 && f.member(community, who).strikes >= 3 && slices.Contains(staffPermissions, permission)
	return f.member(0, who).grants[permission] && !deposed || f.member(community, who).grants[permission]
}

// rankFor is the rank at which an account uses a permission.
func (f *forum) rankFor(who account, permission string, in *category) rank {
	if f.granted(who, permission, in.community) {
		return max(f.rankIn(who, in), moderator)
	}
	return f.rankIn(who, in)
}

// muted is false for someone who has since come to outrank whoever muted.
func (f *forum) muted(who account, community int) bool {
	m := f.member(community, who)
	return f.now < m.mutedUntil && f.communityRank(who, community) <= m.mutedBy
}

func (c *call) needVoice(in *category) { need(!c.muted(c.by, in.community), "muted") }

// needRank returns the caller's rank in a category.
func (c *call) needRank(least rank, in *category) rank {
	c.needVoice(in)
	need(c.rankIn(c.by, in) >= least, "the rank is too low")
	return c.rankIn(c.by, in)
}

// needRole is needRank for what a category's moderator cannot do.
func (c *call) needRole(least rank, community *category) rank {
	c.needVoice(community)
	need(c.communityRank(c.by, community.id) >= least, "the role is too low")
	return c.communityRank(c.by, community.id)
}

func (c *call) needPermission(permission string, in *category) rank {
	c.needVoice(in)
	need(c.rankFor(c.by, permission, in) >= moderator, "no "+permission)
	if permission == "posts.moderate" {
		c.needStillStaked(c.rankFor(c.by, permission, in), in.community)
	}
	return c.rankFor(c.by, permission, in)
}

// highestRank counts the moderator of any category as a moderator.
func (f *forum) highestRank(who account, community int) rank {
	standing := f.communityRank(who, community)
	for _, in := range f.categories {
		if in.community == community && !in.deleted {
			standing = max(standing, f.rankIn(who, in))
		}
	}
	return standing
}

func (c *call) needAbove(who account, community int) {
	need(c.communityRank(c.by, community) > c.highestRank(who, community), "the account is not of lower rank")
}

// needFreeToStepDown guards giving up a role or a grant.
func (c *call) needFreeToStepDown(in *category, manager rank) {
	c.needVoice(in)
	need(c.hiddenBy(in) == none || c.communityRank(c.by, in.community) >= manager, "the category is hidden")
}

// needOpen guards what members do in a category. A moderator who posts is a member.
func (c *call) needOpen(in *category) {
	c.needVoice(in)
	need(c.hiddenBy(in) == none, "the category is hidden")
	need(c.archivedBy(in) == none, "the category is archived")
}

// needActive guards what members do in a thread.
func (c *call) needActive(t *thread) {
	c.needOpen(c.home(t))
	need(c.opening(t).takenDown() == visible, "the thread is hidden or removed")
	need(t.archivedBy == none, "the thread is archived")
}

func (c *call) needLeaveToPost(permission string, in *category) (isGuest bool) {
	need(c.staked(c.by) >= c.settings["posting_stake"], "no posting stake")
	if isGuest = c.rankFor(c.by, permission, in) == guest; isGuest {
		c.needGates(permission, in)
	}
	return isGuest
}

// needEntry guards a new post.
func (c *call) needEntry(permission string, in *category) {
	isGuest := c.needLeaveToPost(permission, in)
	if interval := c.communityOf(in).settings["post_interval"]; interval != "0" {
		m := c.member(in.community, c.by)
		need(!isGuest || c.now >= m.postedAt+parsePeriod(interval), "too soon")
		m.postedAt = c.now
	}
}

// needSay guards a reaction or a ballot. Slow mode silences nobody.
func (c *call) needSay(in *category) {
	if c.communityOf(in).settings["voting"] == "posters" {
		c.needLeaveToPost("posts.create", in)
	}
}

// needLeaveToAttach lets whoever may post by a grant attach to that post.
func (c *call) needLeaveToAttach(in *category) {
	if !slices.ContainsFunc(createPermissions, func(creating string) bool { return c.rankFor(c.by, creating, in) > guest }) {
		c.needGates("attachments.create", in)
	}
}

// can asks the guards that the writing functions ask.
func (f *forum) can(who account, permission string, in *category) bool {
	c := &call{forum: f.clone(), step: step{by: who}}
	return !f.frozen && attempt(func() {
		if slices.Contains(staffPermissions, permission) {
			acting, above := c.needPermission(permission, in), c.hiddenBy(in)
			need(permission != "posts.moderate" || acting >= above && (acting >= theDAO || !c.awaitsHiding(in)), "a higher rank hid the category")
			return
		}
		if permission == "topics.create" {
			c.needRoom(in)
		}
		need(permission != "posts.create" || c.settings["max_posts_in_thread"] > 1, "no thread takes a reply")
		if c.needOpen(in); permission == "attachments.create" {
			c.needLeaveToAttach(in)
		} else {
			c.needEntry(permission, in)
		}
	}) == nil
}

// needGates applies a community's kind and gates to a guest.
func (c *call) needGates(permission string, in *category) {
	rules := c.communityOf(in).settings
	need(rules["kind"] == "open" || rules["kind"] == "restricted" && permission != "topics.create", "not for guests")
	need(rules["require_username"] != "true" || slices.Contains(named, c.by), "no user name")
	holding := map[string]int64{"ugnot": funds}[rules["min_balance_denom"]]
	need(parseAmount(rules["min_balance"]) <= holding, "too poor")
}

// mark sets or clears something that a lower rank cannot undo, and that a
// higher one can repeat.
func mark(by *rank, on bool, acting rank) {
	if on {
		needChange(acting > *by)
		*by = acting
		return
	}
	needChange(*by != none)
	need(acting >= *by, "a higher rank did it")
	*by = none
}

func (c *call) grant() {
	community, who, permission := c.number(0), c.account(1), c.key(2)
	need(slices.Contains(permissions, permission), "no such permission")
	switch stepsDown := who == c.by && !c.yes(3); {
	case stepsDown && community != 0:
		c.needFreeToStepDown(c.community(community), admin)
	case stepsDown:
	case community == 0:
		need(c.forumRank(c.by) >= deputy, "the rank is too low")
		c.needAbove(who, community)
	default:
		c.needRole(admin, c.community(community))
		c.needAbove(who, community)
	}
	m := c.member(community, who)
	needChange(m.grants[permission] != c.yes(3))
	if c.yes(3) && permission == "posts.moderate" {
		c.appoint(who, community)
	} else if community == 0 && permission == "posts.moderate" {
		m.appointedFor = 0
	}
	m.grants = with(m.grants, permission, c.yes(3))
}
