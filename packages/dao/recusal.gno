package dao

import (
	"gno.land/p/gnoforum/dao/tally/v0"
)

// recuse takes the parties' weight out of a new proposal, if the others could
// still pass it.
func (d *DAO) recuse(record *proposalRecord, parties []address) {
	rest, seen := record.total, map[address]bool{}
	for _, party := range parties {
		if weight := d.electorate.Weight(party, record.snapshot); weight > 0 && !seen[party] {
			record.parties, rest, seen[party] = append(record.parties, string(party)), rest-weight, true
		}
	}
	if len(record.parties) == 0 {
		return
	}
	if rest > 0 && d.ruleOf(record).Passes(tally.Votes{Yes: rest, Total: rest}) {
		record.total = rest
	} else {
		record.partiesVote = true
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
