package store

import (
	"math/rand"
	"strings"
	"testing"

	"gno.land/p/nt/uassert/v0"
	"gno.land/p/nt/urequire/v0"
)

type sample struct {
	group, id uint64
	name      string
	owner     address
	coins     int64
	on        bool
	ids       []uint64
	words     []string
}

func (s *sample) Layout() (int, []any, []any) {
	return 1, []any{"group", &s.group, "id", &s.id}, []any{
		"name", &s.name, "owner", &s.owner, "coins", &s.coins, "on", &s.on, "ids", &s.ids, "words", &s.words,
	}
}

var boundaries = []uint64{0, 1, 127, 128, 239, 240, 255, 256, 65535, 65536, 1 << 32, 1<<63 - 1, 1<<64 - 1}

func TestNumbersRoundTripInOrder(t *testing.T) {
	previous := ""
	for _, number := range boundaries {
		packed := encodeNumber(number)
		got, next := decodeNumber(packed, 0)
		uassert.Equal(t, number, got)
		uassert.Equal(t, len(packed), next)
		uassert.True(t, previous < packed && packed < "\xff")
		previous = packed
	}
}

func TestEveryFieldTypeRoundTrips(t *testing.T) {
	db := New(1)
	name := "\x00\xff né " + strings.Repeat("x", 300)
	db.Save(&sample{group: 300, id: 0, name: name, owner: "g1x", coins: 1<<63 - 1, on: true, ids: boundaries, words: []string{"", "a", name}})

	var got sample
	Decode(db.Rows(1, 0, 1)[0], &got)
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
	uassert.Equal(t, "\x00\x05\x02\x01\x02", db.Rows(1, 0, 1)[0])
}

func TestUnstorableRecordsPanic(cur realm, t *testing.T) {
	db := New(1)
	uassert.PanicsContains(t, cur, "coins is negative", func() { db.Save(&sample{coins: -1}) })
	uassert.PanicsContains(t, cur, "over 65,535 bytes", func() { db.Save(&sample{name: strings.Repeat("x", 65535)}) })
}

// The table grows to three levels and shrinks to nothing, twice, against an
// array indexed by key.
func TestTableAgreesWithAnArray(t *testing.T) {
	const groups, ids = 4, 200
	random := rand.New(rand.NewPCG(1, 2))
	long := strings.Repeat("x", 9000)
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
				record.name = long[:1+random.IntN([]int{10, 10, 900, 8999}[random.IntN(4)])]
				model[slot] = record.name
				db.Save(record)
			}
			if step%300 == 299 {
				checkTable(t, db, model[:], ids)
			}
		}
	}
	uassert.True(t, depth(db[1].(node)) >= 3)

	for slot := range model {
		db.Delete(&sample{group: uint64(slot / ids), id: uint64(slot % ids)})
	}
	uassert.Equal(t, uint64(0), db.Len(1))
	uassert.Nil(t, db[1])
}

func checkTable(t *testing.T, db DB, model []string, ids int) {
	rows := db.Rows(1, 0, 1<<40)
	position, groupStart := 0, 0
	for slot, name := range model {
		probe := &sample{group: uint64(slot / ids), id: uint64(slot % ids)}
		if slot%17 == 0 {
			urequire.Equal(t, uint64(position), db.Position(probe))
		}
		if name != "" {
			var got sample
			Decode(rows[position], &got)
			urequire.True(t, got.group == probe.group && got.id == probe.id && got.name == name)
			if slot%13 == 0 {
				urequire.Equal(t, rows[position], db.Rows(1, uint64(position), uint64(position+1))[0])
			}
			position++
		}
		if slot%ids == ids-1 {
			from, to := db.Span(probe, 1)
			urequire.True(t, from == uint64(groupStart) && to == uint64(position))
			groupStart = position
		}
	}
	urequire.Equal(t, position, len(rows))
	urequire.Equal(t, uint64(position), db.Len(1))
}

func depth(n node) int {
	if len(n) == 1 {
		return 1
	}
	_, end := n.route("")
	return 1 + depth(n[n[0].(string)[end-1]].(node))
}

func TestAppendingFillsLeaves(t *testing.T) {
	db := New(1)
	for id := uint64(0); id < 3*maxLeafEntries; id++ {
		db.Save(&sample{id: id})
	}
	root := db[1].(node)
	uassert.NotNil(t, root[3])
	uassert.Nil(t, root[4])
	uassert.Equal(t, 5, len(db.Match(&sample{}, 1, 5)))
}
