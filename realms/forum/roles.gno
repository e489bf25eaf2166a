package forum

import (
	"strconv"

	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

// SetRole makes each of a list of accounts a guest, contributor, moderator or
// admin of a community: all of them or none.
func SetRole(cur realm, communityID uint64, accounts, role string) {
	c := begin(cur, "SetRole")
	community := loadCommunity(c, communityID)
	index, err := input.Choice("role", role, "guest", "contributor", "moderator", "admin")
	check(err)
	rank, listed := uint64(records.Guest+index), readAccounts(accounts)
	authorizeStepDown(c, address(listed[0]), len(listed) == 1)

	var changed []*records.Member
	for _, account := range listed {
		member := records.LoadMember(db, address(account), communityID)
		if member.Role == records.Owner {
			refuse(account + " owns community " + community.Slug + "; use TransferCommunity")
		}
		stepsDown := member.Address == c.actor && rank < member.Role
		if !stepsDown && rank >= c.rank {
			refuse("one grants only roles below one's own rank, and " + records.RankName(rank) + " is not")
		}
		loadInferior(c, member.Address, stepsDown)
		if rank >= records.Moderator && member.Role < records.Moderator {
			bond(member)
		}
		if assignRole(community, member, rank) {
			changed = append(changed, member)
		}
	}
	if len(changed) == 0 {
		refuse("every account listed is already " + records.RankName(rank))
	}

	db.Save(community)
	for _, member := range changed {
		extras.SaveMember(db, member)
		c.target = member.Address
		report(c, "RoleSet", "", "role", records.RankName(rank))
	}
}

// readAccounts reads a list of at least one account, and drops repeats.
func readAccounts(typed string) (accounts []string) {
	list := input.List(typed)
	if len(list) == 0 || len(list) > limits.AccountsInACall {
		refuse("accounts names " + strconv.Itoa(len(list)) + " accounts; name 1 to " + decimal(limits.AccountsInACall))
	}
	for _, item := range list {
		if account := string(readAccount(item)); indexOf(accounts, account) < 0 {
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

// TransferCommunity gives a community a new owner. The old one becomes an admin.
func TransferCommunity(cur realm, communityID uint64, account string) {
	c := begin(cur, "TransferCommunity")
	community := loadCommunity(c, communityID)
	c.authorize("")
	c.target = readAccount(account)
	if c.target == community.Owner {
		refuse(string(c.target) + " already owns community " + community.Slug)
	}
	previous, next := records.LoadMember(db, community.Owner, communityID), records.LoadMember(db, c.target, communityID)
	assignRole(community, previous, records.Admin)
	assignRole(community, next, records.Owner)

	community.Owner = c.target
	db.Save(community)
	extras.SaveMember(db, previous)
	extras.SaveMember(db, next)
	report(c, "CommunityTransferred", "", "previous", string(previous.Address))
}

// SetCategoryModerator gives or takes moderator rank in a category and all
// below it.
func SetCategoryModerator(cur realm, categoryID uint64, account string, member bool) {
	c := begin(cur, "SetCategoryModerator")
	category := c.loadCategory(categoryID)
	appointee := readAccount(account)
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
		bond(record)
		record.Categories = append(record.Categories, categoryID)
		category.Moderators = append(category.Moderators, string(appointee))
	default:
		dropCategoryModerator(category, record)
	}

	db.Save(category)
	extras.SaveMember(db, record)
	report(c, "CategoryModeratorSet", "", "member", strconv.FormatBool(member))
}

// dropCategoryModerator changes both records; the caller saves them.
func dropCategoryModerator(category *records.Category, member *records.Member) {
	at := indexOf(category.Moderators, string(member.Address))
	category.Moderators = append(category.Moderators[:at], category.Moderators[at+1:]...)
	member.Categories = records.Without(member.Categories, category.ID)
}

// SetUserTitle gives an account a title that shows on its posts in a
// community. A blank clears it.
func SetUserTitle(cur realm, communityID uint64, account, title string) {
	c := begin(cur, "SetUserTitle")
	loadCommunity(c, communityID)
	c.authorize("")
	member := loadInferior(c, readAccount(account), false)
	if title = optionalLine("title", title, limits.UserTitle); title == member.Title {
		refuse(string(member.Address) + " already has the title " + input.Quote(title))
	}

	member.Title = title
	extras.SaveMember(db, member)
	report(c, "UserTitleSet", "")
}
