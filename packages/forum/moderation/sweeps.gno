package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

func ModerateAuthor(c *call.Call, communityID uint64, account string, fromPostID uint64, reason string) (nextPostID uint64) {
	author := loadAuthor(c, communityID, account)
	o := order{sanction: records.Hidden, reason: call.RequiredReason(reason), swept: true}
	return sweep(c, author, fromPostID, "hide", func(f *cases.File) bool {
		if c.Post.Status() >= records.Removed || objectToRuling(c, f, o) != "" {
			return false
		}
		impose(c, f, o)
		return true
	})
}

func RestoreAuthor(c *call.Call, communityID uint64, account string, fromPostID uint64, reason string) (nextPostID uint64) {
	author := loadAuthor(c, communityID, account)
	reason = call.OptionalReason(reason)
	return sweep(c, author, fromPostID, "restore", func(f *cases.File) bool {
		undone, some, all := func(r *cases.Ruling) bool { return r.Swept && r.Rank <= c.Rank }, false, true
		for _, r := range f.Rulings {
			some, all = some || undone(r), all && (undone(r) || !isSanction(r))
		}
		if !some || !cases.Restorable(c.Thread, c.Post) || crowdedCourt(c, f) != "" {
			return false
		}
		if !all && f.Case != nil {
			if hadTurn(c, f.Case.Unswept) {
				return false
			}
			takeTurn(c, &f.Case.Unswept)
		}
		sight := staffSight(c)
		if !all {
			sight = cases.Stale
		} else if sweptWithSource(c, undone) {
			sight = cases.Whole
		}
		restore(c, f, reason, sight, undone)
		return true
	})
}

// sweptWithSource reports whether the loaded post reposts, as it now reads, a thread
// that the same sweep will restore, and so should not be parted from it.
func sweptWithSource(c *call.Call, undone func(*cases.Ruling) bool) bool {
	source, post := &records.Thread{ID: c.Thread.RepostOf}, c.Post
	if !c.IsOpening() || !c.DB.Load(source) || source.Author != post.Author || source.Community != c.Thread.Community {
		return false
	}
	opening := &records.Post{ID: source.FirstPost}
	c.DB.Load(opening)
	for _, r := range cases.LoadRulings(c.DB, opening.Rulings...) {
		if isSanction(r) && !undone(r) {
			return false
		}
	}
	return opening.Status() == records.Hidden && post.SourceVersion == opening.Edits+1 && post.SourceTitle == source.Retitles+1
}

func loadAuthor(c *call.Call, communityID uint64, account string) address {
	c.LoadCommunity(communityID)
	c.Authorize("")
	return c.LoadInferior(c.ReadAccount(account), false).Address
}

// sweep offers each of an author's posts in the loaded community to act, newest
// first. It passes over those that a decided vote binds.
func sweep(c *call.Call, author address, fromPostID uint64, verb string, act func(*cases.File) bool) (next uint64) {
	community, done := c.Place.Community, 0
	if next = fromPostID; next == 0 {
		next = records.LoadAccount(c.DB, author).LastPost
	} else if c.LoadPost(next).Author != author {
		call.Refuse("fromPostID " + call.Decimal(next) + " is not a post of " + string(author) + "; start from 0")
	}
	for scanned := 0; next != 0 && done < limits.SweepBatch && scanned < limits.SweepScan; scanned++ {
		next, c.CaseID = c.LoadPost(next).Previous, 0
		if c.Thread.Community != community.ID {
			continue
		}
		if f, refusal := knock(c); refusal == "" && act(f) {
			done++
		}
	}
	if done == 0 && next == 0 && fromPostID == 0 {
		call.Refuse(string(author) + " has no post in community " + community.Slug + " that you can " + verb)
	}
	return next
}
