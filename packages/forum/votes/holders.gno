package votes

import "gno.land/p/gnoforum/forum/call/v0"

// How a proposal stands, in the words of a seat's holder.
const (
	Live      = "live"
	Passed    = "passed"
	VotedDown = "voted-down"
	Undecided = "undecided"
)

// AskToOpen asks a seat's holder for a proposal about the loaded case.
func AskToOpen(c *call.Call, holder, message string, targetID uint64, text string) (proposalID int, voteEnds uint64) {
	revision := c.DB.Revision()
	proposalID, ends := c.OpenProposal(holder, c.CaseID, message, targetID, text)
	requireNoReentry(c, holder, revision)
	if ends <= int64(c.Now) {
		return -1, 0
	}
	return proposalID, uint64(ends)
}

// AskOutcome asks a seat's holder about a proposal.
func AskOutcome(c *call.Call, holder string, proposal uint64) string {
	revision := c.DB.Revision()
	answer := c.Outcome(holder, int(proposal))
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
