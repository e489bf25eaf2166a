package records

import "gno.land/p/gnoforum/store/v0"

// sourceStep is what a revision of a repost's source adds to the repost's own.
const sourceStep = 1 << 32

// FollowSource brings a repost's revision up to date. Its readers see its source
// too, so a change there is a revision here, which nobody has judged.
func FollowSource(db store.DB, thread *Thread, post *Post) {
	source := &Thread{ID: thread.RepostOf}
	if post.ID != thread.FirstPost || !db.Load(source) {
		return
	}
	opening := &Post{ID: source.FirstPost}
	if db.Load(opening); post.Revision/sourceStep != opening.Revision {
		SetRevision(post, opening.Revision*sourceStep+post.Revision%sourceStep)
	}
}

// SetRevision ends what held for the post's last revision alone.
func SetRevision(post *Post, revision uint64) {
	if post.Revision, post.ClearedRank = revision, 0; !post.NSFW {
		post.LabelRank = 0
	}
}
