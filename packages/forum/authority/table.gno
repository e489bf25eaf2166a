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
	Bonded // a moderator or an admin must keep moderator_stake staked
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
	case "CreateThread", "CreatePoll", "Repost":
		return anyone | TopicsCreate | TakesCoins
	case "FlagPost":
		return anyone | SignersOnly | TakesCoins | whenArchived
	case "React", "VoteOnPoll", "Subscribe", "RequestToJoin":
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
		return admin | subject | Always | Bonded
	case "DeleteAttachment":
		return moderator | AttachmentsManage | subject | Always
	case "SetAttachmentArchived":
		return moderator | AttachmentsManage | subject
	case "SetThreadArchived":
		return moderator | TopicsArchive | subject | whenThreadArchived
	case "SetNSFW":
		return moderator | PostsLabel | subject
	case "AcceptAnswer", "SetThreadTags":
		return moderator | subject
	case "AnswerRequest":
		return moderator | communityWide | subject | Always

	// Moderators.
	case "ModeratePost", "ModerateThread", "RestorePost", "RestoreThread", "DismissFlags", "WarnAuthor":
		return moderator | PostsModerate | Bonded
	case "ModerateAuthor", "RestoreAuthor":
		return moderator | PostsModerate | Bonded | communityWide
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
	case "TransferCommunity", "RenameCommunity":
		return owner

	// The forum.
	case "SetSetting", "Redact":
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
	case "Enact", "LinkProposal", "Docket":
		return dao
	case "Spend":
		return dao | WhenFrozen
	case "EndProposal", "Forecast", "NoteBallot":
		return anyone | Always | WhenFrozen | RealmsOnly
	}
	panic("authority: no rule for " + function)
}

// Decide applies a rule to a member who holds the given grants. The place and
// the thread may be nil. It returns the rank at which the member acts, which
// is Guest for whatever needs no authority; or else why the member may not.
func (rule Rule) Decide(forum *records.Forum, member *records.Member, grants uint64,
	place *records.Place, thread *records.Thread, isSubject bool, now uint64,
) (rank uint64, refusal string) {
	if rule&communityWide != 0 {
		rank = member.Rank(forum, nil)
	} else {
		rank = member.Rank(forum, place)
	}
	muted := member.MutedUntil != 0 && Muted(member, rank, now)
	if rank < records.Moderator && rule&StaffPermissions&Rule(grants<<PermissionShift) != 0 {
		rank = records.Moderator
	}

	needed := uint64(rule & rankBits)
	asMember := needed == anyone || (isSubject && rule&subject != 0)
	switch {
	case !asMember && rank < needed:
		return 0, lacksRank(rule, member.Address, rank)
	case muted && !(asMember && rule&Always != 0):
		return 0, string(member.Address) + " is muted in this community; ask one of its moderators"
	case needed != anyone && rank >= needed && !muted:
		return rank, ""
	}
	return records.Guest, rule.Obstacle(place, thread)
}

// Obstacle is what stops every member from following a rule at a place and in
// a thread, or "". Either may be nil.
func (rule Rule) Obstacle(place *records.Place, thread *records.Thread) string {
	switch {
	case place == nil || rule&Always != 0:
		return ""
	case place.Hidden != 0:
		return "this category is hidden"
	case place.Archived != 0 && rule&whenArchived == 0:
		return "this category is archived"
	case thread == nil:
		return ""
	case thread.Archived != 0 && rule&(whenArchived|whenThreadArchived) == 0:
		return "this thread is archived"
	case rule&PostsCreate != 0 && thread.Deleted:
		return "this thread is deleted and takes no more replies"
	case rule&PostsCreate != 0 && thread.Released:
		return "this thread is released and takes no more replies"
	case thread.Sanction != records.Visible:
		return "this thread is " + records.StatusName(thread.Sanction)
	}
	return ""
}
