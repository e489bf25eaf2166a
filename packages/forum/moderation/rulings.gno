package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

func ModeratePost(c *call.Call, postID uint64, reason string) {
	c.LoadReply(postID, "ModerateThread")
	c.Authorize("")
	if c.Thread.Sanction != records.Visible {
		call.Refuse("thread " + call.Decimal(c.Thread.ID) + " is " + records.StatusName(c.Thread.Sanction) + " already, with its replies")
	}
	Impose(c, records.Hidden, call.RequiredReason(reason), []address{c.Actor})
}

func ModerateThread(c *call.Call, threadID uint64, reason string) {
	c.LoadOpening(threadID)
	c.Authorize("")
	Impose(c, records.Hidden, call.RequiredReason(reason), []address{c.Actor})
}

func RestorePost(c *call.Call, postID uint64, reason string) {
	c.LoadPost(postID)
	c.Authorize("")
	restore(c, call.OptionalReason(reason))
}

func RestoreThread(c *call.Call, threadID uint64, reason string) {
	c.LoadOpening(threadID)
	c.Authorize("")
	restore(c, call.OptionalReason(reason))
}

func DismissFlags(c *call.Call, postID uint64, reason string) {
	c.LoadPost(postID)
	c.Authorize("")
	dismiss(c, call.OptionalReason(reason))
}

// Impose hides or removes the loaded post. The rulers answer for it on appeal.
func Impose(c *call.Call, sanction uint64, reason string, rulers []address) {
	post := c.Post
	heavier := sanction > post.Sanction
	higher := c.Rank > post.Rank && (sanction == post.Sanction || c.Rank == records.DAO)
	if post.Erased || !(heavier || higher) {
		c.Unchanged(c.PostName() + " is already " + records.StatusName(post.Status()))
		return
	}
	c.RequireRank(post.ClearedRank, "this version of "+c.PostName()+" was cleared")
	requireInReach(c)
	coins.RequireBond(c)

	k, inForce := cases.LiveCase(c.DB, post), c.Settings()
	if k == nil {
		k = openCase(c, inForce)
	}
	if dequeue(c, k); k.Status == cases.Open {
		k.Status = cases.Upheld
	}
	k.Rulings++
	if sanction >= post.Sanction {
		k.RuledBy, k.Reason = c.Actor, reason
	}
	// A ruling that was lifted, or went unheard, lends a later one no rank.
	if c.Rank > k.Rank || post.Rank == 0 || k.Unheard {
		k.Rank = c.Rank
	}
	if c.Rank > k.RankSince && k.Status == cases.Appealed {
		k.RankSince = c.Rank
	}
	k.RuledAt, k.AppealUntil, k.AppealWindow, k.Unheard = c.Now, c.Now+inForce.AppealWindow, inForce.AppealWindow, false
	addRulers(c, k, rulers)
	c.DB.Save(k)

	if heavier {
		post.Sanction = sanction
	}
	if c.Rank > post.Rank {
		post.Rank = c.Rank
	}
	SaveStatus(c)
	c.CaseID = k.ID
	if sanction == records.Hidden {
		c.Report(c.PostEvent("Moderated"), reason)
	} else {
		c.Report(c.PostEvent("Removed"), reason)
	}
}

// requireInReach keeps a community's staff from ruling on what the forum's have
// taken off every page: an appeal would show it again.
func requireInReach(c *call.Call) {
	if c.Place.Hidden >= records.Deputy {
		c.RequireRank(c.Place.Hidden, "category "+call.Decimal(c.Place.Category.ID)+" was hidden")
	}
	if opening := (&records.Post{ID: c.Thread.FirstPost}); c.Thread.Sanction == records.Removed && c.DB.Load(opening) && opening.Rank >= records.Deputy {
		c.RequireRank(opening.Rank, "thread "+call.Decimal(c.Thread.ID)+" was removed")
	}
}

func addRulers(c *call.Call, k *cases.Case, accounts []address) {
	from, to := store.Span(c.DB, &cases.Ruler{Case: k.ID}, 1)
	count := to - from
	for _, account := range accounts {
		ruler := &cases.Ruler{Case: k.ID, Account: account}
		known := c.DB.Load(ruler)
		if !known && count >= limits.Rulers {
			continue
		}
		ruler.Add(k)
		c.DB.Save(ruler)
		if !known {
			coins.LockStake(c, account, true)
			count++
		}
	}
}

func restore(c *call.Call, reason string) {
	post := c.Post
	k := cases.LiveCase(c.DB, post)
	isOpen := k != nil && k.Status == cases.Open
	switch {
	case !cases.Restorable(c.Thread, post):
		call.Refuse(c.PostName() + " is erased and cannot come back")
	case post.Sanction != records.Visible:
		c.RequireRank(post.Rank, c.PostName()+" was "+records.StatusName(post.Sanction))
	case isOpen && c.Rank == records.DAO:
		dismissCase(c, k, reason)
		return
	case post.ClearedRank == 0 || post.ClearedRank >= c.Rank:
		c.Unchanged(c.PostName() + " is not hidden or removed")
		return
	}

	wasSanctioned := post.Sanction != records.Visible
	acquit(c)
	c.CaseID = post.Case
	c.Report(c.PostEvent("Restored"), reason)
	switch {
	case !wasSanctioned:
	case isOpen:
		endCase(c, k, cases.Dismissed, c.Rank)
	case k == nil:
		// The case was settled: it shows as overturned, but its coins are gone.
		k = loadCase(c, post.Case)
		k.Status = cases.Overturned
		c.DB.Save(k)
	case k.Status == cases.Upheld:
		endCase(c, k, cases.Overturned, c.Rank)
	}
}

func dismiss(c *call.Call, reason string) {
	if k := cases.LiveCase(c.DB, c.Post); k != nil && k.Status == cases.Open {
		dismissCase(c, k, reason)
	} else {
		c.Unchanged(c.PostName() + " has no open case")
	}
}

func dismissCase(c *call.Call, k *cases.Case, reason string) {
	// An edit since the first flag is text that nobody has been asked to judge.
	if c.Post.Revision == k.Flagged.Revision {
		acquit(c)
	}
	c.CaseID = k.ID
	c.Report("FlagsDismissed", reason)
	endCase(c, k, cases.Dismissed, c.Rank)
}

// acquit lifts the post's sanction, and keeps lower ranks from imposing
// another until it is edited.
func acquit(c *call.Call) {
	c.Post.Sanction, c.Post.Rank = records.Visible, 0
	if c.Rank > c.Post.ClearedRank {
		c.Post.ClearedRank = c.Rank
	}
	SaveStatus(c)
}

func SaveStatus(c *call.Call) {
	coins.MarkDeletion(c)
	records.UpdatePost(c.DB, c.Thread, c.Post)
}
