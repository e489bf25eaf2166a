package records

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// The lists, each with what its scope and key are.
const (
	ByActivity   = iota // category; Thread.Activity
	ByCreation          // category; thread id
	Popular             // none; subscribers, then age
	CommunityLog        // community; log entry id
	CaseLog             // case; log entry id
)

// Shelves divide a list by who is shown what, so that every page of it is
// full and its counts need no counter. Only ByCreation has the last three.
const (
	OpenShelf = iota
	NSFWShelf
	PinnedShelf
	ModeratedShelf
	DeletedShelf
)

// An Entry puts an id in a list. Lists are derived from other records.
type Entry struct {
	List, Scope, Shelf, Key uint64
	ID                      uint64 // 0 where the key is the id
}

func (e *Entry) Layout() (table int, key, fields []any) {
	return tables.List, []any{"list", &e.List, "scope", &e.Scope, "shelf", &e.Shelf, "key", &e.Key}, []any{"id", &e.ID}
}

// ShelfKeys is how many of an Entry's key fields name a shelf.
const ShelfKeys = 3

// ShelfSize counts the entries on a shelf of a list.
func ShelfSize(db store.DB, list, scope, shelf uint64) uint64 {
	from, to := store.Span(db, &Entry{List: list, Scope: scope, Shelf: shelf}, ShelfKeys)
	return to - from
}

// ThreadEntries are the entries that a thread has in its present state.
func ThreadEntries(t *Thread) []Entry {
	shelf := uint64(OpenShelf)
	if t.NSFW {
		shelf = NSFWShelf
	}
	created := Entry{ByCreation, t.Category, shelf, t.ID, 0}
	switch {
	case t.Deleted && t.Erased && t.Replies == 0:
		return nil
	case t.Deleted:
		created.Shelf = DeletedShelf
	case t.Sanction != Visible:
		created.Shelf = ModeratedShelf
	case t.Pinned:
		created.Shelf = PinnedShelf
	default:
		return []Entry{created, {ByActivity, t.Category, shelf, t.Activity, t.ID}}
	}
	return []Entry{created}
}

// communityEntries are the entries that a community has in its present state.
func communityEntries(c *Category) []Entry {
	if c.Hidden != 0 || c.Deleted {
		return nil
	}
	entry := Entry{Popular, 0, OpenShelf, c.Subscribers<<32 | (1<<32 - 1 - c.ID), c.ID}
	if c.NSFW != 0 {
		entry.Shelf = NSFWShelf
	}
	return []Entry{entry}
}

// Relist replaces a record's old entries by its new ones. It leaves alone
// those that are the same in both.
func Relist(db store.DB, before, after []Entry) {
	for i, old := range before {
		if i >= len(after) || after[i] != old {
			db.Delete(&before[i])
		}
	}
	for i, entry := range after {
		if i >= len(before) || before[i] != entry {
			db.Save(&after[i])
		}
	}
}

// lift makes a thread the top one of its category, for a new post.
func lift(db store.DB, place *Place, t *Thread, postID uint64) {
	var before []Entry
	if t.FirstPost != 0 {
		before = ThreadEntries(t)
	} else {
		t.FirstPost, t.Previous, place.Community.LastThread = postID, place.Community.LastThread, t.ID
		if place.Community != place.Category {
			db.Save(place.Community)
		}
	}
	t.Activity, place.Category.TopThread = postID, t.ID
	db.Save(place.Category)
	Relist(db, before, ThreadEntries(t))
}
