package membership

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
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

// An Alias is an old slug, which goes on leading to its community. It is
// derived from the Profile.
type Alias struct {
	Slug      string
	Community uint64
}

func (a *Alias) Layout() (table int, key, fields []any) {
	return tables.Alias, []any{"slug", &a.Slug}, []any{"communityId", &a.Community}
}

// Find gives the community that a slug, present or old, leads to, or 0.
func Find(db store.DB, slug string) (communityID uint64) {
	if present := (&Slug{Slug: slug}); db.Load(present) {
		return present.Community
	}
	old := &Alias{Slug: slug}
	db.Load(old)
	return old.Community
}

// A Profile is the settings of a community that posting does not need.
type Profile struct {
	Community                        uint64
	About, Rules, FlagText, Language string
	Color, Color2                    string
	Tags                             []string
	OldSlugs                         []string // one for each renaming
	RenamedRank                      uint64   // the highest that has renamed it over its owner; it takes that to go back
}

func (p *Profile) Layout() (table int, key, fields []any) {
	return tables.Profile, []any{"communityId", &p.Community}, []any{
		"about", &p.About, "rules", &p.Rules, "flagText", &p.FlagText, "language", &p.Language,
		"bgColor", &p.Color, "bgColor2", &p.Color2, "tags", &p.Tags, "oldSlugs", &p.OldSlugs, "renamedRank", &p.RenamedRank,
	}
}

// LoadProfile returns the stored profile, or an empty one.
func LoadProfile(db store.DB, communityID uint64) *Profile {
	profile := &Profile{Community: communityID}
	db.Load(profile)
	return profile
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
