package cases

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// Statuses of a case.
const (
	Open = iota
	Dismissed
	Upheld
	Appealed
	Overturned
	Lapsed
)

// StatusName is a status as pages, JSON and refusals write it.
func StatusName(status uint64) string {
	return []string{"open", "dismissed", "upheld", "appealed", "overturned", "lapsed"}[status]
}

// A Case follows a post from its first flag or ruling to the settlement.
type Case struct {
	ID, Post, Community uint64
	Author              address
	Time, Lapses        uint64
	Earlier             uint64   // the post's case before this one
	Flagged             Snapshot // the post when the case opened

	Flags, Score, Trusted uint64
	LastFlagged           uint64 // the revision that its latest flag was on
	LaterFlags            uint64 // how many of its flags, the last ones, are on a later revision than Flagged
	Position              uint64 // of its Place, while it is in the queue
	Concealed             bool   // its flags hide the post, until there is a ruling

	Rulings, Ruling uint64   // how many there have been, and the latest
	Rank            uint64   // the highest of them since the post was last free of any
	Renewed         uint64   // if set, its rulings claim the author's stake from then, and not from Time
	Lightened       []uint64 // the ranks that have replaced a removal with a hiding
	Unswept         []uint64 // those that have undone a sweep and left another ruling
	Appeals         uint64   // how many there have been
	Pending         []uint64 // those that have not ended

	// The DAO's latest proposal. Its id counts from 0, so it is kept plus one.
	Proposal, ProposalTerm uint64

	Verdict    uint64 // a status; Open while the case is live
	Everywhere bool   // the verdict counts in records across the forum
	Settled    uint64 // flags
	Refunded   uint64 // further flags whose deposits moved after the forum froze
}

func (k *Case) Layout() (table int, key, fields []any) {
	return tables.Case, []any{"id", &k.ID}, []any{
		"postId", &k.Post, "communityId", &k.Community, "author", &k.Author, "openedAt", &k.Time, "lapsesAt", &k.Lapses,
		"earlierId", &k.Earlier, "version", &k.Flagged.Version, "titleVersion", &k.Flagged.Title, "revision", &k.Flagged.Revision,
		"flags", &k.Flags, "score", &k.Score, "trustedFlags", &k.Trusted, "queuedAt", &k.Position, "concealed", &k.Concealed,
		"rulings", &k.Rulings, "rulingId", &k.Ruling, "appeals", &k.Appeals, "pendingAppeals", &k.Pending,
		"proposal", &k.Proposal, "proposalTerm", &k.ProposalTerm,
		"verdict", &k.Verdict, "everywhere", &k.Everywhere, "settledFlags", &k.Settled, "refunded", &k.Refunded,
		"lightenedRanks", &k.Lightened, "lastFlaggedRevision", &k.LastFlagged, "rank", &k.Rank, "renewedAt", &k.Renewed,
		"unsweptRanks", &k.Unswept, "laterFlags", &k.LaterFlags,
	}
}

// Live reports whether the case has not yet ended.
func (k *Case) Live() bool {
	return k.Verdict == Open
}

// IsOpen reports whether there is a case, and it awaits its first ruling.
func (k *Case) IsOpen() bool {
	return k != nil && k.Live() && k.Rulings == 0
}

// Done reports whether the case has ended and every flag of it is settled.
func (k *Case) Done() bool {
	return !k.Live() && k.Settled == k.Flags
}

// LiveCase returns the post's live case, or nil. An imported post may name another's.
func LiveCase(db store.DB, post *records.Post) *Case {
	if k := (&Case{ID: post.Case}); post.Case != 0 && db.Load(k) && k.Live() && k.Post == post.ID {
		return k
	}
	return nil
}

// A Snapshot names a post as it was at some time. Title is 0 for a reply.
type Snapshot struct {
	Version, Title, Revision uint64
}

// Claim is the time from which the case's rulings have a claim on the author's stake.
func (k *Case) Claim() uint64 {
	if k.Renewed > k.Time {
		return k.Renewed
	}
	return k.Time
}

// SnapshotOf is a post as it is now.
func SnapshotOf(thread *records.Thread, post *records.Post) Snapshot {
	snapshot := Snapshot{Version: post.Edits + 1, Revision: post.Revision}
	if post.ID == thread.FirstPost {
		snapshot.Title = thread.Retitles + 1
	}
	return snapshot
}

// Restorable reports whether a post could be restored. An erased one cannot,
// but a hidden thread that its author has deleted still hides others' replies.
func Restorable(thread *records.Thread, post *records.Post) bool {
	return !post.Erased || (post.ID == thread.FirstPost && post.Sanction == records.Hidden)
}
