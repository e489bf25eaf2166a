package views

import (
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const (
	historyScan = 60 // of an account's posts
	rolesScan   = 50 // of the communities that know an account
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
	for _, account := range r.roster(roster, r.Place.Community.ID, least) {
		members = append(members, r.Member(account, r.Place.Community.ID))
	}
	return members
}

// Member is an account's standing in a community.
func (r *Reader) Member(account address, communityID uint64) *records.Member {
	return records.LoadMember(r.db, account, communityID)
}

// Actors is a page of those who have used authority, the most active first.
func (r *Reader) Actors() (accounts []*records.Account) {
	for _, account := range r.roster(membership.Actors, 0, 0) {
		accounts = append(accounts, r.Standing(account))
	}
	return accounts
}

// Standing is an account's forum-wide record and coins.
func (r *Reader) Standing(account address) *records.Account {
	record := records.LoadAccount(r.db, account)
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
	for _, row := range store.Match(r.db, &records.Member{Address: r.Account}, 1, rolesScan) {
		member := &records.Member{}
		store.Decode(row, member)
		hasRecord := member.Role+member.FlagsSettled+member.Sanctions+member.Strikes != 0 || len(member.Categories) > 0
		if hasRecord && r.listsPlace(r.place(member.Community)) {
			memberships = append(memberships, Membership{member, r.place(member.Community).Category})
		}
	}
	return memberships
}

// History is a page of the route's account's posts, newest first. It starts at
// the post ?from=, and next is where to go on, or 0.
func (r *Reader) History() (posts []*Post, next uint64) {
	next = r.Standing(r.Account).LastPost
	if start := (&records.Post{ID: ui.ParseNumber(r.Route.Get("from"))}); r.db.Load(start) && start.Author == r.Account {
		next = start.ID
	}
	for scanned := 0; next != 0 && len(posts) < pageSize && scanned < historyScan; scanned++ {
		post := &records.Post{ID: next}
		r.db.Load(post)
		if next = post.Previous; r.listsPost(post, r.thread(post.Thread)) {
			posts = append(posts, r.view(post, false, snippetBytes))
		}
	}
	return posts, next
}

// Follows are the communities that the route's account subscribes to. Those
// that are hidden or deleted have no title.
func (r *Reader) Follows() (communities []*records.Category) {
	follows := &membership.Follows{Account: r.Account}
	r.db.Load(follows)
	for _, id := range follows.Communities {
		if place := r.place(id); r.listsPlace(place) {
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
	for scanned := 0; len(next) > 0 && len(threads) < pageSize && scanned < feedScan; scanned++ {
		newest := next[0]
		for _, id := range next {
			if id > newest {
				newest = id
			}
		}
		next = records.Without(next, newest)
		thread := r.thread(newest)
		if thread != nil && thread.Previous != 0 {
			next = append(next, thread.Previous)
		}
		if thread != nil && r.listsThread(thread) {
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
	count := r.db.Len
	_, open := r.queue("", 0, 0)
	return Totals{
		count(tables.Slug), count(tables.Category), count(tables.Thread), count(tables.Post),
		count(tables.Case), open, count(tables.Log),
	}
}

// roster is the route's page of a roster, highest order first, without the
// entries whose order is below least.
func (r *Reader) roster(roster, communityID, least uint64) (accounts []address) {
	probe := &membership.RosterEntry{Roster: roster, Community: communityID, Order: least}
	_, end := store.Span(r.db, probe, membership.RosterKeys)
	first := store.Position(r.db, probe)
	from, to := r.window(end-first, true)
	for _, row := range store.Rows(r.db, tables.Roster, first+from, first+to) {
		entry := &membership.RosterEntry{}
		store.Decode(row, entry)
		accounts = append([]address{entry.Account}, accounts...)
	}
	return accounts
}
