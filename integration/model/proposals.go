package model

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// message is what a proposal would do: a function and its arguments.
type message struct {
	name string
	args []string
}

func newMessage(name string, target int) message {
	return message{name, []string{strconv.Itoa(target), "opened by the forum"}}
}

func (m message) forMembers() bool { return m.name == "AddMember" || m.name == "DeleteMember" }

func (m message) takesDown() bool {
	return slices.Contains([]string{"DeletePost", "DeleteThread", "ModeratePost", "ModerateThread"}, m.name)
}

func (m message) clears() bool {
	return slices.Contains([]string{"RestorePost", "RestoreThread", "DismissFlags", "Appeal"}, m.name)
}

func (m message) module() int {
	if m.takesDown() || m.clears() || slices.Contains([]string{"MuteUser", "UnmuteUser", "SetNSFW", "SetCategoryHidden", "Redact"}, m.name) {
		return contentModule
	}
	return governanceModule
}

func (c *call) runInDAO() {
	switch c.function {
	case "Vote":
		c.vote()
	case "Execute":
		c.request("passed")
	case "Close":
		c.request("rejected", "expired")
	default:
		c.propose(message{strings.TrimPrefix(c.function, "Propose"), c.args})
	}
}

func (c *call) open(realm account, m message) *proposal {
	d := c.daos[realm]
	v := &proposal{
		realm: realm, id: len(d.proposals), module: m.module(), message: m, term: c.seats[realm.seat()].term,
		members: d.weights, weights: d.weights, votingEnds: c.now + []int64{3 * day, 7 * day}[m.module()], rulingsBefore: c.rulingsMade,
	}
	switch asked := c.as(realm, m); {
	case m.name == "SetCategoryHidden":
		v.category, v.hides = asked.number(0), asked.yes(1)
	case m.name == "MuteUser" || m.name == "UnmuteUser":
		v.mutesIn = asked.number(0)
	case m.name == "Appeal":
		v.post = c.dispute(asked.number(0)).post
	case strings.HasSuffix(m.name, "Thread"):
		v.post = asked.namedOpening().id
	case m.takesDown() || m.clears() || m.name == "SetNSFW":
		v.post = c.post(asked.number(0)).id
	}
	if v.post != 0 {
		v.revision, v.condemned = c.post(v.post).revision, c.post(v.post).revision
		v.pleads = strings.HasPrefix(m.name, "Moderate") && c.post(v.post).takenDown() == removed ||
			m.name == "SetNSFW" && !c.as(realm, m).yes(1)
		c.pin(c.post(v.post))
	}
	d.proposals = append(d.proposals, v)
	return v
}

// openFor opens a proposal in the forum's own name.
func (c *call) openFor(k *dispute, seat string, m message) *proposal {
	v := c.open(c.seats[seat].holder, m)
	v.automatic, v.dispute = true, k.id
	return v
}

func (c *call) propose(m message) {
	need(c.daos[c.realm].weights[c.by] > 0, "not a member")
	v := c.open(c.realm, m)
	c.vet(v)
	if m.takesDown() {
		c.join(v)
	}
	c.returns(v.id)
}

// vet rehearses a new proposal. The DAO's funds may change before it is
// executed, so they wait until then.
func (c *call) vet(v *proposal) {
	rehearsal := (&call{forum: c.clone(), verdict: &verdict{}}).as(c.realm, v.message)
	if v.message.forMembers() {
		rehearsal.changeMembers(rehearsal.daos[c.realm])
		return
	}
	need(v.message.name != "DismissFlags" || !c.post(v.post).erased, "the post is erased")
	if strings.HasPrefix(v.message.name, "Moderate") {
		c.post(v.post).needRoom(hidden, theDAO)
	} else if v.message.takesDown() {
		c.post(v.post).needRoom(removed, theDAO)
	}
	rehearsal.treasury = forever
	if refused := rehearsal.enact(v); refused != nil {
		panic(*refused)
	}
}

// join links a member's proposal to its post's live case.
func (c *call) join(v *proposal) {
	k := c.liveCase(c.post(v.post))
	if k == nil {
		return
	}
	need(c.awaited(k) == nil || c.catchUp(c.awaited(k)), "the case has a live proposal")
	if !k.ended() {
		k.proposal, v.dispute = v.link(), k.id
	}
}

// as continues the call in a DAO's name.
func (c *call) as(realm account, m message) *call {
	return &call{forum: c.forum, verdict: c.verdict, step: step{by: realm, realm: forumRealm, function: m.name, args: m.args}}
}

// enact carries out a proposal's message. That the effect has already come
// about is no refusal.
func (c *call) enact(v *proposal) *refusal {
	m, acting := v.message, c.as(v.realm, v.message)
	acting.enacting = v
	rule := func() { acting.changeMembers(c.daos[v.realm]) }
	if !m.forMembers() {
		need(c.seats[v.realm.seat()].holder == v.realm, "the DAO has no seat")
		need(!c.frozen || worksFrozen[m.name], "the forum is frozen")
		rule = func() { forumRules[m.name](acting) }
	}
	if refused := attempt(rule); refused != nil && !refused.redundant {
		return refused
	}
	return nil
}

func (c *call) changeMembers(d *dao) {
	who := c.account(0)
	if c.function == "AddMember" {
		need(c.number(1) >= 1 && c.number(1) <= 1_000_000, "a bad weight")
		needChange(d.weights[who] != c.number(1))
		d.weights = with(d.weights, who, c.number(1))
		return
	}
	needChange(d.weights[who] > 0)
	need(len(d.weights) > 1, "the last member")
	d.weights = maps.Clone(d.weights)
	delete(d.weights, who)
}

func (c *call) proposalAt(i int) *proposal {
	return byID(c.daos[c.realm].proposals, c.number(i)+1, "proposal")
}

func (c *call) vote() {
	p, choice := c.proposalAt(0), c.key(1)
	oneOf(choice, "yes", "no", "abstain")
	need(c.standing(p) == "open", "voting is over")
	recounts := c.recuse(p)
	need(p.weights[c.by] > 0, "a party, or not a member when it opened")
	need(p.votes[c.by] == "" || p.votes[c.by] == choice && recounts, "a vote is final")
	if p.post != 0 && choice == "yes" && len(p.votedYes()) == 0 {
		p.condemned = c.shownIn(p)
	}
	p.votes, p.lastVoteAt, p.window = with(p.votes, c.by, choice), c.now, c.settings["appeal_window"]
	p.lifetime = c.settings["post_lifetime"]
	p.blind = with(p.blind, c.by, p.post != 0 && c.lacksSource(c.post(p.post)))
	if p.post != 0 && c.pending(p) && p.hasResult() && c.post(p.post).deposit > 0 {
		c.post(p.post).reserved = true
	}
}

// request is Execute or Close, for a proposal that stands in one of some ways.
func (c *call) request(standings ...string) {
	p := c.proposalAt(1)
	need(p.module == c.number(0), "the wrong module")
	if p.early && (p.endedAs == "executed") == (c.function == "Execute") {
		p.early, c.idle = false, true
		return
	}
	need(p.endedAs == "" && slices.Contains(standings, c.standing(p)), "it cannot end so")
	for ended := 0; c.earlier(p) != nil; ended++ {
		need(ended < 4, "too many were decided before it")
		first := c.earlier(p)
		c.finish(first)
		first.early = true
		c.note("an earlier vote ends first")
	}
	c.finish(p)
}

func (c *call) finish(p *proposal) {
	standing := c.standing(p)
	if standing != "passed" {
		c.as(p.realm, p.message).hear(p, c.outcome(p))
		p.endedAs = standing
		c.note("closed as " + standing)
		return
	}
	if p.message.name != "Appeal" {
		// Nothing done during a vote on content can fail it.
		if refused := c.enact(p); refused != nil && p.module != contentModule {
			panic(*refused)
		}
	}
	c.as(p.realm, p.message).hear(p, passed)
	p.endedAs = "executed"
	c.note("executed " + p.message.name)
}
