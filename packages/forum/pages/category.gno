package pages

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func categoryPage(r *views.Reader) string {
	place, category, listing := r.Place, r.Place.Category, r.Listing()
	path, id := categoryPath(category), "category/"+ui.Number(category.ID)
	page := heading(r, place, categoryTitle(category))
	switch listing.Withheld {
	case views.CategoryHidden:
		return page + ui.Alert("WARNING", "This category is hidden", ui.Line(link(r, "The log says why", "log"), link(r, "Manage", id+"/manage")))
	case views.NSFW:
		return page + ui.Alert("WARNING", "This community is labelled NSFW", nsfwLink(r, path))
	}

	page += ui.Paragraph(ui.Text(category.Description))
	if category.Parent == 0 {
		page += ui.Paragraph(ui.Text(r.Profile(category).About)) + communityTabs(r)
	}
	if place.Archived != 0 {
		page += ui.Alert("INFO", "Archived", "This category is read-only for members.")
	}
	if len(listing.Children) > 0 && r.Page == 1 {
		page += "## Categories\n" + categoryList(r, listing.Children)
	}

	sort, order := "active", ui.Line("**Active**", ui.Link("Newest", ui.With(url(r, path), "sort", "newest")))
	if listing.Newest {
		sort, order = "newest", ui.Line(ui.Link("Active", ui.With(url(r, path), "sort", "active")), "**Newest**")
	}
	canPost := r.Allows("CreateThread", place, nil)
	page += "\n## Threads\n" + ui.Paragraph(when(canPost, `<gno-button href="`+url(r, id+"/new")+`" label="New thread" />`))
	if len(listing.Threads) == 0 {
		page += ui.Paragraph("There is no thread here yet." + when(canPost, " Start the first one."))
	} else {
		page += ui.Paragraph(ui.Line(ui.Count(listing.Count, "thread", "threads"), order)) +
			threadList(r, listing.Threads, false) + pager(r, ui.With(url(r, path), "sort", sort))
	}
	return page + ui.Paragraph(ui.Line(moderatorList(r, category), nsfwLink(r, path), link(r, "Manage", id+"/manage")))
}

func moderatorList(r *views.Reader, category *records.Category) (list string) {
	for _, moderator := range category.Moderators {
		list += when(list != "", ", ") + person(r, address(moderator))
	}
	return when(list != "", "Moderated by "+list)
}

func communityTabs(r *views.Reader) string {
	community := r.Place.Community
	path, id := categoryPath(community), ui.Number(community.ID)
	return ui.Paragraph(ui.Line(
		when(r.Allows("Subscribe", r.Place, nil), call(r, "Subscribe", "Subscribe", 0, "communityID", id)+" ("+ui.Number(community.Subscribers)+")"),
		link(r, "Rules and settings", path+"/settings"), link(r, "Members", path+"/members"), link(r, "Muted", path+"/muted"),
		link(r, "Queue", path+"/flags"), link(r, "Log", path+"/log")))
}

func newThreadPage(r *views.Reader) string {
	page := heading(r, r.Place, "New thread")
	if !r.Allows("CreateThread", r.Place, nil) {
		return page + ui.Paragraph("No thread can be started here.")
	}
	id := r.Place.Category.ID
	page += postingTerms(r, true)
	if deposit := r.Forum.ThreadDeposit + r.Forum.PostDeposit; deposit != 0 {
		return page + paidCall(r, "Start a thread", "CreateThread", deposit, "categoryID", ui.Number(id)) +
			paidCall(r, "Start a poll", "CreatePoll", deposit, "categoryID", ui.Number(id), "duration", "7d")
	}
	category, title, text := ui.Fixed("categoryID", "Category", id), ui.Input("title", "Title", "", true), ui.Textarea("text", "Text, in markdown", "", true)
	return page + ui.Form("CreateThread", category, title, text) +
		ui.FoldedForm("Start a poll instead", "CreatePoll", category, title, text, ui.Input("question", "Question", "", true),
			ui.Textarea("options", "Options, one a line", "", true), ui.Input("duration", "Open for", "7d", true))
}

// postingTerms tells a guest beforehand what would refuse a post.
func postingTerms(r *views.Reader, startsThread bool) (terms string) {
	community := r.Place.Community
	switch {
	case community.Kind == records.Closed:
		terms = "Only contributors post in this community. "
	case community.Kind == records.Restricted && startsThread:
		terms = "Only contributors start threads in this community. "
	}
	if community.MinBalance != 0 {
		terms += "Guests must hold " + ui.Amount(community.MinBalance) + ". "
	}
	if community.RequireUsername {
		terms += "Guests need a registered name. "
	}
	if community.PostInterval != 0 {
		terms += "Guests post once in " + ui.Duration(community.PostInterval) + ". "
	}
	if stake := r.Forum.PostingStake; stake != 0 {
		terms += "Posting needs a " + call(r, "stake of "+ui.Amount(stake), "Stake", stake) + "."
	}
	return ui.Paragraph(terms)
}

func managePage(r *views.Reader) string {
	category := r.Place.Category
	page := heading(r, r.Place, "Manage "+categoryTitle(category))
	if r.Forum.Frozen {
		return page
	}
	id := ui.Fixed("categoryID", "Category", category.ID)
	visibility := ui.FoldedForm("Hide or show it", "SetCategoryHidden", id, boolField("hidden", category.Hidden == 0), reasonField(false))
	if r.Place.Hidden != 0 {
		return page + visibility
	}

	page += "## For moderators\n" +
		ui.FoldedForm("Rename it", "SetCategoryTitle", id, ui.Input("title", "Title", category.Title, true)) +
		ui.FoldedForm("Change its description", "SetCategoryDescription", id, textField("description", "Description", category.Description)) +
		ui.FoldedForm("Order its stickies", "SetStickiedThreads", id, ui.Input("threadIDs", "Thread numbers, first on top", numbers(category.Stickies, ", "), false)) +
		ui.FoldedForm("Archive or reopen it", "SetCategoryArchived", id, boolField("archived", category.Archived == 0)) +
		when(r.IsEmpty(), ui.FoldedForm("Delete it", "DeleteCategory", id)) +
		"\n## For admins\n" +
		when(r.Place.Archived == 0, ui.FoldedForm("Add a subcategory", "CreateCategory", ui.Fixed("parentID", "Parent", category.ID),
			ui.Input("title", "Title", "", true), ui.Input("description", "Description", "", false))) +
		ui.FoldedForm("Appoint or remove a moderator", "SetCategoryModerator", id, accountField(), boolField("member", true)) + visibility
	_, hidden := r.Children()
	for _, child := range hidden {
		page += ui.Paragraph(link(r, "Subcategory "+ui.Number(child), "category/"+ui.Number(child)+"/manage") + " is hidden.")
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
	return ui.Textarea(name, label, when(ui.FitsTextarea(value), value), false)
}

func numbers(ids []uint64, separator string) (list string) {
	for _, id := range ids {
		list += when(list != "", separator) + ui.Number(id)
	}
	return list
}
