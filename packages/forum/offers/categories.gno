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
