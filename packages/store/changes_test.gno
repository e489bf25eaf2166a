package store

import (
	"math/rand"
	"strings"
	"testing"

	"gno.land/p/nt/uassert/v0"
	"gno.land/p/nt/urequire/v0"
)

func idAt(db DB, position uint64) int {
	var record sample
	Decode(Rows(db, 1, position, position+1)[0], &record)
	return int(record.id)
}

// catchUp updates a copy, of rows by id, as a backup would.
func catchUp(db DB, copied []Row, since uint64) (read int) {
	for position, more := uint64(0), true; more; more = position < db.Len(1) {
		from, to, found := Changed(db, 1, since, position)
		if !found {
			break
		}
		first, end := 0, len(copied)
		if from > 0 {
			first = idAt(db, from-1) + 1
		}
		if to < db.Len(1) {
			end = idAt(db, to)
		}
		for id := first; id < end; id++ {
			copied[id] = ""
		}
		for i, row := range Rows(db, 1, from, to) {
			copied[idAt(db, from+uint64(i))] = row
		}
		position, read = to, read+int(to-from)
	}
	return read
}

func TestACopyCatchesUpFromWhatChanged(t *testing.T) {
	const ids = 120
	db, copied, random := New(1), make([]Row, ids), rand.New(rand.NewPCG(3, 4))
	for round := 0; round < 60; round++ {
		since, first := db.Revision(), random.IntN(ids)
		// Runs of large records fill and empty whole leaves; the last rounds empty the table.
		for id := first; id < first+1+random.IntN(30) && id < ids; id++ {
			if round%3 == 2 || round > 40 {
				db.Delete(&sample{id: uint64(id)})
			} else {
				db.Save(&sample{id: uint64(id), name: strings.Repeat("x", random.IntN(maxLeafBytes))})
			}
		}
		for id := 0; round == 59 && id < ids; id++ {
			db.Delete(&sample{id: uint64(id)})
		}
		catchUp(db, copied, since)
		urequire.True(t, strings.Join(copied, "") == strings.Join(Rows(db, 1, 0, ids), ""), "the copy is the table")
		urequire.Equal(t, 0, catchUp(db, copied, db.Revision()))
	}
}

func TestOneWriteChangesOneLeaf(t *testing.T) {
	db := New(1)
	for id := uint64(0); id < 300; id++ {
		db.Save(&sample{id: id})
	}
	since := db.Revision()
	db.Save(&sample{id: 70, on: true})
	uassert.Equal(t, maxLeafEntries, catchUp(db, make([]Row, 300), since))
}
