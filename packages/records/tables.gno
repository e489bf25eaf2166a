package records

// The tables of the forum's DB.
const (
	ForumTable = 1 + iota
	SettingsTable
	CategoryTable
	ThreadTable
	PostTable
	ListTable
	MemberTable
	AccountTable

	SlugTable
	ProfileTable
	ShareTable
	FollowsTable
	RosterTable
	ReplyTable
	VersionTable
	TitleTable
	AttachmentTable
	ReactionTable
	PollTable
	BallotTable

	CaseTable
	FlagTable
	FlaggerTable
	RulerTable
	PoolTable
	LogTable

	TableCount = iota
)
