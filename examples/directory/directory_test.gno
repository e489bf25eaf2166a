package directory

import (
	"strings"
	"testing"

	"gno.land/p/nt/testutils/v0"
	"gno.land/p/nt/uassert/v0"
)

var (
	alice = testutils.TestAddress("alice")
	bob   = testutils.TestAddress("bob")
)

func TestFlagVetoAndDelist(cur realm, t *testing.T) {
	func(cur realm) { curators = newCurators(alice, cur) }(cross(cur))

	testing.SetRealm(testing.NewUserRealm(alice))
	Vote(cross(cur), ProposeAddMember(cross(cur), string(bob), 9), "yes", "")
	Execute(cross(cur), 1, 0)
	Add(cross(cur), "fine")
	Add(cross(cur), "spam")
	Flag(cross(cur), "fine")
	Flag(cross(cur), "spam")
	testing.SetRealm(testing.NewUserRealm(bob))
	Flag(cross(cur), "spam")
	page := Render("")
	uassert.True(t, strings.Contains(page, "- spam · 2 flags") && strings.Index(page, "- spam") < strings.Index(page, "- fine"), page)

	uassert.AbortsWithMessage(t, cur, `dao: "absent" is not listed`, func() { ProposeDelist(cross(cur), "absent") })
	vetoed, unopposed := ProposeDelist(cross(cur), "fine"), ProposeDelist(cross(cur), "spam")
	Vote(cross(cur), vetoed, "yes", "")
	Vote(cross(cur), unopposed, "yes", "")

	// One tenth of the weight is enough to object, so both wait for alice.
	uassert.True(t, strings.Contains(JSON("proposal/2"), `"status":"open"`))
	testing.SetRealm(testing.NewUserRealm(alice))
	Vote(cross(cur), vetoed, "no", "It is fine")
	Vote(cross(cur), unopposed, "abstain", "")
	Close(cross(cur), 0, vetoed)
	Execute(cross(cur), 0, unopposed)

	page = Render("")
	uassert.True(t, strings.Contains(page, "1 name is listed") && strings.Contains(page, "- fine") && !strings.Contains(page, "- spam"), page)
}
