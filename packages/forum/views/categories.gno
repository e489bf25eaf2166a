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
	ids, total := r.ListPage(records.Entry{List: records.Popular}, true)
	for _, id := range ids {
		communities = append(communities, r.PlaceByID(id).Category)
	}
	return communities, total
}

// Latest are the threads of the newest visible posts and then, if a few busy threads
// have all of those, the newest threads.
func (r *Reader) Latest() (threads []*Thread) {
	var candidates, seen []uint64
	posts, newest := r.DB.Len(tables.Post), r.DB.Len(tables.Thread)
	rows := store.Rows(r.DB, tables.Post, Back(0, posts, latestScan), posts)
	for i := len(rows) - 1; i >= 0; i-- {
		post := &records.Post{}
		store.Decode(rows[i], post)
		if post.Status() == records.Visible {
			candidates = append(candidates, post.Thread)
		}
	}
	for id := newest; id > Back(0, newest, latestScan); id-- {
		candidates = append(candidates, id)
	}
	for _, id := range candidates {
		if len(threads) == latestThreads || records.Contains(seen, id) {
			continue
		}
		if seen = append(seen, id); r.ListsThread(r.ThreadByID(id)) {
			threads = append(threads, r.ThreadByID(id))
		}
	}
	return threads
}

// A Listing is what a category holds.
type Listing struct {
	Children       []*records.Category
	HiddenChildren []uint64
	Threads        []*Thread // on page 1 the stickies first, unless it is by score
	Order          uint64
	Count          uint64 // of the threads listed on all pages
	Moderated      uint64
	Withheld       string // why there are none: CategoryHidden or NSFW
}

// Listing is the route's page of its category.
func (r *Reader) Listing() *Listing {
	category := r.Place.Category
	order, asked := r.order(r.Place.Community.ThreadOrder, records.ThreadOrders()...)
	listing := &Listing{Order: order}
	if r.Place.Hidden != 0 {
		listing.Withheld = CategoryHidden
		return listing
	}
	if !r.ListsPlace(r.Place) {
		listing.Withheld = NSFW
		return listing
	}
	listing.Children, listing.HiddenChildren = r.Children()

	lists := []uint64{records.ByActivity, records.ByCreation, records.ByScore, records.ByHeat}
	ids, size := r.ListPage(records.Entry{List: lists[order], Scope: category.ID}, true)
	// Until something has a score, a community's own choice would show nothing.
	if size == 0 && order >= records.Top && !asked {
		listing.Order = records.Usual
		ids, size = r.ListPage(records.Entry{List: records.ByActivity, Scope: category.ID}, true)
	}
	for _, id := range category.Stickies {
		if thread := r.ThreadByID(id); listing.Order < records.Top && r.ListsThread(thread) {
			if size++; r.Page == 1 {
				listing.Threads = append(listing.Threads, thread)
			}
		}
	}
	for _, id := range ids {
		listing.Threads = append(listing.Threads, r.ThreadByID(id))
	}
	listing.Count = size
	listing.Moderated = records.ShelfSize(r.DB, records.ByCreation, category.ID, records.ModeratedShelf)
	return listing
}

// Children are the subcategories of the route's category, and the ids of
// those that are hidden.
func (r *Reader) Children() (shown []*records.Category, hidden []uint64) {
	for _, id := range r.Place.Category.Children {
		child := &records.Category{ID: id}
		if r.DB.Load(child); child.Hidden == 0 {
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
			if child := (&records.Category{ID: id}); r.DB.Load(child) && child.Hidden == 0 {
				categories = append(categories, child)
			}
		}
	}
	return categories
}

// Profile is that of a community; an empty one if the community is hidden.
func (r *Reader) Profile(community *records.Category) *membership.Profile {
	profile := &membership.Profile{Community: community.ID}
	if community.Hidden == 0 {
		r.DB.Load(profile)
	}
	return profile
}

// Share is the reward share of the route's community.
func (r *Reader) Share() *membership.Share {
	share := &membership.Share{ID: r.Place.Community.Share}
	r.DB.Load(share)
	return share
}

// HasCategory reports whether a category has a page.
func (r *Reader) HasCategory(id uint64) bool {
	place := r.PlaceByID(id)
	return place != nil && !place.Category.Deleted
}

// offered are those of some tags that a community still has.
func (r *Reader) offered(community *records.Category, tags []string) (kept []string) {
	all := r.Profile(community).Tags
	for _, tag := range tags {
		for _, other := range all {
			if tag == other {
				kept = append(kept, tag)
			}
		}
	}
	return kept
}

// Tagged is a page of the threads with the route's tag, newest first.
func (r *Reader) Tagged() (threads []*Thread) {
	if !r.ListsPlace(r.Place) {
		return nil
	}
	ids, _ := r.ListPage(records.Entry{List: records.Tagged, Scope: r.Place.Community.ID, Name: r.Tag}, true)
	for _, id := range ids {
		if thread := r.ThreadByID(id); r.ListsThread(thread) {
			threads = append(threads, thread)
		}
	}
	return threads
}
