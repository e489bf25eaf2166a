package store

// rehearsal stands in a view's revision, so that a write panics with it.
type rehearsal struct{}

// Rehearse runs act on a view of db, and stops it at its first Save or Delete,
// which changes nothing. It reports whether act came that far. The view has no
// Revision.
func Rehearse(db DB, act func(view DB)) (writes bool) {
	view := append(DB(nil), db...)
	view[0] = rehearsal{}
	defer func() {
		if thrown := recover(); thrown != nil {
			if _, writes = thrown.(rehearsal); !writes {
				panic(thrown)
			}
		}
	}()
	act(view)
	return false
}
