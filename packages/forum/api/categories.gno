package api

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/search/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/json/v0"
)

func home(r *views.Reader) json.Raw {
	communities, total := r.Communities()
	return paged(r, "communities", categories(communities), "communityCount", total, "latest", threads(r.Latest()))
}

func categories(all []*records.Category) (list []json.Raw) {
	for _, category := range all {
		list = append(list, json.Object(categoryFields(category)...))
	}
	return list
}

func categoryFields(c *records.Category) []any {
	pairs := []any{"id", c.ID, "parentId", c.Parent, "communityId", c.Community, "title", c.Title, "description", c.Description}
	if c.Parent != 0 {
		return pairs
	}
	return extend(pairs, "slug", c.Slug, "owner", c.Owner, "kind", settings.Kinds()[c.Kind], "nsfw", c.NSFW != 0, "subscribers", c.Subscribers)
}

func categoryPage(r *views.Reader) json.Raw {
	listing, category := r.Listing(), r.Place.Category
	return paged(r, extend(categoryFields(category),
		"createdAt", category.Time, "archived", r.Place.Archived != 0, "hidden", r.Place.Hidden != 0, "withheld", listing.Withheld,
		"moderators", category.Moderators, "subcategories", categories(listing.Children), "stickies", category.Stickies,
		"threadCount", listing.Count, "moderatedThreadCount", listing.Moderated, "sort", records.ThreadOrders()[listing.Order], "threads", threads(listing.Threads))...)
}

func communitySettings(r *views.Reader) json.Raw {
	community, share := r.Place.Community, r.Share()
	nsfw := community.NSFW != 0
	var shares []json.Raw
	for i, account := range share.Accounts {
		shares = append(shares, json.Object("account", account, "percent", share.Percents[i]))
	}
	return json.Object(extend(categoryFields(community),
		"settings", settingValues(settings.OfCommunity(community, r.Profile(community), &nsfw)), "rewardShare", shares)...)
}

func searchPage(r *views.Reader) json.Raw {
	results := search.Run(r)
	return json.Object("query", results.Query, "threads", threads(results.Threads), "categories", categories(results.Categories), "posts", posts(results.Posts),
		"nextThreads", results.NextThread, "nextCategories", results.NextCategory, "nextPosts", results.NextPost)
}
