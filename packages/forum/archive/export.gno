package archive

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// A page ends with the record that reaches either bound.
const (
	pageRecords = 400
	pageBytes   = 100_000
	readBatch   = 20
)

// Export returns a page of a section from a cursor or, with no section, the
// list of sections. The revision is the same on pages read with no write between.
func Export(db store.DB, realmPath, section, cursor string) string {
	if section = input.Key(section); section == "" {
		return string(contents(db, realmPath))
	}
	if _, err := input.Choice("section", section, sectionNames()...); err != nil {
		return failure(err)
	}
	var at uint64
	if input.Trim(cursor) != "" {
		var err error
		if at, err = input.Number("cursor", cursor, 1<<53); err != nil {
			return failure(err)
		}
	}

	var page []json.Raw
	total, bytes := db.Len(tableOf(section)), 0
	for at < total && len(page) < pageRecords && bytes < pageBytes {
		for _, row := range store.Rows(db, tableOf(section), at, at+readBatch) {
			if bytes < pageBytes {
				line := write(db, section, row)
				page, bytes, at = append(page, line), bytes+len(line), at+1
			}
		}
	}
	next := ""
	if at < total {
		next = ui.Number(at)
	}
	return string(json.Object("format", Format, "revision", db.Revision(), "records", page, "next", next))
}

func contents(db store.DB, realmPath string) json.Raw {
	var sections []json.Raw
	for _, section := range sectionNames() {
		var fields []json.Raw
		pairs, keyCount := migratingFields(section, newRecord(section))
		stored := len(pairs)
		pairs = append(pairs, summary(db, newRecord(section))...)
		for i := 0; i < len(pairs); i += 2 {
			_, kind, _ := valueOf(pairs[i+1])
			fields = append(fields, json.Object("name", pairs[i], "type", kind, "key", i/2 < keyCount, "derived", i >= stored))
		}
		sections = append(sections, json.Object("name", section, "count", db.Len(tableOf(section)), "fields", fields))
	}
	forum := &records.Forum{}
	db.Load(forum)
	return json.Object("format", Format, "realm", realmPath, "revision", db.Revision(), "frozen", forum.Frozen,
		"importing", forum.Importing, "imported", forum.Imported, "source", forum.Source, "sections", sections)
}

func write(db store.DB, section string, row store.Row) json.Raw {
	record := decode(section, row)
	members := []any{"section", section}
	_, key, fields := record.Layout()
	pairs := append(append(key, fields...), summary(db, record)...)
	for i := 0; i < len(pairs); i += 2 {
		if value, _, zero := valueOf(pairs[i+1]); !zero && migrates(section, pairs[i].(string)) {
			members = append(members, pairs[i], value)
		}
	}
	return json.Object(members...)
}
