package model

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
)

// listLength is how many entries a list's first page is sure to hold.
const listLength = 20

// subjects is all that the realms show, and what the model expects of each.
func (f *forum) subjects() []subject {
	all := []subject{f.settingsSubject(), f.statsSubject(), f.queueSubject("flags", 0)}
	for _, in := range f.categories {
		all = append(all, f.categorySubject(in))
		if in.parent == 0 && !in.deleted && in.hiddenBy == none {
			all = append(all, f.queueSubject("c/"+in.slug+"/flags", in.id))
		}
	}
	for _, t := range f.threads {
		all = append(all, f.threadSubject(t))
	}
	for _, p := range f.posts {
		all = append(all, f.postSubject(p))
	}
	for _, k := range f.cases {
		all = append(all, f.caseSubject(k))
	}
	for _, who := range append(slices.Clip(people), crowd[0], crowd[len(crowd)-1]) {
		all = append(all, f.userSubject(who))
	}
	for _, realm := range daoRealms {
		for _, p := range f.daos[realm].proposals {
			all = append(all, f.proposalSubject(p))
		}
	}
	return all
}

func newSubject(path string, r reader, expected fields) subject {
	return subject{
		json:   route{forumRealm, "JSON", path, r, expected},
		others: []route{{forumRealm, "Render", path, r, nil}},
	}
}

// pages adds routes to read as markdown; both adds them as JSON too.
func (s subject) pages(r reader, paths ...string) subject {
	for _, path := range paths {
		s.others = append(s.others, route{s.json.realm, "Render", path, r, nil})
	}
	return s
}

func (s subject) both(r reader, paths ...string) subject {
	for _, path := range paths {
		s.others = append(s.others, route{s.json.realm, "JSON", path, r, nil})
	}
	return s.pages(r, paths...)
}

func idOrNull(id int) string {
	if id == 0 {
		return "null"
	}
	return value(id)
}

func (f *forum) settingsSubject() subject {
	expected := fields{
		"lead": value(f.lead.typed()), "deputy": value(f.deputy.typed()), "frozen": value(f.frozen),
		"dao": value(string(f.seats["dao"].holder)), "court": value(string(f.seats["court"].holder)),
	}
	return newSubject("help", reader{}, expected)
}

func (f *forum) statsSubject() subject {
	return newSubject("stats", reader{}, fields{
		"treasury": value(f.treasury), "threads": value(len(f.threads)), "posts": value(len(f.posts)), "cases": value(len(f.cases)),
		"communities": value(count(f.categories, func(in *category) bool { return in.parent == 0 && !in.deleted })),
		"openCases":   value(count(f.cases, func(k *dispute) bool { return k.status == "open" })),
	}).both(reader{listing: true}, "", "search?q=text", "search?q=title", "search?q=place").
		both(reader{}, "?nsfw=1", "log", "log?page=2", "case", "search?q=text&nsfw=1")
}

func (f *forum) queueSubject(path string, community int) subject {
	queue := f.queue(community)
	queue = queue[:min(len(queue), listLength)]
	return newSubject(path, reader{}, fields{
		"cases.id":     listOf(queue, func(k *dispute) string { return value(k.id) }),
		"cases.postId": listOf(queue, func(k *dispute) string { return value(k.post) }),
		"cases.flags":  listOf(queue, func(k *dispute) string { return value(len(k.flags)) }),
		"cases.score":  listOf(queue, func(k *dispute) string { return value(k.score) }),
	})
}

func (f *forum) categorySubject(in *category) subject {
	path := "category/" + strconv.Itoa(in.id)
	if in.deleted {
		return newSubject(path, reader{}, fields{"id": ""})
	}
	expected := fields{
		"id": value(in.id), "parentId": value(in.parent), "archived": value(f.archivedBy(in) != none), "hidden": value(f.hiddenBy(in) != none),
	}
	if f.hiddenBy(in) == none {
		listed := f.listed(in)
		expected["title"], expected["description"] = value(in.title), value(in.description)
		expected["threadCount"] = value(len(listed))
		expected["moderatedThreadCount"] = value(count(f.threadsIn(in), func(t *thread) bool { return f.opening(t).moderated() }))
		expected["stickies"] = listOf(in.stickies, value)
		expected["moderators"] = listOf(in.moderators, func(who account) string { return value(who.typed()) })
		if len(listed) <= listLength {
			expected["threads.id"] = listOf(listed, func(t *thread) string { return value(t.id) })
		}
	}
	s := newSubject(path+"?nsfw=1&sort=newest", reader{}, expected).
		both(reader{listing: !f.nsfwCommunity(in)}, path).pages(reader{}, path+"/new", path+"/manage")
	if in.parent != 0 {
		return s
	}
	if in.hiddenBy == none {
		expected["owner"], expected["kind"] = value(f.ownerOf(in.id).typed()), value(in.settings["kind"])
		expected["subscribers"] = value(count(people, func(who account) bool { return f.member(in.id, who).subscribed }))
	}
	home := "c/" + in.slug
	return s.both(reader{}, home+"/log", home+"/members", home+"/muted", home+"/settings")
}

// listed is a category's visible threads: the stickies, then the newest first.
func (f *forum) listed(in *category) []*thread {
	threads := filter(f.threadsIn(in), func(t *thread) bool { return f.opening(t).status() == visible })
	place := func(t *thread) uint { return uint(slices.Index(in.stickies, t.id)) }
	slices.SortFunc(threads, func(a, b *thread) int { return cmp.Or(cmp.Compare(place(a), place(b)), b.id-a.id) })
	return threads
}

// shownText is a text as an ordinary reader gets it.
func (f *forum) shownText(p *post, text string) string {
	if !f.mayRead(reader{}, p) {
		return value("")
	}
	return value(text)
}

func (f *forum) threadSubject(t *thread) subject {
	path, opening, posts := "thread/"+strconv.Itoa(t.id), f.opening(t), f.postsOf(t)
	expected := fields{
		"id": value(t.id), "categoryId": value(t.category), "author": value(opening.author.typed()), "firstPostId": value(t.opening),
		"status": value(opening.status().String()), "title": f.shownText(opening, t.titles[len(t.titles)-1]),
		"postCount":          value(count(posts, func(p *post) bool { return p.status() == visible })),
		"moderatedPostCount": value(count(posts, (*post).moderated)),
		"archived":           value(t.archivedBy != none || f.archivedBy(f.home(t)) != none), "deposit": value(t.deposit),
	}
	if len(posts) <= listLength && f.hiddenBy(f.home(t)) == none && opening.takenDown == visible {
		inOrder := slices.Clone(posts)
		if f.community(f.home(t).community).settings["comment_display"] == "newest" {
			slices.Reverse(inOrder[1:])
		}
		expected["posts.id"] = listOf(inOrder, func(p *post) string { return value(p.id) })
	}
	if t.poll != nil && f.mayRead(reader{}, opening) {
		votes := make([]int, len(t.poll)-1)
		for _, option := range t.ballots {
			votes[option-1]++
		}
		expected["poll.votes"] = listOf(votes, value)
	}
	s := newSubject(path, reader{}, expected)
	if t.poll != nil {
		s = s.both(reader{}, path+"/voters")
	}
	if slices.ContainsFunc(posts, func(p *post) bool { return !f.mayRead(reader{}, p) }) {
		s = s.both(reader{show: true}, path+"?show=1&nsfw=1")
	}
	return s
}

func (f *forum) postSubject(p *post) subject {
	path := "post/" + strconv.Itoa(p.id)
	expected := fields{
		"id": value(p.id), "threadId": value(p.thread), "author": value(p.author.typed()), "text": f.shownText(p, p.text()),
		"status": value(p.status().String()), "caseId": idOrNull(p.lastCase),
		"deposit": value(p.deposit), "tips": value(p.tips), "erased": value(p.erased),
	}
	if f.mayRead(reader{}, p) {
		reactions := make([]int, 9)
		for _, reaction := range p.reactions {
			reactions[reaction]++
		}
		files := filter(p.attachments, func(a attachment) bool { return !a.deleted && a.archivedBy == none })
		expected["nsfw"], expected["versions"], expected["reactions"] = value(p.nsfw), value(len(p.texts)), listOf(reactions[1:], value)
		expected["attachments.name"] = listOf(files, func(a attachment) string { return value(a.name) })
	}
	s := newSubject(path, reader{}, expected).both(reader{}, path+"/history").
		pages(reader{}, path+"/reply", path+"/edit", path+"/flag", path+"/moderate")
	if !f.mayRead(reader{}, p) {
		s = s.both(reader{show: true}, path+"?show=1", path+"/history?show=1")
	}
	return s
}

func (f *forum) caseSubject(k *dispute) subject {
	path := "case/" + strconv.Itoa(k.id)
	linked := func(l link) string {
		if l.realm == nobody {
			return "null"
		}
		return value(l.id)
	}
	return newSubject(path, reader{evidence: k.id}, fields{
		"id": value(k.id), "postId": value(k.post), "status": value(k.status), "settled": value(k.settled()),
		"flags": value(len(k.flags)), "score": value(k.score), "appealDeposit": value(k.appealDeposit),
		"proposalId": linked(k.proposal), "appealId": linked(k.appealLink), "postStatus": value(f.post(k.post).status().String()),
	}).both(reader{show: true, evidence: k.id}, path+"?show=1").both(reader{}, path+"/log")
}

func (f *forum) userSubject(who account) subject {
	path, w, record := "user/"+who.typed(), f.wallet(who), f.member(0, who)
	return newSubject(path, reader{listing: true}, fields{
		"address": value(who.typed()), "credit": value(w.credit), "stake": value(w.stake), "strikes": value(w.strikes),
		"postCount":    value(count(f.posts, func(p *post) bool { return p.author == who })),
		"flagsSettled": value(record.flagsSettled), "flagsUpheld": value(record.flagsUpheld),
	}).both(reader{listing: true}, path+"/feed").pages(reader{}, path+"?nsfw=1")
}

func (f *forum) proposalSubject(p *proposal) subject {
	path, votes, r := fmt.Sprint("proposal/", p.id), p.tally(), reader{show: true, evidence: p.dispute}
	s := subject{json: route{p.realm, "JSON", path, reader{}, fields{
		"status": value(f.standing(p)), "votes.yes": value(votes.yes), "votes.no": value(votes.no), "votes.abstain": value(votes.abstain),
	}}}.pages(r, path)
	if p.id == 0 {
		s = s.pages(reader{}, "", "pending", "members")
	}
	return s
}
