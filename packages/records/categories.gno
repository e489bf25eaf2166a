package records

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
