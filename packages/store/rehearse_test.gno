package store

import (
	"testing"

	"gno.land/p/nt/uassert/v0"
)

func TestARehearsalReadsAndNeverWrites(t *testing.T) {
	const far = nearTables + 1
	db := New(far)
	db.Save(&sample{id: 1, name: "kept"})
	revision := db.Revision()

	uassert.False(t, Rehearse(db, func(view DB) { uassert.True(t, view.Load(&sample{id: 1})) }))
	for _, write := range []func(DB){
		func(view DB) { view.Save(&sample{id: 1, name: "lost"}) },
		func(view DB) { view.Save(&sample{table: far, id: 1}) },
		func(view DB) { view.Delete(&sample{id: 1}) },
	} {
		uassert.True(t, Rehearse(db, func(view DB) {
			write(view)
			t.Error("it went on after a write")
		}))
	}
	kept := &sample{id: 1}
	db.Load(kept)
	uassert.Equal(t, "kept", kept.name)
	uassert.Equal(t, revision, db.Revision())
	uassert.Equal(t, uint64(0), db.Len(far))
}

func TestARehearsalPassesOtherPanicsOn(t *testing.T) {
	defer func() { uassert.True(t, recover() == "refused") }()
	Rehearse(New(1), func(DB) { panic("refused") })
}
