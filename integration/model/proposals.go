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

func (m message) ruling() bool {
	return m.takesDown() || slices.Contains([]string{"RestorePost", "RestoreThread", "DismissFlags"}, m.name)
}

func (m message) module() int {
	if m.ruling() || m.name == "MuteUser" || m.name == "Appeal" {
		return contentModule
	}
	return governanceModule
}

func (c *call) runInDAO() {
	switch c.function {
	case "Vote":
		c.vote()
	case "Execute":
		c.execute()
	case "Close":
		c.close()
	default:
		c.propose(message{strings.TrimPrefix(c.function, "Propose"), c.args})
	}
}

func (f *forum) open(realm account, m message) *proposal {
	d := f.daos[realm]
	p := &proposal{
		realm: realm, id: len(d.proposals), module: m.module(), message: m, term: f.seats[realm.seat()].term,
		weights: d.weights, votingEnds: f.now + []int64{3 * day, 7 * day}[m.module()],
	}
	d.proposals = append(d.proposals, p)
	return p
}

// openFor opens a proposal in the forum's own name.
func (f *forum) openFor(k *dispute, seat string, m message) link {
	p := f.open(f.seats[seat].holder, m)
	p.automatic, p.dispute = true, k.id
	return p.link()
}

func (c *call) propose(m message) {
	need(c.daos[c.realm].weights[c.by] > 0, "not a member")
	c.vet(m)
	p := c.open(c.realm, m)
	if m.takesDown() {
		c.join(p)
	}
	c.returns(p.id)
}

// vet checks a message when it is proposed. What may change before it is
// executed, such as a post's status or the DAO's funds, waits until then.
func (c *call) vet(m message) {
	rehearsal := (&call{forum: c.clone(), verdict: &verdict{}}).as(c.realm, m)
	if m.forMembers() {
		rehearsal.changeMembers(rehearsal.daos[c.realm])
		return
	}
	if m.ruling() {
		p := rehearsal.target()
		need(!p.erased || strings.HasPrefix(m.name, "Restore"), "the post is erased")
		p.clearedBy = none
	}
	rehearsal.treasury = forever
	rehearsal.enact(c.realm, m, nil)
}

// target is the post that a ruling names.
func (c *call) target() *post {
	if strings.HasSuffix(c.function, "Thread") {
		return c.namedOpening()
	}
	return c.post(c.number(0))
}

// join links a member's proposal to its post's live case.
func (c *call) join(p *proposal) {
	k := c.liveCase(c.target())
	if k == nil {
		return
	}
	if c.as(c.realm, p.message).catchUp(k); k.ended {
		return
	}
	need(!c.awaits(k.proposal), "the case has a live proposal")
	k.proposal, p.dispute = p.link(), k.id
}

// as continues the call in a DAO's name.
func (c *call) as(realm account, m message) *call {
	return &call{forum: c.forum, verdict: c.verdict, step: step{by: realm, realm: forumRealm, function: m.name, args: m.args}}
}

// enact carries out a message. It succeeds if the effect has already come about.
func (c *call) enact(realm account, m message, voters []account) (changed bool) {
	acting := c.as(realm, m)
	acting.voters = voters
	refused := attempt(func() {
		if m.forMembers() {
			acting.changeMembers(c.daos[realm])
			return
		}
		need(c.seats[realm.seat()].holder == realm, "the DAO has no seat")
		need(!c.frozen || worksFrozen[m.name], "the forum is frozen")
		forumRules[m.name](acting)
	})
	if refused != nil && !refused.redundant {
		panic(*refused)
	}
	return refused == nil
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
	need(p.weights[c.by] > 0, "not a member when it opened")
	need(p.votes[c.by] == "", "a vote is final")
	p.votes, p.lastVoteAt = with(p.votes, c.by, choice), c.now
}

func (c *call) execute() {
	p := c.proposalAt(1)
	need(p.module == c.number(0), "the wrong module")
	need(c.standing(p) == "passed", "it has not passed")
	if p.message.name != "Appeal" {
		voters := filter(slices.Sorted(maps.Keys(p.votes)), func(voter account) bool { return p.votes[voter] == "yes" })
		if c.enact(p.realm, p.message, voters) && p.message.ruling() {
			c.cite(p)
		}
	}
	p.endedAs = "executed"
	c.report(p, passed)
	c.note("executed " + p.message.name)
}

// cite has a case name the proposal that ruled on it, unless it awaits another.
func (c *call) cite(p *proposal) {
	if k := c.dispute(c.as(p.realm, p.message).target().lastCase); !c.awaits(k.proposal) {
		k.proposal = link{realm: p.realm, id: p.id}
	}
}

func (c *call) close() {
	p := c.proposalAt(1)
	need(p.module == c.number(0), "the wrong module")
	standing := c.standing(p)
	need(p.endedAs == "" && (standing == "rejected" || standing == "expired"), "it is live, or has been ended")
	p.endedAs = standing
	c.report(p, c.outcome(p))
	c.note("closed as " + standing)
}

func (c *call) report(p *proposal, outcome string) {
	if p.dispute != 0 {
		c.as(p.realm, p.message).tell(c.dispute(p.dispute), p.link(), outcome)
	}
}
