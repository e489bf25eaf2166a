package laws

import "slices"

// route is a path of a realm, which has a page and its JSON.
type route struct{ realm, path string }

func (w *world) routes(paths ...string) (routes []route) {
	for _, path := range paths {
		routes = append(routes, route{w.forum, path})
	}
	return routes
}

func numbered(prefix string, count int64, suffixes ...string) (paths []string) {
	for n := range count {
		for _, suffix := range suffixes {
			paths = append(paths, prefix+text(n+1)+suffix)
		}
	}
	return paths
}

// sharedRoutes list posts, and belong to no community.
func (w *world) sharedRoutes() []route {
	paths := []string{"", "search?q=text&nsfw=1", "search?q=title&nsfw=1", "search?q=place", "c/elsewhere"}
	for _, who := range slices.Compact([]person{w.writer, neighbour}) {
		user := "user/" + who.String()
		paths = append(paths, user+"?nsfw=1", user+"/feed", user+"/inbox")
	}
	return w.routes(append(paths, "user/"+owner.String()+"/inbox")...)
}

// threadRoutes show posts, but for the one address of each.
func (w *world) threadRoutes() []route {
	return w.routes(slices.Concat(
		numbered("thread/", w.stats().Threads, "?nsfw=1"),
		[]string{"category/" + home, "category/" + board + "?nsfw=1", "category/" + annex, "category/" + board + "?sort=top", "c/home/tag/" + tag},
		[]string{"category/" + board + "?sort=trending", "thread/" + w.thread + "?sort=top"},
	)...)
}

func (w *world) postRoutes(postID, query string) []route {
	path := "post/" + postID
	return w.routes(path+query, path+"/history"+query, path+"/"+pick(w, "reply", "edit", "flag", "moderate")+query)
}

func (w *world) communityRoutes() []route {
	return w.routes("c/home/settings", "c/home/members", "c/home/muted", "c/home/requests", "c/home/log", "c/home/flags")
}

// recordRoutes are the forum's record of moderation.
func (w *world) recordRoutes() []route {
	return w.routes(append(numbered("case/", w.stats().Cases, "", "/log"), "log", "flags", "case", "stats")...)
}

// voteRoutes are the pages of the proposals that were made since the stage was set.
func (w *world) voteRoutes() (routes []route) {
	for _, realm := range w.daos {
		proposals := w.list(realm, "").Proposals
		for _, p := range proposals {
			if p.Module == "0" {
				routes = append(routes, route{realm, "proposal/" + string(p.ID)})
			}
		}
	}
	return routes
}

// expectNowhere looks for banned words on every page of the routes, and in their JSON.
func (w *world) expectNowhere(otherwise string, banned func(word string) bool, routes ...[]route) {
	for _, r := range slices.Concat(routes...) {
		for _, path := range w.pagesOf(r.realm, r.path) {
			for _, function := range []string{"JSON", "Render"} {
				found := filter(wordsIn(w.ask(r.realm, function, path)), banned)
				w.expect(len(found) == 0, otherwise, "%s in %s(%q) of %s", found, function, path, r.realm)
			}
		}
	}
}

func among(words []string) func(string) bool {
	return func(word string) bool { return slices.Contains(words, word) }
}

func ofKinds(kinds ...string) func(string) bool {
	return func(word string) bool { return slices.Contains(kinds, kindOf(word)) }
}
