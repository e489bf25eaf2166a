package dao

import (
	"sort"
	"strings"

	"gno.land/p/gnoforum/dao/tally/v0"
)

// Parties are those of a proposal as its next ballot would find them, and whether
// they may vote.
func (d *DAO) Parties(p Proposal) (parties []string, mayVote bool) {
	record, err := d.load(p.ID)
	must(err)
	if p.Status == Open {
		d.recount(record)
	}
	return record.parties, record.partiesVote
}

// recount recuses those who are parties now, and takes their ballots out of the
// record's votes. The caller who saves the record deletes those ballots.
func (d *DAO) recount(record *proposalRecord) (changed bool, void []*ballotRecord) {
	var parties []address
	if registrar, registers := d.host.(Registrar); registers {
		parties = registrar.Parties(record.memo)
	}
	if parties == nil {
		return false, nil
	}
	before := strings.Join(record.parties, ",")
	if d.recuse(record, parties); !record.partiesVote {
		for _, party := range record.parties {
			if ballot := (&ballotRecord{proposal: record.id, voter: address(party)}); d.db.Load(ballot) {
				record.count(ballot.choice, -ballot.weight)
				void = append(void, ballot)
			}
		}
	}
	return strings.Join(record.parties, ",") != before, void
}

// recuse replaces a proposal's parties. Their weight is out of it if the other
// members could pass it.
func (d *DAO) recuse(record *proposalRecord, parties []address) {
	whole := record.total
	if !record.partiesVote {
		whole += d.weightOf(record.parties, record.snapshot)
	}
	record.parties, record.partiesVote = nil, false
	for _, party := range parties {
		if d.electorate.Weight(party, record.snapshot) > 0 && !record.recuses(party) {
			record.parties = append(record.parties, string(party))
		}
	}
	sort.Strings(record.parties)
	rest := whole - d.weightOf(record.parties, record.snapshot)
	if record.total = rest; rest < whole && (rest == 0 || !tally.Attainable(d.ruleOf(record), rest)) {
		record.total, record.partiesVote = whole, true
	}
}

func (d *DAO) weightOf(members []string, snapshot uint64) (weight int64) {
	for _, member := range members {
		weight += d.electorate.Weight(address(member), snapshot)
	}
	return weight
}

func (r *proposalRecord) recuses(voter address) bool {
	for _, party := range r.parties {
		if party == string(voter) {
			return !r.partiesVote
		}
	}
	return false
}
