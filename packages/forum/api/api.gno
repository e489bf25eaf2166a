package api

import (
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/json/v0"
)

// JSON writes the view at a reader's route.
func JSON(r *views.Reader) string {
	switch r.Kind {
	case "home":
		return string(home(r))
	case "category", "category/new", "category/manage":
		return string(categoryPage(r))
	case "c/settings":
		return string(communitySettings(r))
	case "c/members":
		return string(paged(r, "members", members(r, r.Members())))
	case "c/muted":
		return string(paged(r, "members", members(r, r.Muted())))
	case "c/requests":
		return string(requests(r))
	case "c/tag":
		return string(paged(r, "tag", r.Tag, "threads", threads(r.Tagged())))
	case "user/inbox":
		return string(inboxPage(r))
	case "thread":
		return string(threadPage(r))
	case "thread/voters":
		return string(voters(r))
	case "post", "post/reply", "post/edit", "post/flag", "post/moderate":
		return string(postPage(r))
	case "post/history":
		return string(history(r))
	case "flags", "c/flags":
		page, next := caseviews.Queue(r)
		return string(json.Object("cases", caseList(r, page), "next", optional(next)))
	case "cases":
		return string(paged(r, "cases", caseList(r, caseviews.Cases(r))))
	case "case":
		return string(casePage(r))
	case "case/log":
		return string(paged(r, "entries", logEntries(caseviews.Story(r, false))))
	case "log", "c/log":
		return string(paged(r, "entries", logEntries(caseviews.Log(r))))
	case "stats":
		return string(stats(r))
	case "user":
		return string(user(r))
	case "user/feed":
		return string(feed(r))
	case "search":
		return string(searchPage(r))
	case "help":
		return string(help(r))
	}
	return string(json.Object("error", r.Problem))
}

// paged is an object of the pairs, and the page that the view has just read.
func paged(r *views.Reader, pairs ...any) json.Raw {
	return json.Object(extend(pairs, "page", r.Page, "pages", r.Pages)...)
}

// optional is an id or a time, or null for 0.
func optional(number uint64) any {
	if number == 0 {
		return json.Null
	}
	return number
}

func help(r *views.Reader) json.Raw {
	forum, inForce := r.Forum, r.Settings()
	return json.Object(
		"path", r.Path, "lead", forum.Lead, "deputy", forum.Deputy, "dao", forum.DAOPath, "court", forum.CourtPath,
		"frozen", forum.Frozen, "successor", forum.Successor, "origin", forum.Origin,
		"settings", settingValues(settings.OfForum(r.Forum, inForce)), "setByDao", inForce.SetByDAO)
}

func settingValues(all []settings.Setting) json.Raw {
	var pairs []any
	for _, setting := range all {
		pairs = extend(pairs, setting.Key, setting.Value())
	}
	return json.Object(pairs...)
}

// extend is append, which in Gno refuses values of mixed types.
func extend(pairs []any, more ...any) []any {
	return append(pairs, more...)
}
