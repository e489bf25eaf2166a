package pages

import (
	"gno.land/p/gnoforum/forum/search/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func SearchPage(r *views.Reader) string {
	results := search.Run(r)
	page := Heading(r, nil, "Search") + searchForm(r, results.Query)
	if results.Query == "" && r.Route.Get("ids") == "" {
		return page + ui.Paragraph("Finds threads, categories and posts that have all the words, whatever their case or accents. Put a phrase in quotes.")
	}

	page += "\n## Results for “" + ui.Text(results.Query) + "”\n"
	page += When(results.Cut, ui.Paragraph("*Only its first "+ui.Number(search.MaxChars)+" characters were looked for.*"))
	searchURL := ui.With(URL(r, "search"), "q", results.Query)
	if len(results.Threads) > 0 {
		page += "\n### In titles\n" + ThreadList(r, results.Threads, true)
	}
	if results.NextThread != 0 {
		page += ui.Paragraph(ui.Link("Search older titles ›", searchURL+"&threads="+ui.Number(results.NextThread)+"&categories=0&posts=0"))
	}
	if len(results.Categories) > 0 {
		page += "\n### Categories\n" + CategoryList(r, results.Categories)
	}
	if len(results.Posts) > 0 {
		page += When(r.Route.Get("ids") == "", "\n### In posts\n") + PostList(r, results.Posts)
	}

	found := len(results.Threads)+len(results.Categories)+len(results.Posts) > 0
	switch {
	case r.Route.Get("more") != "":
		for _, filter := range []string{"author", "community"} {
			if value := r.Route.Get(filter); value != "" {
				searchURL = ui.With(searchURL, filter, value)
			}
		}
		return page + ui.Paragraph(ui.Link("More results ›", ui.With(searchURL, "after", r.Route.Get("more"))))
	case results.NextCategory+results.NextPost != 0:
		next := searchURL + "&categories=" + ui.Number(results.NextCategory) + "&posts=" + ui.Number(results.NextPost)
		return page + ui.Paragraph(When(!found, "Nothing found so far. ")+ui.Link("Search older posts ›", next))
	}
	return page + ui.Paragraph(When(!found && results.NextThread == 0, "Nothing found. Try fewer words."))
}

// searchForm has the filters only where a site's index answers it.
func searchForm(r *views.Reader, query string) string {
	fields := ui.Input("q", "Words to find", query, true)[0] + "\n"
	if r.Route.Get("indexed") == "1" || r.Route.Get("ids") != "" {
		for _, filter := range [][2]string{{"author", "Only by this address or name"}, {"community", "Only in this community"}} {
			fields += ui.Input(filter[0], filter[1], string([]rune(r.Route.Get(filter[0]))), false)[0] + "\n"
		}
	}
	return "<gno-form path=\"search\">\n" + fields +
		`<gno-input type="checkbox" name="nsfw" value="1" placeholder="Include NSFW"` + When(r.NSFW, ` checked="true"`) + " />\n</gno-form>\n"
}
