package seat

import (
	"strings"

	"gno.land/p/gnoforum/dao/v0"
)

// Open opens the forum's proposal for a case. Its id is -1 if the DAO cannot
// take it.
func (h *Holder) Open(caseID uint64, draft dao.Draft, rlm realm) (proposalID int, votingEnds int64) {
	h.requireForum(0, rlm)
	term, _ := h.term()
	proposal, err := h.dao.Open(caseModule, draft, docket{automatic: true, term: term, caseID: caseID}.memo(), rlm)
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

func outcome(p dao.Proposal) string {
	switch {
	case p.Status == dao.Open || p.Status == dao.Passed:
		return "live"
	case p.Status == dao.Rejected && p.Void == "" && opposed(p):
		return "voted-down"
	}
	return "undecided"
}

// opposed counts a rejection against a case only if the voters made it:
// silence and abstention dismiss no flag and forfeit no deposit.
func opposed(p dao.Proposal) bool {
	return p.Rule.HasQuorum(p.Votes) && p.Votes.No > 0 && p.Votes.No >= p.Votes.Yes
}

// Proposed implements dao.Host. It tells the forum what a proposal is about, and
// links one that takes a post down to the post's live case. One of several
// messages is linked to none: a vote against it may be against another message,
// and must not dismiss the case.
func (h *Holder) Proposed(id int, messages []dao.Message, rlm realm) (memo string) {
	ties := docket{lasting: true}
	ties.term, _ = h.term()
	for _, message := range messages {
		name, forForum := h.actsOnForum(message.Type)
		if !forForum {
			continue
		}
		key := subjectKey(name)
		h.note(&ties, name, message.Args)
		if name == "SetNSFW" && message.Args["nsfw"] == "false" {
			name = "ClearNSFW"
		} else if name == "SetCategoryHidden" && message.Args["hidden"] == "false" {
			name = "ShowCategory"
		}
		if takesDown(name) && len(messages) == 1 {
			ties.caseID = h.forum.LinkProposal(cross(rlm), name, message.Args.Number(key), id)
		}
		if key != "" && ties.caseID == 0 && h.forum.Docket != nil {
			h.forum.Docket(cross(rlm), name, message.Args.Number(key), id)
		}
		memo = ties.memo()
	}
	return memo
}

// subjectKey is the key of the post, thread or category that a message is
// about, or "".
func subjectKey(name string) string {
	switch name {
	case "DeletePost", "ModeratePost", "RestorePost", "DismissFlags", "SetNSFW":
		return "postId"
	case "DeleteThread", "ModerateThread", "RestoreThread":
		return "threadId"
	case "SetCategoryHidden":
		return "categoryId"
	case "MuteUser", "UnmuteUser":
		return "communityId"
	}
	return ""
}

func takesDown(name string) bool {
	return name == "DeletePost" || name == "ModeratePost" || name == "DeleteThread" || name == "ModerateThread"
}

// Voted implements dao.VoteWatcher.
func (h *Holder) Voted(proposal dao.Proposal, choice string, rlm realm) {
	if proposal.Memo == "" || h.forum.Forecast == nil {
		return
	}
	if h.forum.NoteBallot != nil {
		recused := ""
		if !proposal.PartiesVote {
			recused = strings.Join(proposal.Parties, ",")
		}
		h.forum.NoteBallot(cross(rlm), proposal.ID, string(rlm.Previous().Address()), choice, recused)
	}
	var decidedAt int64
	var voters string
	if proposal.Rule.Passes(proposal.Votes) {
		decidedAt, voters = proposal.Decides, h.YesVoters(proposal.ID)
	} else if opposed(proposal) {
		decidedAt = proposal.Decides
	}
	h.forum.Forecast(cross(rlm), proposal.ID, choice, decidedAt, voters)
}

// YesVoters lists those who answer for a proposal, as the forum takes them.
func (h *Holder) YesVoters(proposalID int) string {
	var voters []string
	for _, ballot := range h.dao.Ballots(proposalID, 0, dao.MaxPage) {
		if ballot.Choice == dao.Yes {
			voters = append(voters, string(ballot.Voter))
		}
	}
	return strings.Join(voters, ",")
}

// Describe implements dao.Describer.
func (h *Holder) Describe(id int, memo string) string {
	ties := readDocket(memo)
	if ties.caseID == 0 || h.forum.Statement == nil {
		return ""
	}
	return h.forum.Statement(ties.caseID, ties.term, id)
}

// Parties implements dao.Registrar.
func (h *Holder) Parties(memo string) []address {
	if h.forum.Parties == nil || readDocket(memo).caseID == 0 {
		return nil
	}
	return h.forum.Parties(readDocket(memo).caseID)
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
	if !ties.automatic && !ties.lasting && h.frozen() {
		return "The forum has been frozen."
	}
	return ""
}

// Ended implements dao.Host.
func (h *Holder) Ended(proposal dao.Proposal, rlm realm) {
	result := outcome(proposal)
	if proposal.Status == dao.Executed {
		result = "passed"
	}
	if proposal.Memo != "" {
		h.forum.EndProposal(cross(rlm), readDocket(proposal.Memo).caseID, proposal.ID, result)
	}
}
