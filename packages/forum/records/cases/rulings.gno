package cases

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// What the court made of a ruling, or of an appeal.
const (
	Unappealed = iota
	Pending
	Confirmed
	Reversed
	Unheard // it never decided
)

// A Ruling hides or removes a post or, with the sanction Visible, clears one
// revision of it. It is in force while the post lists it.
type Ruling struct {
	ID, Post, Case           uint64
	Sanction, Rank, Revision uint64
	Time                     uint64
	Decided                  uint64 // when its vote was, if that was earlier
	By                       address
	Panel                    uint64   // who answers for it, if not By
	Entry                    uint64   // of the log, which has its reason
	Swept                    bool     // it came from ModerateAuthor
	Replaces                 []uint64 // the removals that it lightened, but for those that an appeal would have lifted
	Overruled                bool     // an appeal has lifted it but for those
	Deadline, Hearing        uint64   // to appeal it, and what came of that
}

func (r *Ruling) Layout() (table int, key, fields []any) {
	return tables.Ruling, []any{"id", &r.ID}, []any{
		"postId", &r.Post, "caseId", &r.Case, "sanction", &r.Sanction, "rank", &r.Rank, "revision", &r.Revision,
		"time", &r.Time, "by", &r.By, "panelId", &r.Panel, "logId", &r.Entry, "swept", &r.Swept,
		"appealUntil", &r.Deadline, "hearing", &r.Hearing, "replacesIds", &r.Replaces, "overruled", &r.Overruled,
		"decidedAt", &r.Decided,
	}
}

// LoadRulings returns the rulings with these ids.
func LoadRulings(db store.DB, ids ...uint64) (rulings []*Ruling) {
	for _, id := range ids {
		ruling := &Ruling{ID: id}
		db.Load(ruling)
		rulings = append(rulings, ruling)
	}
	return rulings
}

// An Appeal puts rulings of a case to the court. They count from 1.
type Appeal struct {
	Case, Number   uint64
	Rulings        []uint64
	Contested      Snapshot // the post as the court is shown it
	Proposal, Term uint64   // in the court; an imported appeal has term 0
	Deposit        int64
	Hearing        uint64
}

func (a *Appeal) Layout() (table int, key, fields []any) {
	return tables.Appeal, []any{"caseId", &a.Case, "number", &a.Number}, []any{
		"rulingIds", &a.Rulings, "version", &a.Contested.Version, "titleVersion", &a.Contested.Title, "revision", &a.Contested.Revision,
		"proposalId", &a.Proposal, "term", &a.Term, "deposit", &a.Deposit, "hearing", &a.Hearing,
	}
}

// LoadAppeals returns a case's appeals of these numbers.
func LoadAppeals(db store.DB, caseID uint64, numbers ...uint64) (appeals []*Appeal) {
	for _, number := range numbers {
		appeal := &Appeal{Case: caseID, Number: number}
		db.Load(appeal)
		appeals = append(appeals, appeal)
	}
	return appeals
}

// InCourt reports whether the court that has the seat owes the appeal a result.
func (a *Appeal) InCourt(forum *records.Forum) bool {
	return a.Hearing == Pending && a.Term != 0 && a.Term == forum.CourtTerm && !forum.Frozen
}

// A Statement is what an author told the court. The forum keeps it, not the
// court, so that it can be redacted and erased.
type Statement struct {
	Post, Case, Appeal uint64
	Text               string
	RedactedBy         address
}

func (s *Statement) Layout() (table int, key, fields []any) {
	return tables.Statement, []any{"postId", &s.Post, "caseId", &s.Case, "appeal", &s.Appeal}, []any{"text", &s.Text, "redactedBy", &s.RedactedBy}
}

// Statements returns those kept for a post, oldest first.
func Statements(db store.DB, postID uint64) (statements []*Statement) {
	for _, row := range store.Match(db, &Statement{Post: postID}, 1, limits.Statements) {
		statement := &Statement{}
		store.Decode(row, statement)
		statements = append(statements, statement)
	}
	return statements
}
