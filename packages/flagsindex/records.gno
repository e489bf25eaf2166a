package flagsindex

const (
	itemTable = 1 + iota
	markTable
	placeTable
	tableCount = iota
)

const maxScore = 1<<64 - 1

// An item is an id that has flags. The DB's revision is its clock.
type item struct {
	id           string
	group        string
	round        uint64 // when its first flag came; its marks are kept under this
	reached      uint64 // when its score last changed
	count, score uint64
}

func (i *item) Layout() (table int, key, fields []any) {
	return itemTable, []any{"id", &i.id},
		[]any{"group", &i.group, "round", &i.round, "reached", &i.reached, "count", &i.count, "score", &i.score}
}

// places are the item's rows in the whole ranking and in its group's.
func (i *item) places() []*place {
	overall := &place{shortfall: maxScore - i.score, reached: i.reached, id: i.id, count: i.count}
	if i.group == "" {
		return []*place{overall}
	}
	inGroup := *overall
	inGroup.group = i.group
	return []*place{overall, &inGroup}
}

// A mark is one flag.
type mark struct {
	round   uint64
	flagger string
	weight  uint64
}

func (m *mark) Layout() (table int, key, fields []any) {
	return markTable, []any{"round", &m.round, "flagger", &m.flagger}, []any{"weight", &m.weight}
}

// A place is a row of a ranking, keyed so that the highest score comes first.
type place struct {
	group     string
	shortfall uint64 // maxScore less the score
	reached   uint64
	id        string
	count     uint64
}

func (p *place) Layout() (table int, key, fields []any) {
	return placeTable, []any{"group", &p.group, "shortfall", &p.shortfall, "reached", &p.reached},
		[]any{"id", &p.id, "count", &p.count}
}
