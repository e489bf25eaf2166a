package communities

import (
	"strconv"

	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/input/v0"
)

func SetRole(c *call.Call, communityID uint64, accounts, role string) {
	community := c.LoadCommunity(communityID)
	index, err := input.Choice("role", role, "guest", "contributor", "moderator", "admin")
	call.Check(err)
	rank, listed := uint64(records.Guest+index), c.ReadAccounts(accounts)
	c.AuthorizeStepDown(address(listed[0]), len(listed) == 1)

	var changed []*records.Member
	for _, account := range listed {
		member := records.LoadMember(c.DB, address(account), communityID)
		if member.Role == records.Owner {
			call.Refuse(account + " owns community " + community.Slug + "; use TransferCommunity")
		}
		stepsDown := member.Address == c.Actor && rank < member.Role
		if !stepsDown && rank >= c.Rank {
			call.Refuse("one grants only roles below one's own rank, and " + records.RankName(rank) + " is not")
		}
		c.LoadInferior(member.Address, stepsDown)
		if rank >= records.Moderator && member.Role < records.Moderator {
			member.Bond = coins.Bond(c, member.Address)
		}
		if assignRole(community, member, rank) {
			changed = append(changed, member)
		}
	}
	if len(changed) == 0 {
		call.Refuse("every account listed is already " + records.RankName(rank))
	}

	c.DB.Save(community)
	for _, member := range changed {
		membership.SaveMember(c.DB, member)
		membership.EraseRequest(c.DB, communityID, member.Address)
		c.Target = member.Address
		c.Report("RoleSet", "", "role", records.RankName(rank))
	}
}

// assignRole sets a role and keeps the count of staff. The caller saves both
// records.
func assignRole(community *records.Category, member *records.Member, rank uint64) (changed bool) {
	if rank == records.Guest {
		rank = 0
	}
	if member.Role >= records.Moderator {
		community.Staff--
	}
	if rank >= records.Moderator {
		community.Staff++
	}
	if community.Staff > limits.Staff {
		call.Refuse("community " + community.Slug + " has reached the limit of " + call.Decimal(limits.Staff) + " moderators and admins, its owner included")
	}
	changed, member.Role = member.Role != rank, rank
	return changed
}

func TransferCommunity(c *call.Call, communityID uint64, account string) {
	community := c.LoadCommunity(communityID)
	c.Authorize("")
	c.Target = c.ReadAccount(account)
	if c.Target == community.Owner {
		call.Refuse(string(c.Target) + " already owns community " + community.Slug)
	}
	previous, next := records.LoadMember(c.DB, community.Owner, communityID), records.LoadMember(c.DB, c.Target, communityID)
	assignRole(community, previous, records.Admin)
	assignRole(community, next, records.Owner)
	// Like any admin it needs the stake to rule, but the lack of it stops no transfer.
	previous.Bond = settings.InForce(c.DB).ModeratorStake

	community.Owner = c.Target
	c.DB.Save(community)
	membership.SaveMember(c.DB, previous)
	membership.SaveMember(c.DB, next)
	membership.EraseRequest(c.DB, communityID, next.Address)
	c.Report("CommunityTransferred", "", "previous", string(previous.Address))
}

func SetCategoryModerator(c *call.Call, categoryID uint64, account string, member bool) {
	category := c.LoadCategory(categoryID)
	appointee := c.ReadAccount(account)
	c.AuthorizeStepDown(appointee, !member)
	record := c.LoadInferior(appointee, !member)
	switch name, present := "category "+call.Decimal(categoryID), records.Contains(record.Categories, categoryID); {
	case member && present:
		call.Refuse(string(appointee) + " already moderates " + name)
	case !member && !present:
		call.Refuse(string(appointee) + " is not a moderator of " + name)
	case member && len(category.Moderators) >= limits.CategoryModerators:
		call.Refuse(name + " has reached the limit of " + call.Decimal(limits.CategoryModerators) + " moderators")
	case member:
		record.Bond = coins.Bond(c, appointee)
		record.Categories = append(record.Categories, categoryID)
		category.Moderators = append(category.Moderators, string(appointee))
	default:
		dropCategoryModerator(category, record)
	}

	c.DB.Save(category)
	membership.SaveMember(c.DB, record)
	c.Report("CategoryModeratorSet", "", "member", strconv.FormatBool(member))
}

// dropCategoryModerator changes both records; the caller saves them.
func dropCategoryModerator(category *records.Category, member *records.Member) {
	at := call.IndexOf(category.Moderators, string(member.Address))
	category.Moderators = append(category.Moderators[:at], category.Moderators[at+1:]...)
	member.Categories = records.Without(member.Categories, category.ID)
}

func SetUserTitle(c *call.Call, communityID uint64, account, title string) {
	c.LoadCommunity(communityID)
	c.Authorize("")
	title = call.OptionalLine("title", title, limits.UserTitle)
	c.Target = c.ReadAccount(account)
	// An account can outgrow whoever gave it a title, and a DAO cannot drop its own.
	if title != "" || c.Rank < records.Deputy {
		c.LoadInferior(c.Target, title == "")
	}
	member := records.LoadMember(c.DB, c.Target, communityID)
	if title == member.Title {
		call.Refuse(string(member.Address) + " already has the title " + input.Quote(title))
	}

	member.Title = title
	membership.SaveMember(c.DB, member)
	c.Report("UserTitleSet", "")
}

// Depose ends every power to moderate that a member, other than the owner,
// holds in its community. The caller saves the member.
func Depose(c *call.Call, member *records.Member) (heldAny bool) {
	const staffGrants = authority.StaffPermissions >> authority.PermissionShift
	heldAny = len(member.Categories) > 0 || member.Grants&staffGrants != 0
	member.Grants &^= staffGrants
	for len(member.Categories) > 0 {
		category := &records.Category{ID: member.Categories[0]}
		c.DB.Load(category)
		dropCategoryModerator(category, member)
		c.DB.Save(category)
	}
	if member.Role != records.Moderator && member.Role != records.Admin {
		return heldAny
	}
	community := &records.Category{ID: member.Community}
	c.DB.Load(community)
	assignRole(community, member, records.Guest)
	c.DB.Save(community)
	return true
}
