package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
)

func Settle(c *call.Call, caseID uint64) (left int) {
	k := loadCase(c, caseID)
	c.Authorize("")
	switch f := cases.LoadFile(c.DB, c.Forum, c.Post); {
	case k.Done():
		call.Refuse("case " + call.Decimal(caseID) + " is already settled")
	case c.Forum.Frozen:
		return settleFrozen(c, f, k)
	case !k.Live():
		settleFlags(c, k)
	default:
		k = f.Case
		conclude(c, f)
	}
	return int(k.Flags - k.Settled)
}

// conclude ends a live case that waits for nothing. Once it has heard of a
// failed vote it does not refuse, since that would undo the hearing.
func conclude(c *call.Call, f *cases.File) {
	k, heard := f.Case, false
	if vote := cases.AwaitedVote(c.DB, c.Forum, k); vote != nil {
		heard = hear(c, f, vote)
	}
	for _, appeal := range f.InCourt(c.Forum) {
		heard = hear(c, f, votes.Load(c, records.Court, int(appeal.Proposal))) || heard
	}
	if !k.Live() {
		return
	}
	switch wait := f.Wait(c.DB, c.Forum, c.Now); {
	case wait != "" && heard:
	case wait != "":
		call.Refuse("case " + call.Decimal(k.ID) + " cannot be settled yet: " + wait)
	case k.IsOpen():
		endCase(c, f, cases.Lapsed, 0)
	case len(f.Sanctions(k)) == 0:
		endCase(c, f, cases.Overturned, c.Post.ClearedRank)
	default:
		endCase(c, f, cases.Upheld, highestRank(f.Sanctions(k)))
	}
}

func highestRank(rulings []*cases.Ruling) (rank uint64) {
	for _, r := range rulings {
		if r.Rank > rank {
			rank = r.Rank
		}
	}
	return rank
}

// endCase gives the live case its verdict, reached at the given rank, commits
// the file and settles the first batch of flags.
func endCase(c *call.Call, f *cases.File, verdict, rank uint64) {
	k := f.Case
	c.CaseID = k.ID
	endLostAppeals(c, f)
	dequeue(c, k)
	unlink(c, k)
	setLock(c, cases.AuthorLock(k), false)
	for _, ruler := range cases.Rulers(c.DB, k.ID) {
		lockRuler(c, k, ruler, false)
	}

	k.Verdict, k.Everywhere = verdict, rank >= records.Deputy
	if verdict == cases.Upheld {
		punishAuthor(c, k, f.Sanctions(k))
	}
	if c.Post.Deleted || f.Standing().Sanction == records.Removed {
		Erase(c)
	} else if !c.IsOpening() && c.Thread.DeletedAt != 0 {
		// The case kept the author from releasing it, so nobody else may get it.
		coins.Pay(c, k.Author, coins.Take(&c.Post.Deposit))
	}
	commit(c, f)
	c.Report("CaseEnded", "", "status", cases.StatusName(verdict))
	settleFlags(c, k)
}

// punishAuthor takes what the rulings that stand cost. One that the court never
// heard costs nothing. Anyone can own a community, so its rulings alone cost no
// stake.
func punishAuthor(c *call.Call, k *cases.Case, standing []*cases.Ruling) {
	for _, r := range standing {
		if r.Hearing == cases.Unheard {
			continue
		}
		coins.Forfeit(c, coins.TakeDeposits(c))
		author := records.LoadAccount(c.DB, k.Author)
		if (r.Rank >= records.Deputy || r.Hearing == cases.Confirmed) && c.Post.Stake != 0 && cases.AtStake(author, k.Claim()) {
			coins.Forfeit(c, coins.TakeUpTo(&author.Stake, coins.Take(&c.Post.Stake)))
			c.DB.Save(author)
		}
	}
	addToRecord(c, k, k.Author, 0, 0, 1)
}

// Erase destroys all that the loaded post's author wrote in it and about it,
// and repays what deposit it still holds. It is for use within the door.
func Erase(c *call.Call) {
	texts.Erase(c.DB, c.Thread, c.Post)
	for _, statement := range cases.Statements(c.DB, c.Post.ID) {
		c.DB.Delete(statement)
	}
	coins.Pay(c, c.Post.Author, coins.TakeDeposits(c))
}

// settleFrozen moves the deposits that a case still held when the forum froze;
// a live case is void, so all of its go back. It changes nothing else, so that
// the case can go on in a successor.
func settleFrozen(c *call.Call, f *cases.File, k *cases.Case) (left int) {
	if !f.HoldsDeposits(k) {
		call.Refuse("case " + call.Decimal(k.ID) + " holds no more deposits; its author can release the post")
	}
	for _, appeal := range cases.LoadAppeals(c.DB, k.ID, k.Pending...) {
		coins.Pay(c, k.Author, coins.Take(&appeal.Deposit))
		c.DB.Save(appeal)
	}
	for _, flag := range cases.Flags(c.DB, k, k.Settled+k.Refunded, limits.SettleBatch) {
		releaseFlag(c, k, flag)
		k.Refunded++
	}
	c.DB.Save(k)
	left = int(k.Flags - k.Settled - k.Refunded)
	c.Emit("CaseSettled", "left", call.Decimal(uint64(left)))
	return left
}

func settleFlags(c *call.Call, k *cases.Case) {
	for _, flag := range cases.Flags(c.DB, k, k.Settled, limits.SettleBatch) {
		switch k.VerdictOn(k.IsLater(flag)) {
		case cases.Upheld:
			addToRecord(c, k, flag.Flagger, 1, 1, 0)
		case cases.Dismissed, cases.Overturned:
			addToRecord(c, k, flag.Flagger, 1, 0, 0)
		}
		releaseFlag(c, k, flag)
		k.Settled++
	}
	c.DB.Save(k)
	c.Emit("CaseSettled", "left", call.Decimal(k.Flags-k.Settled))
}

func releaseFlag(c *call.Call, k *cases.Case, flag *cases.Flag) {
	deposit := coins.Take(&flag.Deposit)
	if deposit == 0 {
		return
	}
	c.DB.Save(flag)
	if k.VerdictOn(k.IsLater(flag)) == cases.Dismissed {
		coins.Forfeit(c, deposit)
	} else {
		coins.Pay(c, flag.Flagger, deposit)
	}
}

// addToRecord adds to an account's record: in the case's community, or
// everywhere if deputy and up reached the verdict.
func addToRecord(c *call.Call, k *cases.Case, account address, settled, upheld, sanctions uint64) {
	if k.Everywhere {
		record := records.LoadAccount(c.DB, account)
		record.FlagsSettled += settled
		record.FlagsUpheld += upheld
		record.Sanctions += sanctions
		c.DB.Save(record)
		return
	}
	record := records.LoadMember(c.DB, account, k.Community)
	record.FlagsSettled += settled
	record.FlagsUpheld += upheld
	record.Sanctions += sanctions
	c.DB.Save(record)
}

func loadCase(c *call.Call, caseID uint64) *cases.Case {
	k := &cases.Case{ID: caseID}
	if !c.DB.Load(k) {
		call.Refuse("case " + call.Decimal(caseID) + " does not exist")
	}
	c.LoadPost(k.Post)
	c.CaseID = caseID
	return k
}
