package backup

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/gnoforum/gnoforum/internal/textfile"
)

// fingerprint stands for a text, so that large files fit in memory.
type fingerprint [16]byte

func fingerprintOf(text string) fingerprint {
	sum := sha256.Sum256([]byte(text))
	return fingerprint(sum[:len(fingerprint{})])
}

// reader checks a file line by line against a forum's sections.
type reader struct {
	sections []Section

	header  header
	end     end
	tally   tally
	section int                 // the one that the last record was in
	keys    map[fingerprint]int // the line of each key in that section
}

// summary describes a sound file.
type summary struct {
	header header // with the digest of the records as they are
	edited bool   // that is not the digest that the export wrote
}

// read calls visit for each record, up to the first fault.
func read(file io.Reader, sections []Section, visit func(line int, r record) error) (summary, error) {
	r := reader{sections: sections, tally: newTally(), keys: map[fingerprint]int{}}
	var last textfile.Line
	for line, err := range textfile.Lines(file) {
		if err != nil {
			return summary{}, err
		}
		last = line
		record, err := r.take(line)
		if err != nil {
			return summary{}, line.Errorf("%w", err)
		}
		if record.line == "" {
			continue
		}
		if err := visit(line.Number, record); err != nil {
			return summary{}, err
		}
	}
	switch {
	case last.Number == 0:
		return summary{}, errors.New("the file is empty")
	case r.end.Section == "":
		return summary{}, last.Errorf("the file stops here without its end line; it was cut short")
	}
	r.header.Digest = r.tally.end().Digest
	return summary{header: r.header, edited: r.header.Digest != r.end.Digest}, nil
}

// take returns a zero record for the header and the end line.
func (r *reader) take(line textfile.Line) (record, error) {
	if r.end.Section != "" {
		return record{}, errors.New("this comes after the end line")
	}
	given, err := parseFields([]byte(line.Text))
	switch {
	case err != nil:
		return record{}, err
	case r.header.Section == "":
		return record{}, r.takeHeader(given, line.Text)
	case given.section() == endSection:
		return record{}, r.takeEnd(line.Text)
	}

	name := given.section()
	position := slices.IndexFunc(r.sections, func(s Section) bool { return s.Name == name })
	switch {
	case position < 0:
		return record{}, fmt.Errorf("the forum has no section %.40q", name)
	case position < r.section:
		return record{}, fmt.Errorf("section %q must come before %q", name, r.sections[r.section].Name)
	case position > r.section:
		r.section, r.keys = position, map[fingerprint]int{}
	}
	taken, err := r.sections[position].normalize(given)
	if err != nil {
		return record{}, err
	}
	if len(taken.line) > maxBatchBytes {
		return record{}, fmt.Errorf("the record has %d bytes, and a transaction takes %d", len(taken.line), maxBatchBytes)
	}
	key := fingerprintOf(taken.key)
	if first, repeated := r.keys[key]; repeated {
		return record{}, fmt.Errorf("this record of section %q has the same key as line %d", name, first)
	}
	r.keys[key] = line.Number
	r.tally.add(taken)
	return taken, nil
}

func (r *reader) takeHeader(given fields, text string) error {
	if given.section() != headerSection || given["realm"] == nil {
		return errors.New(`an export starts with {"section":"header","format":1,"realm":…}`)
	}
	if err := decodeFrame(text, &r.header); err != nil {
		return err
	}
	if r.header.Format != Format {
		return fmt.Errorf("the file has format %d, and this release reads format %d", r.header.Format, Format)
	}
	return nil
}

func (r *reader) takeEnd(text string) error {
	if err := decodeFrame(text, &r.end); err != nil {
		return err
	}
	if r.end.Records != r.tally.records {
		return fmt.Errorf("the end line counts %d records, but the file has %d", r.end.Records, r.tally.records)
	}
	return nil
}

// contents is what a sound file holds.
type contents struct {
	summary
	lines map[fingerprint]int // of each record
}

func check(file io.Reader, sections []Section) (contents, error) {
	lines := map[fingerprint]int{}
	found, err := read(file, sections, func(line int, r record) error {
		lines[fingerprintOf(r.line)] = line
		return nil
	})
	return contents{summary: found, lines: lines}, err
}
