package dao

import (
	"strconv"
	"time"
)

const (
	// maxEarlier is how many other proposals one call ends ahead of its own.
	maxEarlier = 4

	// A governing module's messages can fail. Such a proposal holds up later ones
	// only so long, which leaves them time to be executed.
	precedence = executionPeriod / 2
)

// A Sequencer is a Host some of whose proposals must end in order. Anyone may
// execute or close, so that order cannot be left to the callers.
type Sequencer interface {
	// Earlier lists the decided proposals that have to end before this one, in
	// order. Once it has found more than four, it may leave out the rest.
	Earlier(proposal Proposal) (ids []int)
}

// Awaited returns the id of a proposal that has to be executed or closed before
// this one can be, or -1.
func (d *DAO) Awaited(p Proposal) (id int) {
	_, id = d.earlier(p, time.Now().Unix())
	return id
}

// earlier returns the proposals that a call ends ahead of this one, or else the
// id of one that needs a call of its own. One of several messages does, since it
// may have earlier ones of its own on other subjects.
func (d *DAO) earlier(p Proposal, now int64) (ahead []*proposalRecord, awaited int) {
	sequencer, orders := d.host.(Sequencer)
	if !orders || !(p.CanExecute() || p.CanClose()) {
		return nil, -1
	}
	ids := sequencer.Earlier(p)
	for _, id := range ids {
		record, err := d.load(id)
		must(err)
		other := d.view(record, now)
		governs := d.modules[other.Module].governs()
		switch {
		case !other.CanExecute() && !other.CanClose():
		case other.CanExecute() && governs && now >= other.Decides+precedence:
		case len(ids) > maxEarlier, other.CanExecute() && (governs || record.several):
			return nil, id
		default:
			ahead = append(ahead, record)
		}
	}
	return ahead, -1
}

// endEarlier asks again after each, because ending one can settle another.
func (d *DAO) endEarlier(p Proposal, actor address, now int64, rlm realm) {
	for {
		ahead, awaited := d.earlier(p, now)
		if awaited >= 0 {
			refuse("a proposal on the same subject was decided earlier; execute or close proposal " + strconv.Itoa(awaited) + " first")
		}
		if len(ahead) == 0 {
			return
		}
		ahead[0].early = true
		d.end(ahead[0], actor, now, rlm)
	}
}
