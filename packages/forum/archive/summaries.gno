package archive

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// summary gives a record's derived fields, as pairs of a name and a pointer.
// Format 1 stored them, so programs may read them. Import ignores them.
func summary(db store.DB, record store.Record) []any {
	switch r := record.(type) {
	case *records.Category:
		newestReplies, newestThreads, top := r.ReplyOrder == records.Newest, r.ThreadOrder == records.Newest, uint64(0)
		return []any{"newestRepliesFirst", &newestReplies, "newestThreadsFirst", &newestThreads, "topThreadId", &top}
	case *records.Thread:
		return []any{"activity", &r.LastPost}
	case *cases.Case:
		return caseSummary(db, r)
	}
	return nil
}

// caseSummary is a case's status, its latest ruling and its latest appeal.
func caseSummary(db store.DB, k *cases.Case) []any {
	post, ruling, appeal := &records.Post{ID: k.Post}, &cases.Ruling{ID: k.Ruling}, &cases.Appeal{Case: k.ID, Number: k.Appeals}
	db.Load(post)
	db.Load(ruling)
	entry := &modlog.Entry{ID: ruling.Entry}
	db.Load(entry)
	f := &cases.File{Post: post, Rulings: cases.LoadRulings(db, post.Rulings...)}
	status, window := f.Status(k), ruling.Deadline-lower(ruling.Time, ruling.Deadline)

	var proposal, appealed, decided, rankSince uint64
	if db.Load(appeal) {
		proposal, appealed = appeal.Proposal+1, k.Rulings
		for _, r := range f.Sanctions(k) {
			if r.Hearing == cases.Unappealed && appealed > 0 {
				appealed, rankSince = appealed-1, r.Rank
			}
		}
	}
	confirmed, unheard := appeal.Hearing == cases.Confirmed, ruling.Hearing == cases.Unheard
	if confirmed || appeal.Hearing == cases.Reversed {
		decided = appealed
	}
	return []any{
		"status", &status, "ruledAt", &ruling.Time, "ruledBy", &ruling.By, "reason", &entry.Reason,
		"appealUntil", &ruling.Deadline, "appealWindow", &window, "appeal", &proposal,
		"appealedVersion", &appeal.Contested.Version, "appealedTitleVersion", &appeal.Contested.Title, "appealedRevision", &appeal.Contested.Revision,
		"appealedRulings", &appealed, "rankSince", &rankSince, "decidedRulings", &decided, "confirmed", &confirmed, "unheard", &unheard,
	}
}

func lower(a, b uint64) uint64 {
	if a < b {
		return a
	}
	return b
}
