package flagsindex

import "gno.land/p/gnoforum/store/v0"

const (
	// MaxNameBytes is the limit for an id, a flagger and a group.
	MaxNameBytes = 200
	// MaxWeight keeps a score from overflowing.
	MaxWeight = 1_000_000_000

	// sweepLimit is how many flags ClearFlagCount erases. The rest stay in
	// storage under a round that is never used again.
	sweepLimit = 8
)

// FlagID names something that can be flagged.
type FlagID string

// FlagCount is an entry of the ranking.
type FlagCount struct {
	FlagID FlagID
	Count  uint64 // of flags
	Score  uint64 // the sum of their weights
}

// FlagsIndex holds flags and their ranking.
type FlagsIndex struct {
	db store.DB
}

// NewFlagsIndex returns an empty index.
func NewFlagsIndex() *FlagsIndex {
	return &FlagsIndex{db: store.New(tableCount)}
}

// Flag adds a flag of weight 1. It panics if the flagger has flagged id.
func (x *FlagsIndex) Flag(id FlagID, flagger string) {
	x.FlagInGroup("", id, flagger, 1)
}

// FlagWeighted adds a flag of the given weight, which may be 0.
func (x *FlagsIndex) FlagWeighted(id FlagID, flagger string, weight uint64) {
	x.FlagInGroup("", id, flagger, weight)
}

// FlagInGroup is FlagWeighted for an id of a group. The first flag of an id
// decides its group; "" is none.
func (x *FlagsIndex) FlagInGroup(group string, id FlagID, flagger string, weight uint64) {
	if len(group) > MaxNameBytes || len(id) > MaxNameBytes || len(flagger) > MaxNameBytes {
		panic("flagsindex: an id, flagger or group is over 200 bytes")
	}
	if weight > MaxWeight {
		panic("flagsindex: a weight is over 1,000,000,000")
	}
	item := &item{id: string(id)}
	if !x.db.Load(item) {
		item.group, item.round = group, x.db.Revision()
	}
	mark := &mark{round: item.round, flagger: flagger}
	if x.db.Load(mark) {
		panic("flagsindex: " + flagger + " has already flagged " + item.id)
	}
	mark.weight = weight
	x.db.Save(mark)
	x.update(item, item.count+1, item.score+weight)
}

// Unflag withdraws a flag. It panics if there is none.
func (x *FlagsIndex) Unflag(id FlagID, flagger string) {
	item, mark := x.find(id, flagger)
	if mark == nil {
		panic("flagsindex: " + flagger + " has not flagged " + string(id))
	}
	x.db.Delete(mark)
	x.update(item, item.count-1, item.score-mark.weight)
}

// ClearFlagCount forgets every flag of id, so that anyone can flag it again.
func (x *FlagsIndex) ClearFlagCount(id FlagID) {
	item := &item{id: string(id)}
	if !x.db.Load(item) {
		return
	}
	for _, row := range store.Match(x.db, &mark{round: item.round}, 1, sweepLimit) {
		old := &mark{}
		store.Decode(row, old)
		x.db.Delete(old)
	}
	x.update(item, 0, 0)
}

// HasFlagged reports whether the flagger has a flag on id.
func (x *FlagsIndex) HasFlagged(id FlagID, flagger string) bool {
	_, mark := x.find(id, flagger)
	return mark != nil
}

// GetFlagCount is the number of flags on id.
func (x *FlagsIndex) GetFlagCount(id FlagID) uint64 {
	item := &item{id: string(id)}
	x.db.Load(item)
	return item.count
}

// Size is the number of ids that have a flag.
func (x *FlagsIndex) Size() uint64 {
	return x.db.Len(itemTable)
}

// GroupSize is the number of a group's ids that have a flag.
func (x *FlagsIndex) GroupSize(group string) uint64 {
	from, to := store.Span(x.db, &place{group: group}, 1)
	return to - from
}

// GetFlags returns a page of the ranking, highest score first.
func (x *FlagsIndex) GetFlags(limit, offset uint64) []FlagCount {
	return x.GetGroupFlags("", limit, offset)
}

// GetGroupFlags returns a page of a group's ranking.
func (x *FlagsIndex) GetGroupFlags(group string, limit, offset uint64) []FlagCount {
	from, to := store.Span(x.db, &place{group: group}, 1)
	if offset >= to-from {
		return nil
	}
	if from += offset; to-from > limit {
		to = from + limit
	}
	var page []FlagCount
	for _, row := range store.Rows(x.db, placeTable, from, to) {
		ranked := &place{}
		store.Decode(row, ranked)
		page = append(page, FlagCount{FlagID(ranked.id), ranked.count, maxScore - ranked.shortfall})
	}
	return page
}

func (x *FlagsIndex) find(id FlagID, flagger string) (*item, *mark) {
	item := &item{id: string(id)}
	if !x.db.Load(item) {
		return nil, nil
	}
	mark := &mark{round: item.round, flagger: flagger}
	if !x.db.Load(mark) {
		return nil, nil
	}
	return item, mark
}

// update moves an item to the place that its new totals earn.
func (x *FlagsIndex) update(item *item, count, score uint64) {
	if item.count > 0 {
		for _, old := range item.places() {
			x.db.Delete(old)
		}
	}
	if count == 0 {
		x.db.Delete(item)
		return
	}
	if item.count == 0 || score != item.score {
		item.reached = x.db.Revision()
	}
	item.count, item.score = count, score
	x.db.Save(item)
	for _, earned := range item.places() {
		x.db.Save(earned)
	}
}
