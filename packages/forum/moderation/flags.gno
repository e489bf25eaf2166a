package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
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
	f, inForce := enter(c), settings.InForce(c.DB)
	flagger := requireMayFlag(c, f)
	countFlag(c, inForce)
	flag := &cases.Flag{
		Flagger: c.Actor, Time: c.Now, Reason: call.OptionalReason(reason), Deposit: inForce.FlagDeposit,
		Weight: cases.Weight(c.Account, c.Member, c.Member.Rank(c.Forum, c.Place)),
	}
	c.Charge(flag.Deposit)

	c.DB.Save(c.Account)
	if f.Case == nil {
		openCase(c, f, c.Now)
	}
	k := f.Case
	c.CaseID, flagger.Case, flagger.Revision = k.ID, k.ID, post.Revision
	if k.LastFlagged = post.Revision; post.Revision != k.Flagged.Revision {
		k.LaterFlags++
	}
	c.DB.Save(flagger)
	addFlag(c, k, flag)
	c.Emit("PostFlagged", "weight", call.Decimal(flag.Weight))

	if inForce.HideFlags != 0 && k.Trusted >= inForce.HideFlags {
		conceal(c, k)
	}
	commit(c, f)
	if inForce.ProposeScore != 0 && k.Score >= inForce.ProposeScore {
		proposeAutomatically(c, k)
	}
	return k.ID
}

func requireMayFlag(c *call.Call, f *cases.File) *cases.Flagger {
	post, live := c.Post, f.Case
	flagger := &cases.Flagger{Post: post.ID, Account: c.Actor}
	flaggedBefore := c.DB.Load(flagger)
	switch {
	case c.Actor == post.Author:
		call.Refuse(c.PostName() + " is your own; edit or delete it instead")
	case post.Deleted || post.Rank != 0:
		c.RequireVisible()
	case live != nil && !live.IsOpen():
		call.Refuse("case " + call.Decimal(live.ID) + " on " + c.PostName() + " is " + cases.StatusName(f.Status(live)) + " and takes no more flags")
	case live != nil && flagger.Case == live.ID:
		call.Refuse(string(c.Actor) + " has already flagged " + c.PostName() + " in case " + call.Decimal(live.ID))
	case flaggedBefore && flagger.Revision == post.Revision:
		if earlier := (&cases.Case{ID: flagger.Case}); c.DB.Load(earlier) && earlier.VerdictOn(post.Revision != earlier.Flagged.Revision) != cases.Lapsed {
			call.Refuse(string(c.Actor) + " flagged this version of " + c.PostName() + " in case " + call.Decimal(earlier.ID) + ", which was " + cases.StatusName(f.Status(earlier)))
		}
	}
	return flagger
}

// countFlag counts a flag against the caller's day, which starts with the
// first flag in it.
func countFlag(c *call.Call, inForce *settings.Settings) {
	account := c.Account
	if c.Now >= account.FlagDay+flagDay {
		account.FlagDay, account.FlagsToday = c.Now, 0
	}
	if account.FlagsToday >= inForce.FlagsPerDay {
		call.Refuse(string(c.Actor) + " has reached the limit of " + call.Decimal(inForce.FlagsPerDay) + " flags a day; flag again in " + call.Decimal(account.FlagDay+flagDay-c.Now) + "s")
	}
	account.FlagsToday++
}

// addFlag stores a flag, and moves its case up the queue.
func addFlag(c *call.Call, k *cases.Case, flag *cases.Flag) {
	k.Flags++
	k.Score += flag.Weight
	if flag.Weight == cases.TrustedWeight {
		k.Trusted++
	}
	flag.Case, flag.Number = k.ID, k.Flags
	c.DB.Save(flag)
	c.Enqueue(call.Decimal(k.Community), call.Decimal(k.ID), call.Decimal(flag.Number), flag.Weight)
	if k.Position != 0 && flag.Weight == 0 {
		return
	}
	if k.Position != 0 {
		c.DB.Delete(&cases.Place{Position: k.Position})
	}
	k.Position = c.DB.Len(tables.Flag)
	c.DB.Save(&cases.Place{Position: k.Position, Case: k.ID})
}

func dequeue(c *call.Call, k *cases.Case) {
	if k.Position != 0 {
		c.DB.Delete(&cases.Place{Position: k.Position})
		c.Dequeue(call.Decimal(k.ID))
	}
	k.Position, k.Concealed = 0, false
}

// openCase opens a case on the loaded post. The caller commits the file.
func openCase(c *call.Call, f *cases.File, opened uint64) {
	post := c.Post
	f.Case = &cases.Case{
		ID: c.DB.Len(tables.Case) + 1, Post: post.ID, Community: c.Thread.Community, Author: post.Author,
		Time: opened, Lapses: c.Now + settings.InForce(c.DB).CaseLifetime, Earlier: post.Case, Flagged: cases.SnapshotOf(c.Thread, post),
	}
	post.Case, c.CaseID = f.Case.ID, f.Case.ID
	setLock(c, cases.AuthorLock(f.Case), true)
	c.Emit("CaseOpened")
}

// conceal hides a post for its flags, unless a moderator wrote it or has
// cleared it.
func conceal(c *call.Call, k *cases.Case) {
	author := records.LoadMember(c.DB, k.Author, k.Community)
	if k.Concealed || c.Post.ClearedRank != 0 || author.Rank(c.Forum, c.Place) >= records.Moderator {
		return
	}
	k.Concealed = true
	call.Notify(c, k.Author, inbox.Ruling, c.Report(c.PostEvent("HiddenByFlags"), ""))
}
