package json

import (
	"errors"
	"strconv"
)

// Member is one name and value of an object.
type Member struct {
	Name  string
	Value Raw
}

// Members reads an object, in the order written. It refuses malformed JSON at
// any depth, text after the object, more than 8 levels, and a repeated name.
// Names inside a nested object are compared when that object is read.
func Members(text Raw) ([]Member, error) {
	members, err := split(string(text), '{', "an object")
	if err != nil {
		return nil, err
	}
	seen := map[string]bool{}
	for _, member := range members {
		if seen[member.Name] {
			return nil, errors.New("the name " + excerpt(member.Name) + " appears twice")
		}
		seen[member.Name] = true
	}
	return members, nil
}

// Elements reads an array, as strictly as Members reads an object.
func Elements(text Raw) ([]Raw, error) {
	items, err := split(string(text), '[', "an array")
	if err != nil {
		return nil, err
	}
	elements := make([]Raw, len(items))
	for i, item := range items {
		elements[i] = item.Value
	}
	return elements, nil
}

// Text reads a string.
func (r Raw) Text() (string, error) {
	s := string(r)
	if s == "" || s[0] != '"' {
		return "", mismatch("a string", s)
	}
	if repairUTF8(s) != s {
		return "", errInvalidUTF8
	}
	end, escaped, err := scanString(s, 0)
	if err != nil {
		return "", err
	}
	if end != len(s) {
		return "", unexpected(s, end)
	}
	if escaped {
		return unescape(s[1 : end-1]), nil
	}
	return s[1 : end-1], nil
}

// Uint reads a whole number that is not negative, exactly. It refuses a
// fraction, an exponent and a number in quotes.
func (r Raw) Uint() (uint64, error) {
	s := string(r)
	number, err := strconv.ParseUint(s, 10, 64)
	if err != nil || (len(s) > 1 && s[0] == '0') {
		return 0, mismatch("a whole number from 0 to 18446744073709551615", s)
	}
	return number, nil
}

// Bool reads true or false.
func (r Raw) Bool() (bool, error) {
	if r != "true" && r != "false" {
		return false, mismatch("true or false", string(r))
	}
	return r == "true", nil
}

// split checks that s is exactly one container and returns its items.
func split(s string, opener byte, kind string) ([]Member, error) {
	if repairUTF8(s) != s {
		return nil, errInvalidUTF8
	}
	start := skipBlanks(s, 0)
	if byteAt(s, start) != opener {
		return nil, mismatch(kind, s[start:])
	}
	items := make([]Member, 0, 4)
	end, err := scanContainer(s, start, 1, func(name string, value Raw) {
		// Gno's append grows a full slice by one, which is quadratic.
		if len(items) == cap(items) {
			items = append(make([]Member, 0, 2*len(items)), items...)
		}
		items = append(items, Member{name, value})
	})
	if err != nil {
		return nil, err
	}
	if end = skipBlanks(s, end); end != len(s) {
		return nil, unexpected(s, end)
	}
	return items, nil
}
