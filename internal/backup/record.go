package backup

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
)

// record is one line in its single spelling: fields in the section's order,
// none that is zero, no blanks.
type record struct {
	line   string
	stored string // the line without its derived fields
	key    string // in the order of the forum's keys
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
	line := []byte(`{"section":` + strconv.Quote(s.Name))
	stored, key := slices.Clone(line), []byte{}
	for _, field := range s.Fields {
		delete(unknown, field.Name)
		value, err := field.normalize(given[field.Name])
		if err != nil {
			return record{}, err
		}
		if field.Key {
			key = field.appendKey(key, value)
		}
		if value == nil {
			continue
		}
		if line = fmt.Appendf(line, ",%q:%s", field.Name, value); !field.Derived {
			stored = fmt.Appendf(stored, ",%q:%s", field.Name, value)
		}
	}
	if len(unknown) > 0 {
		return record{}, fmt.Errorf("section %q has no field %.40q", s.Name, slices.Sorted(maps.Keys(unknown))[0])
	}
	return record{line: string(line) + "}", stored: string(stored) + "}", key: string(key)}, nil
}

// appendKey adds a normalized value so that keys sort as in the forum: numbers
// ascending, and strings by length and then by bytes.
func (f Field) appendKey(key, value []byte) []byte {
	if f.Type == "number" {
		number, _ := strconv.ParseUint(string(value), 10, 64) // an absent one is 0
		return binary.BigEndian.AppendUint64(key, number)
	}
	var text string
	if json.Unmarshal(value, &text) != nil {
		text = string(value)
	}
	return append(binary.BigEndian.AppendUint64(key, uint64(len(text))), text...)
}

// momentDigits of seconds reach the year 5138.
const momentDigits = 11

// isMoment reports whether a field says when something happened. A poll's end may be far ahead.
func (f Field) isMoment() bool {
	return f.Name == "time" || strings.HasSuffix(f.Name, "At") && f.Name != "endsAt"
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
		if f.isMoment() && len(value) > momentDigits {
			return nil, fmt.Errorf("the field %q is %s; it must be a time in Unix seconds, not milliseconds", f.Name, value)
		}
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
