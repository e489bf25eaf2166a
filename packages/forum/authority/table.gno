package authority

import "gno.land/p/gnoforum/forum/records/v0"

// A Rule is the least rank that may call a function, joined with the options
// and the permission below.
type Rule uint64

const (
	rankBits = 1<<4 - 1

	anyone    = records.Guest
	moderator = records.Moderator
	admin     = records.Admin
	owner     = records.Owner
	deputy    = records.Deputy
	lead      = records.Lead
	dao       = records.DAO
	noRank    = rankBits // for what only its subject may do
)

// Options of a rule.
const (
	subject            = 1 << (4 + iota) // the author, or the account acted on, may too
	communityWide                        // moderating a category is not enough
	whenArchived                         // members may, in an archived category or thread
	whenThreadArchived                   // they may in an archived thread, to reopen it
	Always                               // members may, even muted or where all is hidden
	WhenFrozen
	WhenImporting
	SignersOnly // a realm can mint addresses for free
	RealmsOnly
	TakesCoins
)

// Permissions. Shifted right by PermissionShift, they are the bits of a
// record's Grants.
const (
	PermissionShift = 16

	TopicsCreate = 1 << (PermissionShift + iota - 1)
	PostsCreate
	TopicsArchive
	PostsModerate
	PostsLabel
	AttachmentsCreate
	AttachmentsManage

	CreatePermissions = TopicsCreate | PostsCreate | AttachmentsCreate
	StaffPermissions  = TopicsArchive | PostsModerate | PostsLabel | AttachmentsManage
)

// RuleFor is the rule of a writing function of the realm.
func RuleFor(function string) Rule {
	switch function {
	// Members.
	case "CreatePost":
		return anyone | PostsCreate | TakesCoins
	case "CreateFinalPost":
		return anyone | PostsCreate
	case "CreateThread", "CreatePoll":
		return anyone | TopicsCreate | TakesCoins
	case "FlagPost":
		return anyone | SignersOnly | TakesCoins | whenArchived
	case "React", "VoteOnPoll", "Subscribe":
		return anyone | SignersOnly
	case "Unsubscribe":
		return anyone | SignersOnly | Always
	case "Tip", "Stake":
		return anyone | TakesCoins
	case "CreateCommunity":
		return anyone
	case "Settle", "Unstake", "Withdraw", "ReleasePost", "ReleaseThread":
		return anyone | Always | WhenFrozen

	// Authors.
	case "EditPost", "EditThreadTitle":
		return noRank | subject
	case "Attach":
		return noRank | subject | AttachmentsCreate
	case "Appeal":
		return noRank | subject | Always | TakesCoins

	// Authors and staff.
	case "DeletePost", "DeleteThread":
		return admin | subject | Always
	case "DeleteAttachment":
		return moderator | AttachmentsManage | subject | Always
	case "SetAttachmentArchived":
		return moderator | AttachmentsManage | subject
	case "SetThreadArchived":
		return moderator | TopicsArchive | subject | whenThreadArchived
	case "SetNSFW":
		return moderator | PostsLabel | subject

	// Moderators.
	case "ModeratePost", "ModerateThread", "RestorePost", "RestoreThread", "DismissFlags":
		return moderator | PostsModerate
	case "MoveThread", "PinThread", "SetStickiedThreads", "DeleteCategory",
		"SetCategoryTitle", "SetCategoryDescription", "SetCategoryArchived":
		return moderator
	case "MuteUser", "UnmuteUser", "SetUserTitle":
		return moderator | communityWide
	case "SetRole":
		return moderator | communityWide | subject | whenArchived

	// Admins and owners.
	case "CreateCategory", "SetCategoryHidden", "SetCommunitySetting", "SetRewardShare":
		return admin
	case "SetCategoryModerator", "Grant":
		return admin | subject | whenArchived
	case "TransferCommunity":
		return owner

	// The forum.
	case "SetSetting":
		return deputy
	case "SetDeputy":
		return lead | subject
	case "SetLead":
		return lead
	case "Freeze":
		return lead | WhenFrozen
	case "SetSeat":
		return lead | subject | WhenImporting | WhenFrozen
	case "Import":
		return noRank | subject | WhenImporting
	case "RegisterSeat":
		return anyone | WhenImporting | WhenFrozen | RealmsOnly

	// The seats.
	case "Enact", "LinkProposal":
		return dao
	case "Spend":
		return dao | WhenFrozen
	case "EndProposal":
		return anyone | Always | WhenFrozen | RealmsOnly
	}
	panic("authority: no rule for " + function)
}
