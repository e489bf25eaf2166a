package store

import (
	"math/rand"
	"strings"
	"testing"

	"gno.land/p/nt/uassert/v0"
	"gno.land/p/nt/urequire/v0"
)

type longKeyed struct{ key, text string }

func (r *longKeyed) Layout() (int, []any, []any) {
	return 1, []any{"key", &r.key}, []any{"text", &r.text}
}

func requireSoundBounds(t *testing.T, n node) {
	t.Helper()
	bounds := []rune(n[boundsAt].(string))
	urequire.Equal(t, len(n[entriesAt].(string)), int(bounds[len(bounds)-1]))
	for _, element := range n {
		if child, isNode := element.(node); isNode {
			requireSoundBounds(t, child)
		}
	}
}

func TestTheLargestKeysAndRecordsKeepEveryBoundARune(t *testing.T) {
	db, random := New(1), rand.New(rand.NewPCG(5, 6))
	stem, filler := strings.Repeat("k", maxKeyBytes-4), strings.Repeat("x", maxEntryBytes-maxKeyBytes-6)
	for step := 0; step < 150; step++ {
		record := &longKeyed{stem + string(rune('0'+random.IntN(70))), filler[:[]int{0, 900, len(filler)}[random.IntN(3)]]}
		db.Save(record)
		loaded := &longKeyed{key: record.key}
		urequire.True(t, db.Load(loaded) && loaded.text == record.text)
		for _, element := range db {
			if n, isNode := element.(node); isNode {
				requireSoundBounds(t, n)
			}
		}
	}
}

func TestSaveRefusesWhatWouldBreakABound(cur realm, t *testing.T) {
	db := New(1)
	uassert.PanicsContains(t, cur, "a key is over 3,000 bytes", func() { db.Save(&longKeyed{key: strings.Repeat("k", maxKeyBytes-2)}) })
	db.Save(&longKeyed{})
	db[tableSize+countAt] = maxRecords - 1
	uassert.PanicsContains(t, cur, "the table is full", func() { db.Save(&longKeyed{key: "k"}) })
}
