package offers

import (
	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/communities/v0"
	"gno.land/p/gnoforum/forum/moderation/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

// Can has no post to rehearse on, so it makes the checks that need only a category.
func Can(c *call.Call, account, permission string, categoryID uint64) bool {
	function := authority.FunctionFor(communities.ReadPermission(permission))
	c.Rule, c.Actor = authority.RuleFor(function), c.ReadAccount(account)
	if categoryID != 0 {
		c.LoadCategory(categoryID)
	}
	switch {
	case c.Forum.Frozen, c.Forum.Importing:
		return false
	case c.Rule&authority.TopicsCreate != 0 && records.CategoryIsFull(c.DB, c.Forum, categoryID):
		return false
	case c.Rule&authority.PostsCreate != 0 && (&records.Thread{}).IsFull(c.Forum):
		return false
	case c.Rule&authority.CreatePermissions != 0:
		return c.Decide(c.Actor) == "" && c.Gate() == ""
	case c.Rule&authority.PostsModerate != 0 && c.Place != nil:
		return c.Decide("") == "" && moderation.OutOfReach(c) == ""
	}
	return c.Decide("") == ""
}
