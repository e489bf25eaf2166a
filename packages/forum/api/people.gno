package api

import (
	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/inboxviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/json/v0"
)

func members(r *views.Reader, all []*records.Member) (list []json.Raw) {
	for _, m := range all {
		var muted any = json.Null
		if r.Now < m.MutedUntil {
			muted = json.Object("until", optional(m.MutedUntil%records.Forever), "rank", records.RankName(m.MuteRank), "reason", m.MuteReason)
		}
		list = append(list, json.Object(extend(memberFields(m), "address", m.Address, "name", r.Name(m.Address), "title", m.Title, "muted", muted)...))
	}
	return list
}

func memberFields(m *records.Member) []any {
	return []any{
		"communityId", m.Community, "role", records.RankName(authority.Role(m)), "categoryIds", m.Categories,
		"permissions", authority.Granted(m.Grants), "flagsSettled", m.FlagsSettled, "flagsUpheld", m.FlagsUpheld,
		"sanctions", m.Sanctions, "strikes", m.Strikes,
	}
}

func user(r *views.Reader) json.Raw {
	account := r.Standing(r.Account)
	var roles []json.Raw
	for _, m := range r.Memberships() {
		roles = append(roles, json.Object(memberFields(m.Member)...))
	}
	history, next := r.History()
	live, nextCases := caseviews.LiveCases(r)
	return json.Object(
		"address", account.Address, "name", r.Name(account.Address),
		"rank", records.RankName((&records.Member{Address: account.Address}).Rank(r.Forum, nil)),
		"permissions", authority.Granted(account.Grants), "communities", roles,
		"credit", account.Credit, "stake", account.Stake, "stakeMaturesAt", optional(account.Matures), "liveCases", account.LiveCases,
		"strikes", account.Strikes, "flagsSettled", account.FlagsSettled, "flagsUpheld", account.FlagsUpheld, "sanctions", account.Sanctions,
		"postCount", account.Posts, "posts", posts(history), "next", optional(next), "cases", caseList(r, live), "nextCases", optional(nextCases))
}

func feed(r *views.Reader) json.Raw {
	follows := r.Follows()
	page, next := r.Feed(follows)
	var ids []uint64
	for _, community := range follows {
		ids = append(ids, community.ID)
	}
	return json.Object("address", r.Account, "communityIds", ids, "threads", threads(page), "next", next)
}

func stats(r *views.Reader) json.Raw {
	var moderators []json.Raw
	for _, a := range r.Actors() {
		moderators = append(moderators, json.Object("address", a.Address, "actions", a.Actions, "lastActionAt", a.LastAction, "strikes", a.Strikes))
	}
	t := r.Totals()
	return paged(r, "communities", t.Communities, "categories", t.Categories, "threads", t.Threads, "posts", t.Posts,
		"cases", t.Cases, "openCases", t.OpenCases, "logEntries", t.LogEntries, "treasury", r.Forum.Treasury, "moderators", moderators)
}

func inboxPage(r *views.Reader) json.Raw {
	items, next := inboxviews.Inbox(r)
	var list []json.Raw
	for _, item := range items {
		var threadID uint64
		if item.On != nil {
			threadID = item.On.Thread
		}
		list = append(list, json.Object("id", item.ID, "kind", inbox.KindName(item.Kind), "time", item.Time, "actor", item.Actor,
			"postId", optional(item.Post), "threadId", optional(threadID), "caseId", optional(item.Case),
			"communityId", item.Community, "logId", optional(item.Entry)))
	}
	live, _ := caseviews.LiveCases(r)
	return json.Object("address", r.Account, "items", list, "next", optional(next), "cases", caseList(r, live))
}

func requests(r *views.Reader) json.Raw {
	var list []json.Raw
	for _, request := range r.Requests() {
		list = append(list, json.Object("address", request.Account, "note", request.Note, "time", request.Time))
	}
	return paged(r, "communityId", r.Place.Community.ID, "requests", list)
}
