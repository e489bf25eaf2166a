package records

import "gno.land/p/gnoforum/store/v0"

// The lists, each with what its scope and key are.
const (
	Replies      = iota // thread; post id
	ByActivity          // category; the thread's last post id
	ByCreation          // category; thread id
	Feed                // community; thread id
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

// ShelfKeys is how many of an Entry's key fields name a shelf.
const ShelfKeys = 3

func (e *Entry) Layout() (table int, key, fields []any) {
	table = ListTable
	if e.List == Replies {
		table = ReplyTable
	}
	return table, []any{"list", &e.List, "scope", &e.Scope, "shelf", &e.Shelf, "key", &e.Key}, []any{"id", &e.ID}
}

// ShelfSize counts the entries on a shelf of a list.
func ShelfSize(db store.DB, list, scope, shelf uint64) uint64 {
	from, to := db.Span(&Entry{List: list, Scope: scope, Shelf: shelf}, ShelfKeys)
	return to - from
}

// ThreadEntries are the entries that a thread has in its present state.
func ThreadEntries(t *Thread) []Entry {
	shelf := uint64(OpenShelf)
	if t.NSFW {
		shelf = NSFWShelf
	}
	created, feed := Entry{ByCreation, t.Category, shelf, t.ID, 0}, Entry{Feed, t.Community, shelf, t.ID, 0}
	switch {
	case t.Deleted && t.Erased && t.Replies == 0:
		return nil
	case t.Deleted:
		created.Shelf = DeletedShelf
		return []Entry{created}
	case t.Sanction != Visible:
		created.Shelf = ModeratedShelf
		return []Entry{created}
	case t.Pinned:
		created.Shelf = PinnedShelf
		return []Entry{created, feed}
	}
	return []Entry{created, feed, {ByActivity, t.Category, shelf, t.LastPost, t.ID}}
}

// CommunityEntries are the entries that a community has in its present state.
func CommunityEntries(c *Category) []Entry {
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

// AddPost stores a new post, with its id, author, time and text set, as the
// last of its thread and of its author. A thread with no posts is stored too.
func AddPost(db store.DB, thread *Thread, post *Post, author *Account) {
	var before []Entry
	if thread.FirstPost == 0 {
		thread.FirstPost = post.ID
	} else {
		before = ThreadEntries(thread)
		thread.Replies++
		db.Save(&Entry{List: Replies, Scope: thread.ID, Key: post.ID})
	}
	thread.Visible++
	thread.LastPost, thread.LastTime = post.ID, post.Time
	post.Thread, post.Previous = thread.ID, author.LastPost
	author.LastPost = post.ID
	author.Posts++

	db.Save(post)
	db.Save(thread)
	db.Save(author)
	Relist(db, before, ThreadEntries(thread))
}
