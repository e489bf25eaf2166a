package boards2

import (
	"encoding/binary"
	"encoding/json"
	"fmt"
)

// value is a Gno value in the JSON that a node gives for an expression.
type value struct {
	N []byte // a number or a bool, little-endian
	V struct {
		Value  string
		Fields []value
		Base   struct{ List []value }
		Offset int `json:",string"`
		Length int `json:",string"`
	}
}

func parseValues(answer string) ([]value, error) {
	var parsed struct{ Results []value }
	err := json.Unmarshal([]byte(answer), &parsed)
	return parsed.Results, err
}

func (v value) number() uint64 {
	var word [8]byte
	copy(word[:], v.N)
	return binary.LittleEndian.Uint64(word[:])
}

func (v value) items() ([]value, error) {
	list, from, length := v.V.Base.List, v.V.Offset, v.V.Length
	if from < 0 || length < 0 || from > len(list) || length > len(list)-from {
		return nil, fmt.Errorf("a list of %d items came with %d", length, len(list))
	}
	return list[from:][:length], nil
}

// A column takes one value. The node gives a struct's fields in order, without names.
type column func(value) error

func scan(values []value, columns ...column) error {
	if len(values) != len(columns) {
		return fmt.Errorf("it has %d values where boards2 has %d", len(values), len(columns))
	}
	for i, take := range columns {
		if err := take(values[i]); err != nil {
			return err
		}
	}
	return nil
}

func number(into *uint64) column { return func(v value) error { *into = v.number(); return nil } }
func truth(into *bool) column    { return func(v value) error { *into = v.number() != 0; return nil } }
func text(into *string) column   { return func(v value) error { *into = v.V.Value; return nil } }
func skipped(value) error        { return nil }

func texts(into *[]string) column {
	return func(v value) error {
		items, err := v.items()
		for _, item := range items {
			*into = append(*into, item.V.Value)
		}
		return err
	}
}
