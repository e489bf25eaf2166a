package formpages

import (
	"gno.land/p/gnoforum/forum/offers/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func ManagePage(r *views.Reader) string {
	category := r.Place.Category
	page := pages.Heading(r, r.Place, "Manage "+pages.CategoryTitle(category))
	if r.Forum.Frozen {
		return page
	}
	id, by := ui.Fixed("categoryID", "Category", category.ID), offers.Staff(r)
	visibility := pages.When(by.CanTurnHiding(category), ui.FoldedForm("Hide or show it", "SetCategoryHidden", id, boolField("hidden", category.Hidden == 0), pages.ReasonField(false)))
	if r.Place.Hidden != 0 {
		return page + visibility
	}

	page += "## For moderators\n" +
		ui.FoldedForm("Rename it", "SetCategoryTitle", id, ui.Input("title", "Title", category.Title, true)) +
		toCopy("description", category.Description) +
		ui.FoldedForm("Change its description", "SetCategoryDescription", id, textField("description", "Description", category.Description)) +
		ui.FoldedForm("Order its stickies", "SetStickiedThreads", id, ui.Input("threadIDs", "Thread numbers, first on top", pages.Numbers(category.Stickies, ", "), false)) +
		pages.When(by.CanTurnCategoryArchive(category), ui.FoldedForm("Archive or reopen it", "SetCategoryArchived", id, boolField("archived", category.Archived == 0))) +
		pages.When(by.CanDeleteCategory(category), ui.FoldedForm("Delete it", "DeleteCategory", id)) +
		"\n## For admins\n" +
		pages.When(by.CanAddCategory(category), ui.FoldedForm("Add a subcategory", "CreateCategory", ui.Fixed("parentID", "Parent", category.ID),
			ui.Input("title", "Title", "", true), ui.Input("description", "Description", "", false))) +
		ui.FoldedForm("Appoint or remove a moderator", "SetCategoryModerator", id, pages.AccountField(), boolField("member", true)) + visibility
	_, hidden := r.Children()
	for _, child := range hidden {
		page += ui.Paragraph(pages.Link(r, "Subcategory "+ui.Number(child), "category/"+ui.Number(child)+"/manage") + " is hidden.")
	}
	return page
}

func boolField(name string, selected bool) ui.Field {
	if selected {
		return ui.Choice(name, "true", "false")
	}
	return ui.Choice(name, "false", "true")
}

// textField holds a text of several lines. If a textarea would change that
// text it starts empty, and must be filled in, so that submitting it erases nothing.
func textField(name, label, value string) ui.Field {
	fits := ui.FitsTextarea(value)
	return ui.Textarea(name, label, pages.When(fits, value), !fits)
}

// toCopy gives the text that a textField lacks.
func toCopy(what, value string) string {
	if ui.FitsTextarea(value) {
		return ""
	}
	return ui.Paragraph("To change the "+what+", copy this into the form:") + ui.Source(value)
}
