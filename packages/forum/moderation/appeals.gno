package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/communities/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

func Appeal(c *call.Call, caseID uint64, statement string) (proposalID int) {
	k := loadCase(c, caseID)
	c.Authorize(k.Author)
	statement, err := input.Text("statement", statement, limits.LongText)
	call.Check(err)
	if statement == "" {
		call.Refuse("statement is empty; tell the court why the ruling is wrong")
	}
	c.Charge(c.Settings().AppealDeposit)
	if k.Status == cases.Appealed && k.AppealedRulings < k.Rulings {
		catchUp(c, k)
	}
	pools := requireMayAppeal(c, k)
	proposalID, voteEnds := askToOpen(c, c.Forum.CourtPath, "Appeal", caseID, statement)
	if proposalID < 0 {
		call.Refuse("the court at " + c.Forum.CourtPath + " opened no proposal; try again later")
	}

	if pools != nil {
		cases.TakeSlot(c.DB, pools, voteEnds, c.Now, k.AppealWindow)
		k.AppealSlot = voteEnds
	}
	k.Status, k.AppealedRulings, k.AppealDeposit = cases.Appealed, k.Rulings, c.Sent
	k.Appeals, k.RankSince, k.Contested = k.Appeals+1, 0, cases.SnapshotOf(c.Thread, c.Post)
	k.Appeal, k.AppealTerm = storedID(proposalID), c.Forum.CourtTerm
	c.DB.Save(k)
	c.Report("CaseAppealed", "", "appealId", call.Decimal(k.Appeal-1))
	return proposalID
}

// requireMayAppeal returns the pools in which the appeal takes a slot.
func requireMayAppeal(c *call.Call, k *cases.Case) []*cases.Pool {
	switch name := "case " + call.Decimal(k.ID); {
	case !k.Live():
		call.Refuse(name + " has ended as " + cases.StatusName(k.Status))
	case k.Status == cases.Open:
		call.Refuse(name + " has no ruling to appeal")
	case k.Status == cases.Appealed, k.AppealedRulings == k.Rulings:
		call.Refuse(name + " has already been appealed")
	case k.Appeals >= limits.AppealsInCase:
		call.Refuse(name + " has reached the limit of " + call.Decimal(limits.AppealsInCase) + " appeals")
	case c.Now >= cases.AppealDeadline(c.DB, k, c.Forum):
		call.Refuse("the time to appeal " + name + " has passed")
	case c.Forum.Court == "":
		call.Refuse("the court's seat is empty; ask the lead to fill it")
	case c.Now >= cases.Overdue(k):
		return nil
	}
	pools := cases.AppealPools(c.DB, k, c.Forum.CourtTerm)
	if full := cases.FullPool(pools, c.Now); full != nil {
		whose := "this community"
		if full.Author != "" {
			whose = string(full.Author)
		}
		call.Refuse(whose + " has reached the limit of " + call.Decimal(full.Size) + " pending appeals; the right to appeal is kept until one has ended")
	}
	return pools
}

func endAppeal(c *call.Call, k *cases.Case, outcome string) {
	court := onBehalf(c, c.Forum.Court, records.Court)
	cases.FreeSlot(c.DB, cases.AppealPools(c.DB, k, k.AppealTerm), k.AppealSlot, c.Now)
	deposit := coins.Take(&k.AppealDeposit)
	k.Status, k.AppealSlot = cases.Upheld, 0
	court.Report("AppealEnded", "", "appealId", call.Decimal(k.Appeal-1), "outcome", outcome)

	ruledSince, rank := k.AppealedRulings < k.Rulings, c.Post.ClearedRank
	switch outcome {
	case outcomePassed:
		rank = records.Court
		// The court has judged one revision. What was written since is not cleared.
		if c.Post.Revision == k.Contested.Revision {
			acquit(court)
			court.Report(c.PostEvent("Restored"), "The court overturned the ruling")
		}
		strikeRulers(court, k)
		k.Decided, k.Confirmed = k.AppealedRulings, false
	case outcomeVotedDown:
		k.Decided, k.Confirmed = k.AppealedRulings, true
		coins.Forfeit(c, coins.Take(&deposit))
	default:
		// Rulings that went unheard cost the author nothing, and lend no rank.
		k.Unheard = !ruledSince && !k.Confirmed
		if ruledSince && !k.Confirmed {
			k.Rank = k.RankSince
		}
	}
	coins.Pay(c, k.Author, deposit)

	// A later ruling could not be appealed until now.
	if ruledSince {
		k.AppealUntil = c.Now + k.AppealWindow
	}
	if c.Post.Sanction == records.Visible {
		endCase(court, k, cases.Overturned, rank)
	} else {
		c.DB.Save(k)
	}
}

// strikeRulers gives a strike to each account whose ruling was appealed, and
// pays its penalty to the author.
func strikeRulers(c *call.Call, k *cases.Case) {
	for _, ruler := range rulersOf(c, k) {
		if !ruler.Answers(k) {
			continue
		}
		account := records.LoadAccount(c.DB, ruler.Account)
		penalty := coins.TakeUpTo(&account.Stake, account.Penalty)
		account.Penalized += penalty
		account.Strikes++
		c.DB.Save(account)
		coins.Credit(c, k.Author, penalty)

		member := records.LoadMember(c.DB, ruler.Account, k.Community)
		member.Strikes++
		c.Target = ruler.Account
		c.Report("StrikeGiven", "", "penalty", call.Ugnot(penalty))
		if member.Strikes >= limits.Strikes && communities.Depose(c, member) {
			c.Report("ModeratorDeposed", "")
		}
		membership.SaveMember(c.DB, member)
	}
	c.Target = ""
}
