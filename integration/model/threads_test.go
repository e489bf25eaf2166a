package model

import (
	"cmp"
	"slices"
	"strconv"
)

// shownText is a text as an ordinary reader gets it at the post's own address.
func (f *forum) shownText(p *post, text string) string {
	if !f.mayRead(reader{thread: p.thread}, p) {
		return value("")
	}
	return value(text)
}

// titleOf gives a repost the title of its source, if a list would show that.
func (f *forum) titleOf(t *thread) string {
	if t.repostOf == 0 {
		return t.titles[len(t.titles)-1]
	}
	if source := f.thread(t.repostOf); f.mayRead(reader{listing: true}, f.opening(source)) && f.opening(t).detachedBy == none {
		return source.titles[cmp.Or(f.opening(t).pinned.titles, len(source.titles))-1]
	}
	return ""
}

// best is the posts that have a positive score, the highest first, and else in the order given.
func best(posts []*post) []*post {
	scored := filter(posts, func(p *post) bool { return p.status() == visible && p.score() > 0 })
	slices.SortStableFunc(scored, func(a, b *post) int { return cmp.Compare(b.score(), a.score()) })
	return scored
}

func (f *forum) inOrder(t *thread, replies []*post) []*post {
	switch order := f.communityOf(f.home(t)).settings["comment_display"]; {
	case order == "newest":
		return reversed(replies)
	case order == "top" && len(best(replies)) > 0:
		return best(replies)
	}
	return replies
}

func (f *forum) threadSubject(t *thread) subject {
	path, opening, posts, r := "thread/"+strconv.Itoa(t.id), f.opening(t), f.postsOf(t), reader{thread: t.id}
	expected := fields{
		"id": value(t.id), "categoryId": value(t.category), "author": value(opening.author.typed()), "firstPostId": value(t.opening),
		"status": value(opening.status().String()), "title": f.shownText(opening, f.titleOf(t)),
		"postCount":          value(count(posts, func(p *post) bool { return p.status() == visible })),
		"moderatedPostCount": value(count(posts, (*post).moderated)),
		"archived":           value(t.archivedBy != none || f.archivedBy(f.home(t)) != none), "deposit": value(t.deposit),
		"answerId": idOrNull(t.answer), "repostOf": idOrNull(t.repostOf), "tags": "[]",
	}
	if len(posts) <= listLength && f.hiddenBy(f.home(t)) == none && opening.takenDown() == visible {
		page := slices.Concat(posts[:1], f.inOrder(t, posts[1:]))
		expected["posts.id"] = listOf(page, func(p *post) string { return value(p.id) })
	}
	if f.mayRead(r, opening) && f.communityOf(f.home(t)).hiddenBy == none {
		expected["tags"] = listOf(f.offered(t, t.tags), value)
	}
	if t.poll != nil && f.mayRead(r, opening) {
		votes := make([]int, len(t.poll)-1)
		for _, option := range t.ballots {
			votes[option-1]++
		}
		expected["poll.votes"] = listOf(votes, value)
	}
	s := newSubject(path, r, expected).pages(r, path+"?sort=top")
	if t.poll != nil {
		s = s.both(r, path+"/voters")
	}
	if r.show = true; slices.ContainsFunc(posts, func(p *post) bool { return !f.mayRead(reader{}, p) }) {
		s = s.both(r, path+"?show=1&nsfw=1")
	}
	return s
}

func (f *forum) postSubject(p *post) subject {
	path, r := "post/"+strconv.Itoa(p.id), reader{thread: p.thread}
	expected := fields{
		"id": value(p.id), "threadId": value(p.thread), "author": value(p.author.typed()), "text": f.shownText(p, p.text()),
		"status": value(p.status().String()), "caseId": idOrNull(p.lastCase),
		"deposit": value(p.deposit), "tips": value(p.tips), "erased": value(p.erased), "score": value(p.score()),
	}
	if f.mayRead(r, p) {
		reactions := make([]int, 9)
		for _, reaction := range p.reactions {
			reactions[reaction]++
		}
		files := filter(p.attachments, func(a attachment) bool { return !a.deleted && a.archivedBy == none })
		expected["nsfw"], expected["versions"], expected["reactions"] = value(p.nsfw), value(len(p.texts)), listOf(reactions[1:], value)
		expected["attachments.name"] = listOf(files, func(a attachment) string { return value(a.name) })
		expected["labelCleared"] = value(!p.nsfw && (p.labelledBy != none || p.clearedBy > moderator))
	}
	s := newSubject(path, r, expected).both(r, path+"/history").pages(r, path+"/reply", path+"/edit", path+"/flag", path+"/moderate")
	if r.show = true; !f.mayRead(reader{}, p) {
		s = s.both(r, path+"?show=1", path+"/history?show=1")
	}
	return s
}

func threadIDs(threads []*thread) string {
	return listOf(threads, func(t *thread) string { return value(t.id) })
}

// topSubject is a category's threads by score; the newer of two that tie comes first.
func (f *forum) topSubject(in *category) subject {
	path := "category/" + strconv.Itoa(in.id) + "?nsfw=1&sort="
	top := best(filter(reversed(f.posts), func(p *post) bool { return f.opens(p) && f.placeOf(p) == in }))
	return newSubject(path+"top", reader{}, fields{
		"threads.id": listOf(top[:min(len(top), listLength)], func(p *post) string { return value(p.thread) }),
	}).both(reader{}, path+"trending")
}

func (f *forum) tagSubject(community *category, tag string) subject {
	tagged := filter(reversed(f.threads), func(t *thread) bool {
		return f.home(t).community == community.id && slices.Contains(t.tags, tag) && f.inSight(t)
	})
	path := "c/" + community.slug + "/tag/" + tag
	return newSubject(path+"?nsfw=1", reader{}, fields{"threads.id": threadIDs(tagged)}).both(reader{listing: !f.nsfwCommunity(community)}, path)
}
