package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

func RestorePost(c *call.Call, postID uint64, reason string) {
	c.LoadPost(postID)
	c.Authorize("")
	restoreOrRefuse(c, call.OptionalReason(reason))
}

func RestoreThread(c *call.Call, threadID uint64, reason string) {
	c.LoadOpening(threadID)
	c.Authorize("")
	restoreOrRefuse(c, call.OptionalReason(reason))
}

func DismissFlags(c *call.Call, postID uint64, reason string) {
	c.LoadPost(postID)
	c.Authorize("")
	reason, f := call.OptionalReason(reason), enter(c)
	if !f.Case.IsOpen() {
		c.Unchanged(c.PostName() + " has no open case")
		return
	}
	// The case's page shows what was flagged, and not an edit since.
	if c.Post.Revision == f.Case.Flagged.Revision {
		dismiss(c, f, reason, staffSight(c))
	} else {
		dismiss(c, f, reason, cases.Stale)
	}
}

func restoreOrRefuse(c *call.Call, reason string) {
	f := enter(c)
	if objection := objectToRestoring(c, f); objection != "" {
		c.Unchanged(objection)
		return
	}
	restore(c, f, reason, staffSight(c), isSanction)
}

// objectToRestoring says why the caller cannot restore the post, or gives "".
// Restoring one that a lower rank has cleared raises that rank.
func objectToRestoring(c *call.Call, f *cases.File) string {
	switch post := c.Post; {
	case !cases.Restorable(c.Thread, post):
		return c.PostName() + " is erased and cannot come back"
	case post.Rank > c.Rank:
		sanction := post.Sanction
		if f.RankOf(sanction) < post.Rank {
			sanction = records.Hidden // above the rank that removed it
		}
		return call.Outranked(post.Rank, c.PostName()+" was "+records.StatusName(sanction))
	case post.Sanction != records.Visible:
		return crowdedCourt(c, f)
	case post.ClearedRank == 0 || post.ClearedRank >= c.Rank:
		return c.PostName() + " is not hidden or removed"
	}
	return ""
}

// crowdedCourt bounds a post's pending appeals. It holds up the staff, who would
// otherwise lift and rule for ever, so that no author is ever held up.
func crowdedCourt(c *call.Call, f *cases.File) string {
	if c.Rank < records.DAO && len(f.InCourt(c.Forum)) >= limits.AppealsBeforeRestoring {
		return "the court is hearing " + call.Decimal(limits.AppealsBeforeRestoring) + " appeals on " + c.PostName() + "; wait for one to end"
	}
	return ""
}

func isSanction(r *cases.Ruling) bool {
	return r.Sanction != records.Visible
}

// restore lifts rulings, and clears what the caller was shown.
func restore(c *call.Call, f *cases.File, reason string, sight cases.Sight, lifted func(*cases.Ruling) bool) {
	c.CaseID = c.Post.Case
	event := c.PostEvent("Restored")
	if lift(c, f, lifted); f.Standing().Ruling != nil {
		event = "RulingLifted"
	}
	logID := c.Report(event, reason)
	sanctioned := c.Post.Sanction != records.Visible
	if sanctioned {
		call.Notify(c, c.Post.Author, inbox.Ruling, logID)
	}
	acquit(c, f, logID, sight)
	if sanctioned && f.Case.IsOpen() {
		endCase(c, f, cases.Dismissed, c.Rank)
	} else {
		commitOrOverturn(c, f, c.Rank)
	}
}

// commitOrOverturn commits, and ends a case that has no ruling, appeal or passed
// take-down left.
func commitOrOverturn(c *call.Call, f *cases.File, rank uint64) {
	if k := f.Case; k != nil && !k.IsOpen() && len(f.Sanctions(k)) == 0 && len(f.InCourt(c.Forum)) == 0 && !awaitsTakeDown(c) {
		endCase(c, f, cases.Overturned, rank)
	} else {
		commit(c, f)
	}
}

// awaitsTakeDown reports whether a passed take-down will yet rule on the loaded
// post. It must find the same case whichever vote is executed first.
func awaitsTakeDown(c *call.Call) bool {
	for _, vote := range cases.TakeDowns(c.DB, c.Forum, c.Post.ID, c.Now) {
		if !vote.Forestalled(c.Post) {
			return true
		}
	}
	return false
}

// dismiss ends an open case, and clears what the caller was shown.
func dismiss(c *call.Call, f *cases.File, reason string, sight cases.Sight) {
	c.CaseID = f.Case.ID
	logID := c.Report("FlagsDismissed", reason)
	if f.Case.Concealed {
		call.Notify(c, c.Post.Author, inbox.Ruling, logID)
	}
	acquit(c, f, logID, sight)
	endCase(c, f, cases.Dismissed, c.Rank)
}

// staffSight is what a caller can see of the loaded post.
func staffSight(c *call.Call) cases.Sight {
	if records.LacksSource(c.DB, c.Thread, c.Post) || records.HidesSource(c.Post) {
		return cases.OwnWords
	}
	return cases.Whole
}

// acquit clears the post as it is now, which keeps lower ranks from taking it
// out of sight. Only the highest clearance stays in force.
func acquit(c *call.Call, f *cases.File, logID uint64, sight cases.Sight) {
	if sight != cases.Stale && c.Rank > f.Standing().Cleared {
		showAsJudged(c, sight)
		lift(c, f, func(r *cases.Ruling) bool { return !isSanction(r) })
		record(c, f, &cases.Ruling{Revision: c.Post.Revision, Entry: logID})
	}
}

// showAsJudged has a repost go on with its source or without, as the highest rank
// that has cleared it, or its label, was shown it.
func showAsJudged(c *call.Call, sight cases.Sight) {
	post := c.Post
	if c.Rank < post.Detached || c.Rank < post.ClearedRank || (c.Rank < post.LabelRank && !post.NSFW) {
		return
	}
	if post.Detached = 0; sight == cases.OwnWords {
		post.Detached = c.Rank
	}
}
