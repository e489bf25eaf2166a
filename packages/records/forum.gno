package records

// Forum is who governs the forum and what state it is in.
type Forum struct {
	Lead, Deputy       address
	DAO, Court         address
	DAOPath, CourtPath string
	DAOTerm, CourtTerm uint64 // rise with each change of holder
	Treasury           int64  // the credit of whichever DAO holds the seat

	Frozen    bool
	Successor string

	Importing bool
	Imported  uint64 // lines taken so far
	Origin    string // the forum that this one was imported from
	Source    string // the importer's digest of its file
}

func (f *Forum) Layout() (table int, key, fields []any) {
	return ForumTable, nil, []any{
		"lead", &f.Lead, "deputy", &f.Deputy, "dao", &f.DAO, "court", &f.Court,
		"daoPath", &f.DAOPath, "courtPath", &f.CourtPath, "daoTerm", &f.DAOTerm, "courtTerm", &f.CourtTerm,
		"treasury", &f.Treasury, "frozen", &f.Frozen, "successor", &f.Successor,
		"importing", &f.Importing, "imported", &f.Imported, "origin", &f.Origin, "source", &f.Source,
	}
}

// Settings are the forum's settings. Durations are in seconds.
type Settings struct {
	ThreadDeposit, PostDeposit, FlagDeposit, AppealDeposit int64
	PostingStake, ModeratorStake, ModeratorPenalty         int64

	HideFlags, ProposeScore, FlagsPerDay                   uint64
	AppealWindow, UnstakeDelay, PostLifetime, CaseLifetime uint64
	MaxCommunities, MaxThreadsInCategory, MaxPostsInThread uint64

	LeadCreatesCommunities bool
	SetByDAO               []string // keys that only the DAO may change
}

func (s *Settings) Layout() (table int, key, fields []any) {
	return SettingsTable, nil, []any{
		"threadDeposit", &s.ThreadDeposit, "postDeposit", &s.PostDeposit,
		"flagDeposit", &s.FlagDeposit, "appealDeposit", &s.AppealDeposit,
		"postingStake", &s.PostingStake, "moderatorStake", &s.ModeratorStake, "moderatorPenalty", &s.ModeratorPenalty,
		"hideFlags", &s.HideFlags, "proposeScore", &s.ProposeScore, "flagsPerDay", &s.FlagsPerDay,
		"appealWindow", &s.AppealWindow, "unstakeDelay", &s.UnstakeDelay,
		"postLifetime", &s.PostLifetime, "caseLifetime", &s.CaseLifetime,
		"maxCommunities", &s.MaxCommunities, "maxThreadsInCategory", &s.MaxThreadsInCategory,
		"maxPostsInThread", &s.MaxPostsInThread,
		"leadCreatesCommunities", &s.LeadCreatesCommunities, "setByDao", &s.SetByDAO,
	}
}
