package forum

import (
	"strconv"

	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

// CreateCategory creates a category under another, or under a community.
func CreateCategory(cur realm, parentID uint64, title, description string) (id uint64) {
	c := begin(cur, "CreateCategory")
	parent := c.loadCategory(parentID)
	c.authorize("")
	community := c.place.Community
	switch name := "category " + decimal(parentID); {
	case c.place.Archived != 0:
		refuse(name + " is archived")
	case c.place.Hidden != 0:
		refuse(name + " is hidden")
	case len(c.place.Chain) >= limits.Depth:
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
	db.Save(category)
	db.Save(parent)
	db.Save(community)
	c.loadCategory(category.ID)
	report(c, "CategoryCreated", "", "parentId", decimal(parentID))
	return category.ID
}

func newCategory(c *call, title, description string) *records.Category {
	return &records.Category{
		ID: db.Len(records.CategoryTable) + 1, Time: c.now,
		Title: requiredLine("title", title, limits.CategoryTitle), Description: readDescription(description),
	}
}

// SetCategoryTitle renames a category.
func SetCategoryTitle(cur realm, categoryID uint64, title string) {
	c := begin(cur, "SetCategoryTitle")
	category := c.loadCategory(categoryID)
	c.authorize("")
	rewrite(c, "title", &category.Title, requiredLine("title", title, limits.CategoryTitle))
}

// SetCategoryDescription changes a category's description.
func SetCategoryDescription(cur realm, categoryID uint64, description string) {
	c := begin(cur, "SetCategoryDescription")
	category := c.loadCategory(categoryID)
	c.authorize("")
	rewrite(c, "description", &category.Description, readDescription(description))
}

func rewrite(c *call, name string, field *string, text string) {
	if *field == text {
		refuse("category " + decimal(c.place.Category.ID) + " already has this " + name)
	}
	*field = text
	db.Save(c.place.Category)
	report(c, "CategoryUpdated", "", "changed", name)
}

// SetCategoryArchived stops, or allows again, what members do in a category
// and all below it.
func SetCategoryArchived(cur realm, categoryID uint64, archived bool) {
	c := begin(cur, "SetCategoryArchived")
	category := c.loadCategory(categoryID)
	c.authorize("")
	restrict(c, &category.Archived, archived, "category "+decimal(categoryID), "archived")

	db.Save(category)
	report(c, "CategoryUpdated", "", "archived", strconv.FormatBool(archived))
}

// SetCategoryHidden takes a category and all below it off every page, or puts
// it back.
func SetCategoryHidden(cur realm, categoryID uint64, hidden bool, reason string) {
	c := begin(cur, "SetCategoryHidden")
	category := c.loadCategory(categoryID)
	c.authorize("")
	reason = optionalReason(reason)
	restrict(c, &category.Hidden, hidden, "category "+decimal(categoryID), "hidden")

	records.SaveCategory(db, category)
	report(c, "CategoryUpdated", reason, "hidden", strconv.FormatBool(hidden))
}

// DeleteCategory deletes an empty category. It is for a moderator of the
// parent, and for the owner if it is a community.
func DeleteCategory(cur realm, categoryID uint64) {
	c := begin(cur, "DeleteCategory")
	category := c.loadCategory(categoryID)
	place, isCommunity := c.place, category.Parent == 0
	if !isCommunity {
		c.loadCategory(category.Parent)
	}
	c.authorize("")
	c.place = place
	if isCommunity && c.rank < records.Owner {
		refuse("category " + decimal(categoryID) + " is a community; only its owner can delete it")
	}
	if len(category.Children) > 0 || records.ThreadsIn(db, categoryID) > 0 {
		refuse("category " + decimal(categoryID) + " is not empty; move its threads and delete its subcategories, or hide it")
	}
	requireUnrestricted(c, category)

	for len(category.Moderators) > 0 {
		member := records.LoadMember(db, address(category.Moderators[0]), category.Community)
		dropCategoryModerator(category, member)
		extras.SaveMember(db, member)
	}
	category.Deleted, category.Title, category.Description = true, "", ""
	records.SaveCategory(db, category)
	if isCommunity {
		db.Delete(&extras.Slug{Slug: category.Slug})
		db.Delete(&extras.Profile{Community: categoryID})
	} else {
		parent := place.Chain[1]
		parent.Children = records.Without(parent.Children, categoryID)
		place.Community.Categories--
		db.Save(parent)
		db.Save(place.Community)
	}
	report(c, "CategoryUpdated", "", "deleted", "true")
}

// requireUnrestricted refuses if a higher rank archived or hid the category.
func requireUnrestricted(c *call, category *records.Category) {
	requireRank(c, category.Archived, "category "+decimal(category.ID)+" was archived")
	requireRank(c, category.Hidden, "category "+decimal(category.ID)+" was hidden")
}
