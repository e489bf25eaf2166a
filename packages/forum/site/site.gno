package site

import (
	"strings"

	"gno.land/p/gnoforum/forum/pages/casepages/v0"
	"gno.land/p/gnoforum/forum/pages/formpages/v0"
	"gno.land/p/gnoforum/forum/pages/peoplepages/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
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
		return pages.ThreadPage(r)
	case "home":
		return formpages.HomePage(r)
	case "category":
		return pages.CategoryPage(r)
	case "category/new":
		return pages.NewThreadPage(r)
	case "category/manage":
		return formpages.ManagePage(r)
	case "c/settings":
		return formpages.SettingsPage(r)
	case "c/members":
		return formpages.MembersPage(r)
	case "c/muted":
		return formpages.MutedPage(r)
	case "c/requests":
		return formpages.RequestsPage(r)
	case "c/tag":
		return pages.TagPage(r)
	case "user/inbox":
		return peoplepages.InboxPage(r)
	case "thread/voters":
		return pages.VotersPage(r)
	case "post":
		return pages.PostPage(r, pages.MemberActions)
	case "post/reply":
		return pages.PostPage(r, pages.ReplyActions)
	case "post/flag":
		return pages.PostPage(r, pages.FlagActions)
	case "post/moderate":
		return pages.PostPage(r, formpages.ModeratorActions)
	case "post/edit":
		return formpages.EditPage(r)
	case "post/history":
		return pages.HistoryPage(r)
	case "flags", "c/flags":
		return casepages.QueuePage(r)
	case "cases":
		return casepages.CasesPage(r)
	case "case":
		return casepages.CasePage(r)
	case "case/log":
		return casepages.StoryPage(r)
	case "log", "c/log":
		return casepages.LogPage(r)
	case "stats":
		return peoplepages.StatsPage(r)
	case "user":
		return peoplepages.UserPage(r)
	case "user/feed":
		return peoplepages.FeedPage(r)
	case "search":
		return pages.SearchPage(r)
	case "help":
		return formpages.HelpPage(r)
	}
	return "# Not found\n\n" + r.Problem + " " + ui.Link("Go to the home page", r.URL) + ".\n"
}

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
		ui.Link("Home", r.URL), pages.Link(r, "Search", "search"), pages.Link(r, "Queue", "flags"), pages.Link(r, "Log", "log"),
		pages.Link(r, "Stats", "stats"), pages.Link(r, "Help", "help")) + "\n"
}
