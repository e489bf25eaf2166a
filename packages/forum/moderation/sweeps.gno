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
	hide := func(f *cases.File) bool {
		if c.Post.Status() >= records.Removed || objectToRuling(c, f, o) != "" {
			return false
		}
		impose(c, f, o)
		return true
	}
	return sweep(c, author, fromPostID, "hide", func() int { return visit(c, hide) })
}

func RestoreAuthor(c *call.Call, communityID uint64, account string, fromPostID uint64, reason string) (nextPostID uint64) {
	author := loadAuthor(c, communityID, account)
	reason = call.OptionalReason(reason)
	undo := func(f *cases.File) bool { return unsweep(c, f, reason) }
	return sweep(c, author, fromPostID, "restore", func() (done int) {
		// A source goes before its repost, which would else be cleared without it.
		if repost, source := c.Post.ID, ownSource(c); source != 0 && anyUndone(c, cases.LoadRulings(c.DB, c.Post.Rulings...)) {
			c.LoadPost(source)
			done = visit(c, undo)
			c.LoadPost(repost)
		}
		return done + visit(c, undo)
	})
}

// unsweep lifts what sweeps have imposed on the loaded post, if the caller may.
func unsweep(c *call.Call, f *cases.File, reason string) bool {
	if !anyUndone(c, f.Rulings) || !cases.Restorable(c.Thread, c.Post) || crowdedCourt(c, f) != "" {
		return false
	}
	sight := staffSight(c)
	for _, r := range f.Rulings {
		if isSanction(r) && !undoes(c, r) {
			sight = cases.Stale
		}
	}
	if sight == cases.Stale && f.Case != nil {
		if hadTurn(c, f.Case.Unswept) {
			return false
		}
		takeTurn(c, &f.Case.Unswept)
	}
	restore(c, f, reason, sight, func(r *cases.Ruling) bool { return undoes(c, r) })
	return true
}

func undoes(c *call.Call, r *cases.Ruling) bool {
	return r.Swept && r.Rank <= c.Rank
}

func anyUndone(c *call.Call, rulings []*cases.Ruling) bool {
	for _, r := range rulings {
		if undoes(c, r) {
			return true
		}
	}
	return false
}

// ownSource is the post that the loaded one reposts as it now reads, if it has the
// same author and community, or else 0.
func ownSource(c *call.Call) uint64 {
	source, post := &records.Thread{ID: c.Thread.RepostOf}, c.Post
	if post.SourceVersion == 0 || !c.DB.Load(source) || source.Author != post.Author || source.Community != c.Thread.Community {
		return 0
	}
	opening := &records.Post{ID: source.FirstPost}
	if c.DB.Load(opening); post.SourceVersion != opening.Edits+1 || post.SourceTitle != source.Retitles+1 {
		return 0
	}
	return opening.ID
}

func loadAuthor(c *call.Call, communityID uint64, account string) address {
	c.LoadCommunity(communityID)
	c.Authorize("")
	return c.LoadInferior(c.ReadAccount(account), false).Address
}

// visit offers the loaded post to act, unless a decided vote binds it, and returns
// how many posts that changed.
func visit(c *call.Call, act func(*cases.File) bool) int {
	c.CaseID = 0
	if f, refusal := knock(c); refusal == "" && act(f) {
		return 1
	}
	return 0
}

// sweep loads each of an author's posts in the loaded community for act, newest first.
func sweep(c *call.Call, author address, fromPostID uint64, verb string, act func() (done int)) (next uint64) {
	community, done := c.Place.Community, 0
	if next = fromPostID; next == 0 {
		next = records.LoadAccount(c.DB, author).LastPost
	} else if c.LoadPost(next).Author != author {
		call.Refuse("fromPostID " + call.Decimal(next) + " is not a post of " + string(author) + "; start from 0")
	}
	for scanned := 0; next != 0 && done < limits.SweepBatch && scanned < limits.SweepScan; scanned++ {
		if next = c.LoadPost(next).Previous; c.Thread.Community == community.ID {
			done += act()
		}
	}
	if done == 0 && next == 0 && fromPostID == 0 {
		call.Refuse(string(author) + " has no post in community " + community.Slug + " that you can " + verb + "; any that a decided vote binds must wait for its Execute or Close")
	}
	return next
}
