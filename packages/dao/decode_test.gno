package dao

import (
	"math/rand"
	"strings"
	"testing"

	"gno.land/p/nt/uassert/v0"
)

func noteJSON(payload string) string {
	return `{"title": "T", "messages": [{"type": "Note", "payload": ` + payload + `}]}`
}

func TestAPayloadIsStoredInOneSpelling(cur realm, t *testing.T) {
	c := newClub(t, cur)
	id := c.proposeJSON(0, "\ufeff"+`{"description": " a\r\nb ", "messages": [{"payload":
		{"count": "18446744073709551615", "text": " \u00e9\" "}, "type": "`+c.Path()+`.Note"}], "title": null}`, cur)
	body := c.Body(id)
	uassert.Equal(t, "a\nb", body.Description)
	uassert.Equal(t, `[{"type":"`+c.Path()+`.Note","payload":{"text":"é\"","count":18446744073709551615},"words":"Note é\""}]`, string(body.MessagesJSON))
	uassert.Equal(t, uint64(1<<64-1), body.Messages()[0].Args.Number("count"))
	uassert.Equal(t, `é"`, body.Messages()[0].Args["text"])
}

func TestAMalformedProposalIsRefusedByName(cur realm, t *testing.T) {
	c := newClub(t, cur)
	for text, want := range map[string]string{
		``:                                       "proposalJSON is malformed",
		`{"title": "a", "title": "b"}`:           `"title" appears twice`,
		`{"titel": "a"}`:                         `the key "titel" is unknown`,
		`{"title": 1}`:                           "title is malformed: expected a string",
		`{"title": "a\nb"}`:                      "title has a line break",
		`{"title": "a"}`:                         "messages is empty",
		`{"messages": {}}`:                       "messages is malformed",
		`{"messages": [1]}`:                      "the message is malformed",
		`{"messages": [{}]}`:                     `the message type "" is unknown`,
		`{"messages": [{"type": "x.Note"}]}`:     `the message type "x.Note" is unknown`,
		`{"messages": [{"kind": "Note"}]}`:       `the key "kind" is unknown`,
		noteJSON(`[]`):                           "payload is malformed",
		noteJSON(`{}`):                           "text is missing",
		noteJSON(`{"text": 1}`):                  "text is malformed",
		noteJSON(`{"text": "bad"}`):              "that note is bad",
		noteJSON(`{"text": "a\u0000b"}`):         "text has a NUL",
		noteJSON(`{"text": "a", "text": "b"}`):   `"text" appears twice`,
		noteJSON(`{"text": "a", "extra": 1}`):    `the key "extra" is unknown; the keys are: text, count`,
		noteJSON(`{"text": "a", "count": -1}`):   `count "-1" is not a whole number`,
		noteJSON(`{"text": "a", "count": 1.5}`):  `count "1.5" is not a whole number`,
		noteJSON(`{"text": "a", "count": [1]}`):  "count is malformed",
		noteJSON(`{"text": [[[[["deeply"]]]]]}`): "more than 8 levels",
	} {
		c.refuses(want, func() { c.proposeJSON(0, text, cur) })
	}
	c.refuses("not valid UTF-8", func() { c.note("a\xffb", cur) })
	uassert.Equal(t, 0, c.ProposalCount())
}

func TestProposalLimits(cur realm, t *testing.T) {
	c := newClub(t, cur)
	const note = `{"type": "Note", "payload": {"text": "x"}}`
	for _, limit := range []struct {
		at    int
		build func(n int) string
		want  string
	}{
		{20, func(n int) string { return `{"messages": [` + strings.Repeat(note+",", n-1) + note + `]}` }, "would number 21; the limit is 20"},
		{200, func(n int) string { return `{"title": "` + strings.Repeat("é", n) + `"}` }, "title has 201 characters"},
		{5000, func(n int) string { return `{"title": "T", "description": "` + strings.Repeat("d", n) + `"}` }, "description has 5001 characters"},
		{512, func(n int) string { return noteJSON(`{"text": "` + strings.Repeat("t", n) + `"}`) }, "text has 513 characters"},
		{16000, func(n int) string { return `{"title": "T"` + strings.Repeat(" ", n-14) + `}` }, "has 16001 bytes; the limit is 16000"},
	} {
		c.proposeJSON(1, limit.build(limit.at), cur)
		c.refuses(limit.want, func() { c.proposeJSON(1, limit.build(limit.at+1), cur) })
	}
	title := c.get(c.note(strings.Repeat("é", 512), cur)).Title
	uassert.True(t, len([]rune(title)) == 200 && strings.HasSuffix(title, "é…"))
}

func TestVoteJSON(cur realm, t *testing.T) {
	c := newClub(t, cur, 1, 2, 3)
	id := c.note("x", cur)
	vote := func(voter address, moduleIndex int, text string) {
		c.as(voter, cur, func(cur realm) { c.VoteJSON(moduleIndex, id, text, cur) })
	}
	for text, want := range map[string]string{
		`{}`:                    `vote is "missing"`,
		`{"vote": 3}`:           `vote is "3"`,
		`{"vote": null}`:        `vote is "null"`,
		`{"vote": 0, "why": 1}`: `the key "why" is unknown`,
		`{"vote": 0`:            "voteJSON is malformed",
		`{"vote": 0, "rationale": "` + strings.Repeat("r", 513) + `"}`: "rationale has 513 characters",
	} {
		c.refuses(want, func() { vote(alice, 0, text) })
	}
	c.refuses("give moduleIndex 0", func() { vote(alice, 1, `{"vote": 0}`) })

	vote(alice, 0, `{"vote": 0, "rationale": "Because"}`)
	vote(bob, 0, `{"vote": 1}`)
	vote(carol, 0, `{"vote": 2}`)
	votes := c.get(id).Votes
	uassert.True(t, votes.Yes == 1 && votes.No == 2 && votes.Abstain == 3)
	found := false
	for _, ballot := range c.Ballots(id, 0, 3) {
		found = found || ballot == Ballot{alice, Yes, 1, "Because"}
	}
	uassert.True(t, found)
}

// Whatever is done to a proposal's JSON, it opens or gets our own refusal.
func TestDamagedProposalsNeverFault(cur realm, t *testing.T) {
	const document = `{"title":"T","messages":[{"type":"AddModule","payload":{"name":"N","messages":["Note"],` +
		`"threshold":"2/3","quorum":10,"votingPeriod":"1d","revoting":true}}]}`
	c, random := newClub(t, cur), rand.New(rand.NewPCG(5, 6))
	damage := []string{"", "null", `""`, "[]", "{}", "0", "-", "%", "/", ".", `\n`, "é", "99999999999999999999"}
	for i := 0; i < 400; i++ {
		from := random.IntN(len(document))
		to := from + random.IntN(len(document)-from)%5
		text := document[:from] + damage[random.IntN(len(damage))] + document[to:]
		if failure := revive(func() { c.proposeJSON(1, text, cur) }); failure != nil {
			refusal, _ := failure.(string)
			uassert.True(t, strings.HasPrefix(refusal, "dao: ") && !strings.Contains(refusal, "\n"), text)
		}
	}
	uassert.True(t, c.ProposalCount() > 5)
}
