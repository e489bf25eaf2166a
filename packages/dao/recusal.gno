package dao

import (
	"gno.land/p/gnoforum/dao/tally/v0"
)

// Parties are those of a proposal as its next ballot would find them, and whether
// they may vote.
func (d *DAO) Parties(p Proposal) (parties []string, mayVote bool) {
	record, err := d.load(p.ID)
	must(err)
	if p.Status == Open {
		d.recuseLatecomers(record)
	}
	return record.parties, record.partiesVote
}

func (d *DAO) recuseLatecomers(record *proposalRecord) {
	if registrar, registers := d.host.(Registrar); registers {
		d.recuse(record, registrar.Parties(record.memo))
	}
}

func (d *DAO) isParty(record *proposalRecord, account address) bool {
	if registrar, registers := d.host.(Registrar); registers {
		for _, party := range registrar.Parties(record.memo) {
			if party == account {
				return true
			}
		}
	}
	return false
}

// recuse takes the parties' weight out of a proposal, if the others could still
// pass it. It may be called again with more. Whoever voted before becoming a
// party keeps that vote, but is not one of the others.
func (d *DAO) recuse(record *proposalRecord, parties []address) {
	if record.partiesVote {
		return
	}
	rest, whole := record.total, record.total
	for _, party := range record.parties {
		whole += d.electorate.Weight(address(party), record.snapshot)
	}
	kept := &proposalRecord{} // counts the ballots of those who have since become parties
	for _, party := range parties {
		weight := d.electorate.Weight(party, record.snapshot)
		if ballot := (&ballotRecord{proposal: record.id, voter: party}); d.db.Load(ballot) {
			kept.count(ballot.choice, weight)
		} else if weight > 0 && !record.recuses(party) {
			record.parties, rest = append(record.parties, string(party)), rest-weight
		}
	}
	if rest == record.total {
		return
	}
	best := tally.Votes{Yes: rest - kept.no - kept.abstain, No: kept.no, Abstain: kept.abstain, Total: rest}
	if best.Yes > kept.yes && d.ruleOf(record).Passes(best) {
		record.total = rest
	} else {
		record.total, record.partiesVote = whole, true
	}
}

func (r *proposalRecord) recuses(voter address) bool {
	for _, party := range r.parties {
		if party == string(voter) {
			return !r.partiesVote
		}
	}
	return false
}
