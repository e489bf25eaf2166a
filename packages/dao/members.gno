package dao

import "gno.land/p/gnoforum/store/v0"

const (
	maxMembers = 100
	maxWeight  = 1_000_000
)

// An Electorate is a source of voting weight that remembers its past.
type Electorate interface {
	// Snapshot names the present weights, and gives their sum: from 1 to
	// tally.MaxTotal.
	Snapshot() (snapshot uint64, total int64)
	// Weight is what the account weighed at that snapshot, or 0. The answer
	// must never change.
	Weight(account address, snapshot uint64) int64
}

// Member is an account and its present weight.
type Member struct {
	Address address
	Weight  int64
}

// Members is an Electorate of up to 100 weighted accounts. Only the messages
// AddMember and DeleteMember change it. It records each change, so that a
// proposal keeps one number and no copy of the list.
type Members struct {
	db       store.DB
	snapshot uint64
	total    int64
}

// NewMembers starts with one member, of weight 1.
func NewMembers(founder address) *Members {
	members := &Members{db: store.New(memberTableCount)}
	members.set(founder, 1)
	return members
}

// Snapshot implements Electorate.
func (m *Members) Snapshot() (uint64, int64) {
	return m.snapshot, m.total
}

// Weight implements Electorate.
func (m *Members) Weight(account address, snapshot uint64) int64 {
	next := store.Position(m.db, &checkpointRecord{account: account, snapshot: snapshot + 1})
	if next == 0 {
		return 0
	}
	latest := &checkpointRecord{}
	store.Decode(store.Rows(m.db, checkpointTable, next-1, next)[0], latest)
	if latest.account != account {
		return 0
	}
	return latest.weight
}

// List returns the present members, by address.
func (m *Members) List() []Member {
	rows := store.Rows(m.db, memberTable, 0, maxMembers)
	list := make([]Member, len(rows))
	for i, row := range rows {
		member := &memberRecord{}
		store.Decode(row, member)
		list[i] = Member{member.account, member.weight}
	}
	return list
}

// set gives the account a weight; 0 removes it.
func (m *Members) set(account address, weight int64) {
	m.total += weight - m.Weight(account, m.snapshot)
	m.snapshot++
	m.db.Save(&checkpointRecord{account, m.snapshot, weight})
	if weight == 0 {
		m.db.Delete(&memberRecord{account: account})
	} else {
		m.db.Save(&memberRecord{account, weight})
	}
}
