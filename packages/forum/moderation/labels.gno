package moderation

import (
	"strconv"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
)

func SetNSFW(c *call.Call, postID uint64, nsfw bool, reason string) {
	post := c.LoadPost(postID)
	c.AuthorizeStepDown(post.Author, nsfw)
	reason = call.OptionalReason(reason)
	switch name := "post " + call.Decimal(postID); {
	case post.Erased || post.Deleted:
		c.Unchanged(c.PostName() + " is " + records.StatusName(post.Status()))
		return
	case nsfw && c.Rank == records.DAO && post.ClearedRank > records.DAO:
		return // the court has cleared it since the DAO's proposal opened
	case post.NSFW == nsfw && (post.LabelRank >= c.Rank || (post.LabelRank == 0 && c.Rank != records.DAO)):
		c.Unchanged("nsfw is already " + strconv.FormatBool(nsfw) + " for " + name)
		return
	case post.NSFW:
		c.RequireRank(post.LabelRank, name+" was labelled")
	default:
		c.RequireRank(post.LabelRank, "this version of "+name+" was cleared")
	}

	label := func(f *cases.File) {
		if post.NSFW, post.LabelRank = nsfw, c.Rank; !nsfw && !shownToCaller(c, f) {
			post.LabelRank = 0
		}
	}
	if nsfw {
		Amend(c, label)
	} else {
		// Taking a label off hides nothing, so no clearance stands in its way.
		f := enter(c)
		label(f)
		commit(c, f)
	}
	c.Report("PostLabelSet", reason, "nsfw", strconv.FormatBool(nsfw))
}

// shownToCaller is false for the DAO if the post has changed since its vote opened.
func shownToCaller(c *call.Call, f *cases.File) bool {
	motion := cases.Binding(f.Motions, c.Now)
	return c.Rank != records.DAO || motion == nil || motion.Ask == cases.OnAppeal || votes.Load(c, records.DAO, int(motion.Proposal)).Shows(c.Post)
}
