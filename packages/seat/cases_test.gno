package seat_test

import (
	"strconv"
	"testing"

	"gno.land/p/gnoforum/ui/v0"
	"gno.land/p/nt/uassert/v0"
	"gno.land/r/gnoforum/forum/v0"
	"gno.land/r/gnoforum/moderation/v0"
)

func TestFlagsOpenAProposalThatRemovesThePost(cur realm, t *testing.T) {
	_, post := newReply(cur)
	caseID, id := flagToProposal(cur, post)
	uassert.Equal(t, "Remove post "+ui.Number(post), proposal(id, "title"))
	uassert.Equal(t, "true", proposal(id, "automatic"))
	uassert.Equal(t, ui.Number(caseID), proposal(id, "caseId"))
	uassert.Equal(t, strconv.Itoa(id), field(forum.JSON("case/"+ui.Number(caseID)), "proposalId"))
	page := moderation.Render("proposal/" + strconv.Itoa(id))
	shows(t, page, "Proposed by the forum")
	shows(t, page, ":case/"+ui.Number(caseID)+")")
	shows(t, page, "A rude reply")

	passAndExecute(cur, 0, id)
	uassert.Equal(t, "executed", proposal(id, "status"))
	uassert.Equal(t, "removed", status("post", post))
	uassert.Equal(t, "upheld", status("case", caseID))
	uassert.False(t, forum.AwaitsProposal("dao", caseID, id))
}

func TestFlagsOnAnOpeningPostProposeToHideTheThread(cur realm, t *testing.T) {
	thread, _ := newReply(cur)
	_, id := flagToProposal(cur, openingPost(thread))
	uassert.Equal(t, "Hide thread "+ui.Number(thread), proposal(id, "title"))
	passAndExecute(cur, 0, id)
	uassert.Equal(t, "hidden", status("thread", thread))
}

func TestOnlyAVoteAgainstDismissesTheCase(cur realm, t *testing.T) {
	for _, ending := range []struct {
		name             string
		yes, no, abstain []address
		days             int64
		proposal, result string
	}{
		{"voted down", nil, []address{alice, bob}, nil, 0, "rejected", "dismissed"},
		{"a tie", []address{alice}, []address{bob}, nil, 3, "rejected", "dismissed"},
		{"no quorum", nil, []address{carol}, nil, 3, "rejected", "open"},
		{"abstentions", nil, nil, []address{alice, bob}, 3, "rejected", "open"},
		{"never executed", []address{alice, bob}, nil, nil, 14, "expired", "open"},
	} {
		_, post := newReply(cur)
		caseID, id := flagToProposal(cur, post)
		vote(cur, id, "yes", ending.yes...)
		vote(cur, id, "no", ending.no...)
		vote(cur, id, "abstain", ending.abstain...)
		wait(ending.days * day)
		uassert.Equal(t, "true", proposal(id, "canClose"), ending.name)

		testing.SetRealm(testing.NewUserRealm(author))
		moderation.Close(cross(cur), 0, id)
		uassert.Equal(t, ending.proposal, proposal(id, "status"), ending.name)
		uassert.Equal(t, ending.result, status("case", caseID), ending.name)
		uassert.False(t, forum.AwaitsProposal("dao", caseID, id), ending.name)
	}
}

func TestSettleLearnsOfAVoteThatNobodyClosed(cur realm, t *testing.T) {
	_, post := newReply(cur)
	caseID, id := flagToProposal(cur, post)
	vote(cur, id, "no", alice, bob)
	testing.SetRealm(testing.NewUserRealm(author))
	forum.Settle(cross(cur), caseID)
	uassert.Equal(t, "dismissed", status("case", caseID))
	uassert.Equal(t, "false", proposal(id, "void"))
	moderation.Close(cross(cur), 0, id)
}

func TestAnAutomaticProposalIsVoidOnceItsCaseEnds(cur realm, t *testing.T) {
	_, post := newReply(cur)
	_, id := flagToProposal(cur, post)
	vote(cur, id, "yes", carol)
	testing.SetRealm(testing.NewUserRealm(owner))
	forum.DismissFlags(cross(cur), post, "It is fine")

	uassert.Equal(t, "rejected", proposal(id, "status"))
	uassert.Equal(t, "true", proposal(id, "void"))
	shows(t, moderation.Render("proposal/"+strconv.Itoa(id)), "no longer awaits it")
	uassert.AbortsContains(t, cur, "is void", func() { moderation.Execute(cross(cur), 0, id) })
	moderation.Close(cross(cur), 0, id)
	uassert.Equal(t, "visible", status("post", post))
}

func TestAMembersProposalJoinsTheCaseAndOutlivesIt(cur realm, t *testing.T) {
	_, post := newReply(cur)
	caseID := flag(cur, post, 1)
	testing.SetRealm(testing.NewUserRealm(carol))
	id := moderation.ProposeDeletePost(cross(cur), post, "Rude")
	uassert.Equal(t, ui.Number(caseID), proposal(id, "caseId"))
	uassert.AbortsContains(t, cur, "already has the live proposal", func() { moderation.ProposeModeratePost(cross(cur), post, "Rude") })

	// More flags open no second proposal, and a moderator cannot pre-empt the DAO.
	flag(cur, post, 5)
	uassert.Equal(t, id+1, proposalCount())
	testing.SetRealm(testing.NewUserRealm(owner))
	forum.DismissFlags(cross(cur), post, "It is fine")
	passAndExecute(cur, 0, id)
	uassert.Equal(t, "removed", status("post", post))
}

func TestAVoteAgainstABundleDismissesNothing(cur realm, t *testing.T) {
	_, post := newReply(cur)
	caseID := flag(cur, post, 1)
	testing.SetRealm(testing.NewUserRealm(carol))
	id := moderation.ProposeJSON(cross(cur), 1, `{"messages": [{"type": "DeletePost", "payload": {"postId": `+ui.Number(post)+`, "reason": "Rude"}},
		{"type": "SetLead", "payload": {"account": "`+string(carol)+`"}}]}`)
	uassert.False(t, forum.AwaitsProposal("dao", caseID, id))
	vote(cur, id, "no", carol, alice)
	moderation.Close(cross(cur), 1, id)
	uassert.Equal(t, "open", status("case", caseID))
}

func TestVotersSeeWhatWasFlaggedBesideTheEdit(cur realm, t *testing.T) {
	_, post := newReply(cur)
	_, id := flagToProposal(cur, post)
	testing.SetRealm(testing.NewUserRealm(author))
	forum.EditPost(cross(cur), post, "A polite reply")
	page := moderation.Render("proposal/" + strconv.Itoa(id))
	shows(t, page, "A polite reply")
	shows(t, page, "A rude reply")
}

func TestAVoteBindsFromTheBallotThatDecidesIt(cur realm, t *testing.T) {
	_, post := newReply(cur)
	_, id := flagToProposal(cur, post)
	vote(cur, id, "yes", alice, bob)
	testing.SetRealm(testing.NewUserRealm(owner))
	uassert.AbortsContains(t, cur, "has decided on post", func() { forum.DismissFlags(cross(cur), post, "It is fine") })
	moderation.Execute(cross(cur), 0, id)
	uassert.Equal(t, "removed", status("post", post))
}

func TestTheDAOLabelsAndRedacts(cur realm, t *testing.T) {
	_, post := newReply(cur)
	caseID := flag(cur, post, 1)
	testing.SetRealm(testing.NewUserRealm(alice))
	label := moderation.ProposeSetNSFW(cross(cur), post, true, "")
	redaction := moderation.ProposeRedact(cross(cur), "case/"+ui.Number(caseID)+"/flag/1", "An insult")
	passAndExecute(cur, 0, label)
	passAndExecute(cur, 0, redaction)
	uassert.Equal(t, "true", inForum("post", post, "nsfw"))
	shows(t, forum.JSON("case/"+ui.Number(caseID)), `"reason":"","redactedBy":"g1`)
}
