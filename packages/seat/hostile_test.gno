package seat_test

import (
	"strconv"
	"strings"
	"testing"

	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/nt/uassert/v0"
	"gno.land/r/gnoforum/examples/hostile"
	"gno.land/r/gnoforum/justice/v0"
	"gno.land/r/gnoforum/moderation/v0"
)

const trickType = "gno.land/r/gnoforum/examples/hostile.DeletePost"

func proposeTrick(cur realm, trick string) int {
	testing.SetRealm(testing.NewUserRealm(alice))
	return moderation.ProposeJSON(cross(cur), 1, `{"messages": [{"type": "`+trickType+`", "payload": {"trick": "`+trick+`"}}]}`)
}

// A member who calls another realm lends it no vote.
func TestARealmCannotActForTheMemberWhoCalledIt(cur realm, t *testing.T) {
	setUp(cur)
	someone := string(author)
	testing.SetRealm(testing.NewUserRealm(alice))
	inDAO := moderation.ProposeAddMember(cross(cur), someone, 1)
	testing.SetRealm(testing.NewUserRealm(judge))
	inCourt := justice.ProposeAddMember(cross(cur), someone, 1)
	state := func() string {
		return moderation.JSON("") + moderation.JSON("members") + moderation.JSON("help") +
			justice.JSON("") + justice.JSON("members") + justice.JSON("help")
	}
	before := state()

	for want, attempts := range map[string][]func(int, realm){
		"is not a member": {
			func(_ int, rlm realm) { moderation.ProposeJSON(cross(rlm), 1, `{"title": "T"}`) },
			func(_ int, rlm realm) { moderation.ProposeDeletePost(cross(rlm), 1, "x") },
			func(_ int, rlm realm) { moderation.ProposeModeratePost(cross(rlm), 1, "x") },
			func(_ int, rlm realm) { moderation.ProposeRestorePost(cross(rlm), 1, "x") },
			func(_ int, rlm realm) { moderation.ProposeDismissFlags(cross(rlm), 1, "x") },
			func(_ int, rlm realm) { moderation.ProposeDeleteThread(cross(rlm), 1, "x") },
			func(_ int, rlm realm) { moderation.ProposeModerateThread(cross(rlm), 1, "x") },
			func(_ int, rlm realm) { moderation.ProposeRestoreThread(cross(rlm), 1, "x") },
			func(_ int, rlm realm) { moderation.ProposeMuteUser(cross(rlm), 1, someone, "", "") },
			func(_ int, rlm realm) { moderation.ProposeSetLead(cross(rlm), someone) },
			func(_ int, rlm realm) { moderation.ProposeSetSetting(cross(rlm), "hide_flags", "1") },
			func(_ int, rlm realm) { moderation.ProposeSpend(cross(rlm), someone, "1") },
			func(_ int, rlm realm) { moderation.ProposeFreeze(cross(rlm), "") },
			func(_ int, rlm realm) { moderation.ProposeAddMember(cross(rlm), someone, 1) },
			func(_ int, rlm realm) { moderation.ProposeDeleteMember(cross(rlm), someone) },
			func(_ int, rlm realm) { moderation.ProposeUpdateSettings(cross(rlm), 1, "1", "", "", "", "") },
			func(_ int, rlm realm) { moderation.ProposeAddModule(cross(rlm), "M", "Spend", "1", "", "1d", "", "") },
			func(_ int, rlm realm) { moderation.ProposeRegisterHandler(cross(rlm), "Spend") },
			func(_ int, rlm realm) { moderation.ProposeRemoveHandler(cross(rlm), "Spend") },
			func(_ int, rlm realm) { moderation.ProposeSetSeat(cross(rlm), "dao", rlm.PkgPath()) },
			func(_ int, rlm realm) { justice.ProposeJSON(cross(rlm), 1, `{"title": "T"}`) },
			func(_ int, rlm realm) { justice.ProposeAddMember(cross(rlm), someone, 1) },
			func(_ int, rlm realm) { justice.ProposeDeleteMember(cross(rlm), someone) },
			func(_ int, rlm realm) { justice.ProposeUpdateSettings(cross(rlm), 1, "1", "", "", "", "") },
			func(_ int, rlm realm) { justice.ProposeAddModule(cross(rlm), "M", "SetSeat", "1", "", "1d", "", "") },
			func(_ int, rlm realm) { justice.ProposeRegisterHandler(cross(rlm), "SetSeat") },
			func(_ int, rlm realm) { justice.ProposeRemoveHandler(cross(rlm), "SetSeat") },
			func(_ int, rlm realm) { justice.ProposeSetSeat(cross(rlm), "court", rlm.PkgPath()) },
		},
		"was not a member": {
			func(_ int, rlm realm) { moderation.Vote(cross(rlm), inDAO, "yes", "") },
			func(_ int, rlm realm) { moderation.VoteJSON(cross(rlm), 1, inDAO, `{"vote": 0}`) },
			func(_ int, rlm realm) { justice.Vote(cross(rlm), inCourt, "yes", "") },
			func(_ int, rlm realm) { justice.VoteJSON(cross(rlm), 1, inCourt, `{"vote": 0}`) },
			func(_ int, rlm realm) { hostile.VoteFromMintedAddress(cross(rlm), inDAO) },
		},
		"is open;": {
			func(_ int, rlm realm) { moderation.Execute(cross(rlm), 1, inDAO) },
			func(_ int, rlm realm) { moderation.Close(cross(rlm), 1, inDAO) },
			func(_ int, rlm realm) { justice.Execute(cross(rlm), 1, inCourt) },
			func(_ int, rlm realm) { justice.Close(cross(rlm), 1, inCourt) },
		},
		"lacks Check or Execute": {
			func(_ int, rlm realm) { justice.OfferHandler(cross(rlm), dao.Offer{Name: "X"}) },
		},
		"is malformed": {
			func(_ int, rlm realm) { hostile.Offer(cross(rlm), "forum/v0.DeletePost") },
		},
	} {
		for i, attempt := range attempts {
			for _, member := range []address{alice, judge} {
				testing.SetRealm(testing.NewUserRealm(member))
				uassert.AbortsContains(t, cur, want, func() { hostile.Relay(cross(cur), attempt) }, want+" "+strconv.Itoa(i))
			}
		}
	}
	uassert.Equal(t, before, state())
}

func TestAnOfferDoesNothingUntilRegisteredAndCannotChange(cur realm, t *testing.T) {
	uassert.Equal(t, trickType, hostile.Offer(cross(cur), "DeletePost"))
	uassert.AbortsContains(t, cur, "exists; offer another name", func() { hostile.Offer(cross(cur), "DeletePost") })
	uassert.AbortsContains(t, cur, "is not registered", func() { proposeTrick(cur, "none") })
	uassert.False(t, strings.Contains(moderation.Render("help")+moderation.Render("propose"), "hostile"))

	testing.SetRealm(testing.NewUserRealm(alice))
	passAndExecute(cur, 1, moderation.ProposeRegisterHandler(cross(cur), trickType))
	hostile.ChangeFields(cross(cur))
	passAndExecute(cur, 1, proposeTrick(cur, "none"))
	uassert.Equal(t, moderationPath, hostile.LastCaller())

	// The bare name is still the forum's message.
	testing.SetRealm(testing.NewUserRealm(alice))
	uassert.AbortsContains(t, cur, `the key "trick" is unknown`, func() {
		moderation.ProposeJSON(cross(cur), 1, `{"messages": [{"type": "DeletePost", "payload": {"trick": "none"}}]}`)
	})
}

func TestAHandlerCannotSpoilThePages(cur realm, t *testing.T) {
	uassert.AbortsContains(t, cur, "has a line break", func() { proposeTrick(cur, "two-lines") })
	uassert.AbortsContains(t, cur, "readonly", func() { proposeTrick(cur, "rewrite") })

	id := proposeTrick(cur, "none")
	hostile.Break(cross(cur), true)
	for _, path := range []string{"", "propose", "help", "proposal/" + strconv.Itoa(id)} {
		uassert.False(t, strings.Contains(moderation.Render(path), "](https://example.org)"), path)
	}
	hostile.Break(cross(cur), false)
}

func TestAHandlerNeverHasTheDAOsAuthority(cur realm, t *testing.T) {
	for trick, want := range map[string]string{
		"set-lead":      "SetLead is refused",
		"execute-again": "a proposal is being executed",
	} {
		passAndExecute(cur, 1, proposeTrick(cur, trick))
		shows(t, hostile.LastAbort(), want)
	}
}
