package communities

import (
	"strconv"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
)

func CreateCategory(c *call.Call, parentID uint64, title, description string) (id uint64) {
	parent := c.LoadCategory(parentID)
	c.Authorize("")
	community := c.Place.Community
	switch name := "category " + call.Decimal(parentID); {
	case c.Place.Archived != 0:
		call.Refuse(name + " is archived")
	case c.Place.Hidden != 0:
		call.Refuse(name + " is hidden")
	case len(c.Place.Chain) >= limits.Depth:
		call.Refuse(name + " is at the limit of depth, " + call.Decimal(limits.Depth))
	case len(parent.Children) >= limits.Subcategories:
		call.Refuse(name + " has reached the limit of " + call.Decimal(limits.Subcategories) + " subcategories")
	case community.Categories >= limits.Categories:
		call.Refuse("community " + community.Slug + " has reached the limit of " + call.Decimal(limits.Categories) + " categories")
	}
	category := newCategory(c, title, description)

	category.Parent, category.Community = parentID, community.ID
	parent.Children = append(parent.Children, category.ID)
	community.Categories++
	c.DB.Save(category)
	c.DB.Save(parent)
	c.DB.Save(community)
	c.LoadCategory(category.ID)
	c.Report("CategoryCreated", "", "parentId", call.Decimal(parentID))
	return category.ID
}

func newCategory(c *call.Call, title, description string) *records.Category {
	return &records.Category{
		ID: c.DB.Len(tables.Category) + 1, Time: c.Now,
		Title: call.RequiredLine("title", title, limits.CategoryTitle), Description: call.ReadDescription(description),
	}
}

func SetCategoryTitle(c *call.Call, categoryID uint64, title string) {
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	rewrite(c, "title", &category.Title, call.RequiredLine("title", title, limits.CategoryTitle))
}

func SetCategoryDescription(c *call.Call, categoryID uint64, description string) {
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	rewrite(c, "description", &category.Description, call.ReadDescription(description))
}

func rewrite(c *call.Call, name string, field *string, text string) {
	if *field == text {
		call.Refuse("category " + call.Decimal(c.Place.Category.ID) + " already has this " + name)
	}
	*field = text
	c.DB.Save(c.Place.Category)
	c.Report("CategoryUpdated", "", "changed", name)
}

func SetCategoryArchived(c *call.Call, categoryID uint64, archived bool) {
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	if !c.Restrict(&category.Archived, archived, "category "+call.Decimal(categoryID), "archived") {
		return
	}

	c.DB.Save(category)
	c.Report("CategoryUpdated", "", "archived", strconv.FormatBool(archived))
}

func SetCategoryHidden(c *call.Call, categoryID uint64, hidden bool, reason string) {
	if call.Moot(c, categoryID) {
		return
	}
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	reason = call.OptionalReason(reason)
	votes.RequireUndecided(c, c.Place.Chain...)
	if !c.Restrict(&category.Hidden, hidden, "category "+call.Decimal(categoryID), "hidden") {
		return
	}

	records.SaveCategory(c.DB, category)
	c.Report("CategoryUpdated", reason, "hidden", strconv.FormatBool(hidden))
}

func DeleteCategory(c *call.Call, categoryID uint64) {
	category := c.LoadCategory(categoryID)
	place, isCommunity := c.Place, category.Parent == 0
	if !isCommunity {
		c.LoadCategory(category.Parent)
	}
	c.Authorize("")
	c.Place = place
	if isCommunity && c.Rank < records.Owner {
		call.Refuse("category " + call.Decimal(categoryID) + " is a community; only its owner can delete it")
	}
	if len(category.Children) > 0 {
		call.Refuse("category " + call.Decimal(categoryID) + " is not empty; delete its subcategories, or hide it")
	}
	if count, threadID := records.ThreadsIn(c.DB, categoryID); count > 0 {
		call.Refuse("category " + call.Decimal(categoryID) + " is not empty; move its threads, such as thread " + call.Decimal(threadID) + ", or hide it")
	}
	votes.RequireUndecided(c, category)
	RequireUnrestricted(c, category)

	for len(category.Moderators) > 0 {
		member := records.LoadMember(c.DB, address(category.Moderators[0]), category.Community)
		dropCategoryModerator(category, member)
		membership.SaveMember(c.DB, member)
	}
	category.Deleted, category.Title, category.Description = true, "", ""
	records.SaveCategory(c.DB, category)
	if isCommunity {
		c.DB.Delete(&membership.Slug{Slug: category.Slug})
		for _, slug := range membership.LoadProfile(c.DB, categoryID).OldSlugs {
			c.DB.Delete(&membership.Alias{Slug: slug})
		}
		c.DB.Delete(&membership.Profile{Community: categoryID})
	} else {
		parent := place.Chain[1]
		parent.Children = records.Without(parent.Children, categoryID)
		place.Community.Categories--
		c.DB.Save(parent)
		c.DB.Save(place.Community)
	}
	c.Report("CategoryUpdated", "", "deleted", "true")
}

// RequireUnrestricted refuses if a higher rank archived or hid the category.
func RequireUnrestricted(c *call.Call, category *records.Category) {
	c.RequireRank(category.Archived, "category "+call.Decimal(category.ID)+" was archived")
	c.RequireRank(category.Hidden, "category "+call.Decimal(category.ID)+" was hidden")
}
