package records

// Forum is who governs the forum, what a post costs, and what state it is in.
type Forum struct {
	Lead, Deputy       address
	DAO, Court         address
	DAOPath, CourtPath string
	DAOTerm, CourtTerm uint64 // rise with each change of holder
	Treasury           int64  // the credit of whichever DAO holds the seat

	// The settings that posting needs. extras.Settings has the rest.
	ThreadDeposit, PostDeposit, PostingStake int64
	MaxThreadsInCategory, MaxPostsInThread   uint64

	Frozen    bool
	Successor string

	Importing bool
	Imported  uint64 // lines taken so far
	Origin    string // the forum that this one was imported from
	Source    string // the importer's digest of its file
}
