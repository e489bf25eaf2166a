package membership

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// The rosters, each with what orders it.
const (
	Members    = iota // rank
	Muted             // the end of the mute
	Actors            // entries in the log; forum-wide, so its community is 0
	Applicants        // when they asked to join
)

// A RosterEntry puts an account in a roster. Rosters are derived from Member,
// Account and Request.
type RosterEntry struct {
	Roster, Community, Order uint64
	Account                  address
}

// RosterKeys is how many of a RosterEntry's key fields name a roster.
const RosterKeys = 2

func (r *RosterEntry) Layout() (table int, key, fields []any) {
	return tables.Roster, []any{"roster", &r.Roster, "community", &r.Community, "order", &r.Order, "account", &r.Account}, nil
}

// SaveMember saves a member and puts it in the rosters where it now belongs.
func SaveMember(db store.DB, member *records.Member) {
	for _, entry := range rosterEntries(records.LoadMember(db, member.Address, member.Community)) {
		db.Delete(entry)
	}
	for _, entry := range rosterEntries(member) {
		db.Save(entry)
	}
	db.Save(member)
}

func rosterEntries(m *records.Member) (entries []*RosterEntry) {
	if m.Role != 0 || m.Title != "" || m.Grants != 0 || len(m.Categories) > 0 {
		entries = append(entries, &RosterEntry{Members, m.Community, m.Role, m.Address})
	}
	if m.MutedUntil != 0 {
		entries = append(entries, &RosterEntry{Muted, m.Community, m.MutedUntil, m.Address})
	}
	return entries
}
