package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
	"gno.land/p/gnoforum/input/v0"
)

// Appeal changes nothing that a vote has judged, so no vote bars it.
func Appeal(c *call.Call, caseID uint64, statement string) (proposalID int) {
	k := loadCase(c, caseID)
	c.Authorize(k.Author)
	statement, err := input.Text("statement", statement, limits.LongText)
	call.Check(err)
	if statement == "" {
		call.Refuse("statement is empty; tell the court why the ruling is wrong")
	}
	c.Charge(settings.InForce(c.DB).AppealDeposit)
	f := cases.LoadFile(c.DB, c.Forum, c.Post)
	requireMayAppeal(c, f, k)
	if proposalID, _ = votes.AskToOpen(c, c.Forum.CourtPath, "Appeal", caseID, statement); proposalID < 0 {
		call.Refuse("the court at " + c.Forum.CourtPath + " opened no proposal; try again later")
	}

	appealed := f.Appealable(c.Forum, c.Now)
	endLostAppeals(c, f)
	k, vote := f.Case, votes.Load(c, records.Court, proposalID)
	k.Appeals++
	k.Pending, vote.Case, vote.Appeal = append(k.Pending, k.Appeals), k.ID, k.Appeals
	appeal := &cases.Appeal{
		Case: k.ID, Number: k.Appeals, Contested: cases.SnapshotOf(c.Thread, c.Post),
		Proposal: vote.Proposal, Term: vote.Term, Deposit: c.Sent, Hearing: cases.Pending,
	}
	logID, rulers := c.Report("CaseAppealed", "", "appealId", call.Decimal(vote.Proposal)), &roll{}
	for _, r := range appealed {
		appeal.Rulings, r.Hearing = append(appeal.Rulings, r.ID), cases.Pending
		c.DB.Save(r)
		rulers.add([]string{string(r.By)})
	}
	for _, ruler := range rulers.accounts {
		call.Notify(c, ruler, inbox.Appeal, logID)
	}
	votes.AddSubject(c, vote, cases.OnAppeal)
	c.DB.Save(appeal)
	addStatement(c, appeal, statement)
	c.DB.Save(k)
	return proposalID
}

func requireMayAppeal(c *call.Call, f *cases.File, k *cases.Case) {
	switch name := "case " + call.Decimal(k.ID); {
	case !k.Live():
		call.Refuse(name + " has ended as " + cases.StatusName(f.Status(k)))
	case len(f.Sanctions(k)) == 0 && len(k.Pending) == 0:
		call.Refuse(name + " has no ruling to appeal")
	case f.Deadline(c.Forum, 0) == 0:
		call.Refuse(name + " has already been appealed")
	case f.Deadline(c.Forum, c.Now) == 0:
		call.Refuse("the time to appeal " + name + " has passed")
	case c.Forum.Court == "":
		call.Refuse("the court's seat is empty; ask the lead to fill it")
	}
}

// addStatement keeps a post's latest statements only, so that one call can
// always erase or redact them all.
func addStatement(c *call.Call, appeal *cases.Appeal, text string) {
	if kept := cases.Statements(c.DB, c.Post.ID); len(kept) == limits.Statements {
		c.DB.Delete(kept[0])
	}
	c.DB.Save(&cases.Statement{Post: c.Post.ID, Case: appeal.Case, Appeal: appeal.Number, Text: text})
}

// decideAppeal applies the court's result. The caller commits the file.
func decideAppeal(c *call.Call, f *cases.File, appeal *cases.Appeal, outcome string, sight cases.Sight) {
	court, k := onBehalf(c, c.Forum.Court, records.Court), f.Case
	logID := court.Report("AppealEnded", "", "appealId", call.Decimal(appeal.Proposal), "outcome", outcome)
	call.Notify(court, k.Author, inbox.Appeal, logID)
	switch outcome {
	case votes.Passed:
		appeal.Hearing = cases.Reversed
	case votes.VotedDown:
		appeal.Hearing = cases.Confirmed
	default:
		appeal.Hearing = cases.Unheard
	}

	appealed := cases.LoadRulings(c.DB, appeal.Rulings...)
	for _, r := range appealed {
		r.Hearing = appeal.Hearing
		c.DB.Save(r)
	}
	for _, r := range f.Rulings {
		if records.Contains(appeal.Rulings, r.ID) {
			r.Hearing = appeal.Hearing
		}
	}
	if appeal.Hearing == cases.Reversed {
		overturn(court, f, appeal, appealed, sight)
	}
	if deposit := coins.Take(&appeal.Deposit); appeal.Hearing == cases.Confirmed {
		coins.Forfeit(c, deposit)
	} else {
		coins.Pay(c, k.Author, deposit)
	}
	c.DB.Save(appeal)
	k.Pending = records.Without(k.Pending, appeal.Number)
	f.Appeals = cases.LoadAppeals(c.DB, k.ID, k.Pending...)
}

func overturn(court *call.Call, f *cases.File, appeal *cases.Appeal, appealed []*cases.Ruling, sight cases.Sight) {
	before := f.Standing().Sanction
	lift(court, f, func(r *cases.Ruling) bool { return isSanction(r) && appeal.Lifts(court.DB, r) })
	for _, r := range f.Rulings {
		if len(r.Replaces) > 0 {
			r.Replaces, r.Overruled = appeal.Leaves(court.DB, r), appeal.Overrules(r)
			court.DB.Save(r)
		}
	}
	var logID uint64
	if f.Standing().Sanction == records.Visible && (sight != cases.Stale || before != records.Visible) {
		logID = court.Report(court.PostEvent("Restored"), "The court overturned the ruling")
	}
	if revisions := appeal.Contested.Revision + 1; revisions > court.Post.Acquitted {
		court.Post.Acquitted = revisions
	}
	acquit(court, f, logID, sight)
	strikeMakers(court, f.Case, appealed)
}

// endLostAppeals ends those that no court will decide, since the seat changed
// hands or the forum was imported.
func endLostAppeals(c *call.Call, f *cases.File) {
	for _, appeal := range f.Appeals {
		if !appeal.InCourt(c.Forum) {
			decideAppeal(c, f, appeal, votes.Undecided, cases.Stale)
		}
	}
}

// onBehalf is the call as made by a seat, whoever happened to send it.
func onBehalf(c *call.Call, holder address, rank uint64) *call.Call {
	seat := *c
	seat.Rank = rank
	if holder != "" {
		seat.Actor = holder
	}
	return &seat
}
