package records

import "gno.land/p/gnoforum/store/v0"

// AddPost stores a new post, with its id, author, time and text set, as the
// last of the thread and of its author. A thread with no posts is stored too.
func (t *Thread) AddPost(db store.DB, community *Category, post *Post, author *Account) {
	var before []Entry
	if t.FirstPost == 0 {
		t.FirstPost, t.Previous, community.LastThread = post.ID, community.LastThread, t.ID
		db.Save(community)
	} else {
		if before = t.Entries(); len(t.Recent) == ReplyBlockSize {
			db.Save(&ReplyBlock{t.ID, t.Replies / ReplyBlockSize, t.Recent})
			t.Recent = nil
		}
		t.Replies++
		t.Recent, post.Position = append(t.Recent, post.ID), t.Replies
	}
	t.Visible++
	t.LastPost, t.LastTime = post.ID, post.Time
	post.Thread, post.Previous = t.ID, author.LastPost
	author.LastPost = post.ID
	author.Posts++

	db.Save(post)
	db.Save(t)
	db.Save(author)
	Relist(db, before, t.Entries())
}

// UpdatePost saves a post whose status, label or score may have changed, and
// brings its thread, its author and its lists into step.
func UpdatePost(db store.DB, thread *Thread, post *Post) {
	stored := &Post{ID: post.ID}
	db.Load(stored)
	db.Save(post)
	Relist(db, PostEntries(stored), PostEntries(post))
	if post.Status() != stored.Status() {
		count(db, thread, stored.Status(), post)
	}
	if post.ID == thread.FirstPost {
		thread.Sanction, thread.Deleted, thread.Erased, thread.NSFW = post.Sanction, post.Deleted, post.Erased, post.NSFW
		if thread.Score = 0; post.Score() > 0 {
			thread.Score = uint64(post.Score())
		}
	}
	UpdateThread(db, thread)
}

// count takes account of a post's new status.
func count(db store.DB, thread *Thread, was uint64, post *Post) {
	switch was {
	case Hidden, Removed:
		thread.Moderated--
	}
	switch post.Status() {
	case Hidden, Removed:
		thread.Moderated++
	}
	if was != Visible && post.Status() != Visible {
		return
	}

	author := LoadAccount(db, post.Author)
	if was == Visible {
		thread.Visible, author.Posts = thread.Visible-1, author.Posts-1
	} else {
		thread.Visible, author.Posts = thread.Visible+1, author.Posts+1
	}
	db.Save(author)
	if thread.Answer == post.ID {
		thread.Answer = 0
	}
	if post.ID >= thread.LastPost {
		last := &Post{ID: lastVisible(db, thread)}
		db.Load(last)
		thread.LastPost, thread.LastTime = last.ID, last.Time
	}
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
	db.Save(thread)
	Relist(db, stored.Entries(), thread.Entries())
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
