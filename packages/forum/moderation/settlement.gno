package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

func Settle(c *call.Call, caseID uint64) (left int) {
	k := loadCase(c, caseID)
	c.Authorize("")
	switch {
	case k.Done():
		call.Refuse("case " + call.Decimal(caseID) + " is already settled")
	case c.Forum.Frozen:
		return settleFrozen(c, k)
	case !k.Live():
		settleFlags(c, k)
	default:
		conclude(c, k)
	}
	return int(k.Flags - k.Settled)
}

func conclude(c *call.Call, k *cases.Case) {
	if catchUp(c, k); !k.Live() {
		return
	}
	if wait := cases.Wait(c.DB, k, c.Forum, c.Now); wait != "" {
		call.Refuse("case " + call.Decimal(k.ID) + " cannot be settled yet: " + wait)
	}
	if k.Status == cases.Open {
		endCase(c, k, cases.Lapsed, 0)
	} else {
		endCase(c, k, cases.Upheld, k.Rank)
	}
}

// endCase gives a live case its verdict, reached at the given rank, deals with
// the loaded post and settles the first batch of flags.
func endCase(c *call.Call, k *cases.Case, verdict, rank uint64) {
	dequeue(c, k)
	dropProposal(c, k)
	k.Status, k.Verdict, k.Everywhere = verdict, verdict, rank >= records.Deputy
	coins.LockStake(c, k.Author, false)
	for _, ruler := range rulersOf(c, k) {
		coins.LockStake(c, ruler.Account, false)
	}

	post := c.Post
	if verdict == cases.Upheld {
		punishAuthor(c, k)
	} else {
		post.Sanction, post.Rank = records.Visible, 0
	}
	if post.Status() >= records.Removed {
		Erase(c)
	} else if !c.IsOpening() && c.Thread.DeletedAt != 0 {
		// The case kept the author from releasing it, so nobody else may get it.
		coins.Pay(c, k.Author, coins.Take(&post.Deposit))
	}
	SaveStatus(c)
	c.Report("CaseEnded", "", "status", cases.StatusName(verdict))
	settleFlags(c, k)
}

func punishAuthor(c *call.Call, k *cases.Case) {
	if !k.Unheard {
		coins.Forfeit(c, coins.TakeDeposits(c))
	}
	// Anyone can own a community, so its rulings alone cost no stake.
	if !k.Unheard && (k.Everywhere || k.Confirmed) && c.Post.Stake != 0 {
		author := records.LoadAccount(c.DB, k.Author)
		coins.Forfeit(c, coins.TakeUpTo(&author.Stake, coins.Take(&c.Post.Stake)))
		c.DB.Save(author)
	}
	addToRecord(c, k, k.Author, 0, 0, 1)
}

func settleFlags(c *call.Call, k *cases.Case) {
	for _, flag := range cases.Flags(c.DB, k, k.Settled, limits.SettleBatch) {
		switch k.Verdict {
		case cases.Upheld:
			addToRecord(c, k, flag.Flagger, 1, 1, 0)
		case cases.Dismissed, cases.Overturned:
			addToRecord(c, k, flag.Flagger, 1, 0, 0)
		}
		releaseFlag(c, flag, k.Verdict == cases.Dismissed)
		k.Settled++
	}
	c.DB.Save(k)
	c.Emit("CaseSettled", "left", call.Decimal(k.Flags-k.Settled))
}

func releaseFlag(c *call.Call, flag *cases.Flag, forfeited bool) {
	deposit := coins.Take(&flag.Deposit)
	if deposit == 0 {
		return
	}
	c.DB.Save(flag)
	if forfeited {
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

// settleFrozen moves the deposits that a case still held when the forum froze;
// a live case is void, so all of its go back. It changes nothing else, so that
// the case can go on in a successor.
func settleFrozen(c *call.Call, k *cases.Case) (left int) {
	if k.Emptied() {
		call.Refuse("case " + call.Decimal(k.ID) + " holds no more deposits; its author can release the post")
	}
	coins.Pay(c, k.Author, coins.Take(&k.AppealDeposit))
	for _, flag := range cases.Flags(c.DB, k, k.Settled+k.Refunded, limits.SettleBatch) {
		releaseFlag(c, flag, k.Verdict == cases.Dismissed)
		k.Refunded++
	}
	c.DB.Save(k)
	left = int(k.Flags - k.Settled - k.Refunded)
	c.Emit("CaseSettled", "left", call.Decimal(uint64(left)))
	return left
}

func rulersOf(c *call.Call, k *cases.Case) (rulers []*cases.Ruler) {
	for _, row := range store.Match(c.DB, &cases.Ruler{Case: k.ID}, 1, limits.Rulers) {
		ruler := &cases.Ruler{}
		store.Decode(row, ruler)
		rulers = append(rulers, ruler)
	}
	return rulers
}

// Erase destroys the loaded post's text and repays what deposit it still
// holds. The caller saves its status.
func Erase(c *call.Call) {
	texts.Erase(c.DB, c.Thread, c.Post)
	coins.Pay(c, c.Post.Author, coins.TakeDeposits(c))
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
