package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

const flagDay = 86400

func FlagPost(c *call.Call, postID uint64, reason string) (caseID uint64) {
	post := c.LoadPost(postID)
	// A thread that flags have hidden still takes flags, towards a proposal. So
	// its opening post is judged by itself, below.
	thread := c.Thread
	if c.IsOpening() {
		c.Thread = nil
	}
	c.Authorize("")
	c.Thread = thread
	k, inForce := cases.LiveCase(c.DB, post), c.Settings()
	flagger := requireMayFlag(c, k)
	countFlag(c, inForce)
	flag := &cases.Flag{
		Flagger: c.Actor, Time: c.Now, Reason: call.OptionalReason(reason), Deposit: inForce.FlagDeposit,
		Weight: cases.Weight(c.Account, c.Member, c.Member.Rank(c.Forum, c.Place)),
	}
	c.Charge(flag.Deposit)

	c.DB.Save(c.Account)
	if k == nil {
		k = openCase(c, inForce)
		c.DB.Save(post)
	}
	k.Flags++
	k.Score += flag.Weight
	if flag.Weight == cases.TrustedWeight {
		k.Trusted++
	}
	c.CaseID, flag.Case, flag.Number = k.ID, k.ID, k.Flags
	flagger.Case, flagger.Revision = k.ID, post.Revision
	c.DB.Save(flag)
	c.DB.Save(flagger)
	if flag.Weight != 0 || k.Position == 0 {
		if k.Position != 0 {
			c.DB.Delete(&cases.Place{Position: k.Position})
		}
		k.Position = c.DB.Len(tables.Flag)
		c.DB.Save(&cases.Place{Position: k.Position, Case: k.ID})
	}
	c.DB.Save(k)
	c.Enqueue(call.Decimal(k.Community), call.Decimal(k.ID), call.Decimal(flag.Number), flag.Weight)
	c.Emit("PostFlagged", "weight", call.Decimal(flag.Weight))

	if inForce.HideFlags != 0 && k.Trusted >= inForce.HideFlags {
		hidePendingReview(c)
	}
	if inForce.ProposeScore != 0 && k.Score >= inForce.ProposeScore {
		proposeAutomatically(c, k)
	}
	return k.ID
}

func requireMayFlag(c *call.Call, live *cases.Case) *cases.Flagger {
	post := c.Post
	flagger := &cases.Flagger{Post: post.ID, Account: c.Actor}
	flaggedBefore := c.DB.Load(flagger)
	switch {
	case c.Actor == post.Author:
		call.Refuse(c.PostName() + " is your own; edit or delete it instead")
	case post.Deleted || post.Rank != 0:
		c.RequireVisible()
	case live != nil && live.Status != cases.Open:
		call.Refuse("case " + call.Decimal(live.ID) + " on " + c.PostName() + " is " + cases.StatusName(live.Status) + " and takes no more flags")
	case live != nil && flagger.Case == live.ID:
		call.Refuse(string(c.Actor) + " has already flagged " + c.PostName() + " in case " + call.Decimal(live.ID))
	case flaggedBefore && flagger.Revision == post.Revision:
		if earlier := (&cases.Case{ID: flagger.Case}); c.DB.Load(earlier) && earlier.Status != cases.Lapsed {
			call.Refuse(string(c.Actor) + " flagged this version of " + c.PostName() + " in case " + call.Decimal(earlier.ID) + ", which was " + cases.StatusName(earlier.Status))
		}
	}
	return flagger
}

// countFlag counts a flag against the caller's day, which starts with the
// first flag in it.
func countFlag(c *call.Call, inForce *records.Settings) {
	account := c.Account
	if c.Now >= account.FlagDay+flagDay {
		account.FlagDay, account.FlagsToday = c.Now, 0
	}
	if account.FlagsToday >= inForce.FlagsPerDay {
		call.Refuse(string(c.Actor) + " has reached the limit of " + call.Decimal(inForce.FlagsPerDay) + " flags a day; flag again in " + call.Decimal(account.FlagDay+flagDay-c.Now) + "s")
	}
	account.FlagsToday++
}

// openCase opens a case on the loaded post. The caller saves both.
func openCase(c *call.Call, inForce *records.Settings) *cases.Case {
	post := c.Post
	k := &cases.Case{
		ID: c.DB.Len(tables.Case) + 1, Post: post.ID, Community: c.Thread.Community, Author: post.Author,
		Time: c.Now, Lapses: c.Now + inForce.CaseLifetime, Earlier: post.Case, Flagged: cases.SnapshotOf(c.Thread, post),
	}
	post.Case, c.CaseID = k.ID, k.ID
	coins.LockStake(c, post.Author, true)
	c.Emit("CaseOpened")
	return k
}

// hidePendingReview hides a post for its flags, unless a moderator wrote it or
// has cleared it.
func hidePendingReview(c *call.Call) {
	post := c.Post
	author := records.LoadMember(c.DB, post.Author, c.Thread.Community)
	if post.Sanction != records.Visible || post.ClearedRank != 0 || author.Rank(c.Forum, c.Place) >= records.Moderator {
		return
	}
	post.Sanction = records.Hidden
	SaveStatus(c)
	c.Report(c.PostEvent("HiddenByFlags"), "")
}

func dequeue(c *call.Call, k *cases.Case) {
	if k.Status == cases.Open && k.Flags > 0 {
		c.DB.Delete(&cases.Place{Position: k.Position})
		c.Dequeue(call.Decimal(k.ID))
	}
}
