package forum

import (
	"strconv"
	"time"

	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
)

// Grant gives or takes a permission in a community, or forum-wide if
// communityID is 0.
func Grant(cur realm, communityID uint64, account, permission string, granted bool) {
	c := begin(cur, "Grant")
	if communityID != 0 {
		loadCommunity(c, communityID)
	}
	grantee := readAccount(account)
	authorizeStepDown(c, grantee, !granted)
	member := loadInferior(c, grantee, !granted)
	index := readPermission(permission)
	name, bit := authority.PermissionNames()[index], uint64(1)<<uint(index)

	record, grants := records.LoadAccount(db, grantee), &member.Grants
	if communityID == 0 {
		grants = &record.Grants
	}
	if (*grants&bit != 0) == granted {
		refuse("the grant of " + name + " to " + string(grantee) + " is already " + strconv.FormatBool(granted))
	}
	if granted && bit<<authority.PermissionShift == authority.PostsModerate {
		bond(member)
	}

	*grants ^= bit
	if communityID == 0 {
		db.Save(record)
	} else {
		extras.SaveMember(db, member)
	}
	report(c, "PermissionSet", "", "permission", name, "granted", strconv.FormatBool(granted))
}

// Can reports whether an account could use a permission in a category now.
// Category 0 asks about its forum-wide standing alone.
func Can(account, permission string, categoryID uint64) bool {
	function := authority.FunctionFor(readPermission(permission))
	c := &call{rule: authority.RuleFor(function), actor: readAccount(account), now: uint64(time.Now().Unix()), forum: loadForum()}
	if categoryID != 0 {
		c.loadCategory(categoryID)
	}
	if c.forum.Frozen || c.forum.Importing {
		return false
	}
	if c.rule&authority.CreatePermissions == 0 {
		return c.decide("") == ""
	}
	return c.decide(c.actor) == "" && (c.place == nil || c.gate(loadSettings()) == "")
}

func readPermission(typed string) int {
	index, err := input.Choice("permission", typed, authority.PermissionNames()...)
	check(err)
	return index
}
