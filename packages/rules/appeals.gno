package rules

import (
	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

func Appeal(c *call, caseID uint64, statement string) (proposalID int) {
	k := loadCase(c, caseID)
	c.Authorize(k.Author)
	statement, err := input.Text("statement", statement, limits.LongText)
	check(err)
	if statement == "" {
		refuse("statement is empty; tell the court why the ruling is wrong")
	}
	c.Charge(loadSettings(c).AppealDeposit)
	if k.Status == cases.Appealed && k.AppealedRulings < k.Rulings {
		catchUp(c, k)
	}
	pools := requireMayAppeal(c, k)
	proposalID, voteEnds := askToOpen(c, c.Forum.CourtPath, "Appeal", caseID, statement)
	if proposalID < 0 {
		refuse("the court at " + c.Forum.CourtPath + " opened no proposal; try again later")
	}

	if pools != nil {
		cases.TakeSlot(c.DB, pools, voteEnds, c.Now, k.AppealWindow)
		k.AppealSlot = voteEnds
	}
	k.Status, k.AppealedRulings, k.AppealDeposit = cases.Appealed, k.Rulings, c.Sent
	k.Appeals, k.RankSince, k.Contested = k.Appeals+1, 0, cases.SnapshotOf(c.Thread, c.Post)
	k.Appeal, k.AppealTerm = storedID(proposalID), c.Forum.CourtTerm
	c.DB.Save(k)
	report(c, "CaseAppealed", "", "appealId", decimal(k.Appeal-1))
	return proposalID
}

// requireMayAppeal returns the pools in which the appeal takes a slot.
func requireMayAppeal(c *call, k *cases.Case) []*cases.Pool {
	switch name := "case " + decimal(k.ID); {
	case !k.Live():
		refuse(name + " has ended as " + cases.StatusName(k.Status))
	case k.Status == cases.Open:
		refuse(name + " has no ruling to appeal")
	case k.Status == cases.Appealed, k.AppealedRulings == k.Rulings:
		refuse(name + " has already been appealed")
	case k.Appeals >= limits.AppealsInCase:
		refuse(name + " has reached the limit of " + decimal(limits.AppealsInCase) + " appeals")
	case c.Now >= cases.AppealDeadline(c.DB, k, c.Forum):
		refuse("the time to appeal " + name + " has passed")
	case c.Forum.Court == "":
		refuse("the court's seat is empty; ask the lead to fill it")
	case c.Now >= cases.Overdue(k):
		return nil
	}
	pools := cases.AppealPools(c.DB, k, c.Forum.CourtTerm)
	if full := cases.FullPool(pools, c.Now); full != nil {
		whose := "this community"
		if full.Author != "" {
			whose = string(full.Author)
		}
		refuse(whose + " has reached the limit of " + decimal(full.Size) + " pending appeals; the right to appeal is kept until one has ended")
	}
	return pools
}

func endAppeal(c *call, k *cases.Case, outcome string) {
	court := onBehalf(c, c.Forum.Court, records.Court)
	cases.FreeSlot(c.DB, cases.AppealPools(c.DB, k, k.AppealTerm), k.AppealSlot, c.Now)
	deposit := take(&k.AppealDeposit)
	k.Status, k.AppealSlot = cases.Upheld, 0
	report(court, "AppealEnded", "", "appealId", decimal(k.Appeal-1), "outcome", outcome)

	ruledSince, rank := k.AppealedRulings < k.Rulings, c.Post.ClearedRank
	switch outcome {
	case outcomePassed:
		rank = records.Court
		// The court has judged one revision. What was written since is not cleared.
		if c.Post.Revision == k.Contested.Revision {
			acquit(court)
			report(court, postEvent(c, "Restored"), "The court overturned the ruling")
		}
		strikeRulers(court, k)
		k.Decided, k.Confirmed = k.AppealedRulings, false
	case outcomeVotedDown:
		k.Decided, k.Confirmed = k.AppealedRulings, true
		forfeit(c, take(&deposit))
	default:
		// Rulings that went unheard cost the author nothing, and lend no rank.
		k.Unheard = !ruledSince && !k.Confirmed
		if ruledSince && !k.Confirmed {
			k.Rank = k.RankSince
		}
	}
	pay(c, k.Author, deposit)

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
func strikeRulers(c *call, k *cases.Case) {
	for _, ruler := range rulersOf(c, k) {
		if !ruler.Answers(k) {
			continue
		}
		account := records.LoadAccount(c.DB, ruler.Account)
		penalty := takeUpTo(&account.Stake, account.Penalty)
		account.Penalized += penalty
		account.Strikes++
		c.DB.Save(account)
		credit(c, k.Author, penalty)

		member := records.LoadMember(c.DB, ruler.Account, k.Community)
		member.Strikes++
		c.Target = ruler.Account
		report(c, "StrikeGiven", "", "penalty", ugnot(penalty))
		if member.Strikes >= limits.Strikes && depose(c, member) {
			report(c, "ModeratorDeposed", "")
		}
		extras.SaveMember(c.DB, member)
	}
	c.Target = ""
}

// depose ends every power to moderate that a member, other than the owner,
// holds in its community. The caller saves the member.
func depose(c *call, member *records.Member) (heldAny bool) {
	const staffGrants = authority.StaffPermissions >> authority.PermissionShift
	heldAny = len(member.Categories) > 0 || member.Grants&staffGrants != 0
	member.Grants &^= staffGrants
	for len(member.Categories) > 0 {
		category := &records.Category{ID: member.Categories[0]}
		c.DB.Load(category)
		dropCategoryModerator(category, member)
		c.DB.Save(category)
	}
	if member.Role != records.Moderator && member.Role != records.Admin {
		return heldAny
	}
	community := &records.Category{ID: member.Community}
	c.DB.Load(community)
	assignRole(community, member, records.Guest)
	c.DB.Save(community)
	return true
}
