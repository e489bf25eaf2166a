package archive

import (
	"errors"

	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/store/v0"
)

// catchUpScale makes room for a busy block's changes in one page. A backup ends
// only on a pass that no write falls within, which one page guarantees.
const catchUpScale = 2

// Changes returns a page of the stretches of records that may have been written
// or deleted after a revision. Its cursor is a key, not a position, so that
// writes between two pages cannot make it skip a record.
func Changes(db store.DB, since, cursor string) string {
	revision, err := input.Number("since", since, 1<<53)
	if err != nil {
		return failure(err)
	}
	first, position, err := readCursor(db, cursor)
	if err != nil {
		return failure(err)
	}

	page := &changesPage{db: db, since: revision, scale: 1}
	if revision > 0 {
		page.scale = catchUpScale
	}
	for _, section := range sectionNames()[first:] {
		if page.read(section, position); page.next != "" {
			break
		}
		position = 0
	}
	return string(json.Object("format", Format, "revision", db.Revision(), "spans", page.spans, "next", page.next))
}

type changesPage struct {
	db             store.DB
	since          uint64
	spans          []json.Raw
	scale          int
	records, bytes int
	next           string
}

// read adds a section's spans from a position on, until the page is full.
func (p *changesPage) read(section string, position uint64) {
	table := tableOf(section)
	for more := true; more; more = position < p.db.Len(table) {
		from, to, found := store.Changed(p.db, table, p.since, position)
		if !found {
			return
		}
		if from < to && (p.records >= p.scale*pageRecords || p.bytes >= p.scale*pageBytes) {
			p.next = string(json.Object("section", section, "key", p.keyAt(section, from)))
			return
		}
		var lines []json.Raw
		for _, row := range store.Rows(p.db, table, from, to) {
			line := write(p.db, section, row)
			lines, p.records, p.bytes = append(lines, line), p.records+1, p.bytes+len(line)
		}
		after := json.Null
		if from > 0 {
			after = p.keyAt(section, from-1)
		}
		p.spans = append(p.spans, json.Object("section", section, "after", after, "before", p.keyAt(section, to), "records", lines))
		position = to
	}
}

// keyAt is the key fields of the record at a position, or null past the end.
func (p *changesPage) keyAt(section string, position uint64) json.Raw {
	for _, row := range store.Rows(p.db, tableOf(section), position, position+1) {
		_, key, _ := decode(section, row).Layout()
		for i := 1; i < len(key); i += 2 {
			key[i], _, _ = valueOf(key[i])
		}
		return json.Object(key...)
	}
	return json.Null
}

// readCursor gives the index of a section and a position in it.
func readCursor(db store.DB, cursor string) (index int, position uint64, err error) {
	if input.Trim(cursor) == "" {
		return 0, 0, nil
	}
	malformed := errors.New("cursor " + input.Quote(cursor) + " is not the next of a page; start with a blank")
	members, _ := json.Members(json.Raw(cursor))
	section, _ := member(members, "section").Text()
	fields, err := json.Members(member(members, "key"))
	if index = sectionIndex(section); index < 0 || err != nil {
		return 0, 0, malformed
	}
	record := newRecord(section)
	_, key, _ := record.Layout()
	for _, field := range fields {
		if fill(key, field) != nil {
			return 0, 0, malformed
		}
	}
	return index, store.Position(db, record), nil
}

func failure(err error) string {
	return string(json.Object("error", err.Error()))
}
