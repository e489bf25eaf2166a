package json

import "strconv"

// Raw is one JSON value, as text.
type Raw string

// Null is JSON's null.
const Null Raw = "null"

// Object writes an object from alternating names and values, in that order.
// A value is a string, address, bool, int, int64, uint64, []uint64, []string,
// []Raw or Raw. Anything else is a mistake in the calling code, and panics.
func Object(pairs ...any) Raw {
	if len(pairs)%2 != 0 {
		panic("json: Object got a name without a value")
	}
	members := make([]Raw, len(pairs)/2)
	for i := range members {
		name, ok := pairs[2*i].(string)
		if !ok {
			panic("json: Object got a name that is not a string")
		}
		members[i] = Quote(name) + ":" + encode(pairs[2*i+1])
	}
	return "{" + join(members) + "}"
}

// Array writes an array of the items.
func Array(items []Raw) Raw {
	return "[" + join(items) + "]"
}

func encode(value any) Raw {
	switch v := value.(type) {
	case string:
		return Quote(v)
	case uint64:
		return Raw(strconv.FormatUint(v, 10))
	case Raw:
		return v
	case bool:
		if v {
			return "true"
		}
		return "false"
	case int:
		return Raw(strconv.Itoa(v))
	case int64:
		return Raw(strconv.FormatInt(v, 10))
	case address:
		return Quote(string(v))
	case []Raw:
		return Array(v)
	case []uint64:
		items := make([]Raw, len(v))
		for i, number := range v {
			items[i] = encode(number)
		}
		return Array(items)
	case []string:
		items := make([]Raw, len(v))
		for i, text := range v {
			items[i] = Quote(text)
		}
		return Array(items)
	}
	panic("json: Object got a value of an unsupported type")
}

// join puts commas between items. It joins long lists by halves, because
// adding to one growing string copies it once for every item.
func join(items []Raw) Raw {
	if len(items) > 16 {
		half := len(items) / 2
		return join(items[:half]) + "," + join(items[half:])
	}
	if len(items) == 0 {
		return ""
	}
	joined := items[0]
	for _, item := range items[1:] {
		joined += "," + item
	}
	return joined
}
