package forum

import (
	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/records/v0"
)

const flagDay = 86400

// FlagPost asks moderators to look at a post, or at the thread that it opens.
// It takes flag_deposit.
func FlagPost(cur realm, postID uint64, reason string) (caseID uint64) {
	c := begin(cur, "FlagPost")
	post := c.loadPost(postID)
	// A thread that flags have hidden still takes flags, towards a proposal.
	if isOpening(c) {
		c.thread.Sanction = records.Visible
	}
	c.authorize("")
	k, inForce := cases.LiveCase(db, post), loadSettings()
	flagger := requireMayFlag(c, k)
	countFlag(c, inForce)
	flag := &cases.Flag{
		Flagger: c.actor, Time: c.now, Reason: optionalReason(reason), Deposit: inForce.FlagDeposit,
		Weight: cases.Weight(c.account, c.member, authority.Rank(c.forum, c.member, c.place)),
	}
	c.charge(flag.Deposit)

	db.Save(c.account)
	if k == nil {
		k = openCase(c, inForce)
		db.Save(post)
	}
	k.Flags++
	k.Score += flag.Weight
	if flag.Weight == cases.TrustedWeight {
		k.Trusted++
	}
	c.caseID, flag.Case, flag.Number = k.ID, k.ID, k.Flags
	flagger.Case, flagger.Revision = k.ID, post.Revision
	db.Save(flag)
	db.Save(flagger)
	db.Save(k)
	queue.FlagInGroup(decimal(k.Community), flagsindex.FlagID(decimal(k.ID)), decimal(flag.Number), flag.Weight)
	c.emit("PostFlagged", "weight", decimal(flag.Weight))

	if inForce.HideFlags != 0 && k.Trusted >= inForce.HideFlags {
		hidePendingReview(c)
	}
	if inForce.ProposeScore != 0 && k.Score >= inForce.ProposeScore {
		proposeAutomatically(cur, c, k)
	}
	return k.ID
}

func requireMayFlag(c *call, live *cases.Case) *cases.Flagger {
	post := c.post
	flagger := &cases.Flagger{Post: post.ID, Account: c.actor}
	flaggedBefore := db.Load(flagger)
	switch {
	case c.actor == post.Author:
		refuse(postName(c) + " is your own; edit or delete it instead")
	case post.Deleted || post.Rank != 0:
		requireVisible(c)
	case live != nil && live.Status != cases.Open:
		refuse("case " + decimal(live.ID) + " on " + postName(c) + " is " + cases.StatusName(live.Status) + " and takes no more flags")
	case live != nil && flagger.Case == live.ID:
		refuse(string(c.actor) + " has already flagged " + postName(c) + " in case " + decimal(live.ID))
	case flaggedBefore && flagger.Revision == post.Revision:
		if earlier := (&cases.Case{ID: flagger.Case}); db.Load(earlier) && earlier.Status != cases.Lapsed {
			refuse(string(c.actor) + " flagged this version of " + postName(c) + " in case " + decimal(earlier.ID) + ", which was " + cases.StatusName(earlier.Status))
		}
	}
	return flagger
}

// countFlag counts a flag against the caller's day, which starts with the
// first flag in it.
func countFlag(c *call, inForce *records.Settings) {
	account := c.account
	if c.now >= account.FlagDay+flagDay {
		account.FlagDay, account.FlagsToday = c.now, 0
	}
	if account.FlagsToday >= inForce.FlagsPerDay {
		refuse(string(c.actor) + " has reached the limit of " + decimal(inForce.FlagsPerDay) + " flags a day; flag again in " + decimal(account.FlagDay+flagDay-c.now) + "s")
	}
	account.FlagsToday++
}

// openCase opens a case on the loaded post. The caller saves both.
func openCase(c *call, inForce *records.Settings) *cases.Case {
	post := c.post
	k := &cases.Case{
		ID: db.Len(records.CaseTable) + 1, Post: post.ID, Community: c.thread.Community, Author: post.Author,
		Time: c.now, Lapses: c.now + inForce.CaseLifetime, Version: post.Edits + 1, Revision: post.Revision,
	}
	if isOpening(c) {
		k.TitleVersion = c.thread.Retitles + 1
	}
	post.Case, c.caseID = k.ID, k.ID
	lockStake(post.Author, true)
	c.emit("CaseOpened")
	return k
}

// hidePendingReview hides a post for its flags, unless a moderator wrote it or
// has cleared it.
func hidePendingReview(c *call) {
	post := c.post
	author := records.LoadMember(db, post.Author, c.thread.Community)
	if post.Sanction != records.Visible || post.ClearedRank != 0 || authority.Rank(c.forum, author, c.place) >= records.Moderator {
		return
	}
	post.Sanction = records.Hidden
	saveStatus(c)
	report(c, postEvent(c, "HiddenByFlags"), "")
}

func dequeue(k *cases.Case) {
	if k.Status == cases.Open && k.Flags > 0 {
		queue.ClearFlagCount(flagsindex.FlagID(decimal(k.ID)))
	}
}
