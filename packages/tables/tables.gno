package tables

// The tables of the forum's DB.
const (
	Forum = 1 + iota
	Settings
	Category
	Thread
	Post
	List
	Member
	Account

	Slug
	Profile
	Share
	Follows
	Roster
	Reply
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
	Log

	Count = iota
)
