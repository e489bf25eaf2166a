package model

import (
	"cmp"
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

func (p *proposal) saw(subject *post) sight {
	if p.revision != subject.revision {
		return stale
	}
	winning := "no"
	if p.tally().passes(p.module) {
		winning = "yes"
	}
	for voter, choice := range p.votes {
		if choice == winning && p.blind[voter] {
			return ownWords
		}
	}
	return whole
}

// earlier is the first of the same DAO's other votes on the same subject to have been decided before one, if any.
func (f *forum) earlier(v *proposal) *proposal {
	if !f.pending(v) || !f.binds(v) || v.post+v.category+v.mutesIn == 0 {
		return nil
	}
	first := slices.MinFunc(f.pendingVotes(func(other *proposal) bool {
		return other.realm == v.realm && f.binds(other) && other.post == v.post && other.category == v.category && other.mutesIn == v.mutesIn
	}), func(a, b *proposal) int { return cmp.Or(cmp.Compare(a.decidedAt(), b.decidedAt()), a.id-b.id) })
	if first.id == v.id {
		return nil
	}
	return first
}

// condemnations are the take-downs of an account's posts that have passed and await Execute.
func (f *forum) condemnations(author account) []*proposal {
	return f.pendingVotes(func(v *proposal) bool {
		return v.message.takesDown() && f.binds(v) && v.tally().passes(v.module) && f.post(v.post).author == author
	})
}

// pleadedFor reports whether the DAO or the court is asked to clear a post.
func (f *forum) pleadedFor(p *post) bool {
	return slices.ContainsFunc(f.votesOn(p), func(v *proposal) bool { return v.message.clears() || v.pleads })
}

// shownIn is the revision of its post that a proposal's page shows, or else the
// one on which it opened.
func (f *forum) shownIn(v *proposal) int {
	p := f.post(v.post)
	pleads := func(other *proposal) bool { return !other.realm.isCourt() && (other.message.clears() || other.pleads) }
	if p.status() < removed || slices.ContainsFunc(f.votesOn(p), pleads) {
		return p.revision
	}
	if appeals := filter(f.votesOn(p), func(other *proposal) bool { return other.realm.isCourt() }); len(appeals) > 0 && appeals[len(appeals)-1].revision == p.revision {
		return p.revision
	}
	return v.revision
}

// courtHasPassed reports whether only Execute is left for the court to clear a post.
func (f *forum) courtHasPassed(p *post) bool {
	return slices.ContainsFunc(f.votesOn(p), func(v *proposal) bool {
		return v.realm.isCourt() && v.saw(p) != stale && f.standing(v) == "passed"
	})
}

func (c *call) needUndecided(p *post) {
	need(c.enacting != nil || !slices.ContainsFunc(c.votesOn(p), c.binds), "a vote has decided on the post")
}

// needUnbound is for what judges or changes a post, which also holds a repost at its source.
func (c *call) needUnbound(p *post) {
	c.needUndecided(p)
	c.pin(p)
}

func (f *forum) votesOnCategory(in *category) []*proposal {
	return f.pendingVotes(func(v *proposal) bool { return v.category == in.id })
}

func (f *forum) categoryIsBound(in *category) bool {
	return slices.ContainsFunc(f.votesOnCategory(in), f.binds)
}

func (c *call) needUnboundCategories(categories ...*category) {
	need(c.enacting != nil || !slices.ContainsFunc(categories, c.categoryIsBound), "a vote has decided on the category")
}

// placeIsBound reports whether a vote has passed to take a post's thread or category down.
func (f *forum) placeIsBound(p *post) bool {
	opening := f.opening(f.threadOf(p))
	return f.awaitsHiding(f.placeOf(p)) || slices.ContainsFunc(f.condemnations(opening.author), func(v *proposal) bool { return v.post == opening.id })
}

func (f *forum) awaitsHiding(in *category) bool {
	return slices.ContainsFunc(f.lineage(in), func(around *category) bool {
		return slices.ContainsFunc(f.votesOnCategory(around), func(v *proposal) bool { return v.hides && f.binds(v) && v.tally().passes(v.module) })
	})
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
	if failed = v != nil && !c.live(v) && c.earlier(v) == nil; failed {
		c.hear(v, c.outcome(v))
	}
	return failed
}

// hear gives the forum the end of a vote.
func (c *call) hear(v *proposal, outcome string) {
	if !c.pending(v) {
		return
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

// recuse takes the vote, cast or not, from those who are now parties to an appeal,
// unless that would leave nobody to decide.
func (c *call) recuse(v *proposal) (changed bool) {
	if v.message.name != "Appeal" {
		return false
	}
	parties := filter(slices.Sorted(maps.Keys(v.members)), func(judge account) bool { return slices.Contains(c.partiesTo(v), judge) })
	changed, v.parties, v.weights = !slices.Equal(parties, v.parties), parties, v.members
	switch len(parties) {
	case 0:
	case len(v.members):
		c.note("the parties vote")
	default:
		v.weights, v.votes = maps.Clone(v.members), maps.Clone(v.votes)
		for _, party := range parties {
			delete(v.weights, party)
			delete(v.votes, party)
		}
		c.note("a party is recused")
	}
	return changed
}

func (f *forum) partiesTo(appeal *proposal) []account {
	k := f.dispute(appeal.dispute)
	parties := plus(k.rulers, f.post(k.post).author)
	for _, takeDown := range f.condemnations(f.post(k.post).author) {
		if takeDown.post == k.post {
			parties = slices.Concat(parties, takeDown.votedYes())
		}
	}
	return parties
}
