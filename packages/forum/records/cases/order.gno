package cases

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// Earlier returns a motion of each vote of the seat that shares a subject with this
// one and is decided before it, in that order. It stops at limits.EarlierVotes.
func (v *Vote) Earlier(db store.DB) (earlier []*Motion) {
	if v.Decided == records.Forever {
		return nil
	}
	for i := range v.Asks {
		own := v.Motion(i)
		for _, ask := range rivals(own.Ask) {
			for _, row := range store.Match(db, &Motion{Post: own.Post, Category: own.Category, Ask: ask, Term: v.Term}, 4, limits.EarlierVotes) {
				other := &Motion{}
				if store.Decode(row, other); !other.precedes(own) {
					break
				}
				if earlier = placed(earlier, other); len(earlier) == limits.EarlierVotes {
					return earlier
				}
			}
		}
	}
	return earlier
}

// rivals are the asks that can undo one.
func rivals(ask uint64) []uint64 {
	if ask == Muting || ask == OnAppeal {
		return []uint64{ask}
	}
	return []uint64{Against, For, Aside}
}

func (m *Motion) precedes(other *Motion) bool {
	return m.Decided < other.Decided || (m.Decided == other.Decided && m.Proposal < other.Proposal)
}

// placed adds a motion to an ordered list, unless its vote has one there.
func placed(motions []*Motion, m *Motion) []*Motion {
	i := 0
	for i < len(motions) && motions[i].precedes(m) {
		i++
	}
	if i < len(motions) && motions[i].Proposal == m.Proposal {
		return motions
	}
	return append(motions[:i:i], append([]*Motion{m}, motions[i:]...)...)
}
