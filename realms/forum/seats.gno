package forum

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/governance/v0"
	"gno.land/p/gnoforum/forum/moderation/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
)

// A candidate is a realm that has called RegisterSeat.
type candidate = struct {
	account address
	seat    string
	open    func(realm, uint64, string, uint64, string) (int, int64)
	outcome func(realm, int) string
}

// RegisterSeat makes the calling realm a candidate for the seat "dao" or
// "court". It gives no power. Once the realm holds the seat, the forum crosses
// into the two functions, which must not write to the forum.
//
// open asks for a proposal about a case. The message is DeletePost or
// ModerateThread, with its target and a reason; or, for the court, Appeal, with
// the case and the author's statement, which the court should not store but read
// from Statement. It returns -1 if it opens none.
//
// outcome says whether a proposal is "live", "voted-down" or "undecided".
func RegisterSeat(cur realm, seat string,
	open func(cur realm, caseID uint64, message string, targetID uint64, text string) (proposalID int, votingEnds int64),
	outcome func(cur realm, proposalID int) string,
) {
	c := begin(cur, "RegisterSeat")
	c.Authorize("")
	caller := cur.Previous()
	if caller.Subpath() != "" {
		call.Refuse("RegisterSeat is for a published realm, under its own address")
	}
	if open == nil || outcome == nil {
		call.Refuse("RegisterSeat needs both functions")
	}
	seat = call.ReadSeat(seat)

	candidates.Set(caller.PkgPath(), candidate{c.Actor, seat, open, outcome})
	c.Emit("SeatRegistered", "seat", seat, "pkgPath", caller.PkgPath())
}

// SetSeat gives the seat "dao" or "court" to a realm that has called
// RegisterSeat for it. The lead fills each once; then only its holder passes
// it on.
func SetSeat(cur realm, seat, pkgPath string) {
	governance.SetSeat(begin(cur, "SetSeat"), seat, pkgPath)
}

// Seat returns the realm that holds "dao" or "court", or "", and a number that
// rises with each change of holder.
func Seat(seat string) (pkgPath string, term uint64) {
	return governance.Seat(newCall(), seat)
}

// LinkProposal links a member's proposal to hide or remove something to its
// live case, and returns that case or 0. It is for the DAO.
func LinkProposal(cur realm, ruling string, targetID uint64, proposalID int) (caseID uint64) {
	return moderation.LinkProposal(begin(cur, "LinkProposal"), ruling, targetID, proposalID)
}

// EndProposal tells the forum that a proposal or an appeal has "passed", was
// "voted-down" or ended "undecided". It does nothing unless the forum awaits
// just that from the caller, so that a DAO can always close its proposals.
func EndProposal(cur realm, caseID uint64, proposalID int, outcome string) {
	moderation.EndProposal(begin(cur, "EndProposal"), caseID, proposalID, outcome)
}

// AwaitsProposal reports whether a case still awaits a proposal of the seat
// "dao" or "court". An automatic proposal or an appeal is void once it does not.
func AwaitsProposal(seat string, caseID uint64, proposalID int) bool {
	return moderation.AwaitsProposal(newCall(), seat, caseID, proposalID)
}

// Enact carries out a ruling that the DAO has passed: DeletePost, DeleteThread,
// ModeratePost, ModerateThread, RestorePost, RestoreThread or DismissFlags. The
// voters, a list of those who voted yes, answer for it on appeal. On an opening
// post, a ruling acts on the thread. ClearNSFW takes a post's label off, unless
// the post has changed since the vote opened.
func Enact(cur realm, proposalID int, voters, ruling string, targetID uint64, reason string) {
	moderation.Enact(begin(cur, "Enact"), proposalID, voters, ruling, targetID, reason)
}

// CheckMessage says what is wrong with a DAO's message to the forum, or gives
// "". The name is a function's, and the args are its parameters in order.
func CheckMessage(name string, args ...string) (problem string) {
	return governance.CheckMessage(newCall(), name, args...)
}

// Locate returns the thread, the category and the status of a post, or zeros if
// there is none; and the DAO's proposal that its case awaits, or -1.
func Locate(postID uint64) (threadID, categoryID uint64, status string, proposalID int) {
	return moderation.Locate(newCall(), postID)
}

// Docket tells the forum that a member's proposal has a message about a post, a
// thread or a category; SetNSFW that takes a label off is "ClearNSFW" here, and
// SetCategoryHidden that shows one is "ShowCategory". The DAO must later call
// EndProposal, with case 0 if the proposal has none.
func Docket(cur realm, message string, targetID uint64, proposalID int) {
	moderation.Docket(begin(cur, "Docket"), message, targetID, proposalID)
}

// Forecast tells the forum of a ballot: its choice, and when the proposal will have
// passed or been voted down if nobody else votes; 0 if neither. If it would pass, the
// voters are the addresses that have voted yes, between commas. From that time until
// EndProposal, no lower rank can change what it is about. Like EndProposal, it may
// do nothing.
func Forecast(cur realm, proposalID int, choice string, decidedAt int64, voters string) {
	votes.Forecast(begin(cur, "Forecast"), proposalID, choice, decidedAt, voters)
}

// NoteBallot tells the forum whose ballot was just cast, and who, between commas, is
// recused and so has none. A vote clears a repost's source only if it could be read
// at each standing ballot of the winning side. It may do nothing.
func NoteBallot(cur realm, proposalID int, voter, choice, recused string) {
	votes.NoteBallot(begin(cur, "NoteBallot"), proposalID, voter, choice, recused)
}

// Earlier returns up to five proposals of the seat "dao" or "court" that are decided
// before this one, share a subject with it and have not ended. The holder should end
// them first, in this order.
func Earlier(seat string, proposalID int) []int {
	return votes.Earlier(newCall(), seat, proposalID)
}

// Hindrance says why a proposal that freezes the forum, or spends so many ugnot in
// all, would be refused now; or gives "".
func Hindrance(freezes bool, spends int64) string {
	return governance.Hindrance(newCall(), freezes, spends)
}

// Frozen reports whether the forum is read-only for good.
func Frozen() bool {
	return newCall().Forum.Frozen
}

// Parties returns a case's author and those who have ruled in it or passed a vote
// to, who should not judge its appeal.
func Parties(caseID uint64) []address {
	return moderation.Parties(newCall(), caseID)
}
