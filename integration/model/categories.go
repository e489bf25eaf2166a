package model

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

const maxDepth = 6

var (
	slugPattern     = regexp.MustCompile(`^[a-z0-9-]{3,32}$`)
	languagePattern = regexp.MustCompile(`^[a-z0-9-]{0,16}$`)
	denomPattern    = regexp.MustCompile(`^[a-z/][a-z0-9_.:/-]{2,199}$`)
	colourPattern   = regexp.MustCompile(`^([0-9a-f]{6})?$`)
)

func (c *call) createCommunity() {
	need(c.settings["community_creation"] == 0 || c.forumRank(c.by) >= deputy, "only the lead creates communities")
	slug, kind := c.freeSlug(0, nil), c.key(3)
	oneOf(kind, "open", "restricted", "closed")
	need(int64(len(c.communities())) < c.settings["max_communities"], "too many communities")

	created := c.addCategory()
	created.community, created.slug = created.id, slug
	created.settings = map[string]string{
		"kind": kind, "comment_display": "oldest", "feed_display": "active",
		"min_balance": "0", "require_username": "false", "post_interval": "0",
		"voting": "anyone", "min_balance_denom": "ugnot",
	}
	c.member(created.id, c.by).role = owner
}

func (f *forum) communities() []*category {
	return filter(f.categories, func(in *category) bool { return in.parent == 0 && !in.deleted })
}

// freeSlug reads a slug that has never led to another community.
func (c *call) freeSlug(i int, own *category) string {
	slug := c.key(i)
	need(slugPattern.MatchString(slug), "a bad slug")
	for _, other := range minus(c.communities(), own) {
		need(other.slug != slug && !slices.Contains(other.oldSlugs, slug), "the slug is taken")
	}
	return slug
}

func (c *call) renameCommunity() {
	community := c.community(c.number(0))
	acting := c.needRole(owner, community)
	slug := c.freeSlug(1, community)
	needChange(slug != community.slug)
	owns := c.member(community.id, c.by).role == owner
	need(len(community.oldSlugs) < 8 || !owns && len(community.oldSlugs) < 16, "renamed too often")
	need(acting >= community.renamedBy || !slices.Contains(community.oldSlugs, slug), "a higher rank renamed it")
	if acting > owner {
		community.renamedBy = max(community.renamedBy, acting)
	}
	community.slug, community.oldSlugs = slug, plus(community.oldSlugs, community.slug)
}

func (c *call) createCategory() {
	parent := c.category(c.number(0))
	c.needRank(admin, parent)
	need(c.archivedBy(parent) == none && c.hiddenBy(parent) == none, "the parent is archived or hidden")
	need(len(c.lineage(parent)) < maxDepth, "too deep")
	created := c.addCategory()
	created.parent, created.community = parent.id, parent.community
}

func (c *call) addCategory() *category {
	created := &category{
		id: len(c.categories) + 1, title: oneLine(c.required(1, categoryTitleLength)), description: c.optional(2, shortLength),
	}
	c.categories = append(c.categories, created)
	c.returns(created.id)
	return created
}

func (c *call) setCategoryTitle() {
	target, title := c.category(c.number(0)), oneLine(c.required(1, categoryTitleLength))
	c.needRank(moderator, target)
	needChange(title != target.title)
	target.title = title
}

func (c *call) setCategoryDescription() {
	target, description := c.category(c.number(0)), c.optional(1, shortLength)
	c.needRank(moderator, target)
	needChange(description != target.description)
	target.description = description
}

func (c *call) setCategoryArchived() {
	target := c.category(c.number(0))
	mark(&target.archivedBy, c.yes(1), c.needRank(moderator, target))
}

func (c *call) setCategoryHidden() {
	target := c.category(c.number(0))
	c.optional(2, shortLength)
	c.needUnboundCategories(c.lineage(target)...)
	mark(&target.hiddenBy, c.yes(1), c.needRank(admin, target))
}

func (c *call) deleteCategory() {
	target := c.category(c.number(0))
	least, above := owner, target
	if target.parent != 0 {
		least, above = moderator, c.category(target.parent)
	}
	need(c.needRank(least, above) >= max(target.archivedBy, target.hiddenBy), "a higher rank archived or hid it")
	need(len(c.children(target)) == 0, "it has subcategories")
	need(len(c.threadsIn(target)) == 0, "it has threads")
	c.needUnboundCategories(target)
	target.deleted = true
}

func (f *forum) children(of *category) []*category {
	return filter(f.categories, func(other *category) bool { return other.parent == of.id && !other.deleted })
}

func (c *call) setCommunitySetting() {
	community, key, value := c.community(c.number(0)), c.key(1), c.key(2)
	acting := c.needRole(admin, community)
	switch key {
	case "nsfw":
		mark(&community.labelledBy, parseToggle(value), acting)
		return
	case "kind":
		oneOf(value, "open", "restricted", "closed")
	case "require_username":
		value = strconv.FormatBool(parseToggle(value))
	case "comment_display":
		oneOf(value, "oldest", "newest", "top")
	case "feed_display":
		oneOf(value, "active", "newest", "top", "trending")
	case "voting":
		oneOf(value, "anyone", "posters")
	case "tags":
		value = strings.Join(c.tags(2, 32), " ")
	case "min_balance_denom":
		value = cmp.Or(value, "ugnot")
		need(denomPattern.MatchString(value) && value != "gnot", "not a coin")
	case "min_balance":
		need(community.settings["min_balance_denom"] == "ugnot" || !strings.HasSuffix(value, "ugnot"), "a unit for another coin")
		value = strconv.FormatInt(parseAmount(value), 10)
	case "post_interval":
		if slices.Contains([]string{"", "0", "0s", "off"}, value) {
			value = "0"
		} else {
			value = strconv.FormatInt(parsePeriod(value), 10) + "s"
		}
	case "about", "flag_text":
		value = c.optional(2, shortLength)
	case "rules":
		value = c.optional(2, longLength)
	case "language":
		need(languagePattern.MatchString(value), "not a language")
	default:
		oneOf(key, "bg_color", "bg_color2")
		value = strings.TrimPrefix(value, "#")
		need(colourPattern.MatchString(value), "not a colour")
	}
	needChange(value != community.settings[key])
	community.settings = with(community.settings, key, value)
}

func (c *call) setRewardShare() {
	community := c.community(c.number(0))
	c.needRole(admin, community)
	var shares []share
	var total int64
	for _, entry := range c.list(1) {
		who, percent, _ := strings.Cut(entry, ":")
		added := share{parseAccount(who), parseCount(percent)}
		need(added.percent > 0, "an empty share")
		need(!slices.ContainsFunc(shares, func(other share) bool { return other.to == added.to }), "an account is repeated")
		shares, total = append(shares, added), total+added.percent
	}
	need(len(shares) <= 8 && total <= 100, "too many shares, or over 100 percent")
	needChange(!slices.Equal(shares, community.shares))
	community.shares = shares
}

func (c *call) subscribe() {
	community := c.community(c.number(0))
	c.needOpen(community)
	m := c.member(community.id, c.by)
	needChange(!m.subscribed)
	m.subscribed = true
}

func (c *call) unsubscribe() {
	m := c.member(c.number(0), c.by)
	needChange(m.subscribed)
	m.subscribed = false
}
