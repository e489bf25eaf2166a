package model

import (
	"cmp"
	"slices"
	"strings"
)

func (c *call) createPost() { c.reply(c.settings["post_deposit"]) }

func (c *call) createFinalPost() { c.reply(0).final = true }

func (c *call) reply(deposit int64) *post {
	t := c.thread(c.number(0))
	c.needActive(t)
	need(!t.released && !c.opening(t).deleted, "the thread is closed")
	answered := c.post(cmp.Or(c.number(1), t.opening))
	need(answered.thread == t.id, "it answers a post of another thread")
	need(int64(len(c.postsOf(t))) < c.settings["max_posts_in_thread"], "the thread is full")
	c.needEntry("posts.create", c.home(t))
	c.pay(deposit)
	p := c.addPost(t, c.body(2), deposit, answered.author)
	c.returns(p.id)
	return p
}

func (c *call) addPost(t *thread, text string, deposit int64, answered account) *post {
	p := &post{
		id: len(c.posts) + 1, thread: t.id, author: c.by, texts: []string{text}, writtenAt: c.now,
		deposit: deposit, stake: c.settings["posting_stake"], shares: c.communityOf(c.home(t)).shares,
	}
	c.posts = append(c.posts, p)
	if answered != nobody {
		c.tell(answered, "reply", p)
	}
	for _, who := range minus(people, answered) {
		if strings.Contains(text, "@"+string(who)) && slices.Contains(named, who) {
			c.tell(who, "mention", p)
		}
	}
	return p
}

// edit guards a change that only the author makes.
func (c *call) edit(p *post) {
	need(c.by == p.author, "not the author")
	need(p.status() == visible, "the post is not visible")
	c.needActive(c.threadOf(p))
	c.revise(p, guest)
}

// revise opens a post to judgement again. So staff cannot undo a clearance that
// way, or leave a vote with nothing to clear.
func (c *call) revise(p *post, acting rank) {
	c.needUnbound(p)
	if c.by != p.author {
		need(acting >= p.clearedBy && (p.nsfw || acting >= p.labelledBy), "a higher rank cleared this version")
		need(len(c.votesOn(p)) == 0, "the post is under a vote")
	}
	if p.renew(); c.by == p.author && c.liveCase(p) == nil && len(c.votesOn(p)) == 0 {
		p.pinned = pin{}
	}
}

func (p *post) renew() {
	p.revision++
	p.clearedBy, p.detachedBy = none, none
	if !p.nsfw {
		p.labelledBy = none
	}
}

func (c *call) editPost() {
	p, text := c.post(c.number(0)), c.body(1)
	need(!p.final, "the post is final")
	c.edit(p)
	needChange(text != p.text())
	p.texts, p.writtenAt = plus(p.texts, text), c.now
}

func (p *post) text() string { return p.texts[len(p.texts)-1] }

func (c *call) react() {
	p, value := c.post(c.number(0)), c.number(1)
	c.needActive(c.threadOf(p))
	need(p.status() == visible, "the post is not visible")
	need(value >= 0 && value <= 8, "no such reaction")
	if value != 0 {
		c.needSay(c.placeOf(p))
	}
	needChange(value != p.reactions[c.by])
	p.reactions = with(p.reactions, c.by, value)
}

// score counts the last reaction, a thumb down, against a post.
func (p *post) score() (score int) {
	for _, reaction := range p.reactions {
		if reaction == 8 {
			score--
		} else if reaction != 0 {
			score++
		}
	}
	return score
}

func (c *call) setNSFW() {
	p := c.post(c.number(0))
	in, acting := c.placeOf(p), guest
	c.optional(2, shortLength)
	need(!p.deleted && !p.erased, "the post is gone")
	if c.by == p.author && c.yes(1) && c.rankFor(c.by, "posts.label", in) < moderator {
		c.needActive(c.threadOf(p))
	} else {
		acting = c.needPermission("posts.label", in)
	}
	need(acting >= p.labelledBy, "a higher rank set or cleared the label")
	needChange(p.nsfw != c.yes(1) || acting > p.labelledBy && (p.labelledBy != none || acting == theDAO))
	c.needUnbound(p)
	seen := c.staffSee(p)
	switch {
	case c.yes(1) && c.by != p.author:
		needChange(acting >= p.clearedBy && !c.courtHasPassed(p))
	case c.enacting != nil:
		seen = c.enacting.saw(p)
		needChange(seen != stale)
	}
	if p.nsfw, p.labelledBy = c.yes(1), acting; !p.nsfw {
		p.showAs(seen, acting)
	}
}

func (c *call) attach() {
	p, url := c.post(c.number(0)), c.typed(1)
	need(!p.final, "the post is final")
	c.edit(p)
	c.needLeaveToAttach(c.placeOf(p))
	need(strings.HasPrefix(url, "https://") || strings.HasPrefix(url, "ipfs://"), "neither https nor ipfs")
	need(count(p.attachments, func(a attachment) bool { return !a.deleted }) < 10, "too many attachments")
	p.attachments = plus(p.attachments, attachment{name: oneLine(c.required(2, titleLength))})
	c.returns(len(p.attachments))
}

// attachment returns one that the call may change in place.
func (c *call) attachment(p *post) *attachment {
	index := c.number(1)
	need(!p.erased, "the post is erased")
	need(index >= 1 && index <= len(p.attachments) && !p.attachments[index-1].deleted, "no such attachment")
	p.attachments = slices.Clone(p.attachments)
	return &p.attachments[index-1]
}

// attachmentRank is guest for an author who acts with no authority.
func (c *call) attachmentRank(p *post) rank {
	in := c.placeOf(p)
	if c.by == p.author && (c.rankFor(c.by, "attachments.manage", in) < moderator || c.muted(c.by, in.community)) {
		return guest
	}
	return c.needPermission("attachments.manage", in)
}

func (c *call) setAttachmentArchived() {
	p := c.post(c.number(0))
	target, acting := c.attachment(p), c.attachmentRank(p)
	if acting == guest {
		c.needActive(c.threadOf(p))
	}
	raises := c.yes(2) && target.archivedBy != none
	if mark(&target.archivedBy, c.yes(2), acting); raises {
		c.needUnbound(p)
		need(c.by == p.author || acting >= p.clearedBy, "a higher rank cleared this version")
	} else {
		c.revise(p, acting)
	}
}

func (c *call) deleteAttachment() {
	p := c.post(c.number(0))
	target := c.attachment(p)
	k := c.liveCase(p)
	need(k == nil || k.open() && c.by != p.author, "the attachment is evidence")
	c.revise(p, c.attachmentRank(p))
	target.deleted = true
}
