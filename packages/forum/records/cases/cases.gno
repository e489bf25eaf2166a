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
	Status              uint64
	Earlier             uint64 // the post's case before this one

	// What the post was when the case opened, and when its latest appeal was filed.
	Flagged, Contested Snapshot

	Flags, Score, Trusted uint64
	Position              uint64 // of its Place, while it is open

	// The latest ruling, and the highest rank of any that can still cost the author.
	Rulings, RuledAt, Rank    uint64
	RuledBy                   address
	Reason                    string
	AppealUntil, AppealWindow uint64

	// The DAO's latest proposal. Its id counts from 0, so it is kept plus one.
	Proposal, ProposalTerm uint64
	ProposalLive           bool
	ProposalSlot           uint64 // the end of its vote, if it is automatic and live

	// The court's latest, likewise.
	Appeal, AppealTerm, AppealSlot uint64
	Appeals                        uint64 // how many there have been
	AppealedRulings                uint64 // how many rulings there were when it was filed
	RankSince                      uint64 // the highest of any ruling since
	AppealDeposit                  int64
	Decided                        uint64 // how many rulings the court has decided on
	Confirmed                      bool   // it upheld them
	Unheard                        bool   // it never decided, though it was asked about them all

	// How it ended. A later restoration changes Status, never Verdict.
	Verdict    uint64 // a status; Open while the case is live
	Everywhere bool   // the verdict counts in records across the forum
	Settled    uint64 // flags
	Refunded   uint64 // further flags whose deposits moved after the forum froze
}

func (k *Case) Layout() (table int, key, fields []any) {
	return tables.Case, []any{"id", &k.ID}, []any{
		"postId", &k.Post, "communityId", &k.Community, "author", &k.Author, "openedAt", &k.Time, "lapsesAt", &k.Lapses,
		"status", &k.Status, "earlierId", &k.Earlier,
		"version", &k.Flagged.Version, "titleVersion", &k.Flagged.Title, "revision", &k.Flagged.Revision,
		"flags", &k.Flags, "score", &k.Score, "trustedFlags", &k.Trusted,
		"rulings", &k.Rulings, "ruledAt", &k.RuledAt, "rank", &k.Rank, "ruledBy", &k.RuledBy, "reason", &k.Reason,
		"appealUntil", &k.AppealUntil, "appealWindow", &k.AppealWindow,
		"proposal", &k.Proposal, "proposalTerm", &k.ProposalTerm, "proposalLive", &k.ProposalLive,
		"proposalSlot", &k.ProposalSlot,
		"appeal", &k.Appeal, "appealTerm", &k.AppealTerm, "appealSlot", &k.AppealSlot,
		"appealedVersion", &k.Contested.Version, "appealedTitleVersion", &k.Contested.Title, "appealedRevision", &k.Contested.Revision,
		"appeals", &k.Appeals, "appealedRulings", &k.AppealedRulings, "rankSince", &k.RankSince, "appealDeposit", &k.AppealDeposit,
		"decidedRulings", &k.Decided, "confirmed", &k.Confirmed, "unheard", &k.Unheard,
		"verdict", &k.Verdict, "everywhere", &k.Everywhere, "settledFlags", &k.Settled, "refunded", &k.Refunded, "queuedAt", &k.Position,
	}
}

// A Snapshot names a post as it was at some time. Title is 0 for a reply.
type Snapshot struct {
	Version, Title, Revision uint64
}

// SnapshotOf is a post as it is now.
func SnapshotOf(thread *records.Thread, post *records.Post) Snapshot {
	snapshot := Snapshot{Version: post.Edits + 1, Revision: post.Revision}
	if post.ID == thread.FirstPost {
		snapshot.Title = thread.Retitles + 1
	}
	return snapshot
}

// Live reports whether the case has not yet ended.
func (k *Case) Live() bool {
	return k.Verdict == Open
}

// Done reports whether the case has ended and every flag of it is settled.
func (k *Case) Done() bool {
	return !k.Live() && k.Settled == k.Flags
}

// Emptied reports whether a case of a frozen forum holds no more deposits.
func (k *Case) Emptied() bool {
	return k.Settled+k.Refunded == k.Flags && k.AppealDeposit == 0
}

// AwaitsProposal reports whether the DAO that holds the seat owes the case the
// result of its proposal.
func (k *Case) AwaitsProposal(forum *records.Forum) bool {
	return k.ProposalLive && k.ProposalTerm == forum.DAOTerm && !forum.Frozen
}

// AwaitsAppeal is AwaitsProposal for the court. An imported appeal has term 0,
// and no court will decide it.
func (k *Case) AwaitsAppeal(forum *records.Forum) bool {
	return k.Status == Appealed && k.AppealTerm != 0 && k.AppealTerm == forum.CourtTerm && !forum.Frozen
}

// LiveCase returns the post's live case, or nil.
func LiveCase(db store.DB, post *records.Post) *Case {
	if k := (&Case{ID: post.Case}); post.Case != 0 && db.Load(k) && k.Live() {
		return k
	}
	return nil
}

// Restorable reports whether a post could be restored. An erased one cannot,
// but a hidden thread that its author has deleted still hides others' replies.
func Restorable(thread *records.Thread, post *records.Post) bool {
	return !post.Erased || (post.ID == thread.FirstPost && post.Sanction == records.Hidden)
}

// A Ruler is an account that answers for a ruling in a case.
type Ruler struct {
	Case    uint64
	Account address
	Rulings []uint64 // its latest before the appeal and since, counting from 1
}

func (r *Ruler) Layout() (table int, key, fields []any) {
	return tables.Ruler, []any{"caseId", &r.Case, "account", &r.Account}, []any{"rulings", &r.Rulings}
}

// underAppeal is true of a ruling made before the appeal was filed, on which
// the court has not already decided.
func underAppeal(k *Case, ruling uint64) bool {
	return ruling > k.Decided && ruling <= k.AppealedRulings
}

// Answers reports whether the ruler made one of the rulings under appeal.
func (r *Ruler) Answers(k *Case) bool {
	for _, ruling := range r.Rulings {
		if underAppeal(k, ruling) {
			return true
		}
	}
	return false
}

// Add notes that the ruler made the case's latest ruling. It keeps only what
// Answers can still need, so the record stays small.
func (r *Ruler) Add(k *Case) {
	var kept []uint64
	for _, ruling := range r.Rulings {
		if underAppeal(k, ruling) {
			kept = []uint64{ruling}
		}
	}
	r.Rulings = append(kept, k.Rulings)
}
