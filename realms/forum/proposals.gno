package forum

import (
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
)

// How a proposal stands, in the words of a seat's holder.
const (
	outcomeLive      = "live"
	outcomePassed    = "passed"
	outcomeVotedDown = "voted-down"
	outcomeUndecided = "undecided"
)

// proposeAutomatically opens a case's proposal in the DAO if there is room. A
// flag never fails for want of it.
func proposeAutomatically(cur realm, c *call, k *cases.Case) {
	// Past its lifetime a case gets no new proposal, so flags cannot keep it open.
	if c.forum.DAO == "" || k.AwaitsProposal(c.forum) || c.now >= k.Lapses || c.post.ClearedRank >= records.DAO {
		return
	}
	pools := cases.ProposalPools(db, k, c.forum.DAOTerm)
	if cases.FullPool(pools, c.now) != nil {
		return
	}
	message, targetID := "DeletePost", c.post.ID
	if isOpening(c) {
		message, targetID = "ModerateThread", c.thread.ID
	}
	proposalID, voteEnds := askToOpen(cur, c, c.forum.DAOPath, message, targetID, "Flagged by readers in case "+decimal(k.ID))
	if proposalID < 0 {
		return
	}
	cases.TakeSlot(db, pools, voteEnds, c.now, 0)
	link(c, k, proposalID, voteEnds)
}

// LinkProposal links a member's proposal to hide or remove something to its
// live case, and returns that case or 0. It is for the DAO.
func LinkProposal(cur realm, ruling string, targetID uint64, proposalID int) (caseID uint64) {
	c := begin(cur, "LinkProposal")
	c.authorize("")
	loadRulingTarget(c, ruling, targetID)
	k := cases.LiveCase(db, c.post)
	if k == nil {
		return 0
	}
	c.caseID = k.ID
	if k.AwaitsProposal(c.forum) && k.Proposal == storedID(proposalID) {
		return k.ID
	}
	if catchUp(cur, c, k); !k.Live() {
		return 0
	}
	if k.AwaitsProposal(c.forum) {
		refuse("case " + decimal(k.ID) + " already has the live proposal " + decimal(k.Proposal-1) + "; vote on that one")
	}
	link(c, k, proposalID, 0)
	return k.ID
}

func link(c *call, k *cases.Case, proposalID int, slot uint64) {
	k.Proposal, k.ProposalTerm, k.ProposalLive, k.ProposalSlot = storedID(proposalID), c.forum.DAOTerm, true, slot
	db.Save(k)
	report(c, "ProposalLinked", "", "proposalId", decimal(k.Proposal-1))
}

// storedID is a proposal's id as a case keeps it, where 0 is none.
func storedID(proposalID int) uint64 {
	if proposalID < 0 {
		refuse("a proposal's id cannot be negative")
	}
	return uint64(proposalID) + 1
}

// EndProposal tells a case that its proposal or appeal has "passed", was
// "voted-down" or ended "undecided". It does nothing unless the case awaits
// just that from the caller, so that a DAO can always close its proposals.
func EndProposal(cur realm, caseID uint64, proposalID int, outcome string) {
	c := begin(cur, "EndProposal")
	k := loadCase(c, caseID)
	c.authorize("")
	_, err := input.Choice("outcome", outcome, outcomePassed, outcomeVotedDown, outcomeUndecided)
	check(err)
	switch id := storedID(proposalID); {
	case c.actor == c.forum.DAO && k.AwaitsProposal(c.forum) && k.Proposal == id:
		endProposal(c, k, input.Key(outcome))
	case c.actor == c.forum.Court && k.AwaitsAppeal(c.forum) && k.Appeal == id:
		endAppeal(c, k, input.Key(outcome))
	}
}

// AwaitsProposal reports whether a case still awaits a proposal of the seat
// "dao" or "court". An automatic proposal or an appeal is void once it does not.
func AwaitsProposal(seat string, caseID uint64, proposalID int) bool {
	k := &cases.Case{ID: caseID}
	if proposalID < 0 || !db.Load(k) {
		return false
	}
	if readSeat(seat) == "dao" {
		return k.AwaitsProposal(loadForum()) && k.Proposal == storedID(proposalID)
	}
	return k.AwaitsAppeal(loadForum()) && k.Appeal == storedID(proposalID)
}

// catchUp applies the result of any vote on the loaded case that has ended
// without anyone closing it.
func catchUp(cur realm, c *call, k *cases.Case) {
	if k.AwaitsProposal(c.forum) {
		if outcome := askOutcome(cur, c.forum.DAOPath, k.Proposal); outcome != outcomeLive {
			endProposal(c, k, outcome)
		}
	}
	if k.AwaitsAppeal(c.forum) {
		if outcome := askOutcome(cur, c.forum.CourtPath, k.Appeal); outcome != outcomeLive {
			endAppeal(c, k, outcome)
		}
	} else if k.Status == cases.Appealed {
		// The court that had the appeal is gone.
		endAppeal(c, k, outcomeUndecided)
	}
}

func endProposal(c *call, k *cases.Case, outcome string) {
	dao := onBehalf(c, c.forum.DAO, records.DAO)
	dropProposal(c, k)
	db.Save(k)
	report(dao, "ProposalEnded", "", "proposalId", decimal(k.Proposal-1), "outcome", outcome)
	if outcome == outcomeVotedDown && k.Status == cases.Open {
		dismissCase(dao, k, "The DAO voted proposal "+decimal(k.Proposal-1)+" down")
	}
}

// dropProposal stops a case from awaiting its proposal. The caller saves it.
func dropProposal(c *call, k *cases.Case) {
	if k.ProposalSlot != 0 {
		cases.FreeSlot(db, cases.ProposalPools(db, k, k.ProposalTerm), k.ProposalSlot, c.now)
	}
	k.ProposalLive, k.ProposalSlot = false, 0
}

// onBehalf is the call as made by a seat, whoever happened to send it.
func onBehalf(c *call, holder address, rank uint64) *call {
	seat := *c
	seat.rank = rank
	if holder != "" {
		seat.actor = holder
	}
	return &seat
}
