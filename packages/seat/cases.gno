package seat

import "gno.land/p/gnoforum/dao/v0"

// Open opens the forum's proposal for a case. Its id is -1 if the DAO cannot
// take it.
func (h *Holder) Open(caseID uint64, draft dao.Draft, rlm realm) (proposalID int, votingEnds int64) {
	h.requireForum(0, rlm)
	term, _ := h.term()
	proposal, err := h.dao.Open(caseModule, draft, docket{true, term, caseID}.memo(), rlm)
	if err != nil {
		return -1, 0
	}
	return proposal.ID, proposal.VotingEnds
}

// Outcome tells the forum whether a proposal is "live", was "voted-down", or
// ended "undecided".
func (h *Holder) Outcome(proposalID int, rlm realm) string {
	h.requireForum(0, rlm)
	proposal, err := h.dao.Proposal(proposalID)
	if err != nil {
		return "undecided"
	}
	return outcome(proposal)
}

// outcome counts a rejection against a case only if the voters made it:
// silence and abstention dismiss no flag and forfeit no deposit.
func outcome(p dao.Proposal) string {
	switch {
	case p.Status == dao.Open || p.Status == dao.Passed:
		return "live"
	case p.Status == dao.Rejected && p.Void == "" && p.Rule.HasQuorum(p.Votes) && p.Votes.No > 0 && p.Votes.No >= p.Votes.Yes:
		return "voted-down"
	}
	return "undecided"
}

// Proposed implements dao.Host. It links a proposal to take a post down to the
// post's live case. One of several messages is linked to none: a vote against it
// may be against another message, and must not dismiss the case.
func (h *Holder) Proposed(id int, messages []dao.Message, rlm realm) (memo string) {
	var ties docket
	ties.term, _ = h.term()
	for _, message := range messages {
		name, forForum := h.actsOnForum(message.Type)
		switch {
		case !forForum:
			continue
		case len(messages) > 1:
		case name == "DeletePost", name == "ModeratePost":
			ties.caseID = h.forum.LinkProposal(cross(rlm), name, message.Args.Number("postId"), id)
		case name == "DeleteThread", name == "ModerateThread":
			ties.caseID = h.forum.LinkProposal(cross(rlm), name, message.Args.Number("threadId"), id)
		}
		return ties.memo()
	}
	return ""
}

// Void implements dao.Host.
func (h *Holder) Void(id int, memo string) (why string) {
	if memo == "" {
		return ""
	}
	ties := readDocket(memo)
	if term, held := h.term(); !held || term != ties.term {
		return "The forum's " + h.seat + " seat has changed hands since it opened."
	}
	if ties.automatic && !h.forum.AwaitsProposal(h.seat, ties.caseID, id) {
		return "Its case no longer awaits it."
	}
	return ""
}

// Ended implements dao.Host.
func (h *Holder) Ended(proposal dao.Proposal, rlm realm) {
	result := outcome(proposal)
	if proposal.Status == dao.Executed {
		result = "passed"
	}
	if caseID := readDocket(proposal.Memo).caseID; caseID != 0 {
		h.forum.EndProposal(cross(rlm), caseID, proposal.ID, result)
	}
}
