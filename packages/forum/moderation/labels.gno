package moderation

import (
	"strconv"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

func SetNSFW(c *call.Call, postID uint64, nsfw bool, reason string) {
	post := c.LoadPost(postID)
	c.AuthorizeStepDown(post.Author, nsfw)
	reason = call.OptionalReason(reason)
	switch {
	case post.Erased || post.Deleted:
		c.RequireVisible()
	case post.NSFW == nsfw && (post.LabelRank == 0 || post.LabelRank >= c.Rank):
		call.Refuse("nsfw is already " + strconv.FormatBool(nsfw) + " for post " + call.Decimal(postID))
	case post.NSFW:
		c.RequireRank(post.LabelRank, "post "+call.Decimal(postID)+" was labelled")
	default:
		c.RequireRank(post.LabelRank, "this version of post "+call.Decimal(postID)+" was cleared")
	}

	post.NSFW, post.LabelRank = nsfw, c.Rank
	records.UpdatePost(c.DB, c.Thread, post)
	c.Report("PostLabelSet", reason, "nsfw", strconv.FormatBool(nsfw))
}
