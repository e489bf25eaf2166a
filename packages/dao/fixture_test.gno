package dao

import (
	"errors"
	"strconv"
	"strings"
	"testing"
	"time"

	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/nt/testutils/v0"
	"gno.land/p/nt/uassert/v0"
)

var (
	alice = testutils.TestAddress("alice")
	bob   = testutils.TestAddress("bob")
	carol = testutils.TestAddress("carol")
	dave  = testutils.TestAddress("dave")
)

// club is a DAO whose module 0 carries Note, and whose module 1 governs. Its
// methods take an unused first argument because a pure package's realm
// parameter cannot come first.
type club struct {
	*DAO
	t      *testing.T
	notes  []string
	events []string
	onNote func(_ int, rlm realm) error
}

// newClub gives alice, bob and carol, in that order, the weights listed.
func newClub(t *testing.T, rlm realm, weights ...int64) *club {
	c := &club{t: t}
	members := NewMembers(alice)
	for i, weight := range weights {
		members.set([]address{alice, bob, carol}[i], weight)
	}
	c.as(alice, rlm, func(cur realm) { c.DAO = New(c.config(members), cur) })
	return c
}

func (c *club) config(electorate Electorate) Config {
	note := Handler{
		Name:   "Note",
		Fields: []Field{{Key: "text"}, {Key: "count", Kind: Number, Optional: true}},
		Check: func(call Call) (string, error) {
			if call.Args["text"] == "bad" {
				return "", errors.New("that note is bad")
			}
			return "Note " + call.Args["text"], nil
		},
		Execute: func(call Call, rlm realm) error {
			c.notes = append(c.notes, call.Args["text"])
			if c.onNote != nil {
				return c.onNote(0, rlm)
			}
			return nil
		},
	}
	alarm := Handler{Name: "Alarm", Reserved: true, Fields: note.Fields, Check: note.Check, Execute: note.Execute}
	return Config{
		Electorate: electorate,
		Modules: []Module{
			{"Content", Rules{Tally: tally.Majority(33), VotingPeriod: 3 * Day}, []string{"Note", "Alarm"}},
			{"Governance", Rules{Tally: tally.Share(2, 3, 50), VotingPeriod: 7 * Day}, nil},
		},
		Handlers: []Handler{note, alarm},
		Emit: func(event string, attributes ...string) {
			c.events = append(c.events, event+" "+strings.Join(attributes, " "))
		},
		Resolve: func(name string) address {
			if name == "dave" {
				return dave
			}
			return ""
		},
	}
}

// as makes a call for an account.
func (c *club) as(account address, rlm realm, call func(realm)) {
	func(cur realm) {
		testing.SetRealm(testing.NewUserRealm(account))
		call(cross(cur))
	}(cross(rlm))
}

// refuses asserts that the action aborts with a refusal that holds want.
func (c *club) refuses(want string, action func()) {
	c.t.Helper()
	got, _ := revive(action).(string)
	if !strings.HasPrefix(got, "dao: ") || !strings.Contains(got, want) || strings.Contains(got, "\n") {
		c.t.Errorf("want a refusal with %q, got %q", want, got)
	}
	c.executing = false // on chain, the abort undoes this
}

func (c *club) propose(messageType string, args Args, rlm realm) (id int) {
	c.as(alice, rlm, func(cur realm) { id = c.ProposeMessage(messageType, args, cur) })
	return id
}

func (c *club) proposeJSON(moduleIndex int, text string, rlm realm) (id int) {
	c.as(alice, rlm, func(cur realm) { id = c.ProposeJSON(moduleIndex, text, cur) })
	return id
}

func (c *club) note(text string, rlm realm) int {
	return c.propose("Note", Args{"text": text}, rlm)
}

func (c *club) vote(voter address, id int, choice string, rlm realm) {
	c.as(voter, rlm, func(cur realm) { c.Vote(id, choice, "", cur) })
}

func (c *club) run(id int, rlm realm) {
	c.as(dave, rlm, func(cur realm) { c.Execute(c.get(id).Module, id, cur) })
}

func (c *club) shut(id int, rlm realm) {
	c.as(dave, rlm, func(cur realm) { c.Close(c.get(id).Module, id, cur) })
}

// carry has members vote yes until the proposal passes.
func (c *club) carry(id int, rlm realm) int {
	for _, voter := range []address{alice, bob, carol} {
		if c.get(id).Status == Open {
			c.vote(voter, id, Yes, rlm)
		}
	}
	return id
}

func (c *club) enact(messageType string, args Args, rlm realm) {
	c.run(c.carry(c.propose(messageType, args, rlm), rlm), rlm)
}

func (c *club) get(id int) Proposal {
	proposal, err := c.Proposal(id)
	uassert.NoError(c.t, err)
	return proposal
}

func (c *club) expect(id int, want Status) {
	c.t.Helper()
	uassert.Equal(c.t, string(want), string(c.get(id).Status), "proposal "+strconv.Itoa(id))
}

func wait(seconds int64) {
	context := testing.GetContext()
	context.Time = context.Time.Add(time.Duration(seconds) * time.Second)
	testing.SetContext(context)
}
