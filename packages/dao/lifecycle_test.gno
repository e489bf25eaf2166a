package dao

import (
	"chain"
	"errors"
	"strconv"
	"strings"
	"testing"

	"gno.land/p/nt/uassert/v0"
)

func TestProposeVoteExecute(cur realm, t *testing.T) {
	c := newClub(t, cur, 1, 1, 1)
	id := c.note("hello", cur)
	uassert.Equal(t, 0, id)
	uassert.Equal(t, "Note hello", c.get(id).Title)

	c.vote(alice, id, " YES ", cur)
	c.expect(id, Open)
	c.refuses("proposal 0 is open", func() { c.run(id, cur) })
	c.refuses("proposal 0 is open", func() { c.shut(id, cur) })
	c.refuses("has already voted yes", func() { c.vote(alice, id, No, cur) })
	c.refuses(`"maybe" is unknown`, func() { c.vote(bob, id, "maybe", cur) })

	c.vote(bob, id, Yes, cur)
	c.expect(id, Passed)
	c.refuses("takes no more votes", func() { c.vote(carol, id, No, cur) })
	c.refuses("proposal 0 is passed", func() { c.shut(id, cur) })
	c.refuses("give moduleIndex 0", func() { c.as(dave, cur, func(cur realm) { c.Execute(1, id, cur) }) })

	c.run(id, cur)
	c.expect(id, Executed)
	c.refuses("proposal 0 is executed", func() { c.run(id, cur) })
	uassert.Equal(t, "hello", strings.Join(c.notes, ","))
	uassert.Equal(t, 0, c.PendingCount())
	uassert.Equal(t, "ProposalCreated proposalId 0 module 0 actor "+string(alice)+
		"\nVoteCast proposalId 0 module 0 actor "+string(alice)+" vote yes weight 1"+
		"\nVoteCast proposalId 0 module 0 actor "+string(bob)+" vote yes weight 1"+
		"\nProposalExecuted proposalId 0 module 0 actor "+string(dave), strings.Join(c.events, "\n"))
}

func TestOnlyMembersProposeAndVote(cur realm, t *testing.T) {
	c := newClub(t, cur, 1, 1)
	c.refuses("is not a member", func() {
		c.as(dave, cur, func(cur realm) { c.ProposeMessage("Note", Args{"text": "x"}, cur) })
	})
	id := c.note("x", cur)
	c.refuses("was not a member", func() { c.vote(dave, id, Yes, cur) })
	c.refuses("proposal 1 does not exist", func() { c.vote(alice, 1, Yes, cur) })
	c.refuses("proposal -1 does not exist", func() { c.vote(alice, -1, Yes, cur) })
}

func TestCoinsAreRefused(cur realm, t *testing.T) {
	c := newClub(t, cur)
	testing.SetOriginSend(chain.Coins{{"ugnot", 5}})
	c.refuses("takes no coins, and got 5ugnot", func() { c.note("x", cur) })
	testing.SetOriginSend(nil)
}

func TestTheDeadlineDecidesWhatVotesHaveNot(cur realm, t *testing.T) {
	c := newClub(t, cur, 33, 32, 35)
	quorate, short, silent := c.note("a", cur), c.note("b", cur), c.note("c", cur)
	c.vote(alice, quorate, Yes, cur)
	c.vote(bob, short, Yes, cur)
	wait(3*Day - 1)
	c.expect(quorate, Open)
	wait(1)
	c.expect(quorate, Passed)
	c.expect(short, Rejected)
	c.expect(silent, Rejected)

	c.shut(short, cur)
	c.refuses("is rejected and closed", func() { c.shut(short, cur) })
	uassert.Equal(t, 2, c.PendingCount())
}

func TestAPassedProposalExpiresFourteenDaysAfterItPassed(cur realm, t *testing.T) {
	c := newClub(t, cur)
	id := c.note("x", cur)
	wait(Day)
	c.vote(alice, id, Yes, cur)
	wait(14*Day - 1)
	c.expect(id, Passed)
	wait(1)
	c.refuses("is expired", func() { c.run(id, cur) })
	c.shut(id, cur)
	c.expect(id, Expired)
	uassert.False(t, c.get(id).CanClose())
}

func TestEveryoneAbstains(cur realm, t *testing.T) {
	c := newClub(t, cur, 1, 1)
	id := c.note("x", cur)
	c.vote(alice, id, Abstain, cur)
	c.expect(id, Open)
	c.vote(bob, id, Abstain, cur)
	c.expect(id, Rejected)
}

func TestRulesAndWeightsAreThoseOfTheOpening(cur realm, t *testing.T) {
	c := newClub(t, cur, 1, 4, 5)
	failed := c.note("failed", cur)
	c.vote(alice, failed, Yes, cur)
	wait(3 * Day)
	open := c.note("open", cur)

	c.enact("UpdateSettings", Args{"moduleIndex": "0", "quorum": "5%"}, cur)
	c.enact("AddMember", Args{"address": "@Dave", "weight": "1"}, cur)
	c.enact("AddMember", Args{"address": string(alice), "weight": "1000"}, cur)
	c.enact("DeleteMember", Args{"address": string(bob)}, cur)

	c.expect(failed, Rejected)
	c.refuses("was not a member", func() { c.vote(dave, open, Yes, cur) })
	c.vote(alice, open, Yes, cur)
	c.vote(bob, open, No, cur)
	votes := c.get(open).Votes
	uassert.True(t, votes.Yes == 1 && votes.No == 4 && votes.Total == 10)

	later := c.note("later", cur)
	c.refuses("was not a member", func() { c.vote(bob, later, Yes, cur) })
	uassert.Equal(t, int64(1006), c.get(later).Votes.Total)
}

func TestRevotingWaitsForTheDeadline(cur realm, t *testing.T) {
	c := newClub(t, cur, 3, 1)
	c.enact("UpdateSettings", Args{"moduleIndex": "0", "revoting": "true"}, cur)
	id := c.note("x", cur)
	c.vote(alice, id, Yes, cur)
	c.vote(bob, id, Yes, cur)
	c.expect(id, Open)
	c.refuses("already voted yes", func() { c.vote(alice, id, Yes, cur) })
	c.vote(alice, id, No, cur)
	uassert.True(t, c.get(id).Votes.Yes == 1 && c.get(id).Votes.No == 3 && c.BallotCount(id) == 2)
	wait(3 * Day)
	c.expect(id, Rejected)
}

func TestMinimumVotingPeriod(cur realm, t *testing.T) {
	c := newClub(t, cur)
	c.enact("UpdateSettings", Args{"moduleIndex": "0", "minVotingPeriod": "1d"}, cur)
	id := c.note("x", cur)
	c.vote(alice, id, Yes, cur)
	wait(Day - 1)
	c.expect(id, Open)
	wait(1)
	c.expect(id, Passed)
	uassert.Equal(t, c.get(id).Opened+15*Day, c.get(id).Expires)
}

func TestAHandlerCannotExecuteOrCloseAgain(cur realm, t *testing.T) {
	c := newClub(t, cur)
	first, second := c.carry(c.note("1", cur), cur), c.carry(c.note("2", cur), cur)
	for _, id := range []int{first, second} {
		c.onNote = func(_ int, rlm realm) error {
			c.onNote = nil // so that a missing guard fails the test, and does not recurse
			c.Execute(0, id, rlm)
			return nil
		}
		c.refuses("a proposal is being executed", func() { c.run(first, cur) })
	}
	c.onNote = func(_ int, rlm realm) error {
		c.Close(0, first, rlm)
		return nil
	}
	c.refuses("a proposal is being executed", func() { c.run(first, cur) })
}

// The abort is what undoes the first message on chain.
func TestAFailingMessageAbortsAndTheProposalCanStillEnd(cur realm, t *testing.T) {
	c := newClub(t, cur)
	id := c.carry(c.proposeJSON(0, `{"messages": [{"type": "Note", "payload": {"text": "1"}}, {"type": "Note", "payload": {"text": "2"}}]}`, cur), cur)
	uassert.Equal(t, "Note 1, and 1 more", c.get(id).Title)
	c.onNote = func(int, realm) error {
		if len(c.notes) == 2 {
			return errors.New("the book is full")
		}
		return nil
	}
	c.refuses("message 2: the book is full", func() { c.run(id, cur) })
	c.expect(id, Passed)
	wait(14 * Day)
	c.shut(id, cur)
	uassert.Equal(t, 0, c.PendingCount())
}

func TestOnlyTheRealmOpensReservedMessages(cur realm, t *testing.T) {
	c := newClub(t, cur)
	c.refuses("members cannot propose", func() { c.propose("Alarm", Args{"text": "x"}, cur) })
	c.as(dave, cur, func(cur realm) {
		_, err := c.Open(0, Draft{Messages: []Message{{Type: "Alarm", Args: Args{"text": "bad"}}}}, "", cur)
		uassert.ErrorContains(t, err, "that note is bad")
		opened, err := c.Open(0, Draft{Messages: []Message{{Type: "Alarm", Args: Args{"text": "x"}}}}, "memo", cur)
		uassert.True(t, err == nil && opened.ID == 0 && opened.Proposer == dave && opened.Status == Open)
	})
	uassert.Equal(t, "memo", c.get(0).Memo)
}

type testHost struct {
	void  string
	ended []string
}

func (h *testHost) Proposed(id int, messages []Message, _ realm) string { return messages[0].Words }
func (h *testHost) Void(int, string) string                             { return h.void }
func (h *testHost) Ended(p Proposal, _ realm) {
	h.ended = append(h.ended, p.Memo+" "+string(p.Status)+" "+p.Void)
}

func TestTheHostCanVoidAProposal(cur realm, t *testing.T) {
	c, host := newClub(t, cur), &testHost{}
	c.host = host
	done, passed, open := c.carry(c.note("done", cur), cur), c.carry(c.note("passed", cur), cur), c.note("open", cur)
	c.run(done, cur)

	host.void = "Too late."
	c.expect(done, Executed)
	c.expect(passed, Rejected)
	c.refuses("is void", func() { c.run(passed, cur) })
	c.refuses("is void", func() { c.vote(alice, open, Yes, cur) })
	c.shut(passed, cur)

	host.void = ""
	c.expect(passed, Rejected)
	uassert.Equal(t, "Note done executed ,Note passed rejected Too late.", strings.Join(host.ended, ","))
}

func TestLists(cur realm, t *testing.T) {
	c := newClub(t, cur)
	for i := 0; i < 6; i++ {
		c.proposeJSON(i%2, `{"messages": [{"type": "Note", "payload": {"text": "x"}}]}`, cur)
	}
	c.run(c.carry(2, cur), cur)
	ids := func(proposals []Proposal) (list string) {
		for _, p := range proposals {
			list += strconv.Itoa(p.ID)
		}
		return list
	}
	inModule := func(moduleIndex, after, limit int, reverse bool) string {
		proposals, err := c.InModule(moduleIndex, after, limit, reverse)
		uassert.NoError(t, err)
		return ids(proposals)
	}
	uassert.Equal(t, "432", ids(c.Latest(1, 3)))
	uassert.Equal(t, "10", ids(c.Latest(4, 1<<62)))
	uassert.Equal(t, "", ids(c.Latest(6, 3))+ids(c.Latest(-1, 3))+ids(c.Latest(0, -1)))
	uassert.Equal(t, "01345", ids(c.Pending(0, 9)))
	uassert.Equal(t, "02", inModule(0, -1, 2, false))
	uassert.Equal(t, "35", inModule(1, 1, 9, false))
	uassert.Equal(t, "531", inModule(1, -1, 9, true))
	uassert.Equal(t, "20", inModule(0, 3, 9, true))
	uassert.Equal(t, "", inModule(0, 1<<63-1, 9, false)+inModule(1, 0, 9, true))
}
