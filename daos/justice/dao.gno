package justice

import (
	"strconv"

	"gno.land/p/gnoforum/dao/v0"
)

// ProposeJSON opens a member's proposal and returns its id. proposalJSON is
// {"title", "description", "messages": [{"type", "payload"}, …]}.
func ProposeJSON(cur realm, moduleIndex int, proposalJSON string) int {
	return holder.DAO().ProposeJSON(moduleIndex, proposalJSON, cur)
}

// Vote casts the caller's weight. choice is yes, no or abstain.
func Vote(cur realm, proposalID int, choice, rationale string) {
	holder.DAO().Vote(proposalID, choice, rationale, cur)
}

// VoteJSON is Vote for {"vote": 0 yes | 1 no | 2 abstain, "rationale"}.
func VoteJSON(cur realm, moduleIndex, proposalID int, voteJSON string) {
	holder.DAO().VoteJSON(moduleIndex, proposalID, voteJSON, cur)
}

// Execute carries out a proposal that has passed: all its messages or none.
// Anyone may call it.
func Execute(cur realm, moduleIndex, proposalID int) {
	holder.DAO().Execute(moduleIndex, proposalID, cur)
}

// Close ends a rejected or expired proposal and tells its case. Anyone may
// call it.
func Close(cur realm, moduleIndex, proposalID int) {
	holder.DAO().Close(moduleIndex, proposalID, cur)
}

// ProposeAddMember proposes a member, or a member's new weight.
func ProposeAddMember(cur realm, account string, weight int) int {
	return holder.DAO().ProposeMessage("AddMember", dao.Args{"address": account, "weight": strconv.Itoa(weight)}, cur)
}

// ProposeDeleteMember proposes to remove a member.
func ProposeDeleteMember(cur realm, account string) int {
	return holder.DAO().ProposeMessage("DeleteMember", dao.Args{"address": account}, cur)
}

// ProposeUpdateSettings proposes rules for a module. An empty one is kept.
func ProposeUpdateSettings(cur realm, moduleIndex int, threshold, quorum, votingPeriod, minVotingPeriod, revoting string) int {
	return holder.DAO().ProposeMessage("UpdateSettings", dao.Args{
		"moduleIndex": strconv.Itoa(moduleIndex), "threshold": threshold, "quorum": quorum,
		"votingPeriod": votingPeriod, "minVotingPeriod": minVotingPeriod, "revoting": revoting,
	}, cur)
}

// ProposeAddModule proposes a module that carries the listed message types.
func ProposeAddModule(cur realm, name, messages, threshold, quorum, votingPeriod, minVotingPeriod, revoting string) int {
	return holder.DAO().ProposeMessage("AddModule", dao.Args{
		"name": name, "messages": messages, "threshold": threshold, "quorum": quorum,
		"votingPeriod": votingPeriod, "minVotingPeriod": minVotingPeriod, "revoting": revoting,
	}, cur)
}

// ProposeRegisterHandler proposes to allow an offered or removed message type.
func ProposeRegisterHandler(cur realm, messageType string) int {
	return holder.DAO().ProposeMessage("RegisterHandler", dao.Args{"type": messageType}, cur)
}

// ProposeRemoveHandler proposes to stop allowing a message type.
func ProposeRemoveHandler(cur realm, messageType string) int {
	return holder.DAO().ProposeMessage("RemoveHandler", dao.Args{"type": messageType}, cur)
}

// ProposeSetSeat proposes to pass this DAO's seat to another realm.
func ProposeSetSeat(cur realm, seat, pkgPath string) int {
	return holder.DAO().ProposeMessage("SetSeat", dao.Args{"seat": seat, "pkgPath": pkgPath}, cur)
}

// OfferHandler lets another realm offer a message of its own, and returns its
// type. It does nothing until RegisterHandler passes.
func OfferHandler(cur realm, offer dao.Offer) string {
	return holder.DAO().Offer(offer, cur)
}

// GetProposalJSON gives a proposal with its messages and ballots.
func GetProposalJSON(moduleIndex, proposalID int) string {
	return holder.API().Proposal(moduleIndex, proposalID)
}

// GetProposalsJSON gives up to 100 of a module's proposals that follow the id
// startAfter, which may be "".
func GetProposalsJSON(moduleIndex, limit int, startAfter string, reverse bool) string {
	return holder.API().Proposals(moduleIndex, limit, startAfter, reverse)
}

// JSON gives the view of Render to programs.
func JSON(path string) string {
	return holder.API().Route(path)
}
