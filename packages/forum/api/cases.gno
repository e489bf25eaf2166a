package api

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/json/v0"
)

func caseList(r *views.Reader, all []*caseviews.Case) (list []json.Raw) {
	for _, k := range all {
		list = append(list, json.Object(caseFields(r, k)...))
	}
	return list
}

func caseFields(r *views.Reader, k *caseviews.Case) []any {
	var appeal uint64
	if k.Appeal != nil {
		appeal = k.Appeal.Proposal + 1
	}
	return []any{
		"id", k.ID, "postId", k.Post, "threadId", k.On.Thread, "communityId", k.Community, "author", k.Author,
		"status", cases.StatusName(k.Status), "live", k.Live() && !r.Forum.Frozen, "settled", k.Done(),
		"flags", k.Flags, "score", k.Score, "openedAt", k.Time, "postStatus", records.StatusName(k.On.Status()),
		"proposalId", proposalID(k.Proposal), "appealId", proposalID(appeal), "appealUntil", optional(k.Deadline),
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
	d := caseviews.Open(r)
	var flags, rulings []json.Raw
	for _, flag := range caseviews.Flags(r, d.Case) {
		flags = append(flags, json.Object("number", flag.Number, "flagger", flag.Flagger, "time", flag.Time, "weight", flag.Weight,
			"reason", flag.Reason, "redactedBy", flag.RedactedBy, "deposit", flag.Deposit))
	}
	for _, ruling := range d.Standing {
		rulings = append(rulings, json.Object("caseId", ruling.Case, "sanction", records.StatusName(ruling.Sanction), "by", ruling.By,
			"rank", records.RankName(ruling.Rank), "time", ruling.Time, "reason", ruling.Reason, "logId", ruling.Entry, "underAppeal", ruling.Lifted))
	}
	ruling, statement := &caseviews.Ruling{Ruling: &cases.Ruling{}}, &cases.Statement{}
	if d.Ruling != nil {
		ruling = d.Ruling
	}
	if d.Appeal != nil && caseviews.Statement(r, d.Case.Case, d.Appeal) != nil {
		statement = caseviews.Statement(r, d.Case.Case, d.Appeal)
	}
	return paged(r, extend(caseFields(r, d.Case),
		"version", d.Shown.Version, "title", d.Title, "text", d.Text, "withheld", d.Withheld, "attachments", attachments(d.Files), "poll", poll(d.Poll),
		"nsfw", d.On.InNSFW(), "appealedTitle", d.AppealedTitle, "appealedText", d.AppealedText, "earlierId", optional(d.Earlier),
		"ruledBy", ruling.By, "ruledAt", optional(ruling.Time), "rank", records.RankName(d.Rank), "reason", ruling.Reason, "rulings", rulings,
		"statement", statement.Text, "statementRedactedBy", statement.RedactedBy,
		"lapsesAt", d.Lapses, "appealDeposit", d.AppealDeposit, "due", d.Wait == "", "flagList", flags)...)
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
			"postId", optional(e.Post), "caseId", optional(e.Case), "account", e.Account, "reason", e.Reason, "redactedBy", e.RedactedBy,
			"details", json.Object(details...)))
	}
	return list
}
