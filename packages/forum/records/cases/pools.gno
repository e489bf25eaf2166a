package cases

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/store/v0"
)

// A Pool is the slots for automatic proposals, of the forum or of a community.
// A slot frees itself when its voting ends, so a proposal that nobody closes
// blocks nothing.
type Pool struct {
	Term, Community uint64
	Slots           []uint64 // the ends of the votes
}

func (p *Pool) Layout() (table int, key, fields []any) {
	return tables.Pool, []any{"term", &p.Term, "community", &p.Community}, []any{"slots", &p.Slots}
}

// Pools returns the two that a community's automatic proposal needs a slot in,
// and whether both have one.
func Pools(db store.DB, term, communityID, now uint64) (pools []*Pool, room bool) {
	pools = []*Pool{{Term: term}, {Term: term, Community: communityID}}
	for _, pool := range pools {
		db.Load(pool)
		var taken []uint64
		for _, end := range pool.Slots {
			if end > now {
				taken = append(taken, end)
			}
		}
		pool.Slots = taken
	}
	return pools, len(pools[0].Slots) < limits.AutomaticProposals && len(pools[1].Slots) < limits.AutomaticProposalsInCommunity
}
