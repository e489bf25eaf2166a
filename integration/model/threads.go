package model

import (
	"slices"
	"strings"
)

func (c *call) createThread() {
	in := c.category(c.number(0))
	c.needOpen(in)
	c.needEntry("topics.create", in)
	c.needRoom(in)
	c.pay(c.settings["thread_deposit"] + c.settings["post_deposit"])
	t := &thread{
		id: len(c.threads) + 1, category: in.id, deposit: c.settings["thread_deposit"],
		titles: []string{oneLine(c.required(1, titleLength))},
	}
	c.threads = append(c.threads, t)
	t.opening = c.addPost(t, c.settings["post_deposit"]).id
	c.returns(t.id)
}

func (c *call) needRoom(in *category) {
	need(int64(count(c.threads, func(t *thread) bool { return t.category == in.id })) < c.settings["max_threads_in_category"], "the category is full")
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
	need(c.now < t.pollEnds, "no poll is running")
	need(option >= 1 && option < len(t.poll), "no such option")
	need(t.ballots[c.by] == 0, "a vote is final")
	t.ballots = with(t.ballots, c.by, option)
}

func (c *call) editThreadTitle() {
	t, title := c.thread(c.number(0)), oneLine(c.required(1, titleLength))
	need(!t.released, "the thread is released")
	c.revise(c.opening(t))
	needChange(title != t.titles[len(t.titles)-1])
	t.titles = plus(t.titles, title)
}

func (c *call) moveThread() {
	t, to := c.thread(c.number(0)), c.category(c.number(1))
	from := c.home(t)
	acting := c.needRank(moderator, from)
	c.needRank(moderator, to)
	need(from.community == to.community, "another community")
	need(!c.opening(t).deleted, "the thread is deleted")
	need(c.hiddenBy(to) == none, "the category is hidden")
	for _, left := range c.lineage(from) {
		need(slices.Contains(c.lineage(to), left) || acting >= max(left.archivedBy, left.hiddenBy), "out from under a higher rank")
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
