package backup

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/gnoforum/gnoforum/internal/textfile"
)

const (
	headerSection = "header"
	endSection    = "end"
)

// header is the file's first line.
type header struct {
	Section string `json:"section"`
	Format  int    `json:"format"`
	Realm   string `json:"realm"`
	Chain   string `json:"chain"`
	Digest  string `json:"digest,omitempty"` // added on the way to the realm
}

func (h header) String() string {
	line, err := json.Marshal(h)
	if err != nil {
		panic(err) // strings and numbers always encode
	}
	return string(line)
}

func endLine(records int) string {
	return fmt.Sprintf(`{"section":%q,"records":%d}`, endSection, records)
}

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
	section int                 // the one that the last record was in
	keys    map[fingerprint]int // the line of each key in that section
	records int
	ended   bool
}

// read calls visit for each record, and returns the header if the whole file is sound.
func read(file io.Reader, sections []Section, visit func(line int, r record) error) (header, error) {
	r := reader{sections: sections, keys: map[fingerprint]int{}}
	var last textfile.Line
	for line, err := range textfile.Lines(file) {
		if err != nil {
			return header{}, err
		}
		last = line
		record, err := r.take(line)
		if err != nil {
			return header{}, line.Errorf("%w", err)
		}
		if record.line == "" {
			continue
		}
		if err := visit(line.Number, record); err != nil {
			return header{}, err
		}
	}
	switch {
	case last.Number == 0:
		return header{}, errors.New("the file is empty")
	case !r.ended:
		return header{}, last.Errorf("the file stops here without its end line; it was cut short")
	}
	return r.header, nil
}

// take returns a zero record for the header and the end line.
func (r *reader) take(line textfile.Line) (record, error) {
	if r.ended {
		return record{}, errors.New("this comes after the end line")
	}
	given, err := parseFields([]byte(line.Text))
	switch {
	case err != nil:
		return record{}, err
	case r.header.Section == "":
		return record{}, r.takeHeader(line.Text)
	case given.section() == endSection:
		return record{}, r.takeEnd(given)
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
	r.records++
	return taken, nil
}

func (r *reader) takeHeader(text string) error {
	if err := json.Unmarshal([]byte(text), &r.header); err != nil || r.header.Section != headerSection || r.header.Realm == "" {
		return errors.New(`an export starts with {"section":"header","format":1,"realm":…}`)
	}
	if r.header.Format != Format {
		return fmt.Errorf("the file has format %d, and this release reads format %d", r.header.Format, Format)
	}
	r.header.Digest = ""
	return nil
}

func (r *reader) takeEnd(given fields) error {
	var counted int
	if err := json.Unmarshal(given["records"], &counted); err != nil {
		return errors.New(`the end line needs a number of "records"`)
	}
	if counted != r.records {
		return fmt.Errorf("the end line counts %d records, but the file has %d", counted, r.records)
	}
	r.ended = true
	return nil
}

// contents is what a sound file holds.
type contents struct {
	header header              // with the digest, which is the same however the file was saved
	lines  map[fingerprint]int // of each record
}

func check(file io.Reader, sections []Section) (contents, error) {
	digest, lines := sha256.New(), map[fingerprint]int{}
	header, err := read(file, sections, func(line int, r record) error {
		lines[fingerprintOf(r.line)] = line
		_, err := fmt.Fprintln(digest, r.line)
		return err
	})
	header.Digest = fmt.Sprintf("%x", digest.Sum(nil))
	return contents{header: header, lines: lines}, err
}
