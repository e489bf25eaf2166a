package seat_test

import (
	"chain"
	"strconv"
	"strings"
	"testing"

	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/p/nt/testutils/v0"
	"gno.land/p/nt/uassert/v0"
	"gno.land/r/gnoforum/forum/v0"
	"gno.land/r/gnoforum/moderation/v0"
)

func TestTeritorisThreeCalls(cur realm, t *testing.T) {
	thread, post := newReply(cur)
	ban := func(boardID, threadID uint64) string {
		return `{"title": "Ban content", "description": "", "messages": [{"type": "` + forum.Path() + `.DeletePost", "payload": {` +
			`"boardId": ` + ui.Number(boardID) + `, "threadId": ` + ui.Number(threadID) + `, "postId": ` + ui.Number(post) +
			`, "reason": "Does not comply with community guidelines"}}]}`
	}
	testing.SetRealm(testing.NewUserRealm(alice))
	uassert.AbortsContains(t, cur, "is not in category 99", func() { moderation.ProposeJSON(cross(cur), 0, ban(99, thread)) })
	uassert.AbortsContains(t, cur, "is not in thread 0", func() { moderation.ProposeJSON(cross(cur), 0, ban(community, 0)) })

	id := moderation.ProposeJSON(cross(cur), 0, ban(community, thread))
	moderation.VoteJSON(cross(cur), 0, id, `{"vote": 0, "rationale": "This indeed does not comply"}`)
	vote(cur, id, "yes", bob)
	moderation.Execute(cross(cur), 0, id)
	uassert.Equal(t, "removed", status("post", post))
	uassert.Equal(t, "visible", status("thread", thread))
	uassert.Equal(t, `{"yes":80,"no":0,"abstain":0}`, field(moderation.GetProposalJSON(0, id), "votes"))
	shows(t, moderation.GetProposalJSON(1, id), `{"error":`)
	shows(t, moderation.GetProposalsJSON(0, 1, "", true), `[{"id":`+strconv.Itoa(id)+`,`)
	uassert.Equal(t, "[]", moderation.GetProposalsJSON(0, 10, strconv.Itoa(id), false))
}

func TestEachRuling(cur realm, t *testing.T) {
	thread, post := newReply(cur)
	caseID := flag(cur, post, 1)
	for _, step := range []struct {
		propose    func(realm, uint64, string) int
		target     uint64
		kind       string
		id         uint64
		wantStatus string
	}{
		{moderation.ProposeDismissFlags, post, "case", caseID, "dismissed"},
		{moderation.ProposeModeratePost, post, "post", post, "hidden"},
		{moderation.ProposeRestorePost, post, "post", post, "visible"},
		{moderation.ProposeModerateThread, thread, "thread", thread, "hidden"},
		{moderation.ProposeDeleteThread, thread, "thread", thread, "removed"},
		{moderation.ProposeRestoreThread, thread, "thread", thread, "visible"},
		{moderation.ProposeDeletePost, openingPost(thread), "thread", thread, "removed"},
	} {
		testing.SetRealm(testing.NewUserRealm(carol))
		id := step.propose(cross(cur), step.target, "A reason")
		passAndExecute(cur, 0, id)
		uassert.Equal(t, step.wantStatus, status(step.kind, step.id), proposal(id, "title"))
	}
}

func TestATargetMustExistButMayVanishLater(cur realm, t *testing.T) {
	_, post := newReply(cur)
	testing.SetRealm(testing.NewUserRealm(alice))
	uassert.AbortsWithMessage(t, cur, "dao: post 999999 does not exist", func() { moderation.ProposeDeletePost(cross(cur), 999999, "x") })
	uassert.AbortsContains(t, cur, "reason is missing", func() { moderation.ProposeDeletePost(cross(cur), post, " ") })
	id := moderation.ProposeDeletePost(cross(cur), post, "Rude")

	testing.SetRealm(testing.NewUserRealm(author))
	forum.DeletePost(cross(cur), post, "")
	page := moderation.Render("proposal/" + strconv.Itoa(id))
	shows(t, page, "Remove post")
	uassert.False(t, strings.Contains(page, "A rude reply"))
	passAndExecute(cur, 0, id)
	uassert.Equal(t, "executed", proposal(id, "status"))
}

func TestModuleZeroCarriesNoGovernance(cur realm, t *testing.T) {
	setUp(cur)
	testing.SetRealm(testing.NewUserRealm(alice))
	for _, name := range []string{"AddMember", "UpdateSettings", "Spend", "SetLead", "SetSeat", "SetSetting", "Freeze"} {
		uassert.AbortsContains(t, cur, "does not carry", func() { moderation.ProposeJSON(cross(cur), 0, `{"messages": [{"type": "`+name+`"}]}`) }, name)
	}
}

func TestMuteUser(cur realm, t *testing.T) {
	setUp(cur)
	troll := testutils.TestAddress("troll")
	testing.SetRealm(testing.NewUserRealm(alice))
	uassert.AbortsContains(t, cur, "is not a duration", func() { moderation.ProposeMuteUser(cross(cur), community, string(troll), "soon", "") })
	passAndExecute(cur, 0, moderation.ProposeMuteUser(cross(cur), community, string(troll), "1d", "Trolling"))
	uassert.False(t, forum.Can(string(troll), "posts.create", community))
	wait(day)
	uassert.True(t, forum.Can(string(troll), "posts.create", community))
}

func TestSetLead(cur realm, t *testing.T) {
	setUp(cur)
	testing.SetRealm(testing.NewUserRealm(alice))
	passAndExecute(cur, 1, moderation.ProposeSetLead(cross(cur), string(carol)))
	uassert.True(t, forum.Can(string(carol), "posts.moderate", community))
	testing.SetRealm(testing.NewUserRealm(alice))
	passAndExecute(cur, 1, moderation.ProposeSetLead(cross(cur), ""))
	uassert.False(t, forum.Can(string(carol), "posts.moderate", community))
}

func TestThePageForAPostIsFilledIn(cur realm, t *testing.T) {
	thread, post := newReply(cur)
	page := moderation.Render("propose?post=" + ui.Number(post))
	shows(t, page, "A rude reply")
	shows(t, page, `exec="ProposeDeletePost">`+"\n> "+`<gno-input name="postID" placeholder="Post id" value="`+ui.Number(post)+`"`)
	shows(t, page, `name="threadID" placeholder="Thread id" value="`+ui.Number(thread)+`"`)
	uassert.False(t, strings.Contains(page, "boardId"))
	shows(t, moderation.Render("propose?post=[x](y)"), `There is no post \[x\]\(y\).`)
}

func TestPendingForumMessagesLapseWithTheSeat(cur realm, t *testing.T) {
	const successor = "gno.land/r/test/successor"
	_, post := newReply(cur)
	testing.SetRealm(testing.NewUserRealm(alice))
	uassert.AbortsContains(t, cur, "has not called RegisterSeat", func() { moderation.ProposeSetSeat(cross(cur), "dao", successor) })
	registerSuccessor(cur, "dao", successor)

	testing.SetRealm(testing.NewUserRealm(alice))
	removal, ownBusiness := moderation.ProposeDeletePost(cross(cur), post, "Rude"), moderation.ProposeAddMember(cross(cur), string(carol), 20)
	vote(cur, removal, "yes", alice, bob)
	passAndExecute(cur, 1, moderation.ProposeSetSeat(cross(cur), "dao", successor))
	uassert.Equal(t, "true", proposal(removal, "void"))
	uassert.Equal(t, "open", proposal(ownBusiness, "status"))
	testing.SetRealm(testing.NewUserRealm(alice))
	uassert.AbortsContains(t, cur, "does not hold the forum's dao seat", func() { moderation.ProposeDeletePost(cross(cur), post, "Rude") })
	uassert.False(t, strings.Contains(moderation.Render("propose"), "ProposeDeletePost"))

	// Getting the seat back revives nothing.
	testing.SetRealm(testing.NewCodeRealm(successor))
	forum.SetSeat(cross(cur), "dao", moderationPath)
	uassert.AbortsContains(t, cur, "is void", func() { moderation.Execute(cross(cur), 0, removal) })
}

// This freezes the forum, so it stays the last test of the package.
func TestTheDAOSpendsForfeitsEvenAfterAFreeze(cur realm, t *testing.T) {
	_, post := newReply(cur)
	_, another := newReply(cur)
	_, automatic := flagToProposal(cur, another)
	testing.SetRealm(testing.NewUserRealm(alice))
	passAndExecute(cur, 1, moderation.ProposeJSON(cross(cur), 1, string(json.Object("messages", []json.Raw{
		json.Object("type", "SetSetting", "payload", json.Object("key", "flag_deposit", "value", 700)),
	}))))
	testing.SetOriginSend(chain.Coins{{"ugnot", 700}})
	flag(cur, post, 1)
	testing.SetOriginSend(nil)
	testing.SetRealm(testing.NewUserRealm(owner))
	forum.DismissFlags(cross(cur), post, "It is fine")

	testing.SetRealm(testing.NewUserRealm(alice))
	passAndExecute(cur, 1, moderation.ProposeFreeze(cross(cur), "gno.land/r/test/next"))
	uassert.Equal(t, "true", proposal(automatic, "void"))
	moderation.Close(cross(cur), 0, automatic)

	testing.SetRealm(testing.NewUserRealm(alice))
	id := moderation.ProposeSpend(cross(cur), string(carol), "700")
	uassert.Equal(t, "Pay 700ugnot from the DAO's credit to "+string(carol), proposal(id, "title"))
	passAndExecute(cur, 1, id)
	uassert.Equal(t, "700", field(forum.JSON("user/"+string(carol)), "credit"))
}
