package seat_test

import (
	"chain"
	"strconv"
	"strings"
	"testing"

	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/p/nt/uassert/v0"
	"gno.land/r/gnoforum/forum/v0"
	"gno.land/r/gnoforum/justice/v0"
	"gno.land/r/gnoforum/moderation/v0"
)

func appeal(cur realm, postID uint64) (caseID uint64, proposalID int) {
	caseID, _ = json.Raw(inForum("post", postID, "caseId")).Uint()
	testing.SetRealm(testing.NewUserRealm(author))
	return caseID, forum.Appeal(cross(cur), caseID, "It was *blunt*,\nnot rude.")
}

// appealRemoval has the owner remove a new post, and its author appeal.
func appealRemoval(cur realm) (postID, caseID uint64, proposalID int) {
	_, postID = newReply(cur)
	testing.SetRealm(testing.NewUserRealm(owner))
	forum.DeletePost(cross(cur), postID, "Rude")
	caseID, proposalID = appeal(cur, postID)
	return postID, caseID, proposalID
}

func inForum(kind string, id uint64, name string) string {
	return field(forum.JSON(kind+"/"+ui.Number(id)), name)
}

func strikes(account address) string {
	return field(forum.JSON("user/"+string(account)), "strikes")
}

func TestAnAppealThatPassesRestoresAndStrikes(cur realm, t *testing.T) {
	post, caseID, id := appealRemoval(cur)
	uassert.Equal(t, "appealed", status("case", caseID))
	uassert.Equal(t, strconv.Itoa(id), inForum("case", caseID, "appealId"))
	uassert.Equal(t, ui.Number(caseID), field(justice.GetProposalJSON(0, id), "caseId"))
	page := justice.Render("proposal/" + strconv.Itoa(id))
	for _, want := range []string{"Overturn the ruling in case " + ui.Number(caseID), `It was \*blunt\*`, "A rude reply"} {
		uassert.True(t, strings.Contains(page, want), want+" in\n"+page)
	}

	testing.SetRealm(testing.NewUserRealm(judge))
	justice.Vote(cross(cur), id, "yes", "")
	uassert.Equal(t, "removed", status("post", post))
	justice.Execute(cross(cur), 0, id)
	uassert.Equal(t, "visible", status("post", post))
	uassert.Equal(t, "overturned", status("case", caseID))
	uassert.Equal(t, "1", strikes(owner))
}

func TestOnlyAVoteAgainstForfeitsTheAppealDeposit(cur realm, t *testing.T) {
	setSetting(cur, "appeal_deposit", "50")
	for choice, refund := range map[string]uint64{"no": 0, "abstain": 50, "": 50} {
		_, post := newReply(cur)
		testing.SetRealm(testing.NewUserRealm(owner))
		forum.DeletePost(cross(cur), post, "Rude")
		testing.SetOriginSend(chain.Coins{{"ugnot", 50}})
		caseID, id := appeal(cur, post)
		testing.SetOriginSend(nil)
		strikesBefore, creditBefore := strikes(owner), credit(author)

		testing.SetRealm(testing.NewUserRealm(judge))
		if choice != "" {
			justice.Vote(cross(cur), id, choice, "")
		}
		wait(3 * day)
		justice.Close(cross(cur), 0, id)
		uassert.Equal(t, "upheld", status("case", caseID), choice)
		uassert.Equal(t, "removed", status("post", post), choice)
		uassert.Equal(t, strikesBefore, strikes(owner), choice)
		uassert.Equal(t, creditBefore+refund, credit(author), choice)
	}
	setSetting(cur, "appeal_deposit", "0")
}

func TestOnlyThoseWhoVotedYesAnswerForTheDAO(cur realm, t *testing.T) {
	_, post := newReply(cur)
	testing.SetRealm(testing.NewUserRealm(carol))
	removal := moderation.ProposeDeletePost(cross(cur), post, "Rude")
	vote(cur, removal, "no", carol)
	passAndExecute(cur, 0, removal)

	_, id := appeal(cur, post)
	testing.SetRealm(testing.NewUserRealm(judge))
	justice.Vote(cross(cur), id, "yes", "")
	justice.Execute(cross(cur), 0, id)
	uassert.Equal(t, "visible", status("post", post))
	uassert.Equal(t, "1 1 0", strikes(alice)+" "+strikes(bob)+" "+strikes(carol))
}

func TestPartiesHaveNoVoteOnTheAppeal(cur realm, t *testing.T) {
	_, post := newReply(cur)
	testing.SetRealm(testing.NewUserRealm(owner))
	forum.SetRole(cross(cur), community, string(judge), "moderator")
	testing.SetRealm(testing.NewUserRealm(judge))
	forum.ModeratePost(cross(cur), post, "Rude")
	_, id := appeal(cur, post)

	shows(t, justice.Render("proposal/"+strconv.Itoa(id)), "Recused")
	shows(t, justice.GetProposalJSON(0, id), `"totalWeight":1,`)
	testing.SetRealm(testing.NewUserRealm(judge))
	uassert.AbortsContains(t, cur, "is a party to proposal", func() { justice.Vote(cross(cur), id, "no", "") })
}

func TestWhoeverRulesDuringAnAppealBecomesAParty(cur realm, t *testing.T) {
	_, post := newReply(cur)
	testing.SetRealm(testing.NewUserRealm(owner))
	forum.ModeratePost(cross(cur), post, "Rude")
	forum.SetRole(cross(cur), community, string(judge), "admin")
	_, id := appeal(cur, post)

	testing.SetRealm(testing.NewUserRealm(judge))
	forum.DeletePost(cross(cur), post, "Very rude")
	uassert.AbortsContains(t, cur, "is a party to proposal", func() { justice.Vote(cross(cur), id, "no", "") })
	testing.SetRealm(testing.NewUserRealm(owner))
	forum.SetRole(cross(cur), community, string(judge), "guest")
}

func TestTheCourtHasNoOtherPower(cur realm, t *testing.T) {
	setUp(cur)
	testing.SetRealm(testing.NewUserRealm(judge))
	for want, message := range map[string]string{
		"members cannot propose":     `{"type": "Appeal", "payload": {"caseId": 1}}`,
		`"DeletePost" is unknown`:    `{"type": "DeletePost"}`,
		"cannot be removed":          `{"type": "RemoveHandler", "payload": {"type": "Appeal"}}`,
		"is not this DAO's to give;": `{"type": "SetSeat", "payload": {"seat": "dao", "pkgPath": "` + moderationPath + `"}}`,
	} {
		uassert.AbortsContains(t, cur, want, func() { justice.ProposeJSON(cross(cur), 1, `{"messages": [`+message+`]}`) })
	}
	uassert.False(t, strings.Contains(justice.Render("propose"), "ProposeAppeal"))
}

func TestAnAppealLapsesWithTheSeat(cur realm, t *testing.T) {
	const successor = "gno.land/r/test/court"
	post, _, id := appealRemoval(cur)
	registerSuccessor(cur, "court", successor)

	testing.SetRealm(testing.NewUserRealm(judge))
	justice.Vote(cross(cur), id, "yes", "")
	handover := justice.ProposeSetSeat(cross(cur), "court", successor)
	justice.Vote(cross(cur), handover, "yes", "")
	justice.Execute(cross(cur), 1, handover)

	uassert.AbortsContains(t, cur, "is void", func() { justice.Execute(cross(cur), 0, id) })
	justice.Close(cross(cur), 0, id)
	uassert.Equal(t, "removed", status("post", post))

	testing.SetRealm(testing.NewCodeRealm(successor))
	forum.SetSeat(cross(cur), "court", justicePath)
}
