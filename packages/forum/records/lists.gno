package records

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// The lists, each with what its scope and key are.
const (
	ByActivity   = iota // category; Thread.LastPost
	ByCreation          // category; thread id
	Popular             // none; subscribers, then age
	CommunityLog        // community; log entry id
	CaseLog             // case; log entry id
	ByScore             // category; score, then thread id
	ByHeat              // category; heat, then thread id
	Tagged              // community, and the tag as its name; thread id
	BestReplies         // thread; score, then age
	Gaps                // thread; the position of a reply that is not visible
	Reserved            // none; a post whose deposit only its author can release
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

const (
	// A key that ranks has an id in its low bits, to break ties.
	idBits = 32
	lastID = 1<<idBits - 1

	// Twice the score is as hot as being this many minutes newer.
	doublingMinutes = 12 * 60
)

// An Entry puts an id in a list. Lists are derived from other records, but for
// Reserved, which is about coins and so stays out of an export.
type Entry struct {
	List, Scope uint64
	Name        string
	Shelf, Key  uint64
	ID          uint64 // 0 where the key is the id
}

func (e *Entry) Layout() (table int, key, fields []any) {
	return tables.List, []any{"list", &e.List, "scope", &e.Scope, "name", &e.Name, "shelf", &e.Shelf, "key", &e.Key}, []any{"id", &e.ID}
}

// ShelfKeys is how many of an Entry's key fields name a shelf.
const ShelfKeys = 4

// ShelfSize counts the entries on a shelf of a list.
func ShelfSize(db store.DB, list, scope, shelf uint64) uint64 {
	from, to := store.Span(db, &Entry{List: list, Scope: scope, Shelf: shelf}, ShelfKeys)
	return to - from
}

// Entries returns those at positions from up to, but not including, to.
func Entries(db store.DB, from, to uint64) (entries []*Entry) {
	for _, row := range store.Rows(db, tables.List, from, to) {
		entry := &Entry{}
		store.Decode(row, entry)
		entries = append(entries, entry)
	}
	return entries
}

// ThreadsIn counts a category's threads on every shelf, and names one of them.
func ThreadsIn(db store.DB, categoryID uint64) (count, threadID uint64) {
	from, to := store.Span(db, &Entry{List: ByCreation, Scope: categoryID}, ShelfKeys-1)
	if from == to {
		return 0, 0
	}
	return to - from, Entries(db, from, from+1)[0].Key
}

// Entries are those that a thread has in its present state.
func (t *Thread) Entries() []Entry {
	shelf := uint64(OpenShelf)
	if t.NSFW {
		shelf = NSFWShelf
	}
	switch {
	case t.Deleted && t.Erased && t.Visible+t.Moderated == 0:
		return nil
	case t.Deleted:
		return []Entry{{ByCreation, t.Category, "", DeletedShelf, t.ID, 0}}
	case t.Sanction != Visible:
		return []Entry{{ByCreation, t.Category, "", ModeratedShelf, t.ID, 0}}
	}

	entries := []Entry{{ByCreation, t.Category, "", shelf, t.ID, 0}, {ByActivity, t.Category, "", shelf, t.LastPost, t.ID}}
	if t.Pinned {
		entries = []Entry{{ByCreation, t.Category, "", PinnedShelf, t.ID, 0}}
	}
	if t.Score > 0 {
		entries = append(entries,
			Entry{ByScore, t.Category, "", shelf, t.Score<<idBits | t.ID, t.ID},
			Entry{ByHeat, t.Category, "", shelf, heat(t)<<idBits | t.ID, t.ID})
	}
	for _, tag := range t.Tags {
		entries = append(entries, Entry{Tagged, t.Community, tag, shelf, t.ID, 0})
	}
	return entries
}

// heat is a thread's minute of birth, moved on by the logarithm of its score.
// It does not depend on the present, so time reorders no list.
func heat(t *Thread) uint64 {
	minutes, power := t.Time/60, uint64(1)
	for ; 2*power <= t.Score; power *= 2 {
		minutes += doublingMinutes
	}
	return minutes + doublingMinutes*(t.Score-power)/power
}

// PostEntries are the entries that a post has in its present state.
func PostEntries(p *Post) []Entry {
	switch score := p.Score(); {
	case p.Position == 0:
	case p.Status() != Visible:
		return []Entry{{List: Gaps, Scope: p.Thread, Key: p.Position}}
	case score > 0:
		return []Entry{{List: BestReplies, Scope: p.Thread, Key: uint64(score)<<idBits | (lastID - p.ID), ID: p.ID}}
	}
	return nil
}

// communityEntries are the entries that a community has in its present state.
func communityEntries(c *Category) []Entry {
	if c.Hidden != 0 || c.Deleted {
		return nil
	}
	entry := Entry{List: Popular, Key: c.Subscribers<<idBits | (lastID - c.ID), ID: c.ID}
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

// ListsPlace reports whether a category belongs in lists, feeds and search, for a
// reader who does or does not ask for NSFW.
func ListsPlace(place *Place, nsfw bool) bool {
	return place.Hidden == 0 && !place.Category.Deleted && (nsfw || place.Community.NSFW == 0)
}

// ListsThread is ListsPlace for a thread.
func ListsThread(thread *Thread, place *Place, nsfw bool) bool {
	return thread.Status() == Visible && (nsfw || !thread.NSFW) && ListsPlace(place, nsfw)
}

// CategoryIsFull reports whether a category takes no more threads.
func CategoryIsFull(db store.DB, forum *Forum, categoryID uint64) bool {
	if db.Len(tables.Thread) < forum.MaxThreadsInCategory {
		return false
	}
	count, _ := ThreadsIn(db, categoryID)
	return count >= forum.MaxThreadsInCategory
}
