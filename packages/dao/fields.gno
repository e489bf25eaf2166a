package dao

import (
	"errors"
	"strconv"
	"strings"

	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/json/v0"
)

const (
	maxFields    = 16
	maxLineChars = 512
	maxListChars = 2048
)

// Kind is what a field holds.
type Kind int

const (
	Text    Kind = iota // one line of at most 512 characters
	Number              // a uint64; in JSON a number, or digits in quotes
	Bool                // "true" or "false"
	Account             // an address; a user name is resolved when it is proposed
	Scalar              // Text that JSON may also give as a number or a boolean
	List                // words joined by commas; in JSON also an array
)

// A Field is one key of a message's payload.
type Field struct {
	Key      string
	Kind     Kind
	Optional bool
	// Label names it to people.
	Label string
	// Param is its parameter in the realm's Propose<Name> function, if not Key.
	Param string
}

// IsParameter reports whether a function with the message's name takes the
// field. An optional Number is for JSON alone: a call cannot leave an integer
// empty.
func (f Field) IsParameter() bool {
	return f.Kind != Number || !f.Optional
}

// Args are the values of a payload, by key. An empty one is left out.
type Args map[string]string

// Number is the value of a Number field; 0 if it was left out.
func (a Args) Number(key string) uint64 {
	number, _ := strconv.ParseUint(a[key], 10, 64)
	return number
}

// normalize checks what a proposer gave against the fields. It returns the
// values in their one spelling, and the same as JSON.
func (d *DAO) normalize(fields []Field, given Args) (Args, json.Raw, error) {
	for key := range given {
		if _, err := findField(fields, key); err != nil {
			return nil, "", err
		}
	}
	args, pairs := Args{}, []any{}
	for _, field := range fields {
		typed := input.Trim(given[field.Key])
		if typed == "" && field.Optional {
			continue
		}
		value, encoded, err := d.readField(field, typed)
		if err != nil {
			return nil, "", err
		}
		args[field.Key] = value
		pairs = append(pairs, []any{field.Key, encoded}...)
	}
	return args, json.Object(pairs...), nil
}

func (d *DAO) readField(field Field, typed string) (value string, encoded json.Raw, err error) {
	if typed == "" {
		return "", "", errors.New(field.Key + " is missing; give it a value")
	}
	switch field.Kind {
	case Number:
		number, err := input.Number(field.Key, typed, 1<<64-1)
		value = strconv.FormatUint(number, 10)
		return value, json.Raw(value), err
	case Bool:
		truth, err := input.Bool(field.Key, typed)
		value = strconv.FormatBool(truth)
		return value, json.Raw(value), err
	case Account:
		value, err = d.readAccount(field.Key, typed)
	case List:
		value, err = input.Text(field.Key, typed, maxListChars)
		if value = strings.Join(input.List(value), ","); err == nil && value == "" {
			err = errors.New(field.Key + " lists nothing; give it an item")
		}
	default:
		value, err = input.Line(field.Key, typed, maxLineChars)
	}
	return value, json.Quote(value), err
}

func (d *DAO) readAccount(key, typed string) (string, error) {
	typed, err := input.Line(key, typed, maxLineChars)
	if err != nil {
		return "", err
	}
	// An address in capitals, or of another chain, is valid but never a caller.
	name := input.Key(typed)
	if strings.HasPrefix(name, "g1") && address(name).IsValid() {
		return name, nil
	}
	if d.resolve != nil {
		if account := d.resolve(strings.TrimPrefix(name, "@")); account != "" {
			return string(account), nil
		}
	}
	return "", errors.New(key + " " + input.Quote(typed) + " is neither an address nor a registered name")
}

func findField(fields []Field, key string) (Field, error) {
	for _, field := range fields {
		if field.Key == key {
			return field, nil
		}
	}
	keys := make([]string, len(fields))
	for i, field := range fields {
		keys[i] = field.Key
	}
	return Field{}, unknownKey(key, keys...)
}

func unknownKey(key string, known ...string) error {
	return errors.New("the key " + input.Quote(key) + " is unknown; the keys are: " + strings.Join(known, ", "))
}

// copyFields checks the fields of a handler, and copies them so that its
// author cannot change them afterwards.
func copyFields(given []Field) ([]Field, error) {
	if len(given) > maxFields {
		return nil, overLimit("the fields", len(given), maxFields)
	}
	fields := make([]Field, len(given))
	for i, field := range given {
		if _, err := findField(fields[:i], field.Key); err == nil || !isIdentifier(field.Key) {
			return nil, errors.New("the key " + input.Quote(field.Key) + " is repeated or malformed; use 1 to 64 letters and digits")
		}
		if field.Kind < Text || field.Kind > List {
			return nil, errors.New("the kind of " + field.Key + " is unknown; use a Kind of this package")
		}
		label, err := input.Line("the label of "+field.Key, field.Label, 200)
		if err != nil {
			return nil, err
		}
		fields[i] = Field{field.Key, field.Kind, field.Optional, orElse(label, field.Key), orElse(field.Param, field.Key)}
		if !isIdentifier(fields[i].Param) {
			return nil, errors.New("the parameter " + input.Quote(field.Param) + " is malformed; use 1 to 64 letters and digits")
		}
	}
	return fields, nil
}

func isIdentifier(name string) bool {
	if name == "" || len(name) > 64 {
		return false
	}
	for _, c := range name {
		if (c < 'a' || c > 'z') && (c < 'A' || c > 'Z') && (c < '0' || c > '9') {
			return false
		}
	}
	return true
}

func orElse(value, fallback string) string {
	if value == "" {
		return fallback
	}
	return value
}
