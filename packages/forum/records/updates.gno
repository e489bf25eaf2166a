package records

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// UpdatePost saves a post whose status or label may have changed, and brings
// its thread into step.
func UpdatePost(db store.DB, thread *Thread, post *Post) {
	stored := &Post{ID: post.ID}
	db.Load(stored)
	if counter := counterFor(thread, stored.Status()); counter != nil {
		*counter--
	}
	if counter := counterFor(thread, post.Status()); counter != nil {
		*counter++
	}
	if post.ID == thread.FirstPost {
		thread.Sanction, thread.Deleted, thread.Erased, thread.NSFW = post.Sanction, post.Deleted, post.Erased, post.NSFW
	}
	db.Save(post)
	UpdateThread(db, thread)
}

func counterFor(thread *Thread, status uint64) *uint64 {
	switch status {
	case Visible:
		return &thread.Visible
	case Hidden, Removed:
		return &thread.Moderated
	}
	return nil
}

// UpdateThread saves a thread and puts it in the lists where it now belongs.
// One that has moved or is no longer visible leaves the stickies.
func UpdateThread(db store.DB, thread *Thread) {
	stored := &Thread{ID: thread.ID}
	db.Load(stored)
	if stored.Pinned && (thread.Category != stored.Category || thread.Status() != Visible) {
		category := &Category{ID: stored.Category}
		db.Load(category)
		category.Stickies = Without(category.Stickies, thread.ID)
		db.Save(category)
		thread.Pinned = false
	}
	if thread.Category != stored.Category {
		makeRoom(db, thread)
	}
	thread.Activity = thread.LastPost
	db.Save(thread)
	Relist(db, ThreadEntries(stored), ThreadEntries(thread))
}

// makeRoom readies a category for a thread that moves in. That thread's last
// post may fall within another's run, which then needs its exact key.
func makeRoom(db store.DB, arriving *Thread) {
	for _, shelf := range []uint64{OpenShelf, NSFWShelf} {
		at := store.Position(db, &Entry{List: ByActivity, Scope: arriving.Category, Shelf: shelf, Key: arriving.LastPost})
		for _, row := range store.Rows(db, tables.List, at-1, at) {
			entry := &Entry{}
			store.Decode(row, entry)
			if earlier := (&Thread{ID: entry.ID}); entry.List == ByActivity && entry.Scope == arriving.Category && db.Load(earlier) {
				UpdateThread(db, earlier)
			}
		}
	}
	category := &Category{ID: arriving.Category}
	db.Load(category)
	category.TopThread = 0
	db.Save(category)
}

// SaveCategory saves a category and, if it is a community, ranks it.
func SaveCategory(db store.DB, category *Category) {
	if category.Parent == 0 {
		var before []Entry
		if stored := (&Category{ID: category.ID}); db.Load(stored) {
			before = communityEntries(stored)
		}
		Relist(db, before, communityEntries(category))
	}
	db.Save(category)
}

// ThreadsIn counts a category's threads on every shelf.
func ThreadsIn(db store.DB, categoryID uint64) uint64 {
	from, to := store.Span(db, &Entry{List: ByCreation, Scope: categoryID}, ShelfKeys-1)
	return to - from
}

// LoadAccount returns the stored account, or a zero one.
func LoadAccount(db store.DB, account address) *Account {
	record := &Account{Address: account}
	db.Load(record)
	return record
}

// LoadMember returns the stored member, or a guest.
func LoadMember(db store.DB, account address, communityID uint64) *Member {
	record := &Member{Address: account, Community: communityID}
	db.Load(record)
	return record
}

// AddPost stores a new post, with its id, author, time and text set, as the
// last of the thread and of its author. A thread with no posts is stored too.
func (t *Thread) AddPost(db store.DB, place *Place, post *Post, author *Account) {
	if t.FirstPost != 0 {
		if len(t.Recent) == ReplyBlockSize {
			db.Save(&ReplyBlock{t.ID, t.Replies / ReplyBlockSize, t.Recent})
			t.Recent = nil
		}
		t.Replies++
		t.Recent, post.Position = append(t.Recent, post.ID), t.Replies
	}
	// A run of posts in the category's top thread leaves every list as it is.
	if place.Category.TopThread != t.ID {
		lift(db, place, t, post.ID)
	}
	t.Visible++
	t.LastPost, t.LastTime = post.ID, post.Time
	post.Thread, post.Previous = t.ID, author.LastPost
	author.LastPost = post.ID
	author.Posts++

	db.Save(post)
	db.Save(t)
	db.Save(author)
}
