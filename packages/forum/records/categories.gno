package records

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// Kinds of community.
const (
	Open = iota
	Restricted
	Closed
)

// Orders of a list. The first is by last activity for threads, and oldest first
// for replies, which are never Trending.
const (
	Usual = iota
	Newest
	Top
	Trending
)

// A Category is a node of the tree. A root is a community, and alone uses the
// second half of the fields; one record for both saves each post a read.
type Category struct {
	ID, Parent, Community uint64
	Title, Description    string
	Time                  uint64
	Archived, Hidden      uint64 // the rank that did it to this very category
	Deleted               bool
	Children, Stickies    []uint64
	Moderators            []string

	Slug                           string
	Owner                          address
	Kind                           uint64
	NSFW                           uint64 // the rank that labelled it
	MinBalance                     int64
	Denom                          string // that MinBalance counts; "" for ugnot
	RequireUsername                bool
	PostInterval                   uint64
	PostersVote                    bool // only those who could reply may react and vote in polls
	ReplyOrder, ThreadOrder        uint64
	LastThread                     uint64 // the head of a chain through Thread.Previous
	Share                          uint64 // the reward share of new posts
	Subscribers, Categories, Staff uint64
}

func (c *Category) Layout() (table int, key, fields []any) {
	return tables.Category, []any{"id", &c.ID}, []any{
		"parentId", &c.Parent, "communityId", &c.Community, "title", &c.Title, "description", &c.Description,
		"createdAt", &c.Time, "archivedRank", &c.Archived, "hiddenRank", &c.Hidden, "deleted", &c.Deleted,
		"childIds", &c.Children, "stickyIds", &c.Stickies, "moderators", &c.Moderators,
		"slug", &c.Slug, "owner", &c.Owner, "kind", &c.Kind, "nsfwRank", &c.NSFW,
		"minBalance", &c.MinBalance, "requireUsername", &c.RequireUsername, "postInterval", &c.PostInterval,
		"minBalanceDenom", &c.Denom, "postersVote", &c.PostersVote, "replyOrder", &c.ReplyOrder, "threadOrder", &c.ThreadOrder,
		"lastThreadId", &c.LastThread, "shareId", &c.Share, "subscribers", &c.Subscribers, "categories", &c.Categories, "staff", &c.Staff,
	}
}

// A Place is a category with all that it inherits.
type Place struct {
	Category, Community *Category
	Chain               []*Category // from the category up to its community
	Archived, Hidden    uint64      // the highest rank that did it to any of the chain
}

// Contains reports whether id is among ids.
func Contains(ids []uint64, id uint64) bool {
	for _, other := range ids {
		if other == id {
			return true
		}
	}
	return false
}

// Without returns ids less the first that equals id.
func Without(ids []uint64, id uint64) []uint64 {
	for i, other := range ids {
		if other == id {
			return append(append([]uint64(nil), ids[:i]...), ids[i+1:]...)
		}
	}
	return ids
}

// Add makes a category, a child of the place's or else a community, the place's own.
func (p *Place) Add(category *Category) {
	if p.Category, p.Chain = category, append([]*Category{category}, p.Chain...); category.Parent == 0 {
		p.Community = category
	}
	if category.Archived > p.Archived {
		p.Archived = category.Archived
	}
	if category.Hidden > p.Hidden {
		p.Hidden = category.Hidden
	}
}

// Load fills a zero Place, and reports whether there is such a category. It
// may be a deleted one.
func (p *Place) Load(db store.DB, categoryID uint64) bool {
	category := &Category{ID: categoryID}
	if !db.Load(category) {
		return false
	}
	if category.Parent != 0 {
		p.Load(db, category.Parent)
	}
	p.Add(category)
	return true
}

// ReplyOrders and ThreadOrders name the orders.
func ReplyOrders() []string {
	return []string{"oldest", "newest", "top"}
}

func ThreadOrders() []string {
	return []string{"active", "newest", "top", "trending"}
}
