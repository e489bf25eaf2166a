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
	TopThread             uint64 // the one last posted in

	Slug                           string
	Owner                          address
	Kind                           uint64
	NSFW                           uint64 // the rank that labelled it
	MinBalance                     int64
	RequireUsername                bool
	PostInterval                   uint64
	NewestRepliesFirst             bool
	NewestThreadsFirst             bool
	LastThread                     uint64 // the head of a chain through Thread.Previous
	Share                          uint64 // the reward share of new posts
	Subscribers, Categories, Staff uint64
}

func (c *Category) Layout() (table int, key, fields []any) {
	return tables.Category, []any{"id", &c.ID}, []any{
		"parentId", &c.Parent, "communityId", &c.Community, "title", &c.Title, "description", &c.Description,
		"createdAt", &c.Time, "archivedRank", &c.Archived, "hiddenRank", &c.Hidden, "deleted", &c.Deleted,
		"childIds", &c.Children, "stickyIds", &c.Stickies, "moderators", &c.Moderators, "topThreadId", &c.TopThread,
		"slug", &c.Slug, "owner", &c.Owner, "kind", &c.Kind, "nsfwRank", &c.NSFW,
		"minBalance", &c.MinBalance, "requireUsername", &c.RequireUsername, "postInterval", &c.PostInterval,
		"newestRepliesFirst", &c.NewestRepliesFirst, "newestThreadsFirst", &c.NewestThreadsFirst,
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

// Load fills a zero Place, and reports whether there is such a category. It
// may be a deleted one.
func (p *Place) Load(db store.DB, categoryID uint64) bool {
	for id := categoryID; ; {
		category := &Category{ID: id}
		if !db.Load(category) {
			return false
		}
		p.Chain = append(p.Chain, category)
		if category.Archived > p.Archived {
			p.Archived = category.Archived
		}
		if category.Hidden > p.Hidden {
			p.Hidden = category.Hidden
		}
		if id = category.Parent; id == 0 {
			p.Category, p.Community = p.Chain[0], category
			return true
		}
	}
}
