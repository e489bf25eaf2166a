package offers

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/communities/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

func (by Caller) CanAddCategory(parent *records.Category) bool {
	return by.can("CreateCategory", func(c *call.Call) { communities.CreateCategory(c, parent.ID, "a", "") })
}

func (by Caller) CanDeleteCategory(category *records.Category) bool {
	return by.can("DeleteCategory", func(c *call.Call) { communities.DeleteCategory(c, category.ID) })
}

func (by Caller) CanTurnHiding(category *records.Category) bool {
	return by.can("SetCategoryHidden", func(c *call.Call) { communities.SetCategoryHidden(c, category.ID, category.Hidden == 0, "") })
}

func (by Caller) CanCreateCommunity() bool {
	return by.can("CreateCommunity", func(c *call.Call) { communities.CreateCommunity(c, by.freeSlug(), "a", "", "open") })
}

func (by Caller) CanRename(community *records.Category) bool {
	return by.can("RenameCommunity", func(c *call.Call) { communities.RenameCommunity(c, community.ID, by.freeSlug()) })
}

// freeSlug changes with every write, so nobody can take it to keep a form off the pages.
func (by Caller) freeSlug() string {
	return "free-" + call.Decimal(by.reader.DB.Revision()) + "-" + call.Decimal(by.reader.Now)
}

func (by Caller) CanUnmute(member *records.Member) bool {
	return by.can("UnmuteUser", func(c *call.Call) { communities.UnmuteUser(c, member.Community, string(member.Address), "") })
}
