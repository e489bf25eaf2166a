package tables

// The tables of the forum's DB. The first eight are those that posting uses.
const (
	Forum = 1 + iota
	Category
	Thread
	Post
	List
	Member
	Account
	Reply

	Settings
	Slug
	Profile
	Share
	Follows
	Roster
	Version
	Title
	Attachment
	Reaction
	Poll
	Ballot

	Case
	Flag
	Flagger
	Ruler
	Pool
	Queue
	Log

	Count = iota
)
