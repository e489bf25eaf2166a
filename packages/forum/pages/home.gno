package pages

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const descriptionBytes = 160

func homePage(r *views.Reader) string {
	page := "# Forum\n\nDiscussion on chain, with moderation that anyone can audit and contest.\n" +
		ui.Paragraph(ui.Line(link(r, "How to take part", "help"), link(r, "Search", "search"), nsfwLink(r, "c"))) +
		"## Communities\n"
	communities, _ := r.Communities()
	if len(communities) == 0 {
		page += ui.Paragraph("There is no community yet." + when(!r.Forum.Frozen, " Create the first one below."))
	} else {
		page += categoryList(r, communities) + pager(r, url(r, "c"))
	}
	if r.Allows("CreateCommunity", nil, nil) {
		page += ui.FoldedForm("Create a community"+when(r.Settings().LeadCreatesCommunities, " (lead or deputy)"), "CreateCommunity",
			ui.Input("slug", "Short name for its address: a-z, 0-9 and -", "", true), ui.Input("title", "Title", "", true),
			ui.Input("description", "Description", "", false), ui.Choice("kind", settings.Kinds()...))
	}
	if latest := r.Latest(); len(latest) > 0 {
		page += "\n## Latest activity\n" + threadList(r, latest, true)
	}
	return page
}

func categoryList(r *views.Reader, categories []*records.Category) (list string) {
	for _, category := range categories {
		title := when(category.Archived != 0, ui.Icon("archive", "Archived")+" ") + "**" + categoryLink(r, category) + "**"
		if category.Parent == 0 {
			title = ui.Line(title, when(category.Kind != records.Open, settings.Kinds()[category.Kind]),
				when(category.NSFW != 0, "`NSFW`"), ui.Count(category.Subscribers, "subscriber", "subscribers"))
		}
		list += ui.Item(title, ui.Snippet(category.Description, descriptionBytes))
	}
	return list + "\n"
}

// threadList lists threads, and where each is if they are from several places.
func threadList(r *views.Reader, threads []*views.Thread, withCategory bool) (list string) {
	for _, thread := range threads {
		marks, author := "", person(r, thread.Author)
		if thread.Pinned {
			marks += ui.Icon("bookmark", "Pinned") + " "
		}
		if thread.Poll {
			marks += ui.Icon("chart-bar", "Poll") + " "
		}
		if thread.Archived != 0 {
			marks += ui.Icon("archive", "Archived") + " "
		}
		if withCategory {
			author += " in " + categoryLink(r, thread.Place.Category)
		}
		list += ui.Item("**"+link(r, marks+threadTitle(thread), threadPath(thread))+"**"+when(thread.NSFW, " `NSFW`"),
			author+ui.Dot+ui.Count(thread.Visible-1, "reply", "replies")+ui.Dot+"active "+link(r, ui.Relative(thread.LastTime, r.Now), postPath(thread.LastPost)))
	}
	return list + "\n"
}

func searchPage(r *views.Reader) string {
	results := r.Search()
	page := heading(r, nil, "Search") + "<gno-form path=\"search\">\n" + ui.Input("q", "Words to find", results.Query, true)[0] + "\n" +
		`<gno-input type="checkbox" name="nsfw" value="1" placeholder="Include NSFW"` + when(r.NSFW, ` checked="true"`) + " />\n</gno-form>\n"
	if results.Query == "" {
		return page + ui.Paragraph("Finds communities, categories and posts that have all the words, whatever their case.")
	}

	page += "\n## Results for “" + ui.Text(results.Query) + "”\n"
	if len(results.Categories) > 0 {
		page += categoryList(r, results.Categories)
	}
	page += postList(r, results.Posts)
	found := len(results.Categories)+len(results.Posts) > 0
	if results.NextCategory+results.NextPost == 0 {
		return page + ui.Paragraph(when(!found, "Nothing found. Try fewer words."))
	}
	next := ui.With(url(r, "search"), "q", results.Query) + "&categories=" + ui.Number(results.NextCategory) + "&posts=" + ui.Number(results.NextPost)
	return page + ui.Paragraph(when(!found, "Nothing found so far. ")+ui.Link("Search older posts ›", next))
}

// postList shows the first words of each post, as plain text.
func postList(r *views.Reader, posts []*views.Post) (list string) {
	for _, post := range posts {
		list += ui.Paragraph(ui.Line("**"+link(r, threadTitle(post.In), postPath(post.ID))+"**", person(r, post.Author), ui.Relative(post.Time, r.Now))) +
			"> " + snippet(post) + "\n\n"
	}
	return list
}

func snippet(post *views.Post) string {
	if post.Withheld != "" {
		return "*" + withheldWords(post.Withheld) + "*"
	}
	return ui.Text(post.Text) + when(post.Cut, "…")
}
