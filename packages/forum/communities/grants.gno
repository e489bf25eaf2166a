package communities

import (
	"strconv"

	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
	"gno.land/p/gnoforum/input/v0"
)

func Grant(c *call.Call, communityID uint64, account, permission string, granted bool) {
	if communityID != 0 {
		c.LoadCommunity(communityID)
	}
	grantee := c.ReadAccount(account)
	c.AuthorizeStepDown(grantee, !granted)
	member := c.LoadInferior(grantee, !granted)
	index := readPermission(permission)
	name, bit := authority.PermissionNames()[index], uint64(1)<<uint(index)

	record, grants, bonded := records.LoadAccount(c.DB, grantee), &member.Grants, &member.Bond
	if communityID == 0 {
		grants, bonded = &record.Grants, &record.Bond
	}
	if (*grants&bit != 0) == granted {
		call.Refuse("the grant of " + name + " to " + string(grantee) + " is already " + strconv.FormatBool(granted))
	}
	if granted && bit<<authority.PermissionShift == authority.PostsModerate {
		*bonded = coins.Bond(c, grantee)
	} else if communityID == 0 && bit<<authority.PermissionShift == authority.PostsModerate {
		record.Bond = 0
	}

	*grants ^= bit
	if communityID == 0 {
		c.DB.Save(record)
	} else {
		membership.SaveMember(c.DB, member)
	}
	c.Report("PermissionSet", "", "permission", name, "granted", strconv.FormatBool(granted))
}

func Can(c *call.Call, account, permission string, categoryID uint64) bool {
	function := authority.FunctionFor(readPermission(permission))
	c.Rule, c.Actor = authority.RuleFor(function), c.ReadAccount(account)
	if categoryID != 0 {
		c.LoadCategory(categoryID)
	}
	full := c.Rule&authority.TopicsCreate != 0 && records.CategoryIsFull(c.DB, c.Forum, categoryID)
	if c.Forum.Frozen || c.Forum.Importing || full {
		return false
	}
	if c.Rule&authority.CreatePermissions == 0 {
		return c.Decide("") == "" && (c.Rule&authority.PostsModerate == 0 || c.Place == nil || c.Place.Hidden <= c.Rank && votes.PlaceBar(c) == "")
	}
	return c.Decide(c.Actor) == "" && c.Gate() == ""
}

func readPermission(typed string) int {
	index, err := input.Choice("permission", typed, authority.PermissionNames()...)
	call.Check(err)
	return index
}
