package rules

import (
	"strconv"

	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
)

func Grant(c *call, communityID uint64, account, permission string, granted bool) {
	if communityID != 0 {
		loadCommunity(c, communityID)
	}
	grantee := readAccount(c, account)
	authorizeStepDown(c, grantee, !granted)
	member := loadInferior(c, grantee, !granted)
	index := readPermission(permission)
	name, bit := authority.PermissionNames()[index], uint64(1)<<uint(index)

	record, grants, bonded := records.LoadAccount(c.DB, grantee), &member.Grants, &member.Bond
	if communityID == 0 {
		grants, bonded = &record.Grants, &record.Bond
	}
	if (*grants&bit != 0) == granted {
		refuse("the grant of " + name + " to " + string(grantee) + " is already " + strconv.FormatBool(granted))
	}
	if granted && bit<<authority.PermissionShift == authority.PostsModerate {
		*bonded = bond(c, grantee)
	} else if communityID == 0 && bit<<authority.PermissionShift == authority.PostsModerate {
		record.Bond = 0
	}

	*grants ^= bit
	if communityID == 0 {
		c.DB.Save(record)
	} else {
		extras.SaveMember(c.DB, member)
	}
	report(c, "PermissionSet", "", "permission", name, "granted", strconv.FormatBool(granted))
}

func Can(c *call, account, permission string, categoryID uint64) bool {
	function := authority.FunctionFor(readPermission(permission))
	c.Rule, c.Actor = authority.RuleFor(function), readAccount(c, account)
	if categoryID != 0 {
		c.LoadCategory(categoryID)
	}
	if c.Forum.Frozen || c.Forum.Importing {
		return false
	}
	if c.Rule&authority.CreatePermissions == 0 {
		return c.Decide("") == ""
	}
	return c.Decide(c.Actor) == "" && (c.Place == nil || c.Gate() == "")
}

func readPermission(typed string) int {
	index, err := input.Choice("permission", typed, authority.PermissionNames()...)
	check(err)
	return index
}
