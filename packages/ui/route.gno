package ui

// maxRouteBytes bounds the work that a reader's path can cause.
const maxRouteBytes = 2048

// A Route is the path that Render receives, taken apart. No path is invalid.
type Route struct {
	Parts []string // between the slashes, without empty ones
	query []string // each "name=value", still escaped
}

// ParseRoute reads a path such as "thread/3?page=2".
func ParseRoute(path string) Route {
	path, _ = Clip(path, maxRouteBytes)
	for at, r := range path {
		if r == '?' {
			return Route{split(path[:at], '/'), split(path[at+1:], '&')}
		}
	}
	return Route{Parts: split(path, '/')}
}

func split(text string, separator rune) (parts []string) {
	start := 0
	for at, r := range text + string(separator) {
		if r == separator {
			if at > start {
				parts = append(parts, text[start:at])
			}
			start = at + 1
		}
	}
	return parts
}

// Part is the part at index i, or "".
func (r Route) Part(i int) string {
	if i < len(r.Parts) {
		return r.Parts[i]
	}
	return ""
}

// Get is the value of a query parameter, or "". It may be any bytes.
func (r Route) Get(name string) string {
	for _, pair := range r.query {
		if len(pair) > len(name) && pair[:len(name)+1] == name+"=" {
			return unescapeQuery(pair[len(name)+1:])
		}
	}
	return ""
}

// Numbers is the value of a query parameter that lists numbers between commas.
func (r Route) Numbers(name string) (numbers []uint64) {
	for _, item := range split(r.Get(name), ',') {
		numbers = append(numbers, ParseNumber(item))
	}
	return numbers
}

// Page is the page asked for, or the nearest that exists, and the number of
// pages. An empty list has one.
func (r Route) Page(items, perPage uint64) (page, pages uint64) {
	pages = 1
	if items > 0 {
		pages = (items-1)/perPage + 1
	}
	page = ParseNumber(r.Get("page"))
	if page > pages {
		return pages, pages
	}
	if page == 0 {
		return 1, pages
	}
	return page, pages
}

// ParseNumber reads digits. It gives 0 for anything else, and stops rising
// at about 10^18.
func ParseNumber(text string) (n uint64) {
	for _, r := range text {
		if r < '0' || r > '9' {
			return 0
		}
		if n < 1e18 {
			n = n*10 + uint64(r-'0')
		}
	}
	return n
}

func unescapeQuery(escaped string) string {
	var out builder
	for at, size := 0, len(escaped); at < size; at++ {
		c := escaped[at]
		if c == '+' {
			c = ' '
		} else if c == '%' && at+2 < size {
			if high, low := hexValue(escaped[at+1]), hexValue(escaped[at+2]); high < 16 && low < 16 {
				c = high<<4 | low
				at += 2
			}
		}
		out.add(string([]byte{c}))
	}
	return out.finish("")
}

// hexValue is 16 for a character that is no hex digit.
func hexValue(c byte) byte {
	if c >= '0' && c <= '9' {
		return c - '0'
	}
	if c |= 0x20; c >= 'a' && c <= 'f' {
		return c - 'a' + 10
	}
	return 16
}
