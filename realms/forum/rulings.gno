package forum

import (
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

// ModeratePost hides a reply, reversibly.
func ModeratePost(cur realm, postID uint64, reason string) {
	c := begin(cur, "ModeratePost")
	loadReply(c, postID, "ModerateThread")
	c.authorize("")
	if c.thread.Sanction != records.Visible {
		refuse("thread " + decimal(c.thread.ID) + " is " + records.StatusName(c.thread.Sanction) + " already, with its replies")
	}
	impose(c, records.Hidden, requiredReason(reason), []address{c.actor})
}

// ModerateThread hides a thread with its title and replies, reversibly.
func ModerateThread(cur realm, threadID uint64, reason string) {
	c := begin(cur, "ModerateThread")
	loadOpening(c, threadID)
	c.authorize("")
	impose(c, records.Hidden, requiredReason(reason), []address{c.actor})
}

// RestorePost shows a hidden or removed reply again.
func RestorePost(cur realm, postID uint64, reason string) {
	c := begin(cur, "RestorePost")
	c.loadPost(postID)
	c.authorize("")
	restore(c, optionalReason(reason))
}

// RestoreThread shows a hidden or removed thread again.
func RestoreThread(cur realm, threadID uint64, reason string) {
	c := begin(cur, "RestoreThread")
	loadOpening(c, threadID)
	c.authorize("")
	restore(c, optionalReason(reason))
}

// DismissFlags ends a post's open case in its favour.
func DismissFlags(cur realm, postID uint64, reason string) {
	c := begin(cur, "DismissFlags")
	c.loadPost(postID)
	c.authorize("")
	dismiss(c, optionalReason(reason))
}

// impose hides or removes the loaded post. The rulers answer for it on appeal.
func impose(c *call, sanction uint64, reason string, rulers []address) {
	post := c.post
	heavier := sanction > post.Sanction
	higher := c.rank > post.Rank && (sanction == post.Sanction || c.rank == records.DAO)
	if post.Erased || !(heavier || higher) {
		unchanged(c, postName(c)+" is already "+records.StatusName(post.Status()))
		return
	}
	requireRank(c, post.ClearedRank, "this version of "+postName(c)+" was cleared")
	requireBond(c)

	k, inForce := cases.LiveCase(db, post), loadSettings()
	if k == nil {
		k = openCase(c, inForce)
	}
	if dequeue(k); k.Status == cases.Open {
		k.Status = cases.Upheld
	}
	k.Rulings++
	k.RuledBy, k.RuledAt, k.Reason, k.AppealUntil, k.Unheard = c.actor, c.now, reason, c.now+inForce.AppealWindow, false
	if c.rank > k.Rank {
		k.Rank = c.rank
	}
	addRulers(k, rulers)
	db.Save(k)

	if heavier {
		post.Sanction = sanction
	}
	if c.rank > post.Rank {
		post.Rank = c.rank
	}
	saveStatus(c)
	c.caseID = k.ID
	if sanction == records.Hidden {
		report(c, postEvent(c, "Moderated"), reason)
	} else {
		report(c, postEvent(c, "Removed"), reason)
	}
}

func addRulers(k *cases.Case, accounts []address) {
	from, to := db.Span(&cases.Ruler{Case: k.ID}, 1)
	count := to - from
	for _, account := range accounts {
		if ruler := (&cases.Ruler{Case: k.ID, Account: account}); count < limits.Rulers && !db.Load(ruler) {
			ruler.Ruling = k.Rulings
			db.Save(ruler)
			lockStake(account, true)
			count++
		}
	}
}

func restore(c *call, reason string) {
	post := c.post
	k := cases.LiveCase(db, post)
	isOpen := k != nil && k.Status == cases.Open
	switch {
	case post.Erased:
		refuse(postName(c) + " is erased and cannot come back")
	case post.Sanction != records.Visible:
		requireRank(c, post.Rank, postName(c)+" was "+records.StatusName(post.Sanction))
	case isOpen && c.rank == records.DAO:
		dismissCase(c, k, reason)
		return
	case post.ClearedRank == 0 || post.ClearedRank >= c.rank:
		unchanged(c, postName(c)+" is not hidden or removed")
		return
	}

	wasSanctioned := post.Sanction != records.Visible
	acquit(c)
	c.caseID = post.Case
	report(c, postEvent(c, "Restored"), reason)
	switch {
	case !wasSanctioned:
	case isOpen:
		endCase(c, k, cases.Dismissed, c.rank)
	case k == nil:
		// The case was settled: it shows as overturned, but its coins are gone.
		k = loadCase(c, post.Case)
		k.Status = cases.Overturned
		db.Save(k)
	case k.Status == cases.Upheld:
		endCase(c, k, cases.Overturned, c.rank)
	}
}

func dismiss(c *call, reason string) {
	if k := cases.LiveCase(db, c.post); k != nil && k.Status == cases.Open {
		dismissCase(c, k, reason)
	} else {
		unchanged(c, postName(c)+" has no open case")
	}
}

func dismissCase(c *call, k *cases.Case, reason string) {
	// An edit since the first flag is text that nobody has been asked to judge.
	if c.post.Revision == k.Revision {
		acquit(c)
	}
	c.caseID = k.ID
	report(c, "FlagsDismissed", reason)
	endCase(c, k, cases.Dismissed, c.rank)
}

// acquit lifts the post's sanction, and keeps lower ranks from imposing
// another until it is edited.
func acquit(c *call) {
	c.post.Sanction, c.post.Rank = records.Visible, 0
	if c.rank > c.post.ClearedRank {
		c.post.ClearedRank = c.rank
	}
	saveStatus(c)
}

func saveStatus(c *call) {
	markDeletion(c)
	records.UpdatePost(db, c.thread, c.post)
}
