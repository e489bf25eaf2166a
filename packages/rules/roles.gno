package rules

import (
	"strconv"

	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

func SetRole(c *call, communityID uint64, accounts, role string) {
	community := loadCommunity(c, communityID)
	index, err := input.Choice("role", role, "guest", "contributor", "moderator", "admin")
	check(err)
	rank, listed := uint64(records.Guest+index), readAccounts(c, accounts)
	authorizeStepDown(c, address(listed[0]), len(listed) == 1)

	var changed []*records.Member
	for _, account := range listed {
		member := records.LoadMember(c.DB, address(account), communityID)
		if member.Role == records.Owner {
			refuse(account + " owns community " + community.Slug + "; use TransferCommunity")
		}
		stepsDown := member.Address == c.Actor && rank < member.Role
		if !stepsDown && rank >= c.Rank {
			refuse("one grants only roles below one's own rank, and " + records.RankName(rank) + " is not")
		}
		loadInferior(c, member.Address, stepsDown)
		if rank >= records.Moderator && member.Role < records.Moderator {
			member.Bond = bond(c, member.Address)
		}
		if assignRole(community, member, rank) {
			changed = append(changed, member)
		}
	}
	if len(changed) == 0 {
		refuse("every account listed is already " + records.RankName(rank))
	}

	c.DB.Save(community)
	for _, member := range changed {
		extras.SaveMember(c.DB, member)
		c.Target = member.Address
		report(c, "RoleSet", "", "role", records.RankName(rank))
	}
}

// readAccounts reads a list of at least one account, and drops repeats.
func readAccounts(c *call, typed string) (accounts []string) {
	list := input.List(typed)
	if len(list) == 0 || len(list) > limits.AccountsInACall {
		refuse("accounts names " + strconv.Itoa(len(list)) + " accounts; name 1 to " + decimal(limits.AccountsInACall))
	}
	for _, item := range list {
		if account := string(readAccount(c, item)); indexOf(accounts, account) < 0 {
			accounts = append(accounts, account)
		}
	}
	return accounts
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
		refuse("community " + community.Slug + " has reached the limit of " + decimal(limits.Staff) + " moderators and admins, its owner included")
	}
	changed, member.Role = member.Role != rank, rank
	return changed
}

func TransferCommunity(c *call, communityID uint64, account string) {
	community := loadCommunity(c, communityID)
	c.Authorize("")
	c.Target = readAccount(c, account)
	if c.Target == community.Owner {
		refuse(string(c.Target) + " already owns community " + community.Slug)
	}
	previous, next := records.LoadMember(c.DB, community.Owner, communityID), records.LoadMember(c.DB, c.Target, communityID)
	assignRole(community, previous, records.Admin)
	assignRole(community, next, records.Owner)

	community.Owner = c.Target
	c.DB.Save(community)
	extras.SaveMember(c.DB, previous)
	extras.SaveMember(c.DB, next)
	report(c, "CommunityTransferred", "", "previous", string(previous.Address))
}

func SetCategoryModerator(c *call, categoryID uint64, account string, member bool) {
	category := c.LoadCategory(categoryID)
	appointee := readAccount(c, account)
	authorizeStepDown(c, appointee, !member)
	record := loadInferior(c, appointee, !member)
	switch name, present := "category "+decimal(categoryID), records.Contains(record.Categories, categoryID); {
	case member && present:
		refuse(string(appointee) + " already moderates " + name)
	case !member && !present:
		refuse(string(appointee) + " is not a moderator of " + name)
	case member && len(category.Moderators) >= limits.CategoryModerators:
		refuse(name + " has reached the limit of " + decimal(limits.CategoryModerators) + " moderators")
	case member:
		record.Bond = bond(c, appointee)
		record.Categories = append(record.Categories, categoryID)
		category.Moderators = append(category.Moderators, string(appointee))
	default:
		dropCategoryModerator(category, record)
	}

	c.DB.Save(category)
	extras.SaveMember(c.DB, record)
	report(c, "CategoryModeratorSet", "", "member", strconv.FormatBool(member))
}

// dropCategoryModerator changes both records; the caller saves them.
func dropCategoryModerator(category *records.Category, member *records.Member) {
	at := indexOf(category.Moderators, string(member.Address))
	category.Moderators = append(category.Moderators[:at], category.Moderators[at+1:]...)
	member.Categories = records.Without(member.Categories, category.ID)
}

func SetUserTitle(c *call, communityID uint64, account, title string) {
	loadCommunity(c, communityID)
	c.Authorize("")
	member := loadInferior(c, readAccount(c, account), false)
	if title = optionalLine("title", title, limits.UserTitle); title == member.Title {
		refuse(string(member.Address) + " already has the title " + input.Quote(title))
	}

	member.Title = title
	extras.SaveMember(c.DB, member)
	report(c, "UserTitleSet", "")
}
