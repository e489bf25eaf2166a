package forum

import (
	"strings"

	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/settings/v0"
)

// Enact carries out a ruling that the DAO has passed: DeletePost, DeleteThread,
// ModeratePost, ModerateThread, RestorePost, RestoreThread or DismissFlags. The
// voters, a list of those who voted yes, answer for it on appeal. On an opening
// post, a ruling acts on the thread.
func Enact(cur realm, proposalID int, voters, ruling string, targetID uint64, reason string) {
	c := begin(cur, "Enact")
	c.authorize("")
	reason = readRuling(c, ruling, targetID, reason)
	var rulers []address
	for _, voter := range readAccounts(voters) {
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
	if k := (&cases.Case{ID: c.caseID}); db.Load(k) && !k.AwaitsProposal(c.forum) {
		k.Proposal, k.ProposalTerm = proposal, c.forum.DAOTerm
		db.Save(k)
	}
}

func loadRulingTarget(c *call, ruling string, targetID uint64) {
	switch ruling {
	case "DeleteThread", "ModerateThread", "RestoreThread":
		loadOpening(c, targetID)
	case "DeletePost", "ModeratePost", "RestorePost", "DismissFlags":
		c.loadPost(targetID)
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

// CheckMessage says what is wrong with a DAO's message to the forum, or gives
// "". The name is a function's, and the args are its parameters in order.
func CheckMessage(name string, args ...string) (problem string) {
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

	switch c := (&call{}); name {
	case "MuteUser":
		loadCommunity(c, readID("communityId", arg(0)))
		readAccount(arg(1))
		readMuteEnd(c, arg(2))
		optionalReason(arg(3))
	case "SetLead":
		optionalAccount(arg(0))
	case "SetSeat":
		readSeat(arg(0))
		candidate(input.Trim(arg(1)))
	case "SetSetting":
		applySetting(settings.OfForum(loadSettings()), arg(0), arg(1))
	case "Freeze":
		readSuccessor(arg(0))
	case "Spend":
		readAccount(arg(0))
		readSpending(arg(1))
	default:
		readRuling(c, name, readID("id", arg(0)), arg(1))
		if c.post.Erased {
			refuse(postName(c) + " is already erased")
		}
	}
	return ""
}

// Locate returns the thread and the category of a post, or zeros.
func Locate(postID uint64) (threadID, categoryID uint64) {
	if !db.Load(&records.Post{ID: postID}) {
		return 0, 0
	}
	c := &call{}
	c.loadPost(postID)
	return c.thread.ID, c.thread.Category
}
