package pages

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func CategoryPage(r *views.Reader) string {
	place, category, listing := r.Place, r.Place.Category, r.Listing()
	path, id := CategoryPath(category), "category/"+ui.Number(category.ID)
	page := Heading(r, place, CategoryTitle(category))
	switch listing.Withheld {
	case views.CategoryHidden:
		return page + ui.Alert("WARNING", "This category is hidden", ui.Line(Link(r, "The log says why", "log"), Link(r, "Manage", id+"/manage")))
	case views.NSFW:
		return page + ui.Alert("WARNING", "This community is labelled NSFW", NsfwLink(r, path))
	}

	page += ui.Paragraph(ui.Text(category.Description))
	if category.Parent == 0 {
		profile := r.Profile(category)
		page += ui.Paragraph(ui.Text(profile.About)) + CommunityTabs(r) + ui.Paragraph(tagLinks(r, category, profile.Tags))
	}
	if place.Archived != 0 {
		page += ui.Alert("INFO", "Archived", "This category is read-only for members.")
	}
	if len(listing.Children) > 0 && r.Page == 1 {
		page += "## Categories\n" + CategoryList(r, listing.Children)
	}

	sortURL := ui.With(URL(r, path), "sort", "")
	orders := sortLinks(sortURL, records.ThreadOrders(), listing.Order)
	canPost := r.Allows("CreateThread", place, nil)
	page += "\n## Threads\n" + ui.Paragraph(When(canPost, `<gno-button href="`+URL(r, id+"/new")+`" label="New thread" />`))
	switch {
	case len(listing.Threads) > 0:
		page += ui.Paragraph(ui.Line(ui.Count(listing.Count, "thread", "threads"), orders)) +
			ThreadList(r, listing.Threads, false) + Pager(r, sortURL+records.ThreadOrders()[listing.Order])
	case listing.Order >= records.Top:
		page += ui.Paragraph(orders) + ui.Paragraph("No thread here has more reactions for than against yet.")
	default:
		page += ui.Paragraph("There is no thread here yet." + When(canPost, " Start the first one."))
	}
	return page + ui.Paragraph(ui.Line("Category "+ui.Number(category.ID), moderatorList(r, category), NsfwLink(r, path), Link(r, "Manage", id+"/manage")))
}

func moderatorList(r *views.Reader, category *records.Category) (list string) {
	for _, moderator := range category.Moderators {
		list += When(list != "", ", ") + Person(r, address(moderator))
	}
	return When(list != "", "Moderated by "+list)
}

func CommunityTabs(r *views.Reader) string {
	community := r.Place.Community
	path, id := CategoryPath(community), ui.Number(community.ID)
	return ui.Paragraph(ui.Line(
		When(r.Allows("Subscribe", r.Place, nil), Call(r, "Subscribe", "Subscribe", 0, "communityID", id)+" ("+ui.Number(community.Subscribers)+")"),
		Link(r, "Rules and settings", path+"/settings"), Link(r, "Members", path+"/members"), Link(r, "Join", path+"/requests"), Link(r, "Muted", path+"/muted"),
		Link(r, "Queue", path+"/flags"), Link(r, "Log", path+"/log")))
}

func NewThreadPage(r *views.Reader) string {
	page := Heading(r, r.Place, "New thread")
	if !r.Allows("CreateThread", r.Place, nil) {
		return page + ui.Paragraph("No thread can be started here.")
	}
	id := r.Place.Category.ID
	page += postingTerms(r, true)
	deposit := r.Forum.ThreadDeposit + r.Forum.PostDeposit
	category, title, text := ui.Fixed("categoryID", "Category", id), ui.Input("title", "Title", "", true), ui.Textarea("text", "Text, in markdown", "", true)
	return page + ui.Form("CreateThread", category, title, text) + DepositNote(r, "Start a thread", "CreateThread", deposit, "categoryID", ui.Number(id)) +
		ui.FoldedForm("Start a poll instead", "CreatePoll", category, title, text, ui.Input("question", "Question", "", true),
			ui.Textarea("options", "Options, one a line", "", true), ui.Input("duration", "Open for", "7d", true)) +
		DepositNote(r, "Start a poll", "CreatePoll", deposit, "categoryID", ui.Number(id), "duration", "7d")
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
	if terms != "" {
		terms += Link(r, "Ask to join", CategoryPath(community)+"/requests") + ". "
	}
	if community.MinBalance != 0 {
		terms += "Guests must hold " + ui.Text(settings.MinBalance(community)) + ". "
	}
	if community.RequireUsername {
		terms += "Guests need a registered name. "
	}
	if community.PostInterval != 0 {
		terms += "Guests post once in " + ui.Duration(community.PostInterval) + ". "
	}
	if stake := r.Forum.PostingStake; stake != 0 {
		terms += "Posting needs a " + Call(r, "stake of "+ui.Amount(stake), "Stake", stake) + "."
	}
	return ui.Paragraph(terms)
}

func tagLinks(r *views.Reader, community *records.Category, tags []string) (line string) {
	for _, tag := range tags {
		line += " " + Link(r, `\#`+tag, CategoryPath(community)+"/tag/"+tag)
	}
	return line
}

func TagPage(r *views.Reader) string {
	threads, path := r.Tagged(), CategoryPath(r.Place.Community)+"/tag/"+r.Tag
	page := Heading(r, r.Place, "Tagged "+r.Tag) + ui.Paragraph(tagLinks(r, r.Place.Community, r.Profile(r.Place.Community).Tags))
	if len(threads) == 0 {
		page += ui.Paragraph("There is no thread to show with this tag.")
	}
	return page + ThreadList(r, threads, true) + Pager(r, URL(r, path)) + ui.Paragraph(NsfwLink(r, path))
}
