package model

import (
	"maps"
	"slices"
)

// The two modules of each DAO.
const (
	contentModule = iota
	governanceModule
)

const executionWindow = 14 * day

type dao struct {
	realm     account
	hasSat    bool
	weights   map[account]int
	proposals []*proposal
}

type proposal struct {
	realm      account
	id, module int
	message    message
	term       int // of the seat, when it opened
	automatic  bool
	dispute    int  // that awaits it
	dropped    bool // the forum has heard its end, or has no more use for it

	// Its subject, and how that stood when it opened.
	post, category          int
	revision, rulingsBefore int
	condemned               int              // its revision at the first yes
	mutesIn                 int              // a community
	blind                   map[account]bool // whose latest vote was cast while part of the post was withheld
	hides                   bool             // it would hide its category
	pleads                  bool             // it would hide a post that was removed, or take a label off

	members    map[account]int // as they were when it opened
	weights    map[account]int // of those who may vote
	parties    []account       // among the members, at the last vote
	votes      map[account]string
	votingEnds int64
	lastVoteAt int64
	window     int64  // to appeal, at the last vote
	lifetime   int64  // of posts, then
	endedAs    string // its status when it was executed or closed
	early      bool   // it ended ahead of another, and still takes its own call
}

func (f *forum) live(p *proposal) bool { return f.standing(p) == "open" || f.standing(p) == "passed" }

type tally struct{ yes, no, abstain, absent int }

func (p *proposal) tally() (t tally) {
	for voter, weight := range p.weights {
		switch p.votes[voter] {
		case "yes":
			t.yes += weight
		case "no":
			t.no += weight
		case "abstain":
			t.abstain += weight
		default:
			t.absent += weight
		}
	}
	return t
}

func (t tally) quorate(module int) bool {
	cast := t.yes + t.no + t.abstain
	return cast*100 >= (cast+t.absent)*[]int{33, 50}[module]
}

func (t tally) passes(module int) bool {
	if module == contentModule {
		return t.quorate(module) && t.yes > t.no
	}
	return t.quorate(module) && t.yes > 0 && t.yes >= 2*t.no
}

// standing is a proposal's status.
func (f *forum) standing(p *proposal) string {
	switch {
	case p.endedAs != "":
		return p.endedAs
	case f.void(p):
		return "rejected"
	}
	return f.byVotes(p)
}

// decidedAt is as soon as no remaining vote could change the result.
func (p *proposal) decidedAt() int64 {
	now := p.tally()
	best, worst := tally{now.yes + now.absent, now.no, now.abstain, 0}, tally{now.yes, now.no + now.absent, now.abstain, 0}
	if now.passes(p.module) && worst.passes(p.module) || !best.passes(p.module) {
		return p.lastVoteAt
	}
	return p.votingEnds
}

func (f *forum) byVotes(p *proposal) string {
	switch {
	case f.now < p.decidedAt():
		return "open"
	case !p.tally().passes(p.module):
		return "rejected"
	case f.now >= p.decidedAt()+executionWindow:
		return "expired"
	}
	return "passed"
}

func (f *forum) void(p *proposal) bool {
	if p.message.forMembers() {
		return false
	}
	lasting := p.message.name == "Spend" || p.message.name == "Freeze"
	return p.automatic && !f.pending(p) || f.frozen && !lasting || f.seats[p.realm.seat()].term != p.term
}

// outcome is how a proposal that will never be executed has ended.
func (f *forum) outcome(p *proposal) string {
	if p.opposed() {
		return votedDown
	}
	return undecided
}

func (p *proposal) opposed() bool {
	t := p.tally()
	return t.quorate(p.module) && t.no > 0 && t.no >= t.yes
}

// hasResult reports whether the votes so far are more than silence and abstention.
func (p *proposal) hasResult() bool { return p.opposed() || p.tally().passes(p.module) }

func (p *proposal) votedYes() []account {
	return filter(slices.Sorted(maps.Keys(p.votes)), func(voter account) bool { return p.votes[voter] == "yes" })
}

func (a account) seat() string {
	if a.isCourt() {
		return "court"
	}
	return "dao"
}
