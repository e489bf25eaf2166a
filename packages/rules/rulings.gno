package rules

import (
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

func ModeratePost(c *call, postID uint64, reason string) {
	loadReply(c, postID, "ModerateThread")
	c.Authorize("")
	if c.Thread.Sanction != records.Visible {
		refuse("thread " + decimal(c.Thread.ID) + " is " + records.StatusName(c.Thread.Sanction) + " already, with its replies")
	}
	impose(c, records.Hidden, requiredReason(reason), []address{c.Actor})
}

func ModerateThread(c *call, threadID uint64, reason string) {
	loadOpening(c, threadID)
	c.Authorize("")
	impose(c, records.Hidden, requiredReason(reason), []address{c.Actor})
}

func RestorePost(c *call, postID uint64, reason string) {
	c.LoadPost(postID)
	c.Authorize("")
	restore(c, optionalReason(reason))
}

func RestoreThread(c *call, threadID uint64, reason string) {
	loadOpening(c, threadID)
	c.Authorize("")
	restore(c, optionalReason(reason))
}

func DismissFlags(c *call, postID uint64, reason string) {
	c.LoadPost(postID)
	c.Authorize("")
	dismiss(c, optionalReason(reason))
}

// impose hides or removes the loaded post. The rulers answer for it on appeal.
func impose(c *call, sanction uint64, reason string, rulers []address) {
	post := c.Post
	heavier := sanction > post.Sanction
	higher := c.Rank > post.Rank && (sanction == post.Sanction || c.Rank == records.DAO)
	if post.Erased || !(heavier || higher) {
		unchanged(c, postName(c)+" is already "+records.StatusName(post.Status()))
		return
	}
	requireRank(c, post.ClearedRank, "this version of "+postName(c)+" was cleared")
	requireInReach(c)
	requireBond(c)

	k, inForce := cases.LiveCase(c.DB, post), loadSettings(c)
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
	saveStatus(c)
	c.CaseID = k.ID
	if sanction == records.Hidden {
		report(c, postEvent(c, "Moderated"), reason)
	} else {
		report(c, postEvent(c, "Removed"), reason)
	}
}

// requireInReach keeps a community's staff from ruling on what the forum's have
// taken off every page: an appeal would show it again.
func requireInReach(c *call) {
	if c.Place.Hidden >= records.Deputy {
		requireRank(c, c.Place.Hidden, "category "+decimal(c.Place.Category.ID)+" was hidden")
	}
	if opening := (&records.Post{ID: c.Thread.FirstPost}); c.Thread.Sanction == records.Removed && c.DB.Load(opening) && opening.Rank >= records.Deputy {
		requireRank(c, opening.Rank, "thread "+decimal(c.Thread.ID)+" was removed")
	}
}

func addRulers(c *call, k *cases.Case, accounts []address) {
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
			lockStake(c, account, true)
			count++
		}
	}
}

func restore(c *call, reason string) {
	post := c.Post
	k := cases.LiveCase(c.DB, post)
	isOpen := k != nil && k.Status == cases.Open
	switch {
	case !cases.Restorable(c.Thread, post):
		refuse(postName(c) + " is erased and cannot come back")
	case post.Sanction != records.Visible:
		requireRank(c, post.Rank, postName(c)+" was "+records.StatusName(post.Sanction))
	case isOpen && c.Rank == records.DAO:
		dismissCase(c, k, reason)
		return
	case post.ClearedRank == 0 || post.ClearedRank >= c.Rank:
		unchanged(c, postName(c)+" is not hidden or removed")
		return
	}

	wasSanctioned := post.Sanction != records.Visible
	acquit(c)
	c.CaseID = post.Case
	report(c, postEvent(c, "Restored"), reason)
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

func dismiss(c *call, reason string) {
	if k := cases.LiveCase(c.DB, c.Post); k != nil && k.Status == cases.Open {
		dismissCase(c, k, reason)
	} else {
		unchanged(c, postName(c)+" has no open case")
	}
}

func dismissCase(c *call, k *cases.Case, reason string) {
	// An edit since the first flag is text that nobody has been asked to judge.
	if c.Post.Revision == k.Flagged.Revision {
		acquit(c)
	}
	c.CaseID = k.ID
	report(c, "FlagsDismissed", reason)
	endCase(c, k, cases.Dismissed, c.Rank)
}

// acquit lifts the post's sanction, and keeps lower ranks from imposing
// another until it is edited.
func acquit(c *call) {
	c.Post.Sanction, c.Post.Rank = records.Visible, 0
	if c.Rank > c.Post.ClearedRank {
		c.Post.ClearedRank = c.Rank
	}
	saveStatus(c)
}

func saveStatus(c *call) {
	markDeletion(c)
	records.UpdatePost(c.DB, c.Thread, c.Post)
}
