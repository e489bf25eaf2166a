package records

import "gno.land/p/gnoforum/store/v0"

// sourceStep is what a version of a repost's source adds to the repost's own.
const sourceStep = 1 << 32

// FollowSource brings a repost's revision up to date. Its readers see its source
// too, so a new text or title there is a revision here, which nobody
// has judged. What staff do there is none, or they could void a clearance.
func FollowSource(db store.DB, thread *Thread, post *Post) {
	source := &Thread{ID: thread.RepostOf}
	if post.ID != thread.FirstPost || !db.Load(source) {
		return
	}
	opening := &Post{ID: source.FirstPost}
	db.Load(opening)
	if versions := 1 + opening.Edits + source.Retitles; versions > post.Revision/sourceStep {
		SetRevision(post, versions*sourceStep+post.Revision%sourceStep)
	}
}

// SourceIsWithheld reports whether a post, at a revision, is a repost whose
// source its judges cannot see now.
func SourceIsWithheld(db store.DB, postID, revision uint64) bool {
	post := &Post{ID: postID}
	if revision < sourceStep || !db.Load(post) {
		return false
	}
	thread, place := &Thread{ID: post.Thread}, &Place{}
	db.Load(thread)
	source := &Thread{ID: thread.RepostOf}
	db.Load(source)
	place.Load(db, source.Category)
	return !ListsThread(source, place, false)
}

// SetRevision ends what held for the post's last revision alone.
func SetRevision(post *Post, revision uint64) {
	if post.Revision, post.ClearedRank, post.Detached = revision, 0, false; !post.NSFW {
		post.LabelRank = 0
	}
}
