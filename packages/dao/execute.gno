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

// Execute carries out the messages of a proposal that has passed, in order.
// Anyone may call it. If one fails, the transaction aborts, and the proposal
// can be tried again until it expires.
func (d *DAO) Execute(moduleIndex, proposalID int, rlm realm) {
	d.endOnRequest(moduleIndex, proposalID, true, rlm)
}

// Close ends a rejected or expired proposal. Anyone may call it.
func (d *DAO) Close(moduleIndex, proposalID int, rlm realm) {
	d.endOnRequest(moduleIndex, proposalID, false, rlm)
}

func (d *DAO) endOnRequest(moduleIndex, proposalID int, execute bool, rlm realm) {
	actor, now := d.unpaidCaller(0, rlm), time.Now().Unix()
	if d.executing {
		refuse("a proposal is being executed; end proposal " + strconv.Itoa(proposalID) + " in a call of its own")
	}
	record, err := d.loadIn(moduleIndex, proposalID)
	must(err)
	// A program may end its proposals in any order, so each takes one such call.
	if record.early && execute == (Status(record.finalStatus) == Executed) {
		record.early = false
		d.db.Save(record)
		return
	}
	requireEndable(d.view(record, now), execute)
	d.endEarlier(record, maxEarlier, actor, now, rlm)
	requireEndable(d.view(record, now), execute)
	d.end(record, actor, now, rlm)
}

// endEarlier ends what has to end before a proposal, and returns how many more
// this call may end.
func (d *DAO) endEarlier(record *proposalRecord, room int, actor address, now int64, rlm realm) int {
	for other := d.earlier(record, now); other != nil; other = d.earlier(record, now) {
		p := d.view(other, now)
		mayFail := p.CanExecute() && d.modules[p.Module].governs()
		if mayFail && now >= p.Decides+precedence {
			break
		}
		if mayFail || room == 0 {
			refuse("a proposal on the same subject was decided earlier; execute or close proposal " + strconv.Itoa(p.ID) + " first")
		}
		room, other.early = d.endEarlier(other, room-1, actor, now, rlm), true
		d.end(other, actor, now, rlm)
	}
	return room
}

func requireEndable(p Proposal, execute bool) {
	if execute && !p.CanExecute() {
		refuse(standing(p) + "; only a proposal that stands as passed can be executed")
	}
	if !execute && !p.CanClose() {
		refuse(standing(p) + "; only a rejected or expired proposal can be closed, once")
	}
}

// earlier returns a proposal that has to end before this one, or nil.
func (d *DAO) earlier(record *proposalRecord, now int64) *proposalRecord {
	if sequencer, orders := d.host.(Sequencer); orders {
		if other, err := d.load(sequencer.Earlier(d.view(record, now))); err == nil {
			if p := d.view(other, now); p.CanExecute() || p.CanClose() {
				return other
			}
		}
	}
	return nil
}

// end executes or closes a proposal, stores its status for good, and only then
// tells the host.
func (d *DAO) end(record *proposalRecord, actor address, now int64, rlm realm) {
	p := d.view(record, now)
	if p.CanExecute() {
		d.executing = true
		d.executeMessages(p.ID, rlm)
		d.executing, p.Status = false, Executed
		d.announce("ProposalExecuted", record, actor)
	} else {
		d.announce("ProposalClosed", record, actor, "status", string(p.Status))
	}
	record.finalStatus, record.void, record.ended = string(p.Status), p.Void, now
	d.db.Save(record)
	d.db.Delete(&pendingRecord{record.id})
	if d.host != nil {
		d.host.Ended(d.view(record, now), rlm)
	}
}

func (d *DAO) executeMessages(proposalID int, rlm realm) {
	messages := d.storedBody(proposalID).Messages()
	for i, message := range messages {
		entry, err := d.handlers.active(message.Type)
		if err == nil {
			err = d.execute(entry, message.Args, proposalID, rlm)
		}
		if err != nil {
			must(inMessage(i, len(messages), err))
		}
	}
}

// standing starts a refusal that is due to a proposal's status.
func standing(p Proposal) string {
	status := string(p.Status)
	if p.Void != "" {
		status = "void"
	}
	if p.Ended != 0 && p.Status != Executed {
		status += " and closed"
	}
	return "proposal " + strconv.Itoa(p.ID) + " is " + status
}
