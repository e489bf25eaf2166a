package dao

import (
	"strconv"
	"time"

	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/store/v0"
)

const maxRationaleChars = 512

// The choices, in the order of their numbers in a vote's JSON.
const (
	Yes     = "yes"
	No      = "no"
	Abstain = "abstain"
)

var choices = [...]string{Yes, No, Abstain}

// Ballot is one voter's latest vote.
type Ballot struct {
	Voter     address
	Choice    string
	Weight    int64
	Rationale string
}

// Vote casts the caller's weight, as it was when the proposal opened. The same vote
// can be cast again once the parties have changed, to have that counted.
func (d *DAO) Vote(proposalID int, choice, rationale string, rlm realm) {
	voter, now := d.unpaidCaller(0, rlm), time.Now().Unix()
	record, err := d.load(proposalID)
	must(err)
	chosen, err := input.Choice("the vote", choice, Yes, No, Abstain)
	must(err)
	rationale, err = input.Text("rationale", rationale, maxRationaleChars)
	must(err)
	if p := d.view(record, now); p.Status != Open {
		refuse(standing(p) + "; it takes no more votes")
	}
	recounted, void := d.recount(record)
	if record.recuses(voter) {
		refuse(string(voter) + " is a party to proposal " + strconv.Itoa(proposalID) + " and has no vote on it")
	}
	ballot := &ballotRecord{record.id, voter, uint64(chosen), d.electorate.Weight(voter, record.snapshot), rationale}
	if ballot.weight <= 0 {
		refuse(string(voter) + " was not a member when proposal " + strconv.Itoa(proposalID) + " opened; only those who were can vote on it")
	}

	if earlier := (&ballotRecord{proposal: record.id, voter: voter}); d.db.Load(earlier) {
		// Only a ballot stores a recount, and nobody else may be left to cast one.
		if confirms := recounted && earlier.choice == ballot.choice; !confirms && (!record.revoting || *earlier == *ballot) {
			refuse(string(voter) + " has already voted " + choices[earlier.choice] + " on proposal " + strconv.Itoa(proposalID))
		}
		record.count(earlier.choice, -earlier.weight)
	}
	record.count(ballot.choice, ballot.weight)
	record.lastVote = now
	for _, lost := range void {
		d.db.Delete(lost)
	}
	d.db.Save(ballot)
	d.db.Save(record)
	d.announce("VoteCast", record, voter, "vote", choices[chosen], "weight", strconv.FormatInt(ballot.weight, 10))
	p := d.byVotes(record, now)
	if watcher, watches := d.host.(VoteWatcher); watches {
		watcher.Voted(p, choices[chosen], rlm)
	}
	if p.Rule.Passes(p.Votes) {
		d.outlast(record, p, now)
	}
}

func (r *proposalRecord) count(choice uint64, weight int64) {
	switch choices[choice] {
	case Yes:
		r.yes += weight
	case No:
		r.no += weight
	default:
		r.abstain += weight
	}
}

// BallotCount is the number of accounts that have voted on a proposal.
func (d *DAO) BallotCount(proposalID int) int {
	from, to := store.Span(d.db, &ballotRecord{proposal: uint64(proposalID)}, 1)
	return int(to - from)
}

// Ballots returns a page of a proposal's ballots, by voter.
func (d *DAO) Ballots(proposalID, offset, limit int) []Ballot {
	from, to := store.Span(d.db, &ballotRecord{proposal: uint64(proposalID)}, 1)
	rows := d.page(ballotTable, from, to, offset, limit, false)
	ballots := make([]Ballot, len(rows))
	for i, row := range rows {
		record := &ballotRecord{}
		store.Decode(row, record)
		ballots[i] = Ballot{record.voter, choices[record.choice], record.weight, record.rationale}
	}
	return ballots
}
