package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
	"gno.land/p/gnoforum/input/v0"
)

// proposeAutomatically opens a case's proposal in the DAO if there is room. A
// flag never fails for want of it.
func proposeAutomatically(c *call.Call, k *cases.Case) {
	// Past its lifetime a case gets no new proposal, so flags cannot keep it open.
	if c.Forum.DAO == "" || c.Now >= k.Lapses || c.Post.ClearedRank >= records.DAO || cases.AwaitedVote(c.DB, c.Forum, k) != nil {
		return
	}
	pools, room := cases.Pools(c.DB, c.Forum.DAOTerm, k.Community, c.Now)
	if !room || votes.PlaceBar(c) != "" {
		return
	}
	message, targetID := "DeletePost", c.Post.ID
	if c.IsOpening() {
		message, targetID = "ModerateThread", c.Thread.ID
	}
	proposalID, votingEnds := votes.AskToOpen(c, c.Forum.DAOPath, message, targetID, "Flagged by readers in case "+call.Decimal(k.ID))
	if proposalID < 0 {
		return
	}
	for _, pool := range pools {
		pool.Slots = append(pool.Slots, votingEnds)
		c.DB.Save(pool)
	}
	vote := votes.Load(c, records.DAO, proposalID)
	vote.Slot = votingEnds
	link(c, k, vote)
}

func LinkProposal(c *call.Call, ruling string, targetID uint64, proposalID int) (caseID uint64) {
	c.Authorize("")
	loadRulingTarget(c, ruling, targetID)
	vote, f := votes.Load(c, records.DAO, proposalID), enter(c)
	if f.Case == nil {
		return 0
	}
	k := f.Case
	c.CaseID = k.ID
	if awaited := cases.AwaitedVote(c.DB, c.Forum, k); awaited != nil && !hear(c, f, awaited) {
		call.Refuse("case " + call.Decimal(k.ID) + " already has the live proposal " + call.Decimal(awaited.Proposal) + "; vote on that one, or close it")
	}
	if !k.Live() {
		return 0
	}
	link(c, k, vote)
	pleadIfLighter(c, vote, ruling)
	return k.ID
}

func link(c *call.Call, k *cases.Case, vote *cases.Vote) {
	k.Proposal, k.ProposalTerm, vote.Case = vote.Proposal+1, vote.Term, k.ID
	c.DB.Save(k)
	votes.AddSubject(c, vote, cases.Against)
	c.Report("ProposalLinked", "", "proposalId", call.Decimal(vote.Proposal))
}

// unlink lets go of the proposal of a case that has ended. One that the forum
// opened is then void, unless the votes cast so far would give it a result.
func unlink(c *call.Call, k *cases.Case) {
	switch vote := cases.AwaitedVote(c.DB, c.Forum, k); {
	case vote == nil:
	case vote.Slot == 0:
		vote.Case = 0
		c.DB.Save(vote)
	case vote.Decided == records.Forever:
		forget(c, k, vote)
	}
}

// forget drops a case's vote, and frees its slots.
func forget(c *call.Call, k *cases.Case, vote *cases.Vote) {
	votes.Drop(c, vote)
	if vote.Slot <= c.Now {
		return
	}
	pools, _ := cases.Pools(c.DB, vote.Term, k.Community, c.Now)
	for _, pool := range pools {
		pool.Slots = records.Without(pool.Slots, vote.Slot)
		c.DB.Save(pool)
	}
}

func EndProposal(c *call.Call, caseID uint64, proposalID int, outcome string) {
	if caseID != 0 {
		loadCase(c, caseID)
	}
	c.Authorize("")
	_, err := input.Choice("outcome", outcome, votes.Passed, votes.VotedDown, votes.Undecided)
	call.Check(err)
	switch vote := votes.OfCaller(c, proposalID); {
	case vote == nil:
	case vote.Case == 0:
		votes.Drop(c, vote)
	case vote.Case == caseID:
		endVote(c, cases.LoadFile(c.DB, c.Forum, c.Post), vote, input.Key(outcome))
	}
}

// hear asks a seat's holder about a vote of the loaded case. If that has failed
// and nobody has closed it, hear ends it, unless it must wait for an earlier one.
func hear(c *call.Call, f *cases.File, vote *cases.Vote) (ended bool) {
	if vote.Earlier(c.DB) != nil {
		return false
	}
	holder := c.Forum.DAOPath
	if vote.Seat == records.Court {
		holder = c.Forum.CourtPath
	}
	outcome := votes.AskOutcome(c, holder, vote.Proposal)
	if outcome != votes.Live {
		endVote(c, f, vote, outcome)
	}
	return outcome != votes.Live
}

// endVote gives the loaded case the result of one of its votes.
func endVote(c *call.Call, f *cases.File, vote *cases.Vote, outcome string) {
	k := &cases.Case{ID: vote.Case}
	c.DB.Load(k)
	forget(c, k, vote)
	f.Motions = cases.Motions(c.DB, c.Forum, c.Post.ID, 0)
	if vote.Seat == records.Court {
		decideAppeal(c, f, cases.LoadAppeals(c.DB, k.ID, vote.Appeal)[0], outcome, vote.Sight(c.Post))
		rank := uint64(records.Court)
		if outcome != votes.Passed {
			rank = c.Post.ClearedRank // whoever restored the post meanwhile
		}
		commitOrOverturn(onBehalf(c, c.Forum.Court, records.Court), f, rank)
		return
	}
	dao, proposal := onBehalf(c, c.Forum.DAO, records.DAO), call.Decimal(vote.Proposal)
	dao.Report("ProposalEnded", "", "proposalId", proposal, "outcome", outcome)
	if outcome == votes.VotedDown && k.IsOpen() && k.LastFlagged <= vote.Revision(c.Post) {
		dismiss(dao, f, "The DAO voted proposal "+proposal+" down", vote.Sight(c.Post))
	}
}

func AwaitsProposal(c *call.Call, seat string, caseID uint64, proposalID int) bool {
	return proposalID >= 0 && votes.OfSeat(c, seat, proposalID).Case == caseID && caseID != 0 && !c.Forum.Frozen
}
