package forum

import (
	"strconv"

	"gno.land/p/gnoforum/records/v0"
)

// SetNSFW labels a post, which keeps it out of lists, feeds and search. Its
// author may set the label; only posts.label clears it.
func SetNSFW(cur realm, postID uint64, nsfw bool, reason string) {
	c := begin(cur, "SetNSFW")
	post := c.loadPost(postID)
	authorizeStepDown(c, post.Author, nsfw)
	reason = optionalReason(reason)
	switch {
	case post.Erased || post.Deleted:
		requireVisible(c)
	case post.NSFW == nsfw && (post.LabelRank == 0 || post.LabelRank >= c.rank):
		refuse("nsfw is already " + strconv.FormatBool(nsfw) + " for post " + decimal(postID))
	case post.NSFW:
		requireRank(c, post.LabelRank, "post "+decimal(postID)+" was labelled")
	default:
		requireRank(c, post.LabelRank, "this version of post "+decimal(postID)+" was cleared")
	}

	post.NSFW, post.LabelRank = nsfw, c.rank
	records.UpdatePost(db, c.thread, post)
	report(c, "PostLabelSet", reason, "nsfw", strconv.FormatBool(nsfw))
}
