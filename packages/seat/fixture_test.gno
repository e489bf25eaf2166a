// These tests run both DAOs against the forum. They are here because gno test
// publishes realms from the empty address, and only the tests of a pure package
// can call from it.
package seat_test

import (
	"strconv"
	"strings"
	"testing"

	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/p/nt/testutils/v0"
	"gno.land/p/nt/uassert/v0"
	"gno.land/r/gnoforum/examples/hostile"
	"gno.land/r/gnoforum/forum/v0"
	"gno.land/r/gnoforum/justice/v0"
	"gno.land/r/gnoforum/moderation/v0"
)

const (
	day            = 24 * 60 * 60
	moderationPath = "gno.land/r/gnoforum/moderation/v0"
	justicePath    = "gno.land/r/gnoforum/justice/v0"
)

var (
	alice  = testutils.TestAddress("alice") // weighs 40, as does bob
	bob    = testutils.TestAddress("bob")
	carol  = testutils.TestAddress("carol") // weighs 19, and the deployer 1
	author = testutils.TestAddress("author")
	owner  = testutils.TestAddress("owner")
	judge  = testutils.TestAddress("judge") // weighs 9 in the court, and the deployer 1

	community, flaggers uint64
)

// setUp seats the DAOs and gives them members, once. A test calls it before any
// SetRealm, while cur is still the deployer.
func setUp(cur realm) {
	if community != 0 {
		return
	}
	forum.SetSeat(cross(cur), "court", justicePath)
	forum.SetSeat(cross(cur), "dao", moderationPath)
	addMember := func(account address, weight int) json.Raw {
		return json.Object("type", "AddMember", "payload", json.Object("address", account, "weight", weight))
	}
	id := moderation.ProposeJSON(cross(cur), 1, string(json.Object("messages", []json.Raw{addMember(alice, 40), addMember(bob, 40), addMember(carol, 19)})))
	moderation.Vote(cross(cur), id, "yes", "")
	moderation.Execute(cross(cur), 1, id)
	justice.Vote(cross(cur), justice.ProposeAddMember(cross(cur), string(judge), 9), "yes", "")
	justice.Execute(cross(cur), 1, 0)
	testing.SetRealm(testing.NewUserRealm(owner))
	community = forum.CreateCommunity(cross(cur), "town", "Town", "", "open")
}

func newReply(cur realm) (threadID, postID uint64) {
	setUp(cur)
	testing.SetRealm(testing.NewUserRealm(author))
	threadID = forum.CreateThread(cross(cur), community, "A title", "An opening post")
	return threadID, forum.CreatePost(cross(cur), threadID, 0, "A rude reply")
}

func openingPost(threadID uint64) uint64 {
	id, _ := json.Raw(field(forum.JSON("thread/"+ui.Number(threadID)), "firstPostId")).Uint()
	return id
}

// flag flags a post from that many new accounts.
func flag(cur realm, postID uint64, times int) (caseID uint64) {
	for ; times > 0; times-- {
		flaggers++
		testing.SetRealm(testing.NewUserRealm(testutils.TestAddress("flagger" + ui.Number(flaggers))))
		caseID = forum.FlagPost(cross(cur), postID, "Rude")
	}
	return caseID
}

// flagToProposal flags a post until its case opens a proposal.
func flagToProposal(cur realm, postID uint64) (caseID uint64, proposalID int) {
	proposalID = proposalCount()
	return flag(cur, postID, 5), proposalID
}

func vote(cur realm, id int, choice string, voters ...address) {
	for _, voter := range voters {
		testing.SetRealm(testing.NewUserRealm(voter))
		moderation.Vote(cross(cur), id, choice, "")
	}
}

func passAndExecute(cur realm, moduleIndex, id int) {
	vote(cur, id, "yes", alice, bob)
	testing.SetRealm(testing.NewUserRealm(author))
	moderation.Execute(cross(cur), moduleIndex, id)
}

func wait(seconds int64) {
	testing.SkipHeights(seconds / 5)
}

// field is a value of a JSON object, without the quotes of a string.
func field(object, name string) string {
	members, _ := json.Members(json.Raw(object))
	for _, member := range members {
		if member.Name == name {
			return strings.Trim(string(member.Value), `"`)
		}
	}
	return "no " + name + " in " + object
}

func proposal(id int, name string) string {
	return field(moderation.JSON("proposal/"+strconv.Itoa(id)), name)
}

func status(kind string, id uint64) string {
	return field(forum.JSON(kind+"/"+ui.Number(id)), "status")
}

func shows(t *testing.T, page, want string) {
	t.Helper()
	uassert.True(t, strings.Contains(page, want), "want "+want+" in\n"+page)
}

func proposalCount() int {
	count, _ := strconv.Atoi(field(moderation.JSON(""), "proposalCount"))
	return count
}

// registerSuccessor makes a realm that opens no proposals a candidate for a seat.
func registerSuccessor(cur realm, seat, pkgPath string) {
	testing.SetRealm(testing.NewCodeRealm(pkgPath))
	forum.RegisterSeat(cross(cur), seat, hostile.OpenNothing, hostile.Undecided)
}

func setSetting(cur realm, key, value string) {
	setUp(cur)
	testing.SetRealm(testing.NewUserRealm(alice))
	passAndExecute(cur, 1, moderation.ProposeSetSetting(cross(cur), key, value))
}

func credit(account address) uint64 {
	return ui.ParseNumber(field(forum.JSON("user/"+string(account)), "credit"))
}
