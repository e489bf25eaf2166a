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

// pleads reports whether the order is that of a vote which opened on the removed
// post to hide it instead. Only such a vote has shown its voters the removed text.
func (o order) pleads(post *records.Post) bool {
	return o.sanction == records.Hidden && o.vote != nil && records.Contains(o.vote.Lightens, post.ID)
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
	if o.vote != nil && o.vote.Forestalled(c.Post) {
		// The vote can only lighten what the appeal left.
		if o.sanction == records.Hidden && !c.Post.Erased && replacedRemovals(f, o.vote.Condemns(c.Post)) != nil {
			impose(c, f, o)
		}
		return
	}
	if objection := objectToRuling(c, f, o); objection != "" {
		c.Unchanged(objection)
		// An earlier vote may have hidden the post without clearing it.
		if o.pleads(c.Post) && !c.Post.Erased && o.vote.Sight(c.Post) != cases.Stale && c.Post.ClearedRank < c.Rank {
			c.CaseID = c.Post.Case
			acquit(c, f, reportSanction(c, o), o.vote.Sight(c.Post))
			commit(c, f)
		}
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
		if o.sanction == records.Removed && c.IsOpening() && c.Thread.DeletedAt == 0 && o.vote.Lifetime > c.Thread.Lifetime {
			c.Thread.Lifetime = o.vote.Lifetime
		}
		if len(o.vote.Asks) > 0 && !o.pleads(c.Post) {
			sight = cases.Stale
		}
	}
	if f.Case == nil {
		openCase(c, f, decided)
	} else if !f.Case.IsOpen() && f.Sanctions(f.Case) == nil {
		f.Case.Renewed = decided
	}
	k := f.Case
	c.CaseID = k.ID
	logID := reportSanction(c, o)
	call.Notify(c, k.Author, inbox.Ruling, logID)

	if o.sanction == records.Hidden {
		lighten(c, f, o, ruling, logID, sight)
	}
	if ruling.Replaces != nil || !repeats(c, f, o) {
		if k.IsOpen() {
			dequeue(c, k)
		}
		c.DB.Delete(cases.AuthorLock(k))
		if k.Rulings++; c.Rank > k.Rank || c.Post.Rank == 0 {
			k.Rank = c.Rank
		}
		ruling.Entry, ruling.Deadline = logID, deadline(c, ruling, window)
		k.Ruling = record(c, f, ruling)
		c.DB.Save(cases.AuthorLock(k))
		addRuler(c, k, ruling.Panel)
	}
	commit(c, f)
}

// deadline ends the time to appeal a ruling. It cuts short that of none which it replaces.
func deadline(c *call.Call, r *cases.Ruling, window uint64) uint64 {
	latest := c.Now + window
	for _, removal := range cases.LoadRulings(c.DB, r.Replaces...) {
		if removal.Deadline > latest {
			latest = removal.Deadline
		}
	}
	return latest
}

// lighten has a hiding replace the removals that it covers, and clears the post of
// those. A vote that was asked to do so clears it even if they have gone meanwhile.
func lighten(c *call.Call, f *cases.File, o order, hiding *cases.Ruling, logID uint64, sight cases.Sight) {
	if hiding.Replaces = replacedRemovals(f, hiding.Revision); hiding.Replaces != nil {
		hiding.Overruled = o.vote != nil && o.vote.Forestalled(c.Post)
		lift(c, f, func(r *cases.Ruling) bool { return records.Contains(hiding.Replaces, r.ID) })
		takeTurn(c, &f.Case.Lightened)
	}
	if hiding.Replaces != nil || o.pleads(c.Post) {
		acquit(c, f, logID, sight)
	}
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
