package rules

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
func proposeAutomatically(c *call, k *cases.Case) {
	// Past its lifetime a case gets no new proposal, so flags cannot keep it open.
	if c.Forum.DAO == "" || k.AwaitsProposal(c.Forum) || c.Now >= k.Lapses || c.Post.ClearedRank >= records.DAO {
		return
	}
	pools := cases.ProposalPools(c.DB, k, c.Forum.DAOTerm)
	if cases.FullPool(pools, c.Now) != nil {
		return
	}
	message, targetID := "DeletePost", c.Post.ID
	if isOpening(c) {
		message, targetID = "ModerateThread", c.Thread.ID
	}
	proposalID, voteEnds := askToOpen(c, c.Forum.DAOPath, message, targetID, "Flagged by readers in case "+decimal(k.ID))
	if proposalID < 0 {
		return
	}
	cases.TakeSlot(c.DB, pools, voteEnds, c.Now, 0)
	link(c, k, proposalID, voteEnds)
}

func LinkProposal(c *call, ruling string, targetID uint64, proposalID int) (caseID uint64) {
	c.Authorize("")
	loadRulingTarget(c, ruling, targetID)
	k := cases.LiveCase(c.DB, c.Post)
	if k == nil {
		return 0
	}
	c.CaseID = k.ID
	if catchUp(c, k); !k.Live() {
		return 0
	}
	if k.AwaitsProposal(c.Forum) {
		refuse("case " + decimal(k.ID) + " already has the live proposal " + decimal(k.Proposal-1) + "; vote on that one")
	}
	link(c, k, proposalID, 0)
	return k.ID
}

func link(c *call, k *cases.Case, proposalID int, slot uint64) {
	k.Proposal, k.ProposalTerm, k.ProposalLive, k.ProposalSlot = storedID(proposalID), c.Forum.DAOTerm, true, slot
	c.DB.Save(k)
	report(c, "ProposalLinked", "", "proposalId", decimal(k.Proposal-1))
}

// storedID is a proposal's id as a case keeps it, where 0 is none.
func storedID(proposalID int) uint64 {
	if proposalID < 0 {
		refuse("a proposal's id cannot be negative")
	}
	return uint64(proposalID) + 1
}

func EndProposal(c *call, caseID uint64, proposalID int, outcome string) {
	k := loadCase(c, caseID)
	c.Authorize("")
	_, err := input.Choice("outcome", outcome, outcomePassed, outcomeVotedDown, outcomeUndecided)
	check(err)
	switch id := storedID(proposalID); {
	case c.Actor == c.Forum.DAO && k.AwaitsProposal(c.Forum) && k.Proposal == id:
		endProposal(c, k, input.Key(outcome))
	case c.Actor == c.Forum.Court && k.AwaitsAppeal(c.Forum) && k.Appeal == id:
		endAppeal(c, k, input.Key(outcome))
	}
}

func AwaitsProposal(c *call, seat string, caseID uint64, proposalID int) bool {
	k := &cases.Case{ID: caseID}
	if proposalID < 0 || !c.DB.Load(k) {
		return false
	}
	if ReadSeat(seat) == "dao" {
		return k.AwaitsProposal(c.Forum) && k.Proposal == storedID(proposalID)
	}
	return k.AwaitsAppeal(c.Forum) && k.Appeal == storedID(proposalID)
}

// catchUp applies the result of any vote on the loaded case that has ended
// without anyone closing it.
func catchUp(c *call, k *cases.Case) {
	if k.AwaitsProposal(c.Forum) {
		if outcome := askOutcome(c, c.Forum.DAOPath, k.Proposal); outcome != outcomeLive {
			endProposal(c, k, outcome)
		}
	}
	if k.AwaitsAppeal(c.Forum) {
		if outcome := askOutcome(c, c.Forum.CourtPath, k.Appeal); outcome != outcomeLive {
			endAppeal(c, k, outcome)
		}
	} else if k.Status == cases.Appealed {
		// The court that had the appeal is gone.
		endAppeal(c, k, outcomeUndecided)
	}
}

func endProposal(c *call, k *cases.Case, outcome string) {
	dao := onBehalf(c, c.Forum.DAO, records.DAO)
	dropProposal(c, k)
	c.DB.Save(k)
	report(dao, "ProposalEnded", "", "proposalId", decimal(k.Proposal-1), "outcome", outcome)
	if outcome == outcomeVotedDown && k.Status == cases.Open {
		dismissCase(dao, k, "The DAO voted proposal "+decimal(k.Proposal-1)+" down")
	}
}

// dropProposal stops a case from awaiting its proposal. The caller saves it.
func dropProposal(c *call, k *cases.Case) {
	if k.ProposalSlot != 0 {
		cases.FreeSlot(c.DB, cases.ProposalPools(c.DB, k, k.ProposalTerm), k.ProposalSlot, c.Now)
	}
	k.ProposalLive, k.ProposalSlot = false, 0
}

// onBehalf is the call as made by a seat, whoever happened to send it.
func onBehalf(c *call, holder address, rank uint64) *call {
	seat := *c
	seat.Rank = rank
	if holder != "" {
		seat.Actor = holder
	}
	return &seat
}
