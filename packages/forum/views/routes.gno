package views

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const noSuchPage = "There is no page at this path."

// resolve sets the reader's Kind and target, or says what is missing. It
// never repeats the path, which anyone can choose.
func resolve(r *Reader) (problem string) {
	section, name, tab := r.Route.Part(0), r.Route.Part(1), r.Route.Part(2)
	switch {
	case r.Forum.Importing:
		return "The forum is closed until its import ends."
	case len(r.Route.Parts) == 4 && section == "c" && tab == "tag":
	case len(r.Route.Parts) > 3:
		return noSuchPage
	case name == "":
		return resolveIndex(r, section)
	}

	r.ID, r.Kind = ui.ParseNumber(name), section
	if tab != "" {
		r.Kind += "/" + tab
	}
	switch r.Kind {
	case "c", "c/flags", "c/log", "c/members", "c/muted", "c/settings", "c/requests", "c/tag":
		return resolveCommunity(r, name, tab)
	case "category", "category/new", "category/manage":
		if r.Place = r.PlaceByID(r.ID); r.Place == nil || r.Place.Category.Deleted {
			return "There is no such category."
		}
	case "thread", "thread/voters":
		r.Own = r.ID
		if r.Thread = r.ThreadByID(r.ID); r.Thread == nil {
			return "There is no such thread."
		}
		r.Place = r.Thread.Place
	case "post", "post/history", "post/reply", "post/edit", "post/flag", "post/moderate":
		post := &records.Post{ID: r.ID}
		if !r.DB.Load(post) {
			return "There is no such post."
		}
		r.Own = post.Thread
		r.Thread = r.ThreadByID(post.Thread)
		r.Place = r.Thread.Place
	case "case", "case/log":
		if r.ID == 0 || r.ID > r.DB.Len(tables.Case) {
			return "There is no such case."
		}
	case "user", "user/feed", "user/inbox":
		if r.Account = r.find(name); r.Account == "" {
			return "There is no such account."
		}
	default:
		return noSuchPage
	}
	return ""
}

func resolveCommunity(r *Reader, slug, tab string) (problem string) {
	if len(slug) <= limits.MaxSlug {
		r.Place = r.PlaceByID(membership.Find(r.DB, input.Key(slug)))
	}
	switch {
	case r.Place == nil:
		return "There is no such community."
	case tab == "":
		r.Kind = "category"
	case r.Place.Hidden != 0:
		return "This community is hidden."
	case tab == "tag":
		if r.Tag = input.Key(r.Route.Part(3)); len(r.offered(r.Place.Community, []string{r.Tag})) == 0 {
			return "This community has no such tag."
		}
	}
	return ""
}

func resolveIndex(r *Reader, section string) (problem string) {
	switch section {
	case "", "c", "category", "thread", "post", "user":
		r.Kind = "home"
	case "case":
		r.Kind = "cases"
	case "flags", "log", "stats", "search", "help":
		r.Kind = section
	default:
		return noSuchPage
	}
	return ""
}
