package model

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// listLength is how many entries a list's first page is sure to hold.
const listLength = 20

// subjects is all that the realms show, and what the model expects of each.
func (f *forum) subjects() []subject {
	all := []subject{f.settingsSubject(), f.statsSubject(), f.queueSubject("flags", 0)}
	for _, in := range f.categories {
		all = append(all, f.categorySubject(in))
		if in.deleted || f.hiddenBy(in) != none {
			continue
		}
		if all = append(all, f.topSubject(in)); in.parent == 0 {
			all = append(all, f.queueSubject("c/"+in.slug+"/flags", in.id), requestsSubject(in))
		}
		if tags := strings.Fields(in.settings["tags"]); len(tags) > 0 {
			all = append(all, f.tagSubject(in, tags[0]))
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
		all = append(all, f.userSubject(who), f.inboxSubject(who))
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
		"openCases":   value(count(f.cases, func(k *dispute) bool { return k.open() })),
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
			expected["threads.id"] = threadIDs(listed)
		}
	}
	s := newSubject(path+"?nsfw=1&sort=newest", reader{}, expected).
		both(reader{listing: !f.nsfwCommunity(in)}, path).pages(reader{}, path+"/new", path+"/manage")
	if in.parent != 0 {
		return s
	}
	if in.hiddenBy == none {
		expected["slug"] = value(in.slug)
		expected["owner"], expected["kind"] = value(f.ownerOf(in.id).typed()), value(in.settings["kind"])
		expected["subscribers"] = value(count(people, func(who account) bool { return f.member(in.id, who).subscribed }))
	}
	home := "c/" + in.slug
	return s.both(reader{}, home+"/log", home+"/members", home+"/muted", home+"/settings")
}

// requestsSubject is read by the community's first slug, which has to go on leading to it.
func requestsSubject(community *category) subject {
	requests := slices.SortedFunc(slices.Values(community.requests), func(a, b request) int {
		return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.by.address().String(), b.by.address().String()))
	})
	return newSubject("c/"+plus(community.oldSlugs, community.slug)[0]+"/requests", reader{}, fields{
		"communityId":      value(community.id),
		"requests.address": listOf(requests, func(r request) string { return value(r.by.typed()) }),
		"requests.note":    listOf(requests, func(r request) string { return value(r.note) }),
		"requests.time":    listOf(requests, func(r request) string { return value(r.at) }),
	})
}

// listed is a category's visible threads: the stickies, then the newest first.
func (f *forum) listed(in *category) []*thread {
	threads := filter(f.threadsIn(in), func(t *thread) bool { return f.opening(t).status() == visible })
	place := func(t *thread) uint { return uint(slices.Index(in.stickies, t.id)) }
	slices.SortFunc(threads, func(a, b *thread) int { return cmp.Or(cmp.Compare(place(a), place(b)), b.id-a.id) })
	return threads
}

func (f *forum) caseSubject(k *dispute) subject {
	p := f.post(k.post)
	path, r := "case/"+strconv.Itoa(k.id), reader{evidence: k.id, thread: p.thread}
	linked := func(l link) string {
		if l.realm == nobody {
			return "null"
		}
		return value(l.id)
	}
	expected := fields{
		"id": value(k.id), "postId": value(k.post), "status": value(f.statusOf(k)), "settled": value(k.settled()),
		"flags": value(len(k.flags)), "score": value(k.score), "appealDeposit": value(k.appealDeposits()),
		"proposalId": linked(k.proposal), "appealId": linked(k.lastAppeal), "postStatus": value(p.status().String()),
		"rulings.sanction": listOf(p.rulings, func(r ruling) string { return value(r.to.String()) }),
		"rulings.caseId":   listOf(p.rulings, func(r ruling) string { return value(r.dispute) }),
		"appealUntil":      "null",
	}
	if !k.ended() && !f.frozen {
		if expected["due"] = value(f.due(k)); f.now < f.appealDeadline(k) {
			expected["appealUntil"] = value(f.appealDeadline(k))
		}
	}
	s := newSubject(path, r, expected).both(reader{thread: p.thread}, path+"/log")
	r.show = true
	return s.both(r, path+"?show=1")
}

func (f *forum) userSubject(who account) subject {
	path, w, record := "user/"+who.typed(), f.wallet(who), f.member(0, who)
	return newSubject(path, reader{listing: true}, fields{
		"address": value(who.typed()), "credit": value(w.credit), "stake": value(w.stake), "strikes": value(w.strikes),
		"postCount":    value(count(f.posts, func(p *post) bool { return p.author == who && p.status() == visible })),
		"flagsSettled": value(record.flagsSettled), "flagsUpheld": value(record.flagsUpheld),
	}).both(reader{listing: true}, path+"/feed").pages(reader{}, path+"?nsfw=1")
}

func (f *forum) inboxSubject(who account) subject {
	items := f.inbox(who)
	items = items[:min(len(items), listLength)]
	return newSubject("user/"+who.typed()+"/inbox", reader{listing: true}, fields{
		"items.kind":   listOf(items, func(i item) string { return value(i.kind) }),
		"items.actor":  listOf(items, func(i item) string { return value(i.actor.typed()) }),
		"items.postId": listOf(items, func(i item) string { return idOrNull(i.post) }),
	})
}

func (f *forum) proposalSubject(p *proposal) subject {
	path, votes, r := fmt.Sprint("proposal/", p.id), p.tally(), reader{show: true}
	if p.post != 0 {
		r.evidence, r.thread = f.post(p.post).lastCase, f.post(p.post).thread
	}
	s := subject{json: route{p.realm, "JSON", path, reader{}, fields{
		"status": value(f.standing(p)), "votes.yes": value(votes.yes), "votes.no": value(votes.no), "votes.abstain": value(votes.abstain),
	}}}.pages(r, path)
	if p.id == 0 {
		s = s.pages(reader{}, "", "pending", "members")
	}
	return s
}
