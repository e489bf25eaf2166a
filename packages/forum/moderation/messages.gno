package moderation

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
	"gno.land/p/gnoforum/input/v0"
)

func Docket(c *call.Call, message string, targetID uint64, proposalID int) {
	c.Authorize("")
	vote := votes.Load(c, records.DAO, proposalID)
	vote.Messages++
	votes.AddSubject(c, vote, loadSubject(c, message, targetID))
	pleadIfLighter(c, vote, message)
	c.Emit("ProposalDocketed", "proposalId", call.Decimal(vote.Proposal))
}

// pleadIfLighter makes a vote to hide a removed post a plea for it too, so that the
// voters can read it and it is not erased meanwhile.
func pleadIfLighter(c *call.Call, vote *cases.Vote, message string) {
	if sanctionOf(message) == records.Hidden && c.Post.Sanction == records.Removed {
		vote.Lightens = append(vote.Lightens, c.Post.ID)
		votes.AddSubject(c, vote, cases.For)
	}
}

// loadSubject loads what a message is about, and returns what it asks of that.
func loadSubject(c *call.Call, message string, targetID uint64) (ask uint64) {
	switch message {
	case "SetCategoryHidden":
		c.LoadCategory(targetID)
		return cases.Against
	case "ShowCategory":
		c.LoadCategory(targetID)
		return cases.Aside
	case "MuteUser", "UnmuteUser":
		c.LoadCommunity(targetID)
		return cases.Muting
	case "SetNSFW":
		c.LoadPost(targetID)
		return cases.Aside
	case "ClearNSFW":
		c.LoadPost(targetID)
		return cases.For
	}
	if loadRulingTarget(c, message, targetID); sanctionOf(message) == records.Visible {
		return cases.For
	}
	return cases.Against
}

// Enact refuses nothing for the state of its post, so that nothing done during
// the vote can fail the proposal's other messages.
func Enact(c *call.Call, proposalID int, voters, ruling string, targetID uint64, reason string) {
	c.Authorize("")
	vote := votes.Load(c, records.DAO, proposalID)
	if ruling == "ClearNSFW" {
		if sight := vote.Sight(c.LoadPost(targetID)); sight != cases.Stale {
			setLabel(c, false, reason, sight)
		}
		return
	}
	reason = readRuling(c, ruling, targetID, reason)
	if sanction := sanctionOf(ruling); sanction != records.Visible {
		seatPanel(c, vote, voters)
		rule(c, order{sanction: sanction, reason: reason, vote: vote})
	} else {
		enactClearance(c, vote, ruling == "DismissFlags", reason)
	}
	if k := (&cases.Case{ID: c.CaseID}); c.DB.Load(k) && cases.AwaitedVote(c.DB, c.Forum, k) == nil {
		k.Proposal, k.ProposalTerm = vote.Proposal+1, vote.Term
		c.DB.Save(k)
	}
}

// seatPanel stores those who answer for a proposal, at its first ruling.
func seatPanel(c *call.Call, vote *cases.Vote, voters string) {
	if vote.Panel == 0 {
		panel := &cases.Panel{ID: c.DB.Len(tables.Panel) + 1, Time: c.Now, Voters: c.ReadAccounts(voters)}
		vote.Panel = panel.ID
		c.DB.Save(panel)
		c.DB.Save(vote)
	}
}

// enactClearance restores a post. A dismissal lifts only what lower ranks
// imposed while the DAO was voting. Neither touches a ruling or a flag on a
// revision that came after the vote opened.
func enactClearance(c *call.Call, vote *cases.Vote, dismissal bool, reason string) {
	f, sight := enter(c), vote.Sight(c.Post)
	lifted := func(r *cases.Ruling) bool {
		if r.ID <= vote.Rulings {
			return isSanction(r) && !dismissal
		}
		return isSanction(r) && r.Revision <= vote.Revision(c.Post) && (!dismissal || r.Rank < records.DAO)
	}
	changes := sight != cases.Stale && c.Post.Sanction == records.Visible && c.Post.ClearedRank < records.DAO
	for _, r := range f.Rulings {
		changes = changes || lifted(r)
	}
	switch {
	case !cases.Restorable(c.Thread, c.Post):
	case f.Case.IsOpen() && f.Case.LastFlagged > vote.Revision(c.Post):
	case f.Case.IsOpen() && (dismissal || !f.Case.Concealed):
		dismiss(c, f, reason, sight)
	case changes || f.Case.IsOpen():
		restore(c, f, reason, sight, lifted)
	}
}

func sanctionOf(ruling string) uint64 {
	switch ruling {
	case "DeletePost", "DeleteThread":
		return records.Removed
	case "ModeratePost", "ModerateThread":
		return records.Hidden
	}
	return records.Visible
}

// CheckRuling refuses a ruling that the DAO could not enact.
func CheckRuling(c *call.Call, ruling string, targetID uint64, reason string) {
	readRuling(c, ruling, targetID, reason)
	if c.Post.Erased && !(strings.HasPrefix(ruling, "Restore") && cases.Restorable(c.Thread, c.Post)) {
		call.Refuse(c.PostName() + " is already erased")
	}
	if sanctionOf(ruling) != records.Visible && c.Post.ClearedRank > records.DAO {
		call.Refuse(call.Outranked(c.Post.ClearedRank, "this version of "+c.PostName()+" was cleared"))
	}
	if refusal := crowdedPost(c, cases.LoadRulings(c.DB, c.Post.Rulings...), records.DAO, sanctionOf(ruling)); refusal != "" {
		call.Refuse(refusal)
	}
}

func loadRulingTarget(c *call.Call, ruling string, targetID uint64) {
	switch ruling {
	case "DeleteThread", "ModerateThread", "RestoreThread":
		c.LoadOpening(targetID)
	case "DeletePost", "ModeratePost", "RestorePost", "DismissFlags":
		c.LoadPost(targetID)
	default:
		call.Refuse("message " + input.Quote(ruling) + " is unknown")
	}
}

// readRuling loads a ruling's target and returns its reason.
func readRuling(c *call.Call, ruling string, targetID uint64, reason string) string {
	loadRulingTarget(c, ruling, targetID)
	if sanctionOf(ruling) != records.Visible {
		return call.RequiredReason(reason)
	}
	return call.OptionalReason(reason)
}

func Locate(c *call.Call, postID uint64) (threadID, categoryID uint64, status string, proposalID int) {
	if !c.DB.Load(&records.Post{ID: postID}) {
		return 0, 0, "", -1
	}
	proposalID = -1
	if k := cases.LiveCase(c.DB, c.LoadPost(postID)); k != nil && cases.AwaitedVote(c.DB, c.Forum, k) != nil {
		proposalID = int(k.Proposal - 1)
	}
	return c.Thread.ID, c.Thread.Category, records.StatusName(c.Post.Status()), proposalID
}
