package forum

import (
	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

// Appeal asks the court to overturn the ruling in a case, once for each
// ruling. It is for the author, and takes appeal_deposit.
func Appeal(cur realm, caseID uint64, statement string) (proposalID int) {
	c := begin(cur, "Appeal")
	k := loadCase(c, caseID)
	c.authorize(k.Author)
	statement, err := input.Text("statement", statement, limits.LongText)
	check(err)
	if statement == "" {
		refuse("statement is empty; tell the court why the ruling is wrong")
	}
	c.charge(loadSettings().AppealDeposit)
	if k.Status == cases.Appealed && k.AppealedRulings < k.Rulings {
		catchUp(cur, c, k)
	}
	pools := requireMayAppeal(c, k)
	proposalID, voteEnds := askToOpen(cur, c, c.forum.CourtPath, "Appeal", caseID, statement)
	if proposalID < 0 {
		refuse("the court at " + c.forum.CourtPath + " opened no proposal; try again later")
	}

	cases.TakeSlot(db, pools, voteEnds, c.now, k.AppealUntil-k.RuledAt)
	k.Status, k.AppealedRulings, k.AppealDeposit = cases.Appealed, k.Rulings, c.sent
	k.Appeal, k.AppealTerm, k.AppealSlot = storedID(proposalID), c.forum.CourtTerm, voteEnds
	db.Save(k)
	report(c, "CaseAppealed", "", "appealId", decimal(k.Appeal-1))
	return proposalID
}

func requireMayAppeal(c *call, k *cases.Case) []*cases.Pool {
	switch name := "case " + decimal(k.ID); {
	case !k.Live():
		refuse(name + " has ended as " + cases.StatusName(k.Status))
	case k.Status == cases.Open:
		refuse(name + " has no ruling to appeal")
	case k.Status == cases.Appealed, k.AppealedRulings == k.Rulings:
		refuse(name + " has already been appealed")
	case c.now >= cases.AppealDeadline(db, k, c.forum):
		refuse("the time to appeal " + name + " has passed")
	case c.forum.Court == "":
		refuse("the court's seat is empty; ask the lead to fill it")
	}
	pools := cases.AppealPools(db, k, c.forum.CourtTerm)
	if full := cases.FullPool(pools, c.now); full != nil {
		whose := "this community"
		if full.Author != "" {
			whose = string(full.Author)
		}
		refuse(whose + " has reached the limit of " + decimal(full.Size) + " pending appeals; the right to appeal is kept until one has ended")
	}
	return pools
}

func endAppeal(c *call, k *cases.Case, outcome string) {
	court := onBehalf(c, c.forum.Court, records.Court)
	cases.FreeSlot(db, cases.AppealPools(db, k, k.AppealTerm), k.AppealSlot, c.now)
	deposit := take(&k.AppealDeposit)
	k.Status, k.AppealSlot = cases.Upheld, 0
	report(court, "AppealEnded", "", "appealId", decimal(k.Appeal-1), "outcome", outcome)

	// A ruling made since the appeal was filed was not before the court.
	switch heard := k.AppealedRulings == k.Rulings; outcome {
	case outcomePassed:
		acquit(court)
		report(court, postEvent(c, "Restored"), "The court overturned the ruling")
		strikeRulers(court, k)
	case outcomeVotedDown:
		k.Confirmed = true
		forfeit(c, take(&deposit))
	default:
		k.Unheard = heard
	}
	pay(c, k.Author, deposit)

	if c.post.Sanction == records.Visible {
		endCase(court, k, cases.Overturned, c.post.ClearedRank)
	} else {
		db.Save(k)
	}
}

// strikeRulers gives a strike to each account whose ruling was appealed, and
// pays its penalty to the author.
func strikeRulers(court *call, k *cases.Case) {
	for _, ruler := range rulersOf(k) {
		if ruler.Ruling > k.AppealedRulings {
			continue
		}
		account := records.LoadAccount(db, ruler.Account)
		penalty := takeUpTo(&account.Stake, account.Penalty)
		account.Penalized += penalty
		account.Strikes++
		db.Save(account)
		credit(court, k.Author, penalty)

		member := records.LoadMember(db, ruler.Account, k.Community)
		member.Strikes++
		court.target = ruler.Account
		report(court, "StrikeGiven", "", "penalty", ugnot(penalty))
		if member.Strikes >= limits.Strikes && depose(member) {
			report(court, "ModeratorDeposed", "")
		}
		extras.SaveMember(db, member)
	}
	court.target = ""
}

// depose ends every power to moderate that a member, other than the owner,
// holds in its community. The caller saves the member.
func depose(member *records.Member) (heldAny bool) {
	const staffGrants = authority.StaffPermissions >> authority.PermissionShift
	heldAny = len(member.Categories) > 0 || member.Grants&staffGrants != 0
	member.Grants &^= staffGrants
	for len(member.Categories) > 0 {
		category := &records.Category{ID: member.Categories[0]}
		db.Load(category)
		dropCategoryModerator(category, member)
		db.Save(category)
	}
	if member.Role != records.Moderator && member.Role != records.Admin {
		return heldAny
	}
	community := &records.Category{ID: member.Community}
	db.Load(community)
	assignRole(community, member, records.Guest)
	db.Save(community)
	return true
}
