package model

// The two modules of each DAO.
const (
	contentModule = iota
	governanceModule
)

const executionWindow = 14 * day

type dao struct {
	realm     account
	weights   map[account]int
	proposals []*proposal
}

type proposal struct {
	realm      account
	id, module int
	message    message
	term       int // of the seat, when it opened
	automatic  bool
	dispute    int

	weights    map[account]int // as they were when it opened
	votes      map[account]string
	votingEnds int64
	lastVoteAt int64
	endedAs    string // its status when it was executed or closed
}

// link is how a case remembers a proposal.
type link struct {
	realm   account
	id      int
	pending bool // the case has not been told its end
}

func (p *proposal) link() link { return link{realm: p.realm, id: p.id, pending: true} }

func (f *forum) linked(l link) *proposal { return f.daos[l.realm].proposals[l.id] }

// awaits reports whether a seat's holder still owes a case the end of a vote.
func (f *forum) awaits(l link) bool {
	return l.pending && !f.frozen && f.linked(l).term == f.seats[l.realm.seat()].term
}

// beingVoted is for limits, which a vote that nobody closes must not fill for ever.
func (f *forum) beingVoted(l link) bool { return f.awaits(l) && f.now < f.linked(l).votingEnds }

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

// byVotes decides a proposal as soon as no remaining vote could change the result.
func (f *forum) byVotes(p *proposal) string {
	now := p.tally()
	best, worst := tally{now.yes + now.absent, now.no, now.abstain, 0}, tally{now.yes, now.no + now.absent, now.abstain, 0}
	passedAt := p.votingEnds
	switch {
	case now.passes(p.module) && worst.passes(p.module):
		passedAt = p.lastVoteAt
	case f.now < p.votingEnds && best.passes(p.module):
		return "open"
	case !now.passes(p.module):
		return "rejected"
	}
	if f.now >= passedAt+executionWindow {
		return "expired"
	}
	return "passed"
}

func (f *forum) void(p *proposal) bool {
	if p.message.forMembers() {
		return false
	}
	if p.automatic {
		k := f.dispute(p.dispute)
		return !f.awaits(p.link()) || p.link() != k.proposal && p.link() != k.appealLink
	}
	return f.seats[p.realm.seat()].term != p.term
}

// outcome is how a proposal that will never be executed has ended.
func (f *forum) outcome(p *proposal) string {
	if t := p.tally(); t.quorate(p.module) && t.no > 0 && t.no >= t.yes {
		return votedDown
	}
	return undecided
}

func (a account) seat() string {
	if a.isCourt() {
		return "court"
	}
	return "dao"
}
