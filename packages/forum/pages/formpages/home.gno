package formpages

import (
	"gno.land/p/gnoforum/forum/offers/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func HomePage(r *views.Reader) string {
	page := "# Forum\n\nDiscussion on chain, with moderation that anyone can audit and contest.\n" +
		ui.Paragraph(ui.Line(pages.Link(r, "How to take part", "help"), pages.Link(r, "Search", "search"), pages.NsfwLink(r, "c"))) +
		"## Communities\n"
	communities, _ := r.Communities()
	if len(communities) == 0 {
		page += ui.Paragraph("There is no community yet." + pages.When(!r.Forum.Frozen, " Create the first one below."))
	} else {
		page += pages.CategoryList(r, communities) + pages.Pager(r, pages.URL(r, "c"))
	}
	if offers.Staff(r).CanCreateCommunity() {
		page += ui.FoldedForm("Create a community"+pages.When(r.Settings().LeadCreatesCommunities, " (lead or deputy)"), "CreateCommunity",
			ui.Input("slug", "Short name for its address: a-z, 0-9 and -", "", true), ui.Input("title", "Title", "", true),
			ui.Input("description", "Description", "", false), ui.Choice("kind", settings.Kinds()...))
	}
	if latest := r.Latest(); len(latest) > 0 {
		page += "\n## Latest activity\n" + pages.ThreadList(r, latest, true)
	}
	return page
}
