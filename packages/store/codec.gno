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

// pairs are names and pointers, as Layout returns them.
type pairs []any

const (
	// In a key a number from runeLimit up is longMark+n and n bytes, high first. So bytes order
	// as numbers do, and no number starts with 0xff.
	longMark = 0xf0

	// In a value it is limbs, low first, each with limbMark added, and then
	// one rune below runeLimit.
	limbMark, limbBits = 0x10000, 20
)

// The built-in functions len and append cost as much as ten other operations,
// so the loops here join strings and call len once.

func (p pairs) encodeKey() (key string) {
	for i, size := 1, len(p); i < size; i += 2 {
		number, text := uint64(0), ""
		switch field := p[i].(type) {
		case *uint64:
			number = *field
		case *string:
			number, text = uint64(len(*field)), *field
		default:
			text = string(*field.(*address))
			number = uint64(len(text))
		}
		if number < runeLimit {
			key += string(rune(number)) + text
			continue
		}
		long := [9]byte{}
		at := 8
		for ; number > 0; at-- {
			long[at] = byte(number)
			number >>= 8
		}
		long[at] = byte(longMark + 8 - at)
		key += string(long[at:]) + text
	}
	return key
}

// encode packs a value as the size of its header in two bytes, the header, and
// the texts end to end. For each field that is not zero the header has its
// position and a number: the value, the length of a text, or the length of a
// list followed by its items or their lengths.
func (p pairs) encode() string {
	header, texts := "", ""
	for i, size := 1, len(p); i < size; i += 2 {
		switch field := p[i].(type) {
		case *uint64:
			if *field != 0 {
				header += string(rune(i)) + p.writeNumber(*field)
			}
		case *bool:
			if *field {
				header += string(rune(i)) + "\x01"
			}
		case *int64:
			if *field < 0 {
				panic("store: " + p[i-1].(string) + " is negative")
			} else if *field != 0 {
				header += string(rune(i)) + p.writeNumber(uint64(*field))
			}
		case *string:
			if *field != "" {
				header, texts = header+string(rune(i))+string(rune(len(*field))), texts+*field
			}
		case *address:
			if *field != "" {
				header, texts = header+string(rune(i))+string(rune(len(*field))), texts+string(*field)
			}
		case *[]uint64:
			if *field != nil && len(*field) > 0 {
				header += string(rune(i)) + string(rune(len(*field)))
				for _, item := range *field {
					header += p.writeNumber(item)
				}
			}
		default:
			if list := *field.(*[]string); list != nil && len(list) > 0 {
				header += string(rune(i)) + string(rune(len(list)))
				for _, item := range list {
					header, texts = header+string(rune(len(item))), texts+item
				}
			}
		}
	}
	size := len(header)
	return string([]byte{byte(size >> 8), byte(size)}) + header + texts
}

func (p pairs) writeNumber(number uint64) string {
	if number < runeLimit {
		return string(rune(number))
	}
	return string(limbMark+rune(number&(1<<limbBits-1))) + p.writeNumber(number>>limbBits)
}

func (pairs) readNumber(header []rune, at int) (number uint64, next int) {
	shift := uint(0)
	for ; header[at] >= limbMark; at++ {
		number |= uint64(header[at]-limbMark) << shift
		shift += limbBits
	}
	return number | uint64(header[at])<<shift, at + 1
}

func (p pairs) decode(value string) {
	text := 2 + uint64(value[0])<<8 + uint64(value[1])
	header := []rune(value[2:text])
	var number uint64
	var position rune
	for at, size := 0, len(header); at < size; {
		position, number, at = header[at], uint64(header[at+1]), at+2
		if number >= limbMark {
			number, at = p.readNumber(header, at-1)
		}
		switch field := p[position].(type) {
		case *uint64:
			*field = number
		case *bool:
			*field = true
		case *int64:
			*field = int64(number)
		case *string:
			*field, text = value[text:text+number], text+number
		case *address:
			*field, text = address(value[text:text+number]), text+number
		case *[]uint64:
			list := make([]uint64, number)
			for i := range list {
				list[i], at = p.readNumber(header, at)
			}
			*field = list
		case *[]string:
			list := make([]string, number)
			for i := range list {
				number, at = uint64(header[at]), at+1
				list[i], text = value[text:text+number], text+number
			}
			*field = list
		}
	}
}

// Decode fills a zero record from a row of its table.
func Decode(row Row, record Record) {
	_, key, fields := record.Layout()
	for i, count := 1, len(key); i < count; i += 2 {
		number, size := uint64(row[0]), 1
		switch {
		case number >= longMark:
			number, size = 0, 1+int(number-longMark)
			for _, b := range []byte(row[1:size]) {
				number = number<<8 | uint64(b)
			}
		case number >= 0x80:
			size = 2 + int(number>>5&1)
			number = uint64([]rune(row[:size])[0])
		}
		switch row = row[size:]; field := key[i].(type) {
		case *uint64:
			*field = number
		case *string:
			*field, row = row[:number], row[number:]
		case *address:
			*field, row = address(row[:number]), row[number:]
		}
	}
	pairs(fields).decode(row)
}
