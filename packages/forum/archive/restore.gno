package archive

import (
	"errors"

	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// restore stores a record with the entries that are derived from it.
func restore(db store.DB, queue *flagsindex.FlagsIndex, record store.Record) error {
	if err := validate(db, record); err != nil {
		return err
	}
	switch r := record.(type) {
	case *records.Account:
		if r.Actions > 0 {
			db.Save(modlog.Activity(r))
		}
	case *records.Category:
		if r.Parent == 0 && !r.Deleted {
			db.Save(&membership.Slug{Slug: r.Slug, Community: r.ID})
		}
		records.SaveCategory(db, r)
		return nil
	case *membership.Profile:
		for _, slug := range r.OldSlugs {
			db.Save(&membership.Alias{Slug: slug, Community: r.Community})
		}
	case *records.Member:
		membership.SaveMember(db, r)
		return nil
	case *membership.Request:
		membership.SaveRequest(db, r)
		return nil
	case *records.Thread:
		records.Relist(db, nil, r.Entries())
	case *records.Post:
		records.Relist(db, nil, records.PostEntries(r))
	case *modlog.Entry:
		modlog.Index(db, r)
	case *cases.Place:
		if err := enqueue(db, queue, r); err != nil {
			return err
		}
	case *cases.Panel:
		r.Live = 0 // its rulers count it again, so that each lock has a case to end it
	case *cases.Case:
		if r.Live() {
			db.Save(cases.AuthorLock(r))
		}
	case *cases.Ruler:
		if k := (&cases.Case{ID: r.Case}); db.Load(k) && k.Live() {
			lockRuler(db, k, r)
		}
	}
	db.Save(record)
	return nil
}

func enqueue(db store.DB, queue *flagsindex.FlagsIndex, place *cases.Place) error {
	k := &cases.Case{ID: place.Case}
	id := flagsindex.FlagID(ui.Number(k.ID))
	if !db.Load(k) || !k.IsOpen() || k.Score > flagsindex.MaxWeight || k.Position != 0 {
		return errors.New("case " + string(id) + " is not an open case, or is in the queue twice")
	}
	queue.FlagInGroup(ui.Number(k.Community), id, "imported", k.Score)
	k.Position = place.Position
	db.Save(k)
	return nil
}

func lockRuler(db store.DB, k *cases.Case, ruler *cases.Ruler) {
	panel := &cases.Panel{ID: ruler.Panel}
	if !db.Load(panel) {
		db.Save(ruler.Lock(k))
		return
	}
	if panel.Live++; panel.Live == 1 {
		for _, lock := range panel.Locks() {
			db.Save(lock)
		}
	}
	db.Save(panel)
}
