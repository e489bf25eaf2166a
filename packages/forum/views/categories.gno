package views

import (
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

const (
	latestThreads = 10
	latestScan    = 40 // posts, and then threads
)

// Communities is a page of them, most subscribed first.
func (r *Reader) Communities() (communities []*records.Category, total uint64) {
	ids, total := r.listPage(records.Popular, 0, true)
	for _, id := range ids {
		communities = append(communities, r.place(id).Category)
	}
	return communities, total
}

// Latest are the threads of the newest posts and then, if a few busy threads
// have all of those, the newest threads.
func (r *Reader) Latest() (threads []*Thread) {
	var candidates, seen []uint64
	posts, newest := r.db.Len(tables.Post), r.db.Len(tables.Thread)
	rows := store.Rows(r.db, tables.Post, back(0, posts, latestScan), posts)
	for i := len(rows) - 1; i >= 0; i-- {
		post := &records.Post{}
		store.Decode(rows[i], post)
		candidates = append(candidates, post.Thread)
	}
	for id := newest; id > back(0, newest, latestScan); id-- {
		candidates = append(candidates, id)
	}
	for _, id := range candidates {
		if len(threads) == latestThreads || records.Contains(seen, id) {
			continue
		}
		if seen = append(seen, id); r.listsThread(r.thread(id)) {
			threads = append(threads, r.thread(id))
		}
	}
	return threads
}

// A Listing is what a category holds.
type Listing struct {
	Children       []*records.Category
	HiddenChildren []uint64
	Threads        []*Thread // on page 1, the stickies first
	Newest         bool      // sorted by creation, not by last activity
	Count          uint64    // of the threads listed on all pages
	Moderated      uint64
	Withheld       string // why there are none: CategoryHidden or NSFW
}

// Listing is the route's page of its category.
func (r *Reader) Listing() *Listing {
	category, sort := r.Place.Category, r.Route.Get("sort")
	listing := &Listing{Newest: sort == "newest" || (sort != "active" && r.Place.Community.NewestThreadsFirst)}
	if r.Place.Hidden != 0 {
		listing.Withheld = CategoryHidden
		return listing
	}
	if !r.listsPlace(r.Place) {
		listing.Withheld = NSFW
		return listing
	}
	listing.Children, listing.HiddenChildren = r.Children()

	list := uint64(records.ByActivity)
	if listing.Newest {
		list = records.ByCreation
	}
	ids, size := r.listPage(list, category.ID, true)
	for _, id := range category.Stickies {
		if thread := r.thread(id); r.listsThread(thread) {
			if size++; r.Page == 1 {
				listing.Threads = append(listing.Threads, thread)
			}
		}
	}
	for _, id := range ids {
		listing.Threads = append(listing.Threads, r.thread(id))
	}
	listing.Count = size
	listing.Moderated = records.ShelfSize(r.db, records.ByCreation, category.ID, records.ModeratedShelf)
	return listing
}

// Children are the subcategories of the route's category, and the ids of
// those that are hidden.
func (r *Reader) Children() (shown []*records.Category, hidden []uint64) {
	for _, id := range r.Place.Category.Children {
		child := &records.Category{ID: id}
		if r.db.Load(child); child.Hidden == 0 {
			shown = append(shown, child)
		} else {
			hidden = append(hidden, id)
		}
	}
	return shown, hidden
}

// Destinations are all the categories of the route's community that are not
// hidden, each after its parent.
func (r *Reader) Destinations() (categories []*records.Category) {
	if r.Place.Community.Hidden != 0 {
		return nil
	}
	categories = append(categories, r.Place.Community)
	for i := 0; i < len(categories); i++ {
		for _, id := range categories[i].Children {
			if child := (&records.Category{ID: id}); r.db.Load(child) && child.Hidden == 0 {
				categories = append(categories, child)
			}
		}
	}
	return categories
}

// IsEmpty reports whether the route's category could be deleted.
func (r *Reader) IsEmpty() bool {
	return r.Place.Hidden == 0 && len(r.Place.Category.Children) == 0 && records.ThreadsIn(r.db, r.Place.Category.ID) == 0
}

// Profile is that of a community; an empty one if the community is hidden.
func (r *Reader) Profile(community *records.Category) *membership.Profile {
	profile := &membership.Profile{Community: community.ID}
	if community.Hidden == 0 {
		r.db.Load(profile)
	}
	return profile
}

// Share is the reward share of the route's community.
func (r *Reader) Share() *membership.Share {
	share := &membership.Share{ID: r.Place.Community.Share}
	r.db.Load(share)
	return share
}

// HasCategory reports whether a category has a page.
func (r *Reader) HasCategory(id uint64) bool {
	place := r.place(id)
	return place != nil && !place.Category.Deleted
}
