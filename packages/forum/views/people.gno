package views

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const (
	historyScan = 60 // of an account's posts
	RolesScan   = 50 // of the communities that know an account
	feedScan    = 60 // of threads
)

// Members is a page of the route's community's members with a role, a title or
// a grant, highest rank first.
func (r *Reader) Members() []*records.Member {
	return r.members(membership.Members, 0)
}

// Muted is a page of those muted in the route's community.
func (r *Reader) Muted() []*records.Member {
	return r.members(membership.Muted, r.Now+1)
}

func (r *Reader) members(roster, least uint64) (members []*records.Member) {
	for _, account := range r.roster(roster, r.Place.Community.ID, least, true) {
		members = append(members, r.Member(account, r.Place.Community.ID))
	}
	return members
}

// Member is an account's standing in a community.
func (r *Reader) Member(account address, communityID uint64) *records.Member {
	return records.LoadMember(r.DB, account, communityID)
}

// Requests is a page of the requests to join the route's community, oldest first.
func (r *Reader) Requests() (requests []*membership.Request) {
	for _, account := range r.roster(membership.Applicants, r.Place.Community.ID, 0, false) {
		request := &membership.Request{Community: r.Place.Community.ID, Account: account}
		r.DB.Load(request)
		requests = append(requests, request)
	}
	return requests
}

// StakeLocked reports whether a live case has a claim on an account's stake.
func (r *Reader) StakeLocked(account *records.Account) bool {
	return cases.Locked(r.DB, r.Forum, account, r.Now)
}

// Actors is a page of those who have used authority, the most active first.
func (r *Reader) Actors() (accounts []*records.Account) {
	for _, account := range r.roster(membership.Actors, 0, 0, true) {
		accounts = append(accounts, r.Standing(account))
	}
	return accounts
}

// Standing is an account's forum-wide record and coins.
func (r *Reader) Standing(account address) *records.Account {
	record := records.LoadAccount(r.DB, account)
	if account == r.Forum.DAO {
		record.Credit += r.Forum.Treasury
	}
	return record
}

// A Membership is an account's standing in one community.
type Membership struct {
	*records.Member
	In *records.Category
}

// Memberships are the route's account's roles and records, in the oldest
// communities that know it.
func (r *Reader) Memberships() (memberships []Membership) {
	for _, row := range store.Match(r.DB, &records.Member{Address: r.Account}, 1, RolesScan) {
		member := &records.Member{}
		store.Decode(row, member)
		hasRecord := member.Role+member.FlagsSettled+member.Sanctions+member.Strikes != 0 || len(member.Categories) > 0
		if hasRecord && r.ListsPlace(r.PlaceByID(member.Community)) {
			memberships = append(memberships, Membership{member, r.PlaceByID(member.Community).Category})
		}
	}
	return memberships
}

// History is a page of the route's account's posts, newest first. It starts at
// the post ?from=, and next is where to go on, or 0.
func (r *Reader) History() (posts []*Post, next uint64) {
	next = r.Standing(r.Account).LastPost
	if start := (&records.Post{ID: ui.ParseNumber(r.Route.Get("from"))}); r.DB.Load(start) && start.Author == r.Account {
		next = start.ID
	}
	for scanned := 0; next != 0 && len(posts) < PageSize && scanned < historyScan; scanned++ {
		post := &records.Post{ID: next}
		r.DB.Load(post)
		if next = post.Previous; r.ListsPost(post, r.ThreadByID(post.Thread)) {
			posts = append(posts, r.View(post, false, SnippetBytes))
		}
	}
	return posts, next
}

// Follows are the communities that the route's account subscribes to. Those
// that are hidden or deleted have no title.
func (r *Reader) Follows() (communities []*records.Category) {
	follows := &membership.Follows{Account: r.Account}
	r.DB.Load(follows)
	for _, id := range follows.Communities {
		if place := r.PlaceByID(id); r.ListsPlace(place) {
			communities = append(communities, place.Category)
		} else {
			communities = append(communities, &records.Category{ID: id})
		}
	}
	return communities
}

// Feed is a page of the newest threads of some communities. It follows each
// one's chain of threads from ?from=, and next is where those chains go on.
func (r *Reader) Feed(communities []*records.Category) (threads []*Thread, next []uint64) {
	for _, community := range communities {
		if community.LastThread != 0 {
			next = append(next, community.LastThread)
		}
	}
	if from := r.Route.Numbers("from"); len(from) > 0 && len(from) <= len(next) {
		next = from
	}
	for scanned := 0; len(next) > 0 && len(threads) < PageSize && scanned < feedScan; scanned++ {
		newest := next[0]
		for _, id := range next {
			if id > newest {
				newest = id
			}
		}
		next = records.Without(next, newest)
		thread := r.ThreadByID(newest)
		if thread != nil && thread.Previous != 0 {
			next = append(next, thread.Previous)
		}
		if thread != nil && r.ListsThread(thread) {
			threads = append(threads, thread)
		}
	}
	return threads, next
}

// Totals are the highest ids, and the other figures of the lead's report.
type Totals struct {
	Communities, Categories, Threads, Posts, Cases, OpenCases, LogEntries uint64
}

// Totals counts the forum.
func (r *Reader) Totals() Totals {
	count := r.DB.Len
	_, open := r.ReadQueue("", 0, 0)
	return Totals{
		count(tables.Slug), count(tables.Category), count(tables.Thread), count(tables.Post),
		count(tables.Case), open, count(tables.Log),
	}
}

// roster is the route's page of a roster, without the entries whose order is
// below least.
func (r *Reader) roster(roster, communityID, least uint64, highestFirst bool) (accounts []address) {
	probe := &membership.RosterEntry{Roster: roster, Community: communityID, Order: least}
	_, end := store.Span(r.DB, probe, membership.RosterKeys)
	first := store.Position(r.DB, probe)
	from, to := r.Window(end-first, highestFirst)
	for _, row := range store.Rows(r.DB, tables.Roster, first+from, first+to) {
		entry := &membership.RosterEntry{}
		store.Decode(row, entry)
		if highestFirst {
			accounts = append([]address{entry.Account}, accounts...)
		} else {
			accounts = append(accounts, entry.Account)
		}
	}
	return accounts
}
