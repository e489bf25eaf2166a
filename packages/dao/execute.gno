package dao

import (
	"strconv"
	"time"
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
	d.endEarlier(d.view(record, now), actor, now, rlm)
	requireEndable(d.view(record, now), execute)
	d.end(record, actor, now, rlm)
}

func requireEndable(p Proposal, execute bool) {
	if execute && !p.CanExecute() {
		refuse(standing(p) + "; only a proposal that stands as passed can be executed")
	}
	if !execute && !p.CanClose() {
		refuse(standing(p) + "; only a rejected or expired proposal can be closed, once")
	}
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
