package rules

import (
	"strings"

	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/settings/v0"
)

func Enact(c *call, proposalID int, voters, ruling string, targetID uint64, reason string) {
	c.Authorize("")
	reason = readRuling(c, ruling, targetID, reason)
	var rulers []address
	for _, voter := range readAccounts(c, voters) {
		rulers = append(rulers, address(voter))
	}
	proposal := storedID(proposalID)

	switch ruling {
	case "DeletePost", "DeleteThread":
		impose(c, records.Removed, reason, rulers)
	case "ModeratePost", "ModerateThread":
		impose(c, records.Hidden, reason, rulers)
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

func loadRulingTarget(c *call, ruling string, targetID uint64) {
	switch ruling {
	case "DeleteThread", "ModerateThread", "RestoreThread":
		loadOpening(c, targetID)
	case "DeletePost", "ModeratePost", "RestorePost", "DismissFlags":
		c.LoadPost(targetID)
	default:
		refuse("message " + input.Quote(ruling) + " is unknown")
	}
}

// readRuling loads a ruling's target and returns its reason.
func readRuling(c *call, ruling string, targetID uint64, reason string) string {
	loadRulingTarget(c, ruling, targetID)
	if strings.HasPrefix(ruling, "Delete") || strings.HasPrefix(ruling, "Moderate") {
		return requiredReason(reason)
	}
	return optionalReason(reason)
}

func CheckMessage(c *call, name string, args ...string) (problem string) {
	defer func() {
		if refusal := recover(); refusal != nil {
			problem = strings.TrimPrefix(refusal.(string), "forum: ")
		}
	}()
	arg := func(i int) string {
		if i >= len(args) {
			refuse(name + " has too few arguments")
		}
		return args[i]
	}

	if c.Forum.Frozen && name != "Spend" && name != "Freeze" {
		refuse("the forum is frozen and read-only")
	}
	switch name {
	case "MuteUser":
		loadCommunity(c, readID("communityId", arg(0)))
		readAccount(c, arg(1))
		readMuteEnd(c, arg(2))
		optionalReason(arg(3))
	case "SetLead":
		optionalAccount(c, arg(0))
	case "SetSeat":
		candidate(c, ReadSeat(arg(0)), input.Trim(arg(1)))
	case "SetSetting":
		applySetting(settings.OfForum(c.Forum, loadSettings(c)), arg(0), arg(1))
	case "Freeze":
		readSuccessor(arg(0))
	case "Spend":
		readAccount(c, arg(0))
		readSpending(arg(1))
	default:
		readRuling(c, name, readID("id", arg(0)), arg(1))
		if c.Post.Erased && !(strings.HasPrefix(name, "Restore") && cases.Restorable(c.Thread, c.Post)) {
			refuse(postName(c) + " is already erased")
		}
	}
	return ""
}

func Locate(c *call, postID uint64) (threadID, categoryID uint64, status string, proposalID int) {
	if !c.DB.Load(&records.Post{ID: postID}) {
		return 0, 0, "", -1
	}
	proposalID = -1
	if k := cases.LiveCase(c.DB, c.LoadPost(postID)); k != nil && k.AwaitsProposal(c.Forum) {
		proposalID = int(k.Proposal - 1)
	}
	return c.Thread.ID, c.Thread.Category, records.StatusName(c.Post.Status()), proposalID
}
