package tables

// The tables of the forum's DB. The first nine are those that posting uses.
const (
	Forum = 1 + iota
	Category
	Thread
	Post
	List
	Member
	Account
	Inbox
	Reply

	Settings
	Slug
	Alias
	Profile
	Share
	Follows
	Roster
	Request
	Version
	Title
	Attachment
	Reaction
	Poll
	Ballot

	Case
	Flag
	Flagger
	Queue
	Ruling
	Ruler
	Panel
	Appeal
	Statement
	Lock
	Vote
	Motion
	Pool
	Log

	Count = iota
)
