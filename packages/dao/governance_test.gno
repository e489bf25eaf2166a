package dao

import (
	"chain"
	"strconv"
	"strings"
	"testing"

	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/nt/testutils/v0"
	"gno.land/p/nt/uassert/v0"
)

func TestNoMessageCanLeaveTheDAOUnableToPass(cur realm, t *testing.T) {
	c := newClub(t, cur)
	for _, refused := range []struct {
		messageType string
		args        Args
		want        string
	}{
		{"DeleteMember", Args{"address": string(alice)}, "is the last member"},
		{"DeleteMember", Args{"address": string(bob)}, "would change nothing"},
		{"AddMember", Args{"address": string(alice), "weight": "1"}, "would change nothing"},
		{"AddMember", Args{"address": string(bob), "weight": "0"}, "the weight is 0"},
		{"AddMember", Args{"address": string(bob), "weight": "1000001"}, "the weight is 1000001"},
		{"AddMember", Args{"address": "nobody", "weight": "1"}, `"nobody" is neither an address`},
		{"AddMember", Args{"address": string(chain.PackageAddress(c.Path())), "weight": "1"}, "the DAO itself"},
		{"UpdateSettings", Args{"moduleIndex": "1", "threshold": "101%"}, `"101%" is not valid`},
		{"UpdateSettings", Args{"moduleIndex": "1", "quorum": "101"}, `quorum "101"`},
		{"UpdateSettings", Args{"moduleIndex": "1", "threshold": "2"}, "would need a yes weight of 2"},
		{"UpdateSettings", Args{"moduleIndex": "1", "votingPeriod": "59m"}, "use 3600s to 90d"},
		{"UpdateSettings", Args{"moduleIndex": "0", "votingPeriod": "0"}, "use 1s to 90d"},
		{"UpdateSettings", Args{"moduleIndex": "0", "votingPeriod": "91d"}, "use 1s to 90d"},
		{"UpdateSettings", Args{"moduleIndex": "0", "minVotingPeriod": "4d"}, "within the voting period"},
		{"UpdateSettings", Args{"moduleIndex": "0", "threshold": "Majority"}, "would change nothing"},
		{"UpdateSettings", Args{"moduleIndex": "2", "quorum": "1"}, `moduleIndex "2"`},
		{"RemoveHandler", Args{"type": "AddMember"}, "cannot be removed"},
		{"RemoveHandler", Args{"type": "UpdateSettings"}, "cannot be removed"},
		{"RemoveHandler", Args{"type": "RegisterHandler"}, "cannot be removed"},
		{"RemoveHandler", Args{"type": "Alarm"}, "cannot be removed"},
		{"RegisterHandler", Args{"type": "gno.land/r/nobody.Note"}, "is unknown"},
		{"AddModule", Args{"name": "Content", "messages": "Note", "threshold": "1", "votingPeriod": "1d"}, "already named"},
		{"AddModule", Args{"name": "X", "messages": " , ", "threshold": "1", "votingPeriod": "1d"}, "lists nothing"},
		{"AddModule", Args{"name": "X", "messages": "Note Note", "threshold": "1", "votingPeriod": "1d"}, "listed twice"},
	} {
		c.refuses(refused.want, func() { c.propose(refused.messageType, refused.args, cur) })
	}
	uassert.Equal(t, 0, c.ProposalCount())
}

func TestChecksRunAgainAtExecution(cur realm, t *testing.T) {
	c := newClub(t, cur, 1, 1)
	pass := func(messageType string, args Args) int { return c.carry(c.propose(messageType, args, cur), cur) }
	withoutAlice := pass("DeleteMember", Args{"address": string(alice)})
	withoutBob, again := pass("DeleteMember", Args{"address": string(bob)}), pass("DeleteMember", Args{"address": string(bob)})
	needsTwo := pass("UpdateSettings", Args{"moduleIndex": "1", "threshold": "2"})

	c.run(withoutBob, cur)
	c.refuses("is the last member", func() { c.run(withoutAlice, cur) })
	c.refuses("would need a yes weight of 2", func() { c.run(needsTwo, cur) })
	c.run(again, cur)
	c.expect(again, Executed)
}

func TestWeightCannotFallBelowACount(cur realm, t *testing.T) {
	c := newClub(t, cur, 2, 1)
	c.enact("UpdateSettings", Args{"moduleIndex": "0", "threshold": "3"}, cur)
	uassert.Equal(t, "a yes weight of 3", c.Modules()[0].Rules.Tally.String())
	c.refuses("would weigh 2", func() { c.propose("DeleteMember", Args{"address": string(bob)}, cur) })
	c.refuses("would weigh 2", func() { c.propose("AddMember", Args{"address": string(alice), "weight": "1"}, cur) })
}

func TestAnAddressInCapitalsIsTheSameMember(cur realm, t *testing.T) {
	c := newClub(t, cur, 9)
	c.enact("AddMember", Args{"address": strings.ToUpper(string(bob)), "weight": "1"}, cur)
	c.vote(bob, c.note("x", cur), Yes, cur)
}

func TestMemberLimit(cur realm, t *testing.T) {
	c := newClub(t, cur, maxWeight)
	members := c.Electorate().(*Members)
	for i := 0; i < 98; i++ {
		members.set(testutils.TestAddress(strconv.Itoa(i)), 1)
	}
	c.enact("AddMember", Args{"address": string(bob), "weight": "1"}, cur)
	uassert.Equal(t, 100, len(members.List()))
	c.refuses("would number 101; the limit is 100", func() { c.propose("AddMember", Args{"address": "dave", "weight": "1"}, cur) })
	c.enact("AddMember", Args{"address": string(bob), "weight": "2"}, cur)
}

func TestAModuleCarriesOnlyItsMessages(cur realm, t *testing.T) {
	c := newClub(t, cur, 1, 1, 1)
	addDave := `{"messages": [{"type": "AddMember", "payload": {"address": "dave", "weight": 1}}]}`
	c.refuses(`module "Content" does not carry`, func() { c.proposeJSON(0, addDave, cur) })
	c.refuses("module 2 does not exist", func() { c.proposeJSON(2, addDave, cur) })

	addModule := `{"messages": [{"type": "AddModule", "payload":
		{"name": "Quick", "messages": ["Note"], "threshold": 1, "votingPeriod": "1h"}}]}`
	first, twin := c.carry(c.proposeJSON(1, addModule, cur), cur), c.carry(c.proposeJSON(1, addModule, cur), cur)
	uassert.Equal(t, "Add the module Quick: threshold 1, voting period 1h", c.get(first).Title)
	c.run(first, cur)
	c.run(twin, cur)
	uassert.Equal(t, 3, len(c.Modules()))

	c.refuses(`module "Quick" does not carry`, func() { c.proposeJSON(2, addDave, cur) })
	id := c.proposeJSON(2, `{"messages": [{"type": "Note", "payload": {"text": "x"}}]}`, cur)
	c.vote(carol, id, Yes, cur)
	c.expect(id, Passed)
}

func TestModuleLimit(cur realm, t *testing.T) {
	c := newClub(t, cur)
	module := func(n int) Args {
		return Args{"name": strconv.Itoa(n), "messages": "Note", "threshold": "majority", "votingPeriod": "1d"}
	}
	for n := 2; n < 16; n++ {
		c.enact("AddModule", module(n), cur)
	}
	c.refuses("would number 17; the limit is 16", func() { c.propose("AddModule", module(16), cur) })
}

func TestRemovingAHandlerStopsPendingProposalsToo(cur realm, t *testing.T) {
	c := newClub(t, cur)
	id := c.carry(c.note("x", cur), cur)
	c.enact("RemoveHandler", Args{"type": "Note"}, cur)
	c.refuses("is not registered", func() { c.note("y", cur) })
	c.refuses("is not registered", func() { c.run(id, cur) })
	c.enact("RegisterHandler", Args{"type": c.Path() + ".Note"}, cur)
	c.run(id, cur)
	uassert.Equal(t, "x", strings.Join(c.notes, ","))
}

type unanimity struct{}

func (unanimity) Passes(votes tally.Votes) bool { return votes.Yes == votes.Total }
func (unanimity) HasQuorum(tally.Votes) bool    { return true }
func (unanimity) String() string                { return "everyone" }

// pair lets alice and dave vote, with no list of members.
type pair struct{}

func (pair) Snapshot() (uint64, int64) { return 0, 2 }
func (pair) Weight(account address, _ uint64) int64 {
	if account == alice || account == dave {
		return 1
	}
	return 0
}

func TestACustomRuleAndElectorate(cur realm, t *testing.T) {
	c := &club{t: t}
	config := c.config(pair{})
	config.Modules[0].Rules.Tally = unanimity{}
	c.as(alice, cur, func(cur realm) { c.DAO = New(config, cur) })
	c.refuses("is unknown", func() { c.propose("AddMember", Args{"address": "dave", "weight": "1"}, cur) })
	c.refuses("a rule of its own", func() { c.propose("UpdateSettings", Args{"moduleIndex": "0", "quorum": "1"}, cur) })

	before := c.note("before", cur)
	change := c.propose("UpdateSettings", Args{"moduleIndex": "0", "threshold": "1"}, cur)
	c.vote(alice, change, Yes, cur)
	c.vote(dave, change, Yes, cur)
	c.run(change, cur)
	after := c.note("after", cur)

	c.vote(dave, before, Yes, cur)
	c.vote(dave, after, Yes, cur)
	c.expect(before, Open)
	c.expect(after, Passed)
}

func TestNewNeedsAGoverningModule(cur realm, t *testing.T) {
	c := newClub(t, cur)
	config := c.config(NewMembers(alice))
	config.Modules = config.Modules[:1]
	c.refuses("no module carries every message", func() { c.as(alice, cur, func(cur realm) { New(config, cur) }) })
}

func TestAnotherRealmCannotUseALeakedDAO(cur realm, t *testing.T) {
	c := newClub(t, cur)
	id := c.note("x", cur)
	c.path = "gno.land/r/test/owner"
	c.refuses("call that realm", func() { c.note("y", cur) })
	c.refuses("call that realm", func() { c.vote(alice, id, Yes, cur) })
	c.refuses("call that realm", func() { c.shut(id, cur) })
}

func TestOffersComeFromRealmsAndAreLimited(cur realm, t *testing.T) {
	c := newClub(t, cur)
	offer := Offer{Name: "Ping", Check: func(cur realm, _ Call) string { return "Ping" }, Execute: func(cur realm, _ Call) {}}
	c.refuses("is not a published realm", func() { c.as(alice, cur, func(cur realm) { c.Offer(offer, cur) }) })

	offerFrom := func(cur realm, n int) string {
		testing.SetRealm(testing.NewCodeRealm("gno.land/r/test/ping" + strconv.Itoa(n)))
		return func(cur realm) string { return c.Offer(offer, cur) }(cross(cur))
	}
	for n := 0; n < 32; n++ {
		c.enact("RegisterHandler", Args{"type": offerFrom(cross(cur), n)}, cur)
	}
	oneMore := Args{"type": offerFrom(cross(cur), 32)}
	c.refuses("would number 33; the limit is 32", func() { c.propose("RegisterHandler", oneMore, cur) })
	c.enact("RemoveHandler", Args{"type": "gno.land/r/test/ping0.Ping"}, cur)
	c.enact("RegisterHandler", oneMore, cur)
}
