package archive

import (
	"errors"

	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// Import stores lines of an export and counts them in the forum's record,
// which the caller saves. The first line is the header; the end line opens the
// forum. After an error the caller must abort the transaction.
func Import(db store.DB, queue *flagsindex.FlagsIndex, forum *records.Forum, lines string) error {
	start, before := 0, forum.Imported
	for at, r := range lines + "\n" {
		if r != '\n' {
			continue
		}
		line := input.Trim(lines[start:at])
		if start = at + 1; line == "" {
			continue
		}
		forum.Imported++
		if err := importLine(db, queue, forum, json.Raw(line)); err != nil {
			return errors.New("line " + ui.Number(forum.Imported) + " of the import: " + err.Error())
		}
	}
	if forum.Imported == before {
		return errors.New("records is empty; send lines of an export")
	}
	return nil
}

func importLine(db store.DB, queue *flagsindex.FlagsIndex, forum *records.Forum, line json.Raw) error {
	members, err := json.Members(line)
	if err != nil {
		return err
	}
	section, _ := member(members, "section").Text()
	switch {
	case !forum.Importing:
		return errors.New("it follows the end line")
	case (section == "header") != (forum.Imported == 1):
		return errors.New("the header must be the first line, and only that")
	case section == "header":
		return importHeader(forum, members)
	case section == "end":
		if count, _ := member(members, "records").Uint(); count != forum.Imported-2 {
			return errors.New("it counts " + ui.Number(count) + " records, but " + ui.Number(forum.Imported-2) + " came")
		}
		forum.Importing = false
		return nil
	}

	record := newRecord(section)
	if record == nil {
		return errors.New("section " + input.Quote(section) + " is unknown")
	}
	if section == "forum" {
		// Its other fields are the new forum's own.
		record = forum
	}
	pairs, _ := migratingFields(section, record)
	pairs = append(pairs, summary(db, newRecord(section))...)
	for _, m := range members {
		if m.Name == "section" {
			continue
		}
		if err := fill(pairs, m); err != nil {
			return errors.New("field " + input.Quote(m.Name) + " of " + section + ": " + err.Error())
		}
	}
	if err := checkPlace(db, forum, section, record); err != nil {
		return err
	}
	return restore(db, queue, record)
}

// checkPlace refuses a record that the import has gone past, so that a batch
// that arrives twice is taken once.
func checkPlace(db store.DB, forum *records.Forum, section string, record store.Record) error {
	_, key, _ := record.Layout()
	number := uint64(sectionIndex(section)) + 1
	repeated := number == forum.Section
	if len(key) > 0 {
		from, to := store.Span(db, record, len(key)/2)
		repeated = from < to
	}
	if repeated || number < forum.Section {
		return errors.New("this record of " + section + " is out of place: the forum has it, or a later section; go on after the lines that it has taken")
	}
	forum.Section = number
	return nil
}

func importHeader(forum *records.Forum, members []json.Member) error {
	if format, _ := member(members, "format").Uint(); format != Format {
		return errors.New("format " + ui.Number(format) + " is not this release's, " + ui.Number(Format) + "; gnoforum import upgrades an older file")
	}
	realmPath, _ := member(members, "realm").Text()
	chainID, _ := member(members, "chain").Text()
	digest, _ := member(members, "digest").Text()
	forum.Origin, _ = ui.Clip(realmPath+" on "+chainID, maxOriginBytes)
	forum.Source, _ = ui.Clip(digest, maxOriginBytes)
	return nil
}

// maxOriginBytes bounds two fields of the record that every call reads.
const maxOriginBytes = 200

func member(members []json.Member, name string) json.Raw {
	for _, m := range members {
		if m.Name == name {
			return m.Value
		}
	}
	return json.Null
}

func fill(pairs []any, m json.Member) error {
	for i := 0; i < len(pairs); i += 2 {
		if pairs[i].(string) == m.Name {
			return parse(pairs[i+1], m.Value)
		}
	}
	return errors.New("there is no such field")
}

// maxNumber keeps a count that rises, or a sum of two times, from wrapping round.
const maxNumber = 1 << 62

func parse(field any, value json.Raw) (err error) {
	switch p := field.(type) {
	case *uint64:
		if *p, err = value.Uint(); *p > maxNumber {
			return errors.New("it is too large")
		}
	case *int64:
		var number uint64
		err = parse(&number, value)
		*p = int64(number)
	case *bool:
		*p, err = value.Bool()
	case *string:
		*p, err = value.Text()
	case *address:
		var text string
		if text, err = value.Text(); err == nil && text != "" && !address(text).IsValid() {
			return errors.New(input.Quote(text) + " is not an address")
		}
		*p = address(text)
	default:
		err = parseList(field, value)
	}
	return err
}

func parseList(field any, value json.Raw) error {
	items, err := json.Elements(value)
	for i := 0; err == nil && i < len(items); i++ {
		switch p := field.(type) {
		case *[]uint64:
			*p = append(*p, 0)
			err = parse(&(*p)[i], items[i])
		case *[]string:
			*p = append(*p, "")
			err = parse(&(*p)[i], items[i])
		}
	}
	return err
}
