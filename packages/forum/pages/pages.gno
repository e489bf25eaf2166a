package pages

import (
	"strings"

	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// Render writes the page at a reader's route.
func Render(r *views.Reader) string {
	if r.Forum.Frozen {
		return frozenNotice(r) + content(r) + footer(r)
	}
	return content(r) + footer(r)
}

func content(r *views.Reader) string {
	switch r.Kind {
	case "thread":
		return threadPage(r)
	case "home":
		return homePage(r)
	case "category":
		return categoryPage(r)
	case "category/new":
		return newThreadPage(r)
	case "category/manage":
		return managePage(r)
	case "c/settings":
		return settingsPage(r)
	case "c/members":
		return membersPage(r)
	case "c/muted":
		return mutedPage(r)
	case "thread/voters":
		return votersPage(r)
	case "post":
		return postPage(r, memberActions)
	case "post/reply":
		return postPage(r, replyActions)
	case "post/flag":
		return postPage(r, flagActions)
	case "post/moderate":
		return postPage(r, moderatorActions)
	case "post/edit":
		return editPage(r)
	case "post/history":
		return historyPage(r)
	case "flags", "c/flags":
		return queuePage(r)
	case "cases":
		return casesPage(r)
	case "case":
		return casePage(r)
	case "case/log":
		return storyPage(r)
	case "log", "c/log":
		return logPage(r)
	case "stats":
		return statsPage(r)
	case "user":
		return userPage(r)
	case "user/feed":
		return feedPage(r)
	case "search":
		return searchPage(r)
	case "help":
		return helpPage(r)
	}
	return "# Not found\n\n" + r.Problem + " " + ui.Link("Go to the home page", r.URL) + ".\n"
}

// Excerpt is the content that a proposal is about, with links back to the forum.
func Excerpt(r *views.Reader) string {
	switch r.Kind {
	case "post", "thread":
		var post *views.Post
		if r.Kind == "post" {
			post = r.Post()
		} else {
			post = r.Opening()
		}
		if text, cut := ui.Clip(post.Text, excerptBytes); cut {
			post.Text, post.Cut = text, true
		}
		where := "In " + threadLink(r, post.In)
		if r.Kind == "post" && post.Position == 0 {
			where = "This post opens " + threadLink(r, post.In) + ". A ruling on it acts on the whole thread."
		}
		return ui.Paragraph(where) + ui.Paragraph(ui.Line(byline(r, post), caseLink(r, post.Case))) + body(r, post) + asFlagged(r, post)
	case "case":
		k := r.Case()
		return ui.Paragraph(ui.Line(caseLink(r, k.ID), "by "+person(r, k.Author))) + ruling(r, k) + evidence(r, k)
	}
	return ui.Paragraph("*The forum has no such content.*")
}

// asFlagged keeps an edit from making voters think the flags false.
func asFlagged(r *views.Reader, post *views.Post) string {
	k := r.ChangedUnderCase(post)
	if k == nil {
		return ""
	}
	text, cut := ui.Clip(k.Text, excerptBytes)
	return ui.Alert("WARNING", "It has changed since it was flagged", "This was version "+ui.Number(k.Shown.Version)+".") + titled(k.Title, text+when(cut, "…"))
}

// excerptBytes keeps a proposal of twenty messages within a page's gas.
const excerptBytes = 1500

func frozenNotice(r *views.Reader) string {
	successor := "No successor was named."
	if path := r.Forum.Successor; path != "" {
		successor = "It goes on at " + ui.Text(path) + "."
		if strings.HasPrefix(path, "gno.land/r/") && strings.Trim(path[len("gno.land"):], "abcdefghijklmnopqrstuvwxyz0123456789_-/") == "" {
			successor = "It goes on at " + ui.Link(ui.Text(path), ui.RealmURL(path)) + "."
		}
	}
	return ui.Alert("WARNING", "This forum is frozen and read-only", successor+" Deposits, stakes and credit can still be taken back.")
}

func footer(r *views.Reader) string {
	return "\n\n---\n\n" + ui.Line(
		ui.Link("Home", r.URL), link(r, "Search", "search"), link(r, "Queue", "flags"), link(r, "Log", "log"),
		link(r, "Stats", "stats"), link(r, "Help", "help")) + "\n"
}

// heading is the title of a page under the trail that leads to it.
func heading(r *views.Reader, place *records.Place, title string, trail ...string) string {
	crumbs := ui.Link("Forum", r.URL)
	if place != nil {
		for i := len(place.Chain) - 1; i >= 0; i-- {
			crumbs += " › " + categoryLink(r, place.Chain[i])
		}
	}
	for _, crumb := range trail {
		crumbs += " › " + crumb
	}
	return "# " + title + "\n\n" + crumbs + "\n\n"
}
