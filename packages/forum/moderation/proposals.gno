package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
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
func proposeAutomatically(c *call.Call, k *cases.Case) {
	// Past its lifetime a case gets no new proposal, so flags cannot keep it open.
	if c.Forum.DAO == "" || k.AwaitsProposal(c.Forum) || c.Now >= k.Lapses || c.Post.ClearedRank >= records.DAO {
		return
	}
	pools := cases.ProposalPools(c.DB, k, c.Forum.DAOTerm)
	if cases.FullPool(pools, c.Now) != nil {
		return
	}
	message, targetID := "DeletePost", c.Post.ID
	if c.IsOpening() {
		message, targetID = "ModerateThread", c.Thread.ID
	}
	proposalID, voteEnds := askToOpen(c, c.Forum.DAOPath, message, targetID, "Flagged by readers in case "+call.Decimal(k.ID))
	if proposalID < 0 {
		return
	}
	cases.TakeSlot(c.DB, pools, voteEnds, c.Now, 0)
	link(c, k, proposalID, voteEnds)
}

func LinkProposal(c *call.Call, ruling string, targetID uint64, proposalID int) (caseID uint64) {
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
		call.Refuse("case " + call.Decimal(k.ID) + " already has the live proposal " + call.Decimal(k.Proposal-1) + "; vote on that one")
	}
	link(c, k, proposalID, 0)
	return k.ID
}

func link(c *call.Call, k *cases.Case, proposalID int, slot uint64) {
	k.Proposal, k.ProposalTerm, k.ProposalLive, k.ProposalSlot = storedID(proposalID), c.Forum.DAOTerm, true, slot
	c.DB.Save(k)
	c.Report("ProposalLinked", "", "proposalId", call.Decimal(k.Proposal-1))
}

// storedID is a proposal's id as a case keeps it, where 0 is none.
func storedID(proposalID int) uint64 {
	if proposalID < 0 {
		call.Refuse("a proposal's id cannot be negative")
	}
	return uint64(proposalID) + 1
}

func EndProposal(c *call.Call, caseID uint64, proposalID int, outcome string) {
	k := loadCase(c, caseID)
	c.Authorize("")
	_, err := input.Choice("outcome", outcome, outcomePassed, outcomeVotedDown, outcomeUndecided)
	call.Check(err)
	switch id := storedID(proposalID); {
	case c.Actor == c.Forum.DAO && k.AwaitsProposal(c.Forum) && k.Proposal == id:
		endProposal(c, k, input.Key(outcome))
	case c.Actor == c.Forum.Court && k.AwaitsAppeal(c.Forum) && k.Appeal == id:
		endAppeal(c, k, input.Key(outcome))
	}
}

func AwaitsProposal(c *call.Call, seat string, caseID uint64, proposalID int) bool {
	k := &cases.Case{ID: caseID}
	if proposalID < 0 || !c.DB.Load(k) {
		return false
	}
	if call.ReadSeat(seat) == "dao" {
		return k.AwaitsProposal(c.Forum) && k.Proposal == storedID(proposalID)
	}
	return k.AwaitsAppeal(c.Forum) && k.Appeal == storedID(proposalID)
}

// catchUp applies the result of any vote on the loaded case that has ended
// without anyone closing it.
func catchUp(c *call.Call, k *cases.Case) {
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

func endProposal(c *call.Call, k *cases.Case, outcome string) {
	dao := onBehalf(c, c.Forum.DAO, records.DAO)
	dropProposal(c, k)
	c.DB.Save(k)
	dao.Report("ProposalEnded", "", "proposalId", call.Decimal(k.Proposal-1), "outcome", outcome)
	if outcome == outcomeVotedDown && k.Status == cases.Open {
		dismissCase(dao, k, "The DAO voted proposal "+call.Decimal(k.Proposal-1)+" down")
	}
}

// dropProposal stops a case from awaiting its proposal. The caller saves it.
func dropProposal(c *call.Call, k *cases.Case) {
	if k.ProposalSlot != 0 {
		cases.FreeSlot(c.DB, cases.ProposalPools(c.DB, k, k.ProposalTerm), k.ProposalSlot, c.Now)
	}
	k.ProposalLive, k.ProposalSlot = false, 0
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

// askToOpen asks a seat's holder for a proposal about the loaded case.
func askToOpen(c *call.Call, holder, message string, targetID uint64, text string) (proposalID int, voteEnds uint64) {
	revision := c.DB.Revision()
	proposalID, ends := c.OpenProposal(holder, c.CaseID, message, targetID, text)
	requireNoReentry(c, holder, revision)
	if ends <= int64(c.Now) {
		return -1, 0
	}
	return proposalID, uint64(ends)
}

// askOutcome asks a seat's holder about a proposal, by its id plus one.
func askOutcome(c *call.Call, holder string, proposal uint64) string {
	revision := c.DB.Revision()
	answer := c.Outcome(holder, int(proposal-1))
	requireNoReentry(c, holder, revision)
	return answer
}

// requireNoReentry keeps a holder from making the records in hand stale,
// which could pay a deposit twice.
func requireNoReentry(c *call.Call, holder string, revision uint64) {
	if c.DB.Revision() != revision {
		call.Refuse(holder + " wrote to the forum while the forum was calling it")
	}
}
