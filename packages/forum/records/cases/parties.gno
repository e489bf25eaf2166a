package cases

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// A Ruler is an account, or else a panel, that has ruled in a case.
type Ruler struct {
	Case    uint64
	Account address
	Panel   uint64
	Rulings []uint64 // its first, by its place among the case's
}

func (r *Ruler) Layout() (table int, key, fields []any) {
	return tables.Ruler, []any{"caseId", &r.Case, "account", &r.Account, "panelId", &r.Panel}, []any{"rulings", &r.Rulings}
}

// Rulers returns those of a case.
func Rulers(db store.DB, caseID uint64) (rulers []*Ruler) {
	for _, row := range store.Match(db, &Ruler{Case: caseID}, 1, limits.Rulers) {
		ruler := &Ruler{}
		store.Decode(row, ruler)
		rulers = append(rulers, ruler)
	}
	return rulers
}

// A Panel is those who voted for a proposal of the DAO. It is stored once,
// however many rulings the proposal makes.
type Panel struct {
	ID, Time uint64 // the time is when it ruled
	Voters   []string
	Live     uint64 // cases that it has ruled in
}

func (p *Panel) Layout() (table int, key, fields []any) {
	return tables.Panel, []any{"id", &p.ID}, []any{"time", &p.Time, "voters", &p.Voters, "liveCases", &p.Live}
}

// Accounts are those who answer as an account or as a panel.
func Accounts(db store.DB, account address, panelID uint64) []string {
	if panel := (&Panel{ID: panelID}); panelID != 0 && db.Load(panel) {
		return panel.Voters
	}
	return []string{string(account)}
}

// An account's parts in live cases.
const (
	Flagged = iota // the author, in an open case
	RuledAgainst
	Ruled
	Voted // on a panel

	// With the DAO's term added: the author, from when the DAO passes a take-down
	// until Execute opens its case.
	condemned
)

// A Lock is an account's part in a live case, which holds its stake. Locks are
// derived from cases, rulers, panels and votes.
type Lock struct {
	Account         address
	Part, Since, ID uint64 // the id is of the case, the panel or the proposal
}

func (l *Lock) Layout() (table int, key, fields []any) {
	return tables.Lock, []any{"account", &l.Account, "part", &l.Part, "since", &l.Since, "id", &l.ID}, nil
}

// AuthorLock is that of a live case's author.
func AuthorLock(k *Case) *Lock {
	if k.IsOpen() {
		return &Lock{k.Author, Flagged, k.Time, k.ID}
	}
	return &Lock{k.Author, RuledAgainst, k.Time, k.ID}
}

// AuthorLock is that of the author of a post which the vote takes down.
func (v *Vote) AuthorLock(author address) *Lock {
	return &Lock{author, condemned + v.Term, v.Decided, v.Proposal}
}

// AtStake reports whether a case that opened at a time has a claim on a stake.
func AtStake(account *records.Account, opened uint64) bool {
	return account.Matures == 0 || opened < account.Matures
}

// Locked reports whether any live case, or passed vote, has a claim on an account's stake.
func Locked(db store.DB, forum *records.Forum, account *records.Account, now uint64) bool {
	for _, part := range []uint64{Flagged, RuledAgainst, Ruled, Voted, condemned + forum.DAOTerm} {
		for _, row := range store.Match(db, &Lock{Account: account.Address, Part: part}, 2, 1) {
			oldest := &Lock{}
			if store.Decode(row, oldest); oldest.Since <= now && AtStake(account, oldest.Since) {
				return true
			}
		}
	}
	return false
}

// Lock is that of an account that has ruled in a live case.
func (r *Ruler) Lock(k *Case) *Lock {
	return &Lock{r.Account, Ruled, k.Time, k.ID}
}

// Locks are those of a panel's voters, while it has a live case.
func (p *Panel) Locks() (locks []*Lock) {
	for _, voter := range p.Voters {
		locks = append(locks, &Lock{address(voter), Voted, p.Time, p.ID})
	}
	return locks
}
