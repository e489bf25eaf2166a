package store

import (
	"math/rand"
	"strings"
	"testing"

	"gno.land/p/nt/uassert/v0"
	"gno.land/p/nt/urequire/v0"
)

type sample struct {
	table     int // 1 if unset
	group, id uint64
	name      string
	owner     address
	coins     int64
	on        bool
	ids       []uint64
	words     []string
}

func (s *sample) Layout() (int, []any, []any) {
	table := s.table
	if table == 0 {
		table = 1
	}
	return table, []any{"group", &s.group, "id", &s.id}, []any{
		"name", &s.name, "owner", &s.owner, "coins", &s.coins, "on", &s.on, "ids", &s.ids, "words", &s.words,
	}
}

var boundaries = []uint64{0, 1, 127, 128, 2047, 2048, 0xd7ff, 0xd800, 0xdfff, 0xfffd, 65535, 65536, 1 << 32, 1<<63 - 1, 1<<64 - 1}

func TestKeysRoundTripInOrder(t *testing.T) {
	db := New(1)
	for i := range boundaries {
		db.Save(&sample{id: boundaries[(i*7)%len(boundaries)]})
	}
	from, to := Span(db, &sample{}, 1)
	rows := Rows(db, 1, from, to)
	urequire.Equal(t, len(boundaries), len(rows))
	for i, row := range rows {
		var got sample
		Decode(row, &got)
		uassert.Equal(t, boundaries[i], got.id)
	}
}

func TestEveryFieldTypeRoundTrips(t *testing.T) {
	db := New(1)
	name := "\x00\xff né " + strings.Repeat("x", 300)
	db.Save(&sample{group: 300, id: 0, name: name, owner: "g1x", coins: 1<<63 - 1, on: true, ids: boundaries, words: []string{"", "a", name}})

	var got sample
	Decode(Rows(db, 1, 0, 1)[0], &got)
	uassert.Equal(t, uint64(300), got.group)
	uassert.Equal(t, name, got.name)
	uassert.Equal(t, address("g1x"), got.owner)
	uassert.Equal(t, int64(1<<63-1), got.coins)
	uassert.True(t, got.on)
	uassert.Equal(t, ",a,"+name, strings.Join(got.words, ","))
	urequire.Equal(t, len(boundaries), len(got.ids))
	for i, number := range boundaries {
		uassert.Equal(t, number, got.ids[i])
	}
}

func TestZeroFieldsCostNothing(t *testing.T) {
	db := New(1)
	db.Save(&sample{group: 1, id: 2})
	uassert.Equal(t, "\x01\x02\x00\x00", Rows(db, 1, 0, 1)[0])
}

func TestUnstorableRecordsPanic(cur realm, t *testing.T) {
	db := New(1)
	uassert.PanicsContains(t, cur, "coins is negative", func() { db.Save(&sample{coins: -1}) })
	uassert.PanicsContains(t, cur, "over 50,000 bytes", func() { db.Save(&sample{name: strings.Repeat("x", 50000)}) })
}

// The table grows to three levels and shrinks to nothing, twice, against an
// array indexed by key.
func TestTableAgreesWithAnArray(t *testing.T) {
	const groups, ids = 4, 200
	random := rand.New(rand.NewPCG(1, 2))
	long := strings.Repeat("x", 49000)
	db := New(1)
	var model [groups * ids]string

	for _, removePercent := range []int{10, 90, 20} {
		for step := 0; step < 1200; step++ {
			slot := random.IntN(len(model))
			record := &sample{group: uint64(slot / ids), id: uint64(slot % ids)}
			uassert.Equal(t, model[slot] != "", db.Load(record))
			urequire.Equal(t, model[slot], record.name)
			if random.IntN(100) < removePercent {
				model[slot] = ""
				db.Delete(record)
			} else {
				record.name = long[:1+random.IntN([]int{10, 10, 10, 900, 3000, 48999}[random.IntN(6)])]
				model[slot] = record.name
				db.Save(record)
			}
			if step%300 == 299 {
				checkTable(t, db, model[:], ids)
			}
		}
	}
	uassert.True(t, depth(db[tableSize+treeAt].(node)) >= 3)

	for slot := range model {
		db.Delete(&sample{group: uint64(slot / ids), id: uint64(slot % ids)})
	}
	uassert.Equal(t, uint64(0), db.Len(1))
	uassert.Nil(t, db[tableSize+treeAt])
}

func checkTable(t *testing.T, db DB, model []string, ids int) {
	rows := Rows(db, 1, 0, 1<<40)
	position, groupStart := 0, 0
	for slot, name := range model {
		probe := &sample{group: uint64(slot / ids), id: uint64(slot % ids)}
		if slot%17 == 0 {
			urequire.Equal(t, uint64(position), Position(db, probe))
		}
		if name != "" {
			var got sample
			Decode(rows[position], &got)
			urequire.True(t, got.group == probe.group && got.id == probe.id && got.name == name)
			if slot%13 == 0 {
				urequire.Equal(t, rows[position], Rows(db, 1, uint64(position), uint64(position+1))[0])
			}
			position++
		}
		if slot%ids == ids-1 {
			from, to := Span(db, probe, 1)
			urequire.True(t, from == uint64(groupStart) && to == uint64(position))
			groupStart = position
		}
	}
	urequire.Equal(t, position, len(rows))
	urequire.Equal(t, uint64(position), db.Len(1))
}

func depth(n node) int {
	if n[childrenAt] == nil {
		return 1
	}
	return 1 + depth(n[n[childrenAt].(string)[0]].(node))
}

func TestTablesAreApartAndACopySharesNothing(t *testing.T) {
	db := New(nearTables + 2)
	for table := 1; table <= nearTables+2; table++ {
		for id := 0; id < table; id++ {
			db.Save(&sample{table: table, id: uint64(id)})
		}
	}
	copied := Copy(db)
	db.Delete(&sample{table: nearTables + 1})
	for table := 1; table <= nearTables+2; table++ {
		uassert.Equal(t, table, len(Match(copied, &sample{table: table}, 1, 99)))
	}
	uassert.False(t, db.Load(&sample{table: nearTables + 1}))
	uassert.Equal(t, copied.Revision()+1, db.Revision())
}

func TestAppendingFillsNodesAndDeletingMergesThem(t *testing.T) {
	const count = (maxChildren + 3) * maxLeafEntries
	db := New(1)
	for id := uint64(0); id < count; id++ {
		db.Save(&sample{id: id})
	}
	root := db[tableSize+treeAt].(node)
	uassert.Equal(t, maxChildren*maxLeafEntries, root.weigh(1))
	uassert.Equal(t, 5, len(Match(db, &sample{}, 1, 5)))

	for id := uint64(0); id < 4*maxLeafEntries; id++ {
		if id%8 != 0 {
			db.Delete(&sample{id: id})
		}
	}
	uassert.Equal(t, maxLeafEntries/2, root[leafSize].(node).weigh(1))
	for _, id := range []uint64{0, 8, 248, 256, count - 1} {
		uassert.True(t, db.Load(&sample{id: id}))
		var got sample
		position := Position(db, &sample{id: id})
		Decode(Rows(db, 1, position, position+1)[0], &got)
		uassert.Equal(t, id, got.id)
	}
}
