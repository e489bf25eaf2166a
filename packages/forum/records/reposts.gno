package records

import "gno.land/p/gnoforum/store/v0"

// sourceOf returns the thread that a post reposts, or nil.
func sourceOf(db store.DB, thread *Thread, post *Post) *Thread {
	if source := (&Thread{ID: thread.RepostOf}); source.ID != 0 && post.ID == thread.FirstPost && db.Load(source) {
		return source
	}
	return nil
}

// PinSource holds a repost at its source's present text and title, so that others
// cannot change what is being judged. It reports whether it changed the post.
func PinSource(db store.DB, thread *Thread, post *Post) bool {
	source := sourceOf(db, thread, post)
	if source == nil || post.SourceVersion != 0 {
		return false
	}
	opening := &Post{ID: source.FirstPost}
	db.Load(opening)
	post.SourceVersion, post.SourceTitle = opening.Edits+1, source.Retitles+1
	return true
}

// LacksSource reports whether a post is a repost whose source is withheld.
func LacksSource(db store.DB, thread *Thread, post *Post) bool {
	source, place := sourceOf(db, thread, post), &Place{}
	return source != nil && place.Load(db, source.Category) && !ListsThread(source, place, false)
}

// HidesSource reports whether a repost's source is on none of the forum's pages
// about it. A case's page shows that of one which is detached.
func HidesSource(p *Post) bool {
	return p.Detached != 0 && p.Case == 0
}
