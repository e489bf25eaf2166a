package archive

import (
	"errors"

	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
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
	case *cases.Place:
		k := &cases.Case{ID: r.Case}
		id := flagsindex.FlagID(ui.Number(k.ID))
		if !db.Load(k) || k.Status != cases.Open || k.Score > flagsindex.MaxWeight || queue.GetFlagCount(id) > 0 {
			return errors.New("case " + string(id) + " is not an open case, or is in the queue twice")
		}
		queue.FlagInGroup(ui.Number(k.Community), id, "imported", k.Score)
		k.Position = r.Position
		db.Save(k)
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
	case *records.Member:
		membership.SaveMember(db, r)
		return nil
	case *records.Thread:
		records.Relist(db, nil, records.ThreadEntries(r))
	case *modlog.Entry:
		modlog.Index(db, r)
	}
	db.Save(record)
	return nil
}

// validate refuses the faults that would make a later call loop or reuse an
// id. It does not prove that the records tell one consistent story.
func validate(db store.DB, record store.Record) error {
	table, key, _ := record.Layout()
	if len(key) == 2 && key[0].(string) == "id" {
		if id, next := *key[1].(*uint64), db.Len(table)+1; id != next {
			return errors.New("id " + ui.Number(id) + " is out of order; the next is " + ui.Number(next))
		}
	}
	exists := func(table int, id uint64) bool { return id >= 1 && id <= db.Len(table) }
	valid := true
	switch r := record.(type) {
	case *records.Category:
		valid = r.Parent < r.ID && r.Community <= r.ID && r.Kind <= records.Closed && len(r.Slug) <= maxOriginBytes
	case *records.Member:
		valid = exists(tables.Category, r.Community) && r.Role <= records.Owner
	case *records.Thread:
		valid = exists(tables.Category, r.Category) && r.Sanction <= records.Removed && r.FirstPost != 0 && r.Previous < r.ID &&
			(r.Replies == 0 || uint64(len(r.Recent)) == (r.Replies-1)%records.ReplyBlockSize+1)
	case *records.ReplyBlock:
		valid = len(r.Posts) == records.ReplyBlockSize
	case *records.Post:
		valid = exists(tables.Thread, r.Thread) && r.Previous < r.ID && r.Sanction <= records.Removed && r.Author != ""
	case *opinions.Poll:
		valid = len(r.Votes) == len(r.Options)
	case *membership.Share:
		valid = len(r.Percents) == len(r.Accounts)
	case *cases.Case:
		valid = exists(tables.Post, r.Post) && r.Status <= cases.Lapsed && r.Settled <= r.Flags
	case *modlog.Entry:
		valid = len(r.Details)%2 == 0
	}
	if !valid {
		return errors.New("a field is out of range, or names a record that has not come yet")
	}
	return nil
}
