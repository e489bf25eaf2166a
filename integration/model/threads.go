package model

import (
	"slices"
	"strings"
)

func (c *call) createThread() {
	c.startThread(c.category(c.number(0)), oneLine(c.required(1, titleLength)), c.body(2))
}

func (c *call) startThread(in *category, title, text string) *thread {
	c.needOpen(in)
	c.needEntry("topics.create", in)
	c.needRoom(in)
	c.pay(c.settings["thread_deposit"] + c.settings["post_deposit"])
	t := &thread{id: len(c.threads) + 1, category: in.id, deposit: c.settings["thread_deposit"], titles: []string{title}}
	c.threads = append(c.threads, t)
	t.opening = c.addPost(t, text, c.settings["post_deposit"], nobody).id
	c.returns(t.id)
	return t
}

func (c *call) needRoom(in *category) {
	need(int64(len(c.threadsIn(in))) < c.settings["max_threads_in_category"], "the category is full")
}

func (c *call) repost() {
	source := c.thread(c.number(0))
	need(c.opening(source).status() == visible, "the thread is not visible")
	if source.repostOf != 0 {
		source = c.thread(source.repostOf)
		c.note("a repost of a repost")
	}
	need(c.inSight(source), "the first thread is withheld")
	c.startThread(c.category(c.number(1)), "", c.optional(2, postLength)).repostOf = source.id
}

func (f *forum) inSight(t *thread) bool {
	return f.opening(t).status() == visible && f.hiddenBy(f.home(t)) == none
}

// curated is the thread that its author or a moderator names.
func (c *call) curated() *thread {
	t := c.thread(c.number(0))
	if c.by == c.opening(t).author && c.rankIn(c.by, c.home(t)) < moderator {
		c.needActive(t)
	} else {
		c.needRank(moderator, c.home(t))
	}
	need(c.opening(t).status() == visible, "the thread is not visible")
	return t
}

func (c *call) acceptAnswer() {
	t, answer := c.curated(), c.number(1)
	if answer != 0 {
		p := c.post(answer)
		need(p.thread == t.id && !c.opens(p) && p.status() == visible, "not a visible reply of the thread")
		c.tell(p.author, "accepted", p)
	}
	needChange(answer != t.answer)
	t.answer = answer
}

func (c *call) setThreadTags() {
	t, tags := c.curated(), c.tags(1, 5)
	need(slices.Equal(c.offered(t, tags), tags), "not a tag of the community")
	needChange(!slices.Equal(tags, t.tags))
	t.tags = tags
}

// offered leaves out the tags that a thread's community does not have.
func (f *forum) offered(t *thread, tags []string) []string {
	all := strings.Fields(f.communityOf(f.home(t)).settings["tags"])
	return filter(tags, func(tag string) bool { return slices.Contains(all, tag) })
}

func (c *call) createPoll() {
	c.createThread()
	t, separator := c.threads[len(c.threads)-1], "|"
	if strings.Contains(c.typed(4), "\n") {
		separator = "\n"
	}
	options := strings.Split(c.typed(4), separator)
	need(len(options) >= 2 && len(options) <= 20, "too few or too many options")
	t.poll = append([]string{oneLine(c.required(3, shortLength))}, options...)
	t.pollEnds = c.now + parseDuration(c.typed(5))
}

func (c *call) voteOnPoll() {
	t, option := c.thread(c.number(0)), c.number(1)
	c.needActive(t)
	need(!c.opening(t).deleted, "the thread is deleted")
	c.needSay(c.home(t))
	need(c.now < t.pollEnds, "no poll is running")
	need(option >= 1 && option < len(t.poll), "no such option")
	need(t.ballots[c.by] == 0, "a vote is final")
	t.ballots = with(t.ballots, c.by, option)
}

func (c *call) editThreadTitle() {
	t, title := c.thread(c.number(0)), oneLine(c.required(1, titleLength))
	need(!t.released, "the thread is released")
	need(t.repostOf == 0, "a repost has no title of its own")
	c.edit(c.opening(t))
	needChange(title != t.titles[len(t.titles)-1])
	t.titles = plus(t.titles, title)
}

func (c *call) moveThread() {
	t, to := c.thread(c.number(0)), c.category(c.number(1))
	from := c.home(t)
	acting := c.needRank(moderator, from)
	c.needRank(moderator, to)
	need(from.community == to.community, "another community")
	need(!c.vanished(t), "the thread is deleted")
	c.needUnboundCategories(slices.Concat(c.lineage(from), c.lineage(to))...)
	need(c.hiddenBy(to) == none, "the category is hidden")
	for _, left := range c.lineage(from) {
		need(slices.Contains(c.lineage(to), left) || acting >= max(left.archivedBy, left.hiddenBy), "out from under a higher rank")
	}
	for _, entered := range c.lineage(to) {
		need(slices.Contains(c.lineage(from), entered) || len(c.votesOnCategory(entered)) == 0, "into a category under a vote")
	}
	needChange(from != to)
	c.needRoom(to)
	c.unpin(t)
	t.category = to.id
}

func (c *call) setThreadArchived() {
	t := c.thread(c.number(0))
	in, acting := c.home(t), guest
	need(!c.opening(t).deleted, "the thread is deleted")
	if c.by == c.opening(t).author && c.rankFor(c.by, "topics.archive", in) < moderator {
		c.needOpen(in)
		need(!c.opening(t).moderated(), "the thread is hidden or removed")
	} else {
		acting = c.needPermission("topics.archive", in)
	}
	mark(&t.archivedBy, c.yes(1), acting)
}

func (c *call) setStickiedThreads() {
	in := c.category(c.number(0))
	c.needRank(moderator, in)
	var stickies []int
	for _, typed := range c.list(1) {
		t := c.thread(int(parseCount(typed)))
		need(t.category == in.id && c.opening(t).status() == visible, "not a live thread of the category")
		need(!slices.Contains(stickies, t.id), "a thread is repeated")
		stickies = append(stickies, t.id)
	}
	needChange(!slices.Equal(stickies, in.stickies))
	in.stickies = stickies
}

func (c *call) pinThread() {
	t := c.thread(c.number(0))
	in := c.home(t)
	c.needRank(moderator, in)
	needChange(slices.Contains(in.stickies, t.id) != c.yes(1))
	c.unpin(t)
	if c.yes(1) {
		need(c.opening(t).status() == visible, "not a live thread")
		in.stickies = append([]int{t.id}, in.stickies...)
	}
}

func (f *forum) unpin(t *thread) { f.home(t).stickies = minus(f.home(t).stickies, t.id) }
