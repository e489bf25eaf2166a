package cases

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// A Pool is the slots for proposals of one kind. A slot frees itself when its
// vote ends, so a proposal that nobody closes blocks nothing.
type Pool struct {
	Seat, Term uint64 // records.DAO or records.Court, and whose term
	Community  uint64
	Author     address
	Size       uint64 // not stored

	Slots []uint64 // the ends of the votes

	// The latest spell in which the pool was full, or was full again before
	// those who waited had had their time.
	FullSince, FullUntil uint64
}

func (p *Pool) Layout() (table int, key, fields []any) {
	return tables.Pool, []any{"seat", &p.Seat, "term", &p.Term, "community", &p.Community, "author", &p.Author},
		[]any{"slots", &p.Slots, "fullSince", &p.FullSince, "fullUntil", &p.FullUntil}
}

// ProposalPools are the pools that a case's automatic proposal needs room in.
func ProposalPools(db store.DB, k *Case, term uint64) []*Pool {
	return load(db,
		&Pool{Seat: records.DAO, Term: term, Size: limits.AutomaticProposals},
		&Pool{Seat: records.DAO, Term: term, Community: k.Community, Size: limits.AutomaticProposalsInCommunity})
}

// AppealPools are the pools that a case's appeal needs room in.
func AppealPools(db store.DB, k *Case, term uint64) []*Pool {
	return load(db,
		&Pool{Seat: records.Court, Term: term, Author: k.Author, Size: limits.AppealsOfAuthor},
		&Pool{Seat: records.Court, Term: term, Community: k.Community, Size: limits.AppealsInCommunity})
}

func load(db store.DB, pools ...*Pool) []*Pool {
	for _, pool := range pools {
		db.Load(pool)
	}
	return pools
}

// FullPool returns one of the pools that has no room, or nil.
func FullPool(pools []*Pool, now uint64) *Pool {
	for _, pool := range pools {
		if now < pool.FullUntil {
			return pool
		}
	}
	return nil
}

// TakeSlot takes a slot in each pool until a vote ends. Those who found no
// room had grace seconds to come back once there was some.
func TakeSlot(db store.DB, pools []*Pool, voteEnds, now, grace uint64) {
	for _, pool := range pools {
		slots, firstFree := []uint64{voteEnds}, voteEnds
		for _, end := range pool.Slots {
			if end > now {
				slots = append(slots, end)
				if end < firstFree {
					firstFree = end
				}
			}
		}
		if pool.Slots = slots; uint64(len(slots)) >= pool.Size {
			if now >= pool.FullUntil+grace {
				pool.FullSince = now
			}
			pool.FullUntil = firstFree
		}
		db.Save(pool)
	}
}

// FreeSlot gives back the slot of a vote that ended early.
func FreeSlot(db store.DB, pools []*Pool, voteEnds, now uint64) {
	if voteEnds <= now {
		return
	}
	for _, pool := range pools {
		pool.Slots = records.Without(pool.Slots, voteEnds)
		if pool.FullUntil > now {
			pool.FullUntil = now
		}
		db.Save(pool)
	}
}

// AppealDeadline is when the right to appeal the latest ruling ends; 0 if there
// is none. If the court had no room during the window, the author has a whole
// window from when it has room again, or from when the appeal is overdue.
func AppealDeadline(db store.DB, k *Case, forum *records.Forum) uint64 {
	if k.AppealedRulings == k.Rulings || k.Appeals >= limits.AppealsInCase {
		return 0
	}
	deadline := k.AppealUntil
	for _, pool := range AppealPools(db, k, forum.CourtTerm) {
		extended := pool.FullUntil + k.AppealWindow
		if pool.FullUntil != 0 && pool.FullSince < k.AppealUntil && extended > deadline {
			deadline = extended
		}
	}
	if latest := Overdue(k) + k.AppealWindow; deadline > latest {
		return latest
	}
	return deadline
}

// Overdue is when an appeal that has waited for room needs none. So whoever
// keeps a pool full can neither deny an appeal nor keep a case live for good.
func Overdue(k *Case) uint64 {
	return k.AppealUntil + limits.AppealWait
}

// Wait says why a live case cannot be settled yet, or gives "".
func Wait(db store.DB, k *Case, forum *records.Forum, now uint64) string {
	switch {
	case k.AwaitsAppeal(forum):
		return "its appeal is pending"
	case k.Status != Open && now < AppealDeadline(db, k, forum):
		return "its ruling can still be appealed"
	case k.Status == Open && now < k.Lapses:
		return "it has no ruling and has not lapsed"
	case k.Status == Open && k.AwaitsProposal(forum):
		return "its proposal is live"
	}
	return ""
}
