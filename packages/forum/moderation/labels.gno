package moderation

import (
	"strconv"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
)

func SetNSFW(c *call.Call, postID uint64, nsfw bool, reason string) {
	c.LoadPost(postID)
	setLabel(c, nsfw, reason, staffSight(c))
}

func setLabel(c *call.Call, nsfw bool, reason string, sight cases.Sight) {
	post := c.Post
	c.AuthorizeStepDown(post.Author, nsfw)
	reason = call.OptionalReason(reason)
	switch name := "post " + call.Decimal(post.ID); {
	case post.Erased || post.Deleted:
		c.Unchanged(c.PostName() + " is " + records.StatusName(post.Status()))
		return
	case nsfw && c.Rank == records.DAO && clearedByCourt(c):
		return
	case post.NSFW == nsfw && (post.LabelRank >= c.Rank || (post.LabelRank == 0 && c.Rank != records.DAO)):
		c.Unchanged("nsfw is already " + strconv.FormatBool(nsfw) + " for " + name)
		return
	case post.NSFW:
		c.RequireRank(post.LabelRank, name+" was labelled")
	default:
		c.RequireRank(post.LabelRank, "this version of "+name+" was cleared")
	}

	label := func(*cases.File) { post.NSFW, post.LabelRank = nsfw, c.Rank }
	if nsfw {
		Amend(c, label)
	} else {
		// Taking a label off hides nothing, so no clearance stands in its way.
		f := enter(c)
		label(f)
		showAsJudged(c, sight)
		commit(c, f)
	}
	c.Report("PostLabelSet", reason, "nsfw", strconv.FormatBool(nsfw))
}

// clearedByCourt reports whether the court has cleared the loaded post as it
// is now, or has voted to.
func clearedByCourt(c *call.Call) bool {
	for _, appeal := range cases.LoadFile(c.DB, c.Forum, c.Post).InCourt(c.Forum) {
		vote := votes.Load(c, records.Court, int(appeal.Proposal))
		if vote.Passes && vote.Decided <= c.Now && vote.Sight(c.Post) != cases.Stale && votes.AskOutcome(c, c.Forum.CourtPath, appeal.Proposal) == votes.Live {
			return true
		}
	}
	return c.Post.ClearedRank > records.DAO
}
