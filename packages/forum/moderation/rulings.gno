package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
)

// An order is a ruling as its maker gives it.
type order struct {
	sanction uint64
	reason   string
	vote     *cases.Vote // that it carries out, or nil
	swept    bool
}

func ModeratePost(c *call.Call, postID uint64, reason string) {
	c.LoadReply(postID, "ModerateThread")
	c.Authorize("")
	rule(c, order{sanction: records.Hidden, reason: call.RequiredReason(reason)})
}

func ModerateThread(c *call.Call, threadID uint64, reason string) {
	c.LoadOpening(threadID)
	c.Authorize("")
	rule(c, order{sanction: records.Hidden, reason: call.RequiredReason(reason)})
}

// Remove is the ruling of DeletePost or DeleteThread on another's post.
func Remove(c *call.Call, reason string) {
	rule(c, order{sanction: records.Removed, reason: call.RequiredReason(reason)})
}

func rule(c *call.Call, o order) {
	f := enter(c)
	if o.vote != nil && o.vote.Condemns(c.Post) < c.Post.Acquitted {
		// The court has heard that revision, so the vote can only lighten what the appeal left.
		if o.sanction == records.Hidden && !c.Post.Erased && replacedRemovals(f, o.vote.Condemns(c.Post)) != nil {
			impose(c, f, o)
		}
		return
	}
	if objection := objectToRuling(c, f, o); objection != "" {
		c.Unchanged(objection)
		return
	}
	impose(c, f, o)
}

// replacedRemovals are those that hiding a revision would replace.
func replacedRemovals(f *cases.File, revision uint64) (rulingIDs []uint64) {
	for _, r := range f.Rulings {
		if r.Sanction == records.Removed && r.Revision <= revision {
			rulingIDs = append(rulingIDs, r.ID)
		}
	}
	return rulingIDs
}

// objectToRuling says why the caller cannot impose a sanction, or gives "".
func objectToRuling(c *call.Call, f *cases.File, o order) string {
	post, sanction, removedAt := c.Post, o.sanction, f.RankOf(records.Removed)
	lightens := sanction == records.Hidden && removedAt != 0
	switch {
	case sanction == records.Hidden && !c.IsOpening() && c.Rank < records.DAO && threadRank(c) >= c.Rank:
		return "thread " + call.Decimal(c.Thread.ID) + " is " + records.StatusName(c.Thread.Sanction) + " already, with its replies"
	case post.Erased, !lightens && repeats(c, f, o):
		return c.PostName() + " is already " + records.StatusName(post.Status())
	case lightens && removedAt > c.Rank:
		return call.Outranked(removedAt, c.PostName()+" is already removed")
	case post.ClearedRank > c.Rank:
		return call.Outranked(post.ClearedRank, "this version of "+c.PostName()+" was cleared")
	case lightens && c.Rank <= post.Rank && hasLightened(c, f):
		return "a ruling was already taken back in case " + call.Decimal(f.Case.ID) + "; restore " + c.PostName() + ", or ask a higher rank"
	case lightens && crowdedCourt(c, f) != "":
		return crowdedCourt(c, f)
	}
	return outOfReach(c)
}

// repeats reports whether a ruling in force already says what an order does. A
// vote on a later revision says more, since an appeal can lift the one and not
// the other. Staff get no such turn: they can make revisions without end.
func repeats(c *call.Call, f *cases.File, o order) bool {
	for _, r := range f.Rulings {
		if r.Sanction == o.sanction && r.Rank >= c.Rank && (o.vote == nil || r.Revision >= o.vote.Condemns(c.Post)) {
			return true
		}
	}
	return false
}

// hasLightened reports whether the caller's rank has had its one turn to take a
// ruling back and leave the case live. Each ruling gives a new time to appeal, so
// more turns could keep a case open for ever.
func hasLightened(c *call.Call, f *cases.File) bool {
	return c.Rank < records.DAO && f.Case != nil && c.Rank <= f.Case.Lightened
}

func markLightened(c *call.Call, f *cases.File) {
	if f.Case != nil && f.Case.Lightened < c.Rank {
		f.Case.Lightened = c.Rank
	}
}

// outOfReach keeps a lower rank from ruling on what a higher one has taken off
// every page: an appeal would show it again.
func outOfReach(c *call.Call) string {
	if c.Place.Hidden > c.Rank {
		return call.Outranked(c.Place.Hidden, "category "+call.Decimal(c.Place.Category.ID)+" was hidden")
	}
	if c.Thread.Sanction == records.Removed && threadRank(c) > c.Rank {
		return call.Outranked(threadRank(c), "thread "+call.Decimal(c.Thread.ID)+" was removed")
	}
	return ""
}

// threadRank is the rank that it takes to restore the loaded thread, or 0.
func threadRank(c *call.Call) uint64 {
	opening := &records.Post{ID: c.Thread.FirstPost}
	if c.Thread.Sanction != records.Visible {
		c.DB.Load(opening)
	}
	return opening.Rank
}

// impose hides or removes the loaded post, in its live case or a new one. A vote
// rules on what its voters were shown, and takes its terms from their decision.
func impose(c *call.Call, f *cases.File, o order) {
	ruling := &cases.Ruling{Sanction: o.sanction, Revision: c.Post.Revision, Swept: o.swept}
	decided, sight, window := c.Now, staffSight(c), settings.InForce(c.DB).AppealWindow
	if o.vote != nil {
		ruling.Panel, ruling.Revision, sight = o.vote.Panel, o.vote.Condemns(c.Post), o.vote.Sight(c.Post)
		if o.vote.Decided < decided {
			decided, ruling.Decided = o.vote.Decided, o.vote.Decided
		}
		if o.vote.Window != 0 {
			window = o.vote.Window
		}
		// Only a vote that opened on a removed post has shown its voters the removed text.
		if len(o.vote.Asks) > 0 && !o.vote.Pleads(c.Post) {
			sight = cases.Stale
		}
	}
	if f.Case == nil {
		openCase(c, f, decided)
	}
	k := f.Case
	c.CaseID = k.ID
	logID := reportSanction(c, o)
	call.Notify(c, k.Author, inbox.Ruling, logID)

	// Hiding a removed post replaces the removal, and clears the post of that.
	if o.sanction == records.Hidden {
		ruling.Replaces = replacedRemovals(f, ruling.Revision)
	}
	if ruling.Replaces != nil {
		lift(c, f, func(r *cases.Ruling) bool { return records.Contains(ruling.Replaces, r.ID) })
		acquit(c, f, logID, sight)
		markLightened(c, f)
	}
	if ruling.Replaces != nil || !repeats(c, f, o) {
		if k.IsOpen() {
			dequeue(c, k)
		}
		c.DB.Delete(cases.AuthorLock(k))
		if k.Rulings++; c.Rank > k.Rank || c.Post.Rank == 0 {
			k.Rank = c.Rank
		}
		ruling.Entry, ruling.Deadline = logID, c.Now+window
		k.Ruling = record(c, f, ruling)
		c.DB.Save(cases.AuthorLock(k))
		addRuler(c, k, ruling.Panel)
	}
	commit(c, f)
}

func reportSanction(c *call.Call, o order) (logID uint64) {
	if o.sanction == records.Hidden {
		return c.Report(c.PostEvent("Moderated"), o.reason)
	}
	return c.Report(c.PostEvent("Removed"), o.reason)
}

// record stores the caller's ruling on the loaded post, and puts it in force.
func record(c *call.Call, f *cases.File, r *cases.Ruling) (rulingID uint64) {
	r.ID, r.Post, r.Case = c.DB.Len(tables.Ruling)+1, c.Post.ID, c.CaseID
	r.By, r.Rank, r.Time = c.Actor, c.Rank, c.Now
	c.DB.Save(r)
	f.Rulings = append(f.Rulings, r)
	return r.ID
}

// lift takes rulings out of force.
func lift(c *call.Call, f *cases.File, lifted func(*cases.Ruling) bool) {
	var kept []*cases.Ruling
	for _, r := range f.Rulings {
		if !lifted(r) {
			kept = append(kept, r)
		} else if r.Sanction != records.Visible {
			touchCase(c, r.Case)
		}
	}
	f.Rulings = kept
}

// touchCase rewrites a case whose summary in the export has changed, so that a
// backup that is catching up reads it again.
func touchCase(c *call.Call, caseID uint64) {
	if k := (&cases.Case{ID: caseID}); c.DB.Load(k) {
		c.DB.Save(k)
	}
}
