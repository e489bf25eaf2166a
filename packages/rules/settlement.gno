package rules

import (
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

func Settle(c *call, caseID uint64) (left int) {
	k := loadCase(c, caseID)
	c.Authorize("")
	switch {
	case k.Done():
		refuse("case " + decimal(caseID) + " is already settled")
	case c.Forum.Frozen:
		return settleFrozen(c, k)
	case !k.Live():
		settleFlags(c, k)
	default:
		conclude(c, k)
	}
	return int(k.Flags - k.Settled)
}

func conclude(c *call, k *cases.Case) {
	if catchUp(c, k); !k.Live() {
		return
	}
	if wait := cases.Wait(c.DB, k, c.Forum, c.Now); wait != "" {
		refuse("case " + decimal(k.ID) + " cannot be settled yet: " + wait)
	}
	if k.Status == cases.Open {
		endCase(c, k, cases.Lapsed, 0)
	} else {
		endCase(c, k, cases.Upheld, k.Rank)
	}
}

// endCase gives a live case its verdict, reached at the given rank, deals with
// the loaded post and settles the first batch of flags.
func endCase(c *call, k *cases.Case, verdict, rank uint64) {
	dequeue(c, k)
	dropProposal(c, k)
	k.Status, k.Verdict, k.Everywhere = verdict, verdict, rank >= records.Deputy
	lockStake(c, k.Author, false)
	for _, ruler := range rulersOf(c, k) {
		lockStake(c, ruler.Account, false)
	}

	post := c.Post
	if verdict == cases.Upheld {
		punishAuthor(c, k)
	} else {
		post.Sanction, post.Rank = records.Visible, 0
	}
	if post.Status() >= records.Removed {
		erase(c)
	} else if !isOpening(c) && c.Thread.DeletedAt != 0 {
		// The case kept the author from releasing it, so nobody else may get it.
		pay(c, k.Author, take(&post.Deposit))
	}
	saveStatus(c)
	report(c, "CaseEnded", "", "status", cases.StatusName(verdict))
	settleFlags(c, k)
}

func punishAuthor(c *call, k *cases.Case) {
	if !k.Unheard {
		forfeit(c, takeDeposits(c))
	}
	// Anyone can own a community, so its rulings alone cost no stake.
	if !k.Unheard && (k.Everywhere || k.Confirmed) && c.Post.Stake != 0 {
		author := records.LoadAccount(c.DB, k.Author)
		forfeit(c, takeUpTo(&author.Stake, take(&c.Post.Stake)))
		c.DB.Save(author)
	}
	addToRecord(c, k, k.Author, 0, 0, 1)
}

func settleFlags(c *call, k *cases.Case) {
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
	c.Emit("CaseSettled", "left", decimal(k.Flags-k.Settled))
}

func releaseFlag(c *call, flag *cases.Flag, forfeited bool) {
	deposit := take(&flag.Deposit)
	if deposit == 0 {
		return
	}
	c.DB.Save(flag)
	if forfeited {
		forfeit(c, deposit)
	} else {
		pay(c, flag.Flagger, deposit)
	}
}

// addToRecord adds to an account's record: in the case's community, or
// everywhere if deputy and up reached the verdict.
func addToRecord(c *call, k *cases.Case, account address, settled, upheld, sanctions uint64) {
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
func settleFrozen(c *call, k *cases.Case) (left int) {
	if k.Emptied() {
		refuse("case " + decimal(k.ID) + " holds no more deposits; its author can release the post")
	}
	pay(c, k.Author, take(&k.AppealDeposit))
	for _, flag := range cases.Flags(c.DB, k, k.Settled+k.Refunded, limits.SettleBatch) {
		releaseFlag(c, flag, k.Verdict == cases.Dismissed)
		k.Refunded++
	}
	c.DB.Save(k)
	left = int(k.Flags - k.Settled - k.Refunded)
	c.Emit("CaseSettled", "left", decimal(uint64(left)))
	return left
}

func rulersOf(c *call, k *cases.Case) (rulers []*cases.Ruler) {
	for _, row := range store.Match(c.DB, &cases.Ruler{Case: k.ID}, 1, limits.Rulers) {
		ruler := &cases.Ruler{}
		store.Decode(row, ruler)
		rulers = append(rulers, ruler)
	}
	return rulers
}
