package rules

import (
	"strconv"

	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/tables/v0"
)

func CreateCategory(c *call, parentID uint64, title, description string) (id uint64) {
	parent := c.LoadCategory(parentID)
	c.Authorize("")
	community := c.Place.Community
	switch name := "category " + decimal(parentID); {
	case c.Place.Archived != 0:
		refuse(name + " is archived")
	case c.Place.Hidden != 0:
		refuse(name + " is hidden")
	case len(c.Place.Chain) >= limits.Depth:
		refuse(name + " is at the limit of depth, " + decimal(limits.Depth))
	case len(parent.Children) >= limits.Subcategories:
		refuse(name + " has reached the limit of " + decimal(limits.Subcategories) + " subcategories")
	case community.Categories >= limits.Categories:
		refuse("community " + community.Slug + " has reached the limit of " + decimal(limits.Categories) + " categories")
	}
	category := newCategory(c, title, description)

	category.Parent, category.Community = parentID, community.ID
	parent.Children = append(parent.Children, category.ID)
	community.Categories++
	c.DB.Save(category)
	c.DB.Save(parent)
	c.DB.Save(community)
	c.LoadCategory(category.ID)
	report(c, "CategoryCreated", "", "parentId", decimal(parentID))
	return category.ID
}

func newCategory(c *call, title, description string) *records.Category {
	return &records.Category{
		ID: c.DB.Len(tables.Category) + 1, Time: c.Now,
		Title: requiredLine("title", title, limits.CategoryTitle), Description: readDescription(description),
	}
}

func SetCategoryTitle(c *call, categoryID uint64, title string) {
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	rewrite(c, "title", &category.Title, requiredLine("title", title, limits.CategoryTitle))
}

func SetCategoryDescription(c *call, categoryID uint64, description string) {
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	rewrite(c, "description", &category.Description, readDescription(description))
}

func rewrite(c *call, name string, field *string, text string) {
	if *field == text {
		refuse("category " + decimal(c.Place.Category.ID) + " already has this " + name)
	}
	*field = text
	c.DB.Save(c.Place.Category)
	report(c, "CategoryUpdated", "", "changed", name)
}

func SetCategoryArchived(c *call, categoryID uint64, archived bool) {
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	restrict(c, &category.Archived, archived, "category "+decimal(categoryID), "archived")

	c.DB.Save(category)
	report(c, "CategoryUpdated", "", "archived", strconv.FormatBool(archived))
}

func SetCategoryHidden(c *call, categoryID uint64, hidden bool, reason string) {
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	reason = optionalReason(reason)
	restrict(c, &category.Hidden, hidden, "category "+decimal(categoryID), "hidden")

	records.SaveCategory(c.DB, category)
	report(c, "CategoryUpdated", reason, "hidden", strconv.FormatBool(hidden))
}

func DeleteCategory(c *call, categoryID uint64) {
	category := c.LoadCategory(categoryID)
	place, isCommunity := c.Place, category.Parent == 0
	if !isCommunity {
		c.LoadCategory(category.Parent)
	}
	c.Authorize("")
	c.Place = place
	if isCommunity && c.Rank < records.Owner {
		refuse("category " + decimal(categoryID) + " is a community; only its owner can delete it")
	}
	if len(category.Children) > 0 || records.ThreadsIn(c.DB, categoryID) > 0 {
		refuse("category " + decimal(categoryID) + " is not empty; move its threads and delete its subcategories, or hide it")
	}
	requireUnrestricted(c, category)

	for len(category.Moderators) > 0 {
		member := records.LoadMember(c.DB, address(category.Moderators[0]), category.Community)
		dropCategoryModerator(category, member)
		extras.SaveMember(c.DB, member)
	}
	category.Deleted, category.Title, category.Description = true, "", ""
	records.SaveCategory(c.DB, category)
	if isCommunity {
		c.DB.Delete(&extras.Slug{Slug: category.Slug})
		c.DB.Delete(&extras.Profile{Community: categoryID})
	} else {
		parent := place.Chain[1]
		parent.Children = records.Without(parent.Children, categoryID)
		place.Community.Categories--
		c.DB.Save(parent)
		c.DB.Save(place.Community)
	}
	report(c, "CategoryUpdated", "", "deleted", "true")
}

// requireUnrestricted refuses if a higher rank archived or hid the category.
func requireUnrestricted(c *call, category *records.Category) {
	requireRank(c, category.Archived, "category "+decimal(category.ID)+" was archived")
	requireRank(c, category.Hidden, "category "+decimal(category.ID)+" was hidden")
}
