package rules

import (
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/tables/v0"
)

const flagDay = 86400

func FlagPost(c *call, postID uint64, reason string) (caseID uint64) {
	post := c.LoadPost(postID)
	// A thread that flags have hidden still takes flags, towards a proposal. So
	// its opening post is judged by itself, below.
	thread := c.Thread
	if isOpening(c) {
		c.Thread = nil
	}
	c.Authorize("")
	c.Thread = thread
	k, inForce := cases.LiveCase(c.DB, post), loadSettings(c)
	flagger := requireMayFlag(c, k)
	countFlag(c, inForce)
	flag := &cases.Flag{
		Flagger: c.Actor, Time: c.Now, Reason: optionalReason(reason), Deposit: inForce.FlagDeposit,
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
	c.DB.Save(k)
	c.Enqueue(decimal(k.Community), decimal(k.ID), decimal(flag.Number), flag.Weight)
	c.Emit("PostFlagged", "weight", decimal(flag.Weight))

	if inForce.HideFlags != 0 && k.Trusted >= inForce.HideFlags {
		hidePendingReview(c)
	}
	if inForce.ProposeScore != 0 && k.Score >= inForce.ProposeScore {
		proposeAutomatically(c, k)
	}
	return k.ID
}

func requireMayFlag(c *call, live *cases.Case) *cases.Flagger {
	post := c.Post
	flagger := &cases.Flagger{Post: post.ID, Account: c.Actor}
	flaggedBefore := c.DB.Load(flagger)
	switch {
	case c.Actor == post.Author:
		refuse(postName(c) + " is your own; edit or delete it instead")
	case post.Deleted || post.Rank != 0:
		requireVisible(c)
	case live != nil && live.Status != cases.Open:
		refuse("case " + decimal(live.ID) + " on " + postName(c) + " is " + cases.StatusName(live.Status) + " and takes no more flags")
	case live != nil && flagger.Case == live.ID:
		refuse(string(c.Actor) + " has already flagged " + postName(c) + " in case " + decimal(live.ID))
	case flaggedBefore && flagger.Revision == post.Revision:
		if earlier := (&cases.Case{ID: flagger.Case}); c.DB.Load(earlier) && earlier.Status != cases.Lapsed {
			refuse(string(c.Actor) + " flagged this version of " + postName(c) + " in case " + decimal(earlier.ID) + ", which was " + cases.StatusName(earlier.Status))
		}
	}
	return flagger
}

// countFlag counts a flag against the caller's day, which starts with the
// first flag in it.
func countFlag(c *call, inForce *extras.Settings) {
	account := c.Account
	if c.Now >= account.FlagDay+flagDay {
		account.FlagDay, account.FlagsToday = c.Now, 0
	}
	if account.FlagsToday >= inForce.FlagsPerDay {
		refuse(string(c.Actor) + " has reached the limit of " + decimal(inForce.FlagsPerDay) + " flags a day; flag again in " + decimal(account.FlagDay+flagDay-c.Now) + "s")
	}
	account.FlagsToday++
}

// openCase opens a case on the loaded post. The caller saves both.
func openCase(c *call, inForce *extras.Settings) *cases.Case {
	post := c.Post
	k := &cases.Case{
		ID: c.DB.Len(tables.Case) + 1, Post: post.ID, Community: c.Thread.Community, Author: post.Author,
		Time: c.Now, Lapses: c.Now + inForce.CaseLifetime, Earlier: post.Case, Flagged: cases.SnapshotOf(c.Thread, post),
	}
	post.Case, c.CaseID = k.ID, k.ID
	lockStake(c, post.Author, true)
	c.Emit("CaseOpened")
	return k
}

// hidePendingReview hides a post for its flags, unless a moderator wrote it or
// has cleared it.
func hidePendingReview(c *call) {
	post := c.Post
	author := records.LoadMember(c.DB, post.Author, c.Thread.Community)
	if post.Sanction != records.Visible || post.ClearedRank != 0 || author.Rank(c.Forum, c.Place) >= records.Moderator {
		return
	}
	post.Sanction = records.Hidden
	saveStatus(c)
	report(c, postEvent(c, "HiddenByFlags"), "")
}

func dequeue(c *call, k *cases.Case) {
	if k.Status == cases.Open && k.Flags > 0 {
		c.Dequeue(decimal(k.ID))
	}
}
