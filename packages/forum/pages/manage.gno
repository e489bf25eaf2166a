package pages

import (
	"gno.land/p/gnoforum/forum/offers/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func ManagePage(r *views.Reader) string {
	category := r.Place.Category
	page := Heading(r, r.Place, "Manage "+categoryTitle(category))
	if r.Forum.Frozen {
		return page
	}
	id, by := ui.Fixed("categoryID", "Category", category.ID), offers.Staff(r)
	visibility := When(by.CanTurnHiding(category), ui.FoldedForm("Hide or show it", "SetCategoryHidden", id, boolField("hidden", category.Hidden == 0), ReasonField(false)))
	if r.Place.Hidden != 0 {
		return page + visibility
	}

	page += "## For moderators\n" +
		ui.FoldedForm("Rename it", "SetCategoryTitle", id, ui.Input("title", "Title", category.Title, true)) +
		ui.FoldedForm("Change its description", "SetCategoryDescription", id, textField("description", "Description", category.Description)) +
		ui.FoldedForm("Order its stickies", "SetStickiedThreads", id, ui.Input("threadIDs", "Thread numbers, first on top", numbers(category.Stickies, ", "), false)) +
		When(by.CanTurnCategoryArchive(category), ui.FoldedForm("Archive or reopen it", "SetCategoryArchived", id, boolField("archived", category.Archived == 0))) +
		When(by.CanDeleteCategory(category), ui.FoldedForm("Delete it", "DeleteCategory", id)) +
		"\n## For admins\n" +
		When(by.CanAddCategory(category), ui.FoldedForm("Add a subcategory", "CreateCategory", ui.Fixed("parentID", "Parent", category.ID),
			ui.Input("title", "Title", "", true), ui.Input("description", "Description", "", false))) +
		ui.FoldedForm("Appoint or remove a moderator", "SetCategoryModerator", id, accountField(), boolField("member", true)) + visibility
	_, hidden := r.Children()
	for _, child := range hidden {
		page += ui.Paragraph(Link(r, "Subcategory "+ui.Number(child), "category/"+ui.Number(child)+"/manage") + " is hidden.")
	}
	return page
}

func boolField(name string, selected bool) ui.Field {
	if selected {
		return ui.Choice(name, "true", "false")
	}
	return ui.Choice(name, "false", "true")
}

// textField holds a text of several lines, or starts empty if a textarea
// would change that text.
func textField(name, label, value string) ui.Field {
	return ui.Textarea(name, label, When(ui.FitsTextarea(value), value), false)
}

func numbers(ids []uint64, separator string) (list string) {
	for _, id := range ids {
		list += When(list != "", separator) + ui.Number(id)
	}
	return list
}
