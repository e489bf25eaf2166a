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
	Denom          = 200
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
	CommunityTags      = 32
	ThreadTags         = 5
	Mentions           = 5  // of a post, that reach an inbox
	Renames            = 8  // of a community, by its owner
	RenamesFromAbove   = 16 // and in all, so that a higher rank has the last word
)

// Moderation.
const (
	AutomaticProposals            = 32
	AutomaticProposalsInCommunity = 4
	AppealsBeforeRestoring        = 3   // pending on a post, at which staff must wait to lift a ruling
	Statements                    = 20  // of appeals, that a post keeps
	SweepBatch                    = 10  // posts that one ModerateAuthor hides
	SweepScan                     = 100 // and that it looks at
	Strikes                       = 3
	SettleBatch                   = 20  // flags that one call settles
	Rulers                        = 256 // accounts and panels answerable for one case
	Panels                        = 10  // of those, since one call frees all their voters
	LikeRulings                   = 5   // in force on a post, of one sanction and rank, at which no more is taken or proposed
	PassedTakeDowns               = 8   // of a post, not yet executed, whose voters the court recuses
	EarlierVotes                  = 5   // that the DAO is told of at once
	QuotedMessages                = 3   // whose posts the page of a proposal is sure to quote
	SettingDuration               = 90 * 86400
)
