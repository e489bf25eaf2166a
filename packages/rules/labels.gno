package rules

import (
	"strconv"

	"gno.land/p/gnoforum/records/v0"
)

func SetNSFW(c *call, postID uint64, nsfw bool, reason string) {
	post := c.LoadPost(postID)
	authorizeStepDown(c, post.Author, nsfw)
	reason = optionalReason(reason)
	switch {
	case post.Erased || post.Deleted:
		requireVisible(c)
	case post.NSFW == nsfw && (post.LabelRank == 0 || post.LabelRank >= c.Rank):
		refuse("nsfw is already " + strconv.FormatBool(nsfw) + " for post " + decimal(postID))
	case post.NSFW:
		requireRank(c, post.LabelRank, "post "+decimal(postID)+" was labelled")
	default:
		requireRank(c, post.LabelRank, "this version of post "+decimal(postID)+" was cleared")
	}

	post.NSFW, post.LabelRank = nsfw, c.Rank
	records.UpdatePost(c.DB, c.Thread, post)
	report(c, "PostLabelSet", reason, "nsfw", strconv.FormatBool(nsfw))
}
