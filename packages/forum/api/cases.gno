package api

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/json/v0"
)

func caseList(r *views.Reader, all []*views.Case) (list []json.Raw) {
	for _, k := range all {
		list = append(list, json.Object(caseFields(r, k)...))
	}
	return list
}

func caseFields(r *views.Reader, k *views.Case) []any {
	return []any{
		"id", k.ID, "postId", k.Post, "threadId", k.On.Thread, "communityId", k.Community, "author", k.Author,
		"status", cases.StatusName(k.Status), "live", k.Live() && !r.Forum.Frozen, "settled", k.Done(),
		"flags", k.Flags, "score", k.Score, "openedAt", k.Time, "postStatus", records.StatusName(k.On.Status()),
		"proposalId", proposalID(k.Proposal), "appealId", proposalID(k.Appeal),
	}
}

// proposalID undoes the one that a case adds to a proposal's id.
func proposalID(stored uint64) any {
	if stored == 0 {
		return json.Null
	}
	return stored - 1
}

func casePage(r *views.Reader) json.Raw {
	k := r.Case()
	var flags []json.Raw
	for _, flag := range r.Flags(k) {
		flags = append(flags, json.Object("flagger", flag.Flagger, "time", flag.Time, "weight", flag.Weight, "reason", flag.Reason, "deposit", flag.Deposit))
	}
	return paged(r, extend(caseFields(r, k),
		"version", k.Shown.Version, "title", k.Title, "text", k.Text, "withheld", k.Withheld, "attachments", attachments(k.Files), "poll", poll(k.Poll),
		"appealedTitle", k.AppealedTitle, "appealedText", k.AppealedText, "earlierId", optional(k.Earlier),
		"ruledBy", k.RuledBy, "ruledAt", optional(k.RuledAt), "rank", records.RankName(k.Rank), "reason", k.Reason,
		"lapsesAt", k.Lapses, "appealUntil", optional(k.Deadline), "appealDeposit", k.AppealDeposit,
		"due", k.Wait == "", "flagList", flags)...)
}

func logEntries(all []*modlog.Entry) (list []json.Raw) {
	for _, e := range all {
		var details []any
		for _, word := range e.Details {
			details = append(details, word)
		}
		list = append(list, json.Object(
			"id", e.ID, "time", e.Time, "actor", e.Actor, "rank", records.RankName(e.Rank), "event", e.Event,
			"communityId", optional(e.Community), "categoryId", optional(e.Category), "threadId", optional(e.Thread),
			"postId", optional(e.Post), "caseId", optional(e.Case), "account", e.Account, "reason", e.Reason,
			"details", json.Object(details...)))
	}
	return list
}
