package model

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
)

// How a vote ends, for the case that awaits it.
const (
	passed    = "passed"
	votedDown = "voted down"
	undecided = "undecided"
)

// link is how a case remembers a proposal.
type link struct {
	realm account
	id    int
}

func (p *proposal) link() link { return link{p.realm, p.id} }

func (f *forum) linked(l link) *proposal { return f.daos[l.realm].proposals[l.id] }

// pending reports whether the forum still expects the end of a vote.
func (f *forum) pending(v *proposal) bool {
	return v.endedAs == "" && !v.dropped && !f.frozen && v.term == f.seats[v.realm.seat()].term
}

func (f *forum) pendingVotes(matching func(*proposal) bool) (votes []*proposal) {
	for _, realm := range daoRealms {
		votes = append(votes, filter(f.daos[realm].proposals, func(v *proposal) bool { return f.pending(v) && matching(v) })...)
	}
	return votes
}

func (f *forum) votesOn(p *post) []*proposal {
	return f.pendingVotes(func(v *proposal) bool { return v.post == p.id })
}

// binds is true from when the voters decide until the proposal is executed or closed.
func (f *forum) binds(v *proposal) bool { return v.hasResult() && f.byVotes(v) != "open" }

func (p *proposal) saw(subject *post) bool { return !p.blind && p.revision == subject.revision }

// matter is what a message decides, or "" if the order of execution may decide it.
func (c *call) matter(v *proposal) string {
	switch m := v.message; {
	case m.rules():
		return fmt.Sprint("ruling", v.post)
	case m.name == "SetNSFW" || m.name == "SetCategoryHidden":
		return fmt.Sprint(m.name, v.post, v.category)
	case m.name == "MuteUser" || m.name == "UnmuteUser":
		return fmt.Sprint("mute", c.as(v.realm, m).number(0), c.as(v.realm, m).account(1))
	}
	return ""
}

// undoes reports whether carrying a message out now would undo an earlier decision on its matter.
func (c *call) undoes(v *proposal) bool {
	switch m := v.message; m.name {
	case "RestorePost", "RestoreThread":
		return v.revision == c.post(v.post).revision
	case "SetNSFW":
		return c.as(v.realm, m).yes(1) || v.saw(c.post(v.post))
	}
	return v.message.name != "DismissFlags"
}

// superseded reports whether the DAO has already carried out a later decision on the same matter.
func (c *call) superseded(v *proposal) bool {
	return c.matter(v) != "" && slices.ContainsFunc(c.daos[v.realm].proposals, func(other *proposal) bool {
		later := cmp.Or(cmp.Compare(other.decidedAt(), v.decidedAt()), other.id-v.id) > 0
		return other.supersedes && later && c.matter(other) == c.matter(v)
	})
}

// condemnations are the take-downs that have passed and await Execute.
func (f *forum) condemnations(matching func(*post) bool) []*proposal {
	return f.pendingVotes(func(v *proposal) bool {
		return v.message.takesDown() && f.binds(v) && v.tally().passes(v.module) && matching(f.post(v.post))
	})
}

func (f *forum) condemnationsOf(p *post) []*proposal {
	return f.condemnations(func(other *post) bool { return other.id == p.id })
}

// pleadedFor reports whether the DAO or the court is asked to clear a post.
func (f *forum) pleadedFor(p *post) bool {
	return slices.ContainsFunc(f.votesOn(p), func(v *proposal) bool { return v.message.clears() })
}

// courtHasPassed reports whether only Execute is left for the court to clear a post.
func (f *forum) courtHasPassed(p *post) bool {
	return slices.ContainsFunc(f.votesOn(p), func(v *proposal) bool {
		return v.realm.isCourt() && v.saw(p) && f.standing(v) == "passed"
	})
}

func (c *call) needUnbound(p *post) {
	need(c.enacting != nil || !slices.ContainsFunc(c.votesOn(p), c.binds), "a vote has decided on the post")
}

func (c *call) needUnboundCategories(categories ...*category) {
	for _, in := range categories {
		votes := c.pendingVotes(func(v *proposal) bool { return v.category == in.id })
		need(c.enacting != nil || !slices.ContainsFunc(votes, c.binds), "a vote has decided on the category")
	}
}

// awaited is the DAO's vote that a case waits for, if any.
func (f *forum) awaited(k *dispute) *proposal {
	if k.proposal.realm == nobody {
		return nil
	}
	if v := f.linked(k.proposal); f.pending(v) && v.dispute == k.id {
		return v
	}
	return nil
}

// cite has a case name the proposal that is ruling on it, unless it awaits another.
func (c *call) cite(k *dispute) {
	if c.enacting != nil && c.awaited(k) == nil {
		k.proposal = c.enacting.link()
	}
}

// catchUp applies a vote that has failed but was never closed.
func (c *call) catchUp(v *proposal) (failed bool) {
	if failed = v != nil && !c.live(v); failed {
		c.hear(v, c.outcome(v))
	}
	return failed
}

// hear gives the forum the end of a vote.
func (c *call) hear(v *proposal, outcome string) {
	if !c.pending(v) {
		return
	}
	if outcome == passed && v.realm.isCourt() && v.dispute != 0 {
		// So the order of Execute and Close decides nothing.
		for _, other := range filter(c.votesOn(c.post(v.post)), c.binds) {
			if other.realm == v.realm {
				c.catchUp(other)
			}
		}
	}
	if v.dropped = true; v.dispute == 0 {
		return
	}
	k, holder := c.dispute(v.dispute), c.as(v.realm, message{})
	switch {
	case v.realm.isCourt():
		c.decideAppeal(k, v.link(), outcome)
		by := theCourt
		if outcome != passed {
			by = c.post(k.post).clearedBy
		}
		holder.endIfOverturned(k, by)
	case outcome == votedDown && k.open() && !k.flaggedSince(v.revision):
		holder.dismiss(k, v.saw(c.post(k.post)), theDAO)
		c.note("dismissed by a vote")
	}
}

// letGo is for the vote of a case that ends. One that the forum opened is void,
// unless its votes so far give a result.
func (c *call) letGo(k *dispute) {
	switch v := c.awaited(k); {
	case v == nil:
	case !v.automatic:
		v.dispute = 0
	case v.hasResult():
		c.note("a vote outlives its case")
	default:
		v.dropped = true
	}
}

// recuse takes the vote from the parties to an appeal that have not used it,
// unless that would leave nobody to decide.
func (c *call) recuse(v *proposal) {
	if v.partiesVote || v.message.name != "Appeal" {
		return
	}
	k, others := c.dispute(v.dispute), maps.Clone(v.weights)
	maps.DeleteFunc(others, func(judge account, _ int) bool {
		return v.votes[judge] == "" && (slices.Contains(k.rulers, judge) || judge == c.post(k.post).author)
	})
	switch len(others) {
	case len(v.weights):
	case 0:
		v.weights, v.partiesVote = v.members, true
		c.note("the parties vote")
	default:
		v.weights = others
		c.note("a party is recused")
	}
}
