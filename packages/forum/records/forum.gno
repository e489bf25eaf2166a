package records

import "gno.land/p/gnoforum/forum/records/tables/v0"

// Forum is who governs the forum, what a post costs, and what state it is in.
type Forum struct {
	Lead, Deputy       address
	DAO, Court         address
	DAOPath, CourtPath string
	DAOTerm, CourtTerm uint64 // rise with each change of holder
	Treasury           int64  // the credit of whichever DAO holds the seat

	// The settings that posting needs. settings.Settings has the rest.
	ThreadDeposit, PostDeposit, PostingStake int64
	MaxThreadsInCategory, MaxPostsInThread   uint64

	Frozen    bool
	Successor string

	Importing bool
	Imported  uint64 // lines taken so far
	Section   uint64 // of the last of them, from 1
	Origin    string // the forum that this one was imported from
	Source    string // the importer's digest of its file
}

func (f *Forum) Layout() (table int, key, fields []any) {
	return tables.Forum, nil, []any{
		"lead", &f.Lead, "deputy", &f.Deputy, "dao", &f.DAO, "court", &f.Court,
		"daoPath", &f.DAOPath, "courtPath", &f.CourtPath, "daoTerm", &f.DAOTerm, "courtTerm", &f.CourtTerm,
		"treasury", &f.Treasury,
		"threadDeposit", &f.ThreadDeposit, "postDeposit", &f.PostDeposit, "postingStake", &f.PostingStake,
		"maxThreadsInCategory", &f.MaxThreadsInCategory, "maxPostsInThread", &f.MaxPostsInThread,
		"frozen", &f.Frozen, "successor", &f.Successor,
		"importing", &f.Importing, "imported", &f.Imported, "importSection", &f.Section, "origin", &f.Origin, "source", &f.Source,
	}
}
