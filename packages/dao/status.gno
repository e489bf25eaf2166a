package dao

import (
	"gno.land/p/gnoforum/dao/tally/v0"
)

// executionPeriod is how long a proposal that has passed can be executed.
const executionPeriod = 14 * Day

// Status is where a proposal stands.
type Status string

const (
	Open     Status = "open"
	Passed   Status = "passed"
	Rejected Status = "rejected"
	Executed Status = "executed"
	Expired  Status = "expired" // passed, then not executed in 14 days
)

// Proposal is a proposal as it stands now. Times are Unix seconds.
type Proposal struct {
	ID, Module int
	Title      string
	Proposer   address
	// Memo is the Host's.
	Memo string

	Rule     tally.Rule
	Revoting bool
	Votes    tally.Votes
	// It is decided no sooner than Earliest, and no later than VotingEnds.
	Opened, Earliest, VotingEnds int64
	// Decides is when it is, or was, decided if nobody else votes.
	Decides int64

	// Parties are the members who have a part in the matter. They have no vote
	// unless PartiesVote, which is when it could not pass without them.
	Parties     []string
	PartiesVote bool

	Status Status
	// Void is why the Host ruled it out. Its status is then Rejected.
	Void string
	// Expires is set while it is Passed.
	Expires int64
	// Ended is when it was executed or closed, or 0.
	Ended int64
}

// CanExecute reports whether Execute would try its messages, once nothing
// is Awaited before it.
func (p Proposal) CanExecute() bool {
	return p.Status == Passed
}

// CanClose reports whether Close would succeed, on the same terms.
func (p Proposal) CanClose() bool {
	return p.Ended == 0 && (p.Status == Rejected || p.Status == Expired)
}

// view is the one place that gives a proposal its status.
func (d *DAO) view(record *proposalRecord, now int64) Proposal {
	p := d.byVotes(record, now)
	if record.ended != 0 {
		p.Status, p.Void, p.Expires, p.Ended = Status(record.finalStatus), record.void, 0, record.ended
	} else if d.host != nil && p.Status != Rejected {
		if p.Void = d.host.Void(p.ID, p.Memo); p.Void != "" {
			p.Status, p.Expires = Rejected, 0
		}
	}
	return p
}

// byVotes is the proposal as its votes and the time alone decide it.
func (d *DAO) byVotes(record *proposalRecord, now int64) Proposal {
	p := Proposal{
		ID: int(record.id), Module: int(record.module), Title: record.title, Proposer: record.proposer, Memo: record.memo,
		Rule: d.ruleOf(record), Revoting: record.revoting,
		Votes:  tally.Votes{Yes: record.yes, No: record.no, Abstain: record.abstain, Total: record.total},
		Opened: record.opened, Earliest: record.earliest, VotingEnds: record.ends,
		Parties: record.parties, PartiesVote: record.partiesVote,
	}

	// No vote is taken once it is decided, so the last one is the deciding one.
	decided := record.ends
	if !record.revoting && tally.Decided(p.Rule, p.Votes) {
		if decided = record.lastVote; decided < record.earliest {
			decided = record.earliest
		}
	}
	switch p.Decides = decided; {
	case now < decided:
		p.Status = Open
	case !p.Rule.Passes(p.Votes):
		p.Status = Rejected
	case now < record.expiry(decided):
		p.Status, p.Expires = Passed, record.expiry(decided)
	default:
		p.Status = Expired
	}
	return p
}

func (r *proposalRecord) expiry(decided int64) int64 {
	if r.lasts > decided+executionPeriod {
		return r.lasts
	}
	return decided + executionPeriod
}

func (d *DAO) ruleOf(record *proposalRecord) tally.Rule {
	if record.bar == "" {
		return d.modules[record.module].firstTally
	}
	threshold, err := tally.Parse(record.bar, record.quorum)
	must(err)
	return threshold
}
