package offers

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/communities/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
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

func (by Caller) CanTurnCategoryArchive(category *records.Category) bool {
	return by.can("SetCategoryArchived", func(c *call.Call) { communities.SetCategoryArchived(c, category.ID, category.Archived == 0) })
}

func (by Caller) CanCreateCommunity() bool {
	return by.can("CreateCommunity", func(c *call.Call) { communities.CreateCommunity(c, freeSlug(by.reader), "a", "", "open") })
}

// CanRename is about the reader's community.
func CanRename(r *views.Reader) bool {
	return anyOfficer(r, "RenameCommunity", func(c *call.Call) { communities.RenameCommunity(c, r.Place.Community.ID, freeSlug(r)) })
}

// freeSlug changes with every write, so nobody can take it to keep a form off the pages.
func freeSlug(r *views.Reader) string {
	return "free-" + call.Decimal(r.DB.Revision()) + "-" + call.Decimal(r.Now)
}

func CanUnmute(r *views.Reader, member *records.Member) bool {
	return anyOfficer(r, "UnmuteUser", func(c *call.Call) { communities.UnmuteUser(c, member.Community, string(member.Address), "") })
}
