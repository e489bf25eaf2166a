package moderation

import (
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

func Enact(c *call.Call, proposalID int, voters, ruling string, targetID uint64, reason string) {
	c.Authorize("")
	reason = ReadRuling(c, ruling, targetID, reason)
	var rulers []address
	for _, voter := range c.ReadAccounts(voters) {
		rulers = append(rulers, address(voter))
	}
	proposal := storedID(proposalID)

	switch ruling {
	case "DeletePost", "DeleteThread":
		Impose(c, records.Removed, reason, rulers)
	case "ModeratePost", "ModerateThread":
		Impose(c, records.Hidden, reason, rulers)
	case "RestorePost", "RestoreThread":
		restore(c, reason)
	default:
		dismiss(c, reason)
	}
	if k := (&cases.Case{ID: c.CaseID}); c.DB.Load(k) && !k.AwaitsProposal(c.Forum) {
		k.Proposal, k.ProposalTerm = proposal, c.Forum.DAOTerm
		c.DB.Save(k)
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

// ReadRuling loads a ruling's target and returns its reason.
func ReadRuling(c *call.Call, ruling string, targetID uint64, reason string) string {
	loadRulingTarget(c, ruling, targetID)
	if strings.HasPrefix(ruling, "Delete") || strings.HasPrefix(ruling, "Moderate") {
		return call.RequiredReason(reason)
	}
	return call.OptionalReason(reason)
}

func Locate(c *call.Call, postID uint64) (threadID, categoryID uint64, status string, proposalID int) {
	if !c.DB.Load(&records.Post{ID: postID}) {
		return 0, 0, "", -1
	}
	proposalID = -1
	if k := cases.LiveCase(c.DB, c.LoadPost(postID)); k != nil && k.AwaitsProposal(c.Forum) {
		proposalID = int(k.Proposal - 1)
	}
	return c.Thread.ID, c.Thread.Category, records.StatusName(c.Post.Status()), proposalID
}
