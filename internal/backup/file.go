package backup

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"maps"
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
	formats  formats
	sections []Section // of the header's format

	header  header
	end     end
	tally   tally
	section int                 // the one that the last record was in
	keys    map[fingerprint]int // the line of each key in that section
}

// summary describes a sound file.
type summary struct {
	header   header // with the digest of the records as they are
	edited   bool   // that is not the digest that the export wrote
	lastLine int
}

// read calls visit for each record, up to the first fault.
func read(file io.Reader, taken formats, visit func(line int, r record) error) (summary, error) {
	r := reader{formats: taken, tally: newTally(), keys: map[fingerprint]int{}}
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
	return summary{header: r.header, edited: r.header.Digest != r.end.Digest, lastLine: last.Number}, nil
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
	position, err := find(r.sections, name)
	switch {
	case err != nil:
		return record{}, err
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
		return errors.New(`an export starts with {"section":"header","format":…,"realm":…}`)
	}
	if err := decodeFrame(text, &r.header); err != nil {
		return err
	}
	if r.header.Format < firstFormat {
		return fmt.Errorf("the header gives the format as %d; formats count from %d", r.header.Format, firstFormat)
	}
	if r.sections = r.formats[r.header.Format]; r.sections == nil {
		return fmt.Errorf("the file has format %d, and the forum takes none above %d; import it into a forum of the release that wrote it, or of a later one",
			r.header.Format, slices.Max(slices.Collect(maps.Keys(r.formats))))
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
