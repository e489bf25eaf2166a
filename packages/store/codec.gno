package store

// A Record names its table and lists its fields as pairs of a name and a
// pointer: *uint64, *int64 (never negative), *bool, *string, *address,
// *[]uint64 or *[]string. Keys order the table; they hold numbers, strings
// and addresses only. A field is stored under its position in the list.
type Record = interface {
	Layout() (table int, key, fields []any)
}

// A Row is a record as stored, for Decode.
type Row = string

// A number below oneByteLimit is one byte. Any other is the byte
// oneByteLimit-1+n and n bytes, high first. So bytes order as numbers do, and
// no number starts with 0xff.
const oneByteLimit = 240

// encode packs the values of name and pointer pairs. Tagged values follow
// their position and are left out when zero; a key has no tags.
func encode(pairs []any, tagged bool) (packed string) {
	for i, size := 1, len(pairs); i < size; i += 2 {
		var number uint64
		var text string
		switch p := pairs[i].(type) {
		case *uint64:
			number = *p
		case *bool:
			if *p {
				number = 1
			}
		case *int64:
			if *p < 0 {
				panic("store: " + pairs[i-1].(string) + " is negative")
			}
			number = uint64(*p)
		case *string:
			text = *p
		case *address:
			text = string(*p)
		case *[]uint64:
			for _, item := range *p {
				text += encodeNumber(item)
			}
		case *[]string:
			for _, item := range *p {
				text += encodeNumber(uint64(len(item))) + item
			}
		default:
			panic("store: " + pairs[i-1].(string) + " has no stored form")
		}
		if text != "" {
			number = uint64(len(text))
		}
		if !tagged {
			packed += encodeNumber(number) + text
		} else if number != 0 {
			packed += string(rune(i)) + encodeNumber(number) + text
		}
	}
	return packed
}

func encodeNumber(number uint64) string {
	if number < 128 {
		return string(rune(number))
	}
	var buffer [9]byte
	at := 8
	if number >= oneByteLimit {
		for ; number > 0; at-- {
			buffer[at] = byte(number)
			number >>= 8
		}
		number = uint64(oneByteLimit - 1 + 8 - at)
	}
	buffer[at] = byte(number)
	return string(buffer[at:])
}

func decodeNumber(packed string, at int) (number uint64, next int) {
	first := int(packed[at])
	if first < oneByteLimit {
		return uint64(first), at + 1
	}
	next = at + 2 + first - oneByteLimit
	for at++; at < next; at++ {
		number = number<<8 | uint64(packed[at])
	}
	return number, next
}

func decode(packed string, pairs []any, tagged bool) {
	var number uint64
	for at, i, size := 0, 1, len(packed); at < size; i += 2 {
		if tagged {
			i = int(packed[at])
			at++
		}
		number, at = decodeNumber(packed, at)
		switch p := pairs[i].(type) {
		case *uint64:
			*p = number
			continue
		case *bool:
			*p = true
			continue
		case *int64:
			*p = int64(number)
			continue
		case *string:
			*p = packed[at : at+int(number)]
		case *address:
			*p = address(packed[at : at+int(number)])
		case *[]uint64:
			for next := at; next < at+int(number); {
				var item uint64
				item, next = decodeNumber(packed, next)
				*p = append(*p, item)
			}
		case *[]string:
			for next := at; next < at+int(number); {
				length, start := decodeNumber(packed, next)
				next = start + int(length)
				*p = append(*p, packed[start:next])
			}
		}
		at += int(number)
	}
}

// Decode fills a zero record from a row of its table.
func Decode(row Row, record Record) {
	_, key, fields := record.Layout()
	keyEnd := headerSize + int(row[2])
	decode(row[headerSize:keyEnd], key, false)
	decode(row[keyEnd:], fields, true)
}
