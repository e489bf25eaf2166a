package cases

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// A Flag is one account's complaint in a case. They count from 1.
type Flag struct {
	Case, Number uint64
	Flagger      address
	Time, Weight uint64
	Reason       string
	Deposit      int64
	RedactedBy   address
}

func (f *Flag) Layout() (table int, key, fields []any) {
	return tables.Flag, []any{"caseId", &f.Case, "number", &f.Number},
		[]any{"flagger", &f.Flagger, "time", &f.Time, "weight", &f.Weight, "reason", &f.Reason, "deposit", &f.Deposit, "redactedBy", &f.RedactedBy}
}

// IsLater reports whether a flag is on a later revision than the case's page shows.
func (k *Case) IsLater(flag *Flag) bool {
	return flag.Number+k.LaterFlags > k.Flags
}

// VerdictOn is what the case's verdict means for a flag. Whoever dismissed it may
// not have been shown the text of a later flag, so that one lapses.
func (k *Case) VerdictOn(later bool) uint64 {
	if later && k.Verdict == Dismissed {
		return Lapsed
	}
	return k.Verdict
}

// A Flagger is an account's latest flag on a post.
type Flagger struct {
	Post           uint64
	Account        address
	Case, Revision uint64
}

func (f *Flagger) Layout() (table int, key, fields []any) {
	return tables.Flagger, []any{"postId", &f.Post, "account", &f.Account}, []any{"caseId", &f.Case, "revision", &f.Revision}
}

// Flags returns at most limit flags of a case, after the first skip.
func Flags(db store.DB, k *Case, skip, limit uint64) (flags []*Flag) {
	if skip >= k.Flags {
		return nil
	}
	if limit > k.Flags-skip {
		limit = k.Flags - skip
	}
	from := store.Position(db, &Flag{Case: k.ID, Number: skip + 1})
	for _, row := range store.Rows(db, tables.Flag, from, from+limit) {
		flag := &Flag{}
		// An imported case may count more flags than it has.
		if store.Decode(row, flag); flag.Case == k.ID {
			flags = append(flags, flag)
		}
	}
	return flags
}

// What a flag weighs, and the record that decides it.
const (
	TrustedWeight = 3

	recordLength       = 5
	trustedPercent     = 70
	discreditedPercent = 30
)

// Weight is what a flag weighs from an account of the given rank in a
// community. A bad record outweighs a role.
func Weight(account *records.Account, member *records.Member, rank uint64) uint64 {
	settled, upheld := account.FlagsSettled+member.FlagsSettled, account.FlagsUpheld+member.FlagsUpheld
	switch hasRecord := settled >= recordLength; {
	case hasRecord && 100*upheld < discreditedPercent*settled:
		return 0
	case rank >= records.Contributor, hasRecord && 100*upheld >= trustedPercent*settled:
		return TrustedWeight
	}
	return 1
}

// A Place keeps the order in which the open cases reached their scores, which
// breaks ties in the queue. The flags index has it too, but cannot export it.
type Place struct {
	Position, Case uint64
}

func (p *Place) Layout() (table int, key, fields []any) {
	return tables.Queue, []any{"position", &p.Position}, []any{"caseId", &p.Case}
}
