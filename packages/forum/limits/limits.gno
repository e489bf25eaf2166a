package limits

// Lengths, in characters.
const (
	MinSlug        = 3
	MaxSlug        = 32
	Title          = 200
	CategoryTitle  = 64
	UserTitle      = 32
	ShortText      = 512  // description, about, flag text, reason, poll question or option
	LongText       = 5000 // rules, appeal statement
	Language       = 16
	AttachmentName = 128
	MediaType      = 128
)

// Sizes, in bytes.
const (
	Post = 40000
	URL  = 512
)

// Counts.
const (
	Edits              = 100 // of a post's text, and of a thread's title
	Attachments        = 10
	Depth              = 6 // a community is at depth 1
	Subcategories      = 50
	Categories         = 200 // in a community, itself included
	CategoryModerators = 20
	Staff              = 100 // a community's moderators, admins and owner
	AccountsInACall    = 100
	Stickies           = 20
	MinPollOptions     = 2
	MaxPollOptions     = 20
	Reactions          = 8
	RewardShares       = 8
	Subscriptions      = 100
)

// Moderation.
const (
	AutomaticProposals            = 32
	AutomaticProposalsInCommunity = 4
	AppealsOfAuthor               = 3
	AppealsInCommunity            = 8
	AppealsInCase                 = 3
	AppealWait                    = 30 * 86400 // for room, beyond the time to appeal
	Strikes                       = 3
	SettleBatch                   = 20  // flags that one call settles
	Rulers                        = 256 // accounts answerable for one case
	SettingDuration               = 90 * 86400
)
