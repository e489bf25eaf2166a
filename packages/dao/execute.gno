package dao

import (
	"strconv"
	"time"
)

// Execute carries out the messages of a proposal that has passed, in order.
// Anyone may call it. If one fails, the transaction aborts, and the proposal
// can be tried again until it expires.
func (d *DAO) Execute(moduleIndex, proposalID int, rlm realm) {
	actor, now := d.unpaidCaller(0, rlm), time.Now().Unix()
	record, p := d.loadToEnd(moduleIndex, proposalID, now)
	if !p.CanExecute() {
		refuse(standing(p) + "; only a proposal that stands as passed can be executed")
	}

	d.executing = true
	d.executeMessages(proposalID, rlm)
	d.executing = false

	p.Status = Executed
	d.announce("ProposalExecuted", record, actor)
	d.end(record, p, now, rlm)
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

// Close ends a rejected or expired proposal. Anyone may call it.
func (d *DAO) Close(moduleIndex, proposalID int, rlm realm) {
	actor, now := d.unpaidCaller(0, rlm), time.Now().Unix()
	record, p := d.loadToEnd(moduleIndex, proposalID, now)
	if !p.CanClose() {
		refuse(standing(p) + "; only a rejected or expired proposal can be closed, once")
	}

	d.announce("ProposalClosed", record, actor, "status", string(p.Status))
	d.end(record, p, now, rlm)
}

func (d *DAO) loadToEnd(moduleIndex, proposalID int, now int64) (*proposalRecord, Proposal) {
	if d.executing {
		refuse("a proposal is being executed; end proposal " + strconv.Itoa(proposalID) + " in a call of its own")
	}
	record, err := d.loadIn(moduleIndex, proposalID)
	must(err)
	return record, d.view(record, now)
}

// end stores the status for good, and only then tells the host.
func (d *DAO) end(record *proposalRecord, p Proposal, now int64, rlm realm) {
	record.finalStatus, record.void, record.ended = string(p.Status), p.Void, now
	d.db.Save(record)
	d.db.Delete(&pendingRecord{record.id})
	if d.host != nil {
		d.host.Ended(d.view(record, now), rlm)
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
