// Package backup writes a forum's state to a JSON Lines file, and fills
// another forum from such a file. The realm describes its own sections and
// fields, so this package knows none of them.
package backup

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
)

// Format is the version of the file that this release writes and reads.
const Format = 1

// Index is what a forum's Export says of the forum as a whole.
type Index struct {
	Format    int
	Revision  uint64 // rises with every write
	Frozen    bool
	Importing bool
	Imported  int    // lines taken so far, the header too
	Source    string // the digest of the file that they came from
	Sections  []Section
}

// Section is one kind of record.
type Section struct {
	Name   string
	Count  int
	Fields []Field
}

// Field is one field of a section's records.
type Field struct {
	Name string
	Type string
	Key  bool // the key fields together tell a record from the others
}

// ReadIndex asks a forum for its index.
func ReadIndex(from forum.Forum) (Index, error) {
	var index Index
	if err := from.Client.EvalJSON(from.Path, chain.Expr("Export", "", ""), &index); err != nil {
		return index, err
	}
	if index.Format != Format {
		return index, fmt.Errorf("%s has export format %d and this tool has %d; use the tool of that forum's release", from.Path, index.Format, Format)
	}
	return index, nil
}

func (i Index) records() int {
	total := 0
	for _, section := range i.Sections {
		total += section.Count
	}
	return total
}

// record is one line in its single spelling: fields in the section's order,
// none that is zero, no blanks.
type record struct {
	line string
	key  string
}

// fields is a JSON object whose values are not decoded yet.
type fields map[string]json.RawMessage

// parseFields refuses a repeated name, where json.Unmarshal would keep the last.
func parseFields(line []byte) (fields, error) {
	var checked json.RawMessage
	if err := json.Unmarshal(line, &checked); err != nil {
		return nil, fmt.Errorf("not JSON (%w); each line must be one whole record", err)
	}
	decoder := json.NewDecoder(bytes.NewReader(checked))
	if first, err := decoder.Token(); err != nil || first != json.Delim('{') {
		return nil, errors.New("not a JSON object; each line must be one whole record")
	}
	parsed := fields{}
	for decoder.More() {
		token, err := decoder.Token()
		if err != nil {
			return nil, err
		}
		name, value := fmt.Sprint(token), json.RawMessage{}
		if err := decoder.Decode(&value); err != nil {
			return nil, err
		}
		if parsed[name] != nil {
			return nil, fmt.Errorf("the field %.40q comes twice", name)
		}
		parsed[name] = value
	}
	return parsed, nil
}

func (f fields) section() string {
	var name string
	if json.Unmarshal(f["section"], &name) != nil {
		return ""
	}
	return name
}

// normalize checks a record of this section and respells it.
func (s Section) normalize(given fields) (record, error) {
	unknown := maps.Clone(given)
	delete(unknown, "section")
	line, key := []byte(`{"section":`+strconv.Quote(s.Name)), []byte{}
	for _, field := range s.Fields {
		delete(unknown, field.Name)
		value, err := field.normalize(given[field.Name])
		if err != nil {
			return record{}, err
		}
		if value != nil {
			line = fmt.Appendf(line, ",%q:%s", field.Name, value)
		}
		if field.Key {
			key = fmt.Appendf(key, "%s,", value)
		}
	}
	if len(unknown) > 0 {
		return record{}, fmt.Errorf("section %q has no field %.40q", s.Name, slices.Sorted(maps.Keys(unknown))[0])
	}
	return record{line: string(line) + "}", key: string(key)}, nil
}

// normalize returns nil for a value that is absent or zero.
func (f Field) normalize(raw json.RawMessage) (value []byte, err error) {
	if raw == nil {
		return nil, nil
	}
	var want string
	switch f.Type {
	case "number":
		value, err = respell[uint64](raw)
		want = "a whole number from 0 up, without quotes"
	case "string":
		value, err = respell[string](raw)
		want = "a string"
	case "bool":
		value, err = respell[bool](raw)
		want = "true or false"
	case "numbers":
		value, err = respell[[]uint64](raw)
		want = "a list of whole numbers"
	case "strings":
		value, err = respell[[]string](raw)
		want = "a list of strings"
	default:
		return nil, fmt.Errorf("the forum gives the field %q the unknown type %q", f.Name, f.Type)
	}
	if err != nil {
		return nil, fmt.Errorf("the field %q is %.40s; it must be %s", f.Name, raw, want)
	}
	if slices.Contains([]string{`0`, `""`, `false`, `[]`, `null`}, string(value)) {
		return nil, nil
	}
	return value, nil
}

func respell[T uint64 | string | bool | []uint64 | []string](raw json.RawMessage) ([]byte, error) {
	var value T
	if err := json.Unmarshal(raw, &value); err != nil {
		return nil, err
	}
	var spelled bytes.Buffer
	encoder := json.NewEncoder(&spelled)
	encoder.SetEscapeHTML(false) // each escape costs the importer gas
	err := encoder.Encode(value)
	return bytes.TrimSpace(spelled.Bytes()), err
}
