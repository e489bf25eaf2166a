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
