package dao

import (
	"strconv"
	"time"
)

const (
	// maxEarlier is how many other proposals one call ends ahead of its own.
	maxEarlier = 4

	// grace is how long a proposal outlasts one that holds it up.
	grace = executionPeriod / 2
)

// A Sequencer is a Host some of whose proposals must end in order. Anyone may
// execute or close, so that order cannot be left to the callers. A proposal of one
// of the realm's own messages that it orders must not fail.
type Sequencer interface {
	// Earlier lists, in order, the proposals that have to end before this one if
	// nobody else votes. Once it has more than four, it may leave out the rest.
	Earlier(proposal Proposal) (ids []int)
	// Hindrance says what else a proposal that has passed must wait for, or gives "".
	Hindrance(proposal Proposal) (why string)
}

// Awaited says why a proposal that stands ready cannot be executed or closed yet,
// or gives "". The id is that of the proposal that it waits for, or -1.
func (d *DAO) Awaited(p Proposal) (why string, id int) {
	if _, id = d.earlier(p, time.Now().Unix()); id >= 0 {
		return awaiting(id), id
	}
	if !p.CanExecute() {
		return "", -1
	}
	if record, _ := d.load(p.ID); record.sole != "" && d.mayFail(record) {
		return "the message type " + record.sole + " is not registered; pass RegisterHandler first", -1
	}
	if sequencer, orders := d.host.(Sequencer); orders {
		why = sequencer.Hindrance(p)
	}
	return why, -1
}

func awaiting(id int) string {
	return "a proposal on the same subject was decided earlier; execute or close proposal " + strconv.Itoa(id) + " first"
}

// earlier returns the proposals that a call ends ahead of this one, or else the
// id of one that needs a call of its own.
func (d *DAO) earlier(p Proposal, now int64) (ahead []*proposalRecord, awaited int) {
	if !p.CanExecute() && !p.CanClose() {
		return nil, -1
	}
	for _, record := range d.before(p) {
		switch other := d.view(record, now); {
		case other.CanExecute() && d.mayFail(record):
			return nil, other.ID
		case other.CanExecute(), other.CanClose():
			ahead = append(ahead, record)
		}
	}
	if len(ahead) > maxEarlier {
		return nil, int(ahead[0].id)
	}
	return ahead, -1
}

func (d *DAO) before(p Proposal) (earlier []*proposalRecord) {
	if sequencer, orders := d.host.(Sequencer); orders {
		for _, id := range sequencer.Earlier(p) {
			record, err := d.load(id)
			must(err)
			earlier = append(earlier, record)
		}
	}
	return earlier
}

// mayFail is true of a proposal of several messages, which may also have earlier
// ones of its own on other subjects, and of one whose handler has been removed.
func (d *DAO) mayFail(record *proposalRecord) bool {
	entry := d.handlers.own[record.sole]
	return entry == nil || !entry.active
}

// outlast keeps a passing proposal from expiring while it waits for one that
// can never be executed.
func (d *DAO) outlast(record *proposalRecord, p Proposal, now int64) {
	for _, earlier := range d.before(p) {
		other := d.byVotes(earlier, now)
		if until := earlier.expiry(other.Decides) + grace; d.mayFail(earlier) && other.Rule.Passes(other.Votes) && until > record.lasts {
			record.lasts = until
			d.db.Save(record)
		}
	}
}

// endEarlier asks again after each, because ending one can settle another.
func (d *DAO) endEarlier(p Proposal, actor address, now int64, rlm realm) {
	for {
		ahead, awaited := d.earlier(p, now)
		if awaited >= 0 {
			refuse(awaiting(awaited))
		}
		if len(ahead) == 0 {
			return
		}
		ahead[0].early = true
		d.end(ahead[0], actor, now, rlm)
	}
}
