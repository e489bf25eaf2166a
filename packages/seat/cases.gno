package seat

import "gno.land/p/gnoforum/dao/v0"

// Open opens the forum's proposal for a case. Its id is -1 if the DAO cannot
// take it.
func (h *Holder) Open(caseID uint64, draft dao.Draft, rlm realm) (proposalID int, votingEnds int64) {
	h.requireForum(0, rlm)
	term, _ := h.term()
	proposal, err := h.dao.Open(caseModule, draft, docket{automatic, term, []uint64{caseID}}.memo(), rlm)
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
// silence and abstention dismiss no flag and forfeit no deposit. Nor does a
// vote against a bundle, which may have been against another of its messages.
func outcome(p dao.Proposal) string {
	switch {
	case p.Status == dao.Open || p.Status == dao.Passed:
		return "live"
	case readDocket(p.Memo).kind == bundle:
	case p.Status == dao.Rejected && p.Void == "" && p.Rule.HasQuorum(p.Votes) && p.Votes.No > 0 && p.Votes.No >= p.Votes.Yes:
		return "voted-down"
	}
	return "undecided"
}

// Proposed implements dao.Host. It links the proposal to the live cases of the
// posts that it would take down.
func (h *Holder) Proposed(id int, messages []dao.Message, rlm realm) (memo string) {
	ties := docket{kind: single}
	if len(messages) > 1 {
		ties.kind = bundle
	}
	ties.term, _ = h.term()
	for _, message := range messages {
		name, forForum := h.actsOnForum(message.Type)
		if !forForum {
			continue
		}
		switch name {
		case "DeletePost", "ModeratePost":
			ties.link(h.forum.LinkProposal(cross(rlm), name, message.Args.Number("postId"), id))
		case "DeleteThread", "ModerateThread":
			ties.link(h.forum.LinkProposal(cross(rlm), name, message.Args.Number("threadId"), id))
		}
		memo = ties.memo()
	}
	return memo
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
	if ties.kind == automatic && !h.forum.AwaitsProposal(h.seat, ties.caseIDs[0], id) {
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
	for _, caseID := range readDocket(proposal.Memo).caseIDs {
		h.forum.EndProposal(cross(rlm), caseID, proposal.ID, result)
	}
}
