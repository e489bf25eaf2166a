package settings

import (
	"errors"
	"strconv"
	"strings"

	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// The types of value.
const (
	amount   = iota // *int64, of ugnot
	tokens          // *int64, of another coin
	count           // *uint64, from 1
	optional        // *uint64, where 0 is off
	duration        // *uint64
	interval        // *uint64, a duration or off
	choice          // *uint64 or *bool, an index into the options
	toggle          // *bool
	text            // *string
	markdown        // *string
	language        // *string
	color           // *string
	denom           // *string, where "" is ugnot
	tags            // *[]string
)

const maxCount = 1_000_000_000

// A Setting is one key, bound to the field that keeps its value.
type Setting struct {
	Key, Meaning string
	kind         int
	field        any
	options      []string
}

// Find returns the setting with a key as typed.
func Find(all []Setting, key string) (Setting, error) {
	var keys []string
	for _, setting := range all {
		keys = append(keys, setting.Key)
	}
	index, err := input.Choice("setting", key, keys...)
	return all[index], err
}

// IsText reports whether the value is free text, which the log leaves out.
func (s Setting) IsText() bool {
	return s.kind == text || s.kind == markdown || s.kind == tags || s.kind == denom
}

// Value writes the value as Set takes it.
func (s Setting) Value() string {
	switch field := s.field.(type) {
	case *int64:
		return strconv.FormatInt(*field, 10)
	case *[]string:
		return strings.Join(*field, ", ")
	case *string:
		if s.kind == denom && *field == "" {
			return "ugnot"
		}
		return *field
	case *bool:
		if s.kind == toggle {
			return strconv.FormatBool(*field)
		}
		if *field {
			return s.options[1]
		}
		return s.options[0]
	}
	number := *s.field.(*uint64)
	switch {
	case s.kind == choice:
		return s.options[number]
	case s.kind == duration, s.kind == interval && number != 0:
		return ui.Duration(number)
	}
	return ui.Number(number)
}

// Set reads a value as typed into the field. After an error the record must
// not be saved.
func (s Setting) Set(value string) (err error) {
	switch field := s.field.(type) {
	case *int64:
		*field, err = s.amount(value)
	case *uint64:
		*field, err = s.number(value)
	case *string:
		*field, err = s.text(value)
	case *[]string:
		*field, err = ReadTags(value, limits.CommunityTags)
	case *bool:
		if s.kind == toggle {
			*field, err = input.Bool(s.Key, value)
		} else {
			var index uint64
			index, err = s.number(value)
			*field = index == 1
		}
	}
	return err
}

func (s Setting) amount(value string) (int64, error) {
	if s.kind == amount {
		return input.Amount(s.Key, value)
	}
	number, err := input.Number(s.Key, value, input.MaxAmount)
	if err != nil {
		return 0, errors.New(err.Error() + "; it counts the coin of min_balance_denom, with no unit or fraction")
	}
	return int64(number), nil
}

func (s Setting) number(value string) (uint64, error) {
	switch s.kind {
	case choice:
		index, err := input.Choice(s.Key, value, s.options...)
		return uint64(index), err
	case count, optional:
		number, err := input.Number(s.Key, value, maxCount)
		if err == nil && number == 0 && s.kind == count {
			err = errors.New(s.Key + " cannot be 0; use 1 or more")
		}
		return number, err
	}
	if key := input.Key(value); s.kind == interval && (key == "" || key == "0" || key == "0s" || key == "off") {
		return 0, nil
	}
	seconds, err := input.Duration(s.Key, value)
	if err != nil && strings.Contains(err.Error(), "with one meaning") {
		return 0, err
	}
	if err != nil || seconds > limits.SettingDuration {
		return 0, errors.New(s.Key + " " + input.Quote(value) + " is not a duration from 1s to 90d; write it like 90s, 12h or 7d")
	}
	return seconds, nil
}

func (s Setting) text(value string) (string, error) {
	switch s.kind {
	case text:
		return input.Text(s.Key, value, limits.ShortText)
	case markdown:
		if _, err := input.Text(s.Key, value, limits.LongText); err != nil {
			return "", err
		}
		return input.Body(s.Key, value, 4*limits.LongText)
	case denom:
		return readDenom(s.Key, value)
	case language:
		tag := input.Key(value)
		if len(tag) > limits.Language || strings.Trim(tag, "abcdefghijklmnopqrstuvwxyz0123456789-") != "" {
			return "", errors.New(s.Key + " " + input.Quote(value) + " is not a language tag; write it like en or pt-br")
		}
		return tag, nil
	}
	hex := strings.TrimPrefix(input.Key(value), "#")
	if hex != "" && (len(hex) != 6 || strings.Trim(hex, "0123456789abcdef") != "") {
		return "", errors.New(s.Key + " " + input.Quote(value) + " is not a colour; write six hex digits, like eeddcc")
	}
	return hex, nil
}

// Check finds a stored value that Set would have refused.
func Check(all []Setting) error {
	for _, setting := range all {
		if err := setting.Set(setting.Value()); err != nil {
			return err
		}
	}
	return nil
}

// Apply sets a key in the records that the settings are bound to.
func Apply(all []Setting, key, value string) (setting Setting, changed bool, err error) {
	if setting, err = Find(all, key); err != nil {
		return setting, false, err
	}
	before := setting.Value()
	err = setting.Set(value)
	return setting, setting.Value() != before, err
}
