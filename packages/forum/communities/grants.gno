package communities

import (
	"strconv"

	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

func Grant(c *call.Call, communityID uint64, account, permission string, granted bool) {
	if communityID != 0 {
		c.LoadCommunity(communityID)
	}
	grantee := c.ReadAccount(account)
	c.AuthorizeStepDown(grantee, !granted)
	member := c.LoadInferior(grantee, !granted)
	index := ReadPermission(permission)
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

// ReadPermission gives a permission's index among authority.PermissionNames.
func ReadPermission(typed string) int {
	index, err := input.Choice("permission", typed, authority.PermissionNames()...)
	call.Check(err)
	return index
}
