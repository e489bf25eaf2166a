package membership

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// A Slug finds a community that is not deleted. It is derived from it.
type Slug struct {
	Slug      string
	Community uint64
}

func (s *Slug) Layout() (table int, key, fields []any) {
	return tables.Slug, []any{"slug", &s.Slug}, []any{"communityId", &s.Community}
}

// A Profile is the settings of a community that only readers need.
type Profile struct {
	Community                        uint64
	About, Rules, FlagText, Language string
	Color, Color2                    string
}

func (p *Profile) Layout() (table int, key, fields []any) {
	return tables.Profile, []any{"communityId", &p.Community}, []any{
		"about", &p.About, "rules", &p.Rules, "flagText", &p.FlagText, "language", &p.Language,
		"bgColor", &p.Color, "bgColor2", &p.Color2,
	}
}

// A Share says who gets what percent of a tip. It never changes, so a post
// keeps the terms that it was written under.
type Share struct {
	ID       uint64
	Accounts []string
	Percents []uint64
}

func (s *Share) Layout() (table int, key, fields []any) {
	return tables.Share, []any{"id", &s.ID}, []any{"accounts", &s.Accounts, "percents", &s.Percents}
}

// Follows are the communities that an account subscribes to.
type Follows struct {
	Account     address
	Communities []uint64
}

func (f *Follows) Layout() (table int, key, fields []any) {
	return tables.Follows, []any{"account", &f.Account}, []any{"communityIds", &f.Communities}
}

// The rosters, each with what orders it.
const (
	Members = iota // rank
	Muted          // the end of the mute
	Actors         // entries in the log; forum-wide, so its community is 0
)

// A RosterEntry puts an account in a roster. Rosters are derived from Member
// and Account.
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
