package store

// A node is one object on chain. Element 0 is a string of entries in key
// order, each laid out as
//
//	entry size (2 bytes) | key size (1 byte) | key | value
//
// A leaf has nothing else. In an inner node an entry's key is the least key of
// a child, and its value is the child's record count (4 bytes) and the child's
// index in the node (1 byte). Children keep their index for life, because the
// VM rewrites every object that moves. The first entry's key is never read.
type node []any

const (
	headerSize   = 3
	maxKeySize   = 255
	maxEntrySize = 65535

	// A leaf is rewritten whole and scanned entry by entry; these bound both.
	maxLeafBytes   = 6000
	maxLeafEntries = 48
	maxChildren    = 16
)

func newEntry(key, value string) string {
	size := headerSize + len(key) + len(value)
	if len(key) > maxKeySize || size > maxEntrySize {
		panic("store: a record is over 65,535 bytes or its key over 255")
	}
	return string([]byte{byte(size >> 8), byte(size), byte(len(key))}) + key + value
}

func childEntry(key string, count, index int) string {
	return newEntry(key, string([]byte{byte(count >> 24), byte(count >> 16), byte(count >> 8), byte(count), byte(index)}))
}

// find returns the bounds of key's entry in a leaf and the number of entries
// before it. If key is absent, start and end are both where it would go.
func (n node) find(key string) (start, end, before int) {
	s := n[0].(string)
	for size := len(s); start < size; before++ {
		end = start + int(s[start])<<8 + int(s[start+1])
		if found := s[start+headerSize : start+headerSize+int(s[start+2])]; found >= key {
			if found == key {
				return start, end, before
			}
			break
		}
		start = end
	}
	return start, start, before
}

// route returns the bounds of the entry of the child that covers key.
func (n node) route(key string) (start, end int) {
	s := n[0].(string)
	end = int(s[0])<<8 + int(s[1])
	for size := len(s); end < size && s[end+headerSize:end+headerSize+int(s[end+2])] <= key; {
		start = end
		end += int(s[end])<<8 + int(s[end+1])
	}
	return start, end
}

// weigh counts the records under the entries that end at or before limit.
func (n node) weigh(limit int) (count int) {
	s := n[0].(string)
	for at := 0; at < limit; {
		at += int(s[at])<<8 + int(s[at+1])
		if len(n) == 1 {
			count++
		} else {
			count += countAt(s, at)
		}
	}
	return count
}

// countAt reads the record count of the inner entry that ends at end.
func countAt(s string, end int) int {
	return int(s[end-5])<<24 | int(s[end-4])<<16 | int(s[end-3])<<8 | int(s[end-2])
}

// get returns key's whole entry, or "".
func (n node) get(key string) string {
	for len(n) > 1 {
		_, end := n.route(key)
		n = n[n[0].(string)[end-1]].(node)
	}
	start, end, _ := n.find(key)
	return n[0].(string)[start:end]
}

// rank counts the keys less than key.
func (n node) rank(key string) (rank int) {
	for len(n) > 1 {
		start, end := n.route(key)
		rank += n.weigh(start)
		n = n[n[0].(string)[end-1]].(node)
	}
	_, _, before := n.find(key)
	return rank + before
}

// collect appends the entries at positions from up to, but not including, to.
func (n node) collect(from, to int, rows []Row) []Row {
	s := n[0].(string)
	for at, position := 0, 0; at < len(s) && position < to; {
		end := at + int(s[at])<<8 + int(s[at+1])
		if len(n) == 1 {
			if position >= from {
				rows = append(rows, s[at:end])
			}
			position++
		} else {
			count := countAt(s, end)
			if position+count > from {
				rows = n[s[end-1]].(node).collect(from-position, to-position, rows)
			}
			position += count
		}
		at = end
	}
	return rows
}

// put stores entry under key, or removes key if entry is "". The node holds
// count records. It returns the change in that count and, if the node
// outgrew its limits, a new right sibling with the upper part of its entries.
func (n node) put(key, entry string, count int) (change int, sibling node) {
	s := n[0].(string)
	if len(n) == 1 {
		start, end, _ := n.find(key)
		if s[start:end] == entry {
			return 0, nil
		}
		if start == end {
			change = 1
		} else if entry == "" {
			change = -1
		}
		n[0] = s[:start] + entry + s[end:]
		if count += change; count > maxLeafEntries || (count > 1 && len(n[0].(string)) > maxLeafBytes) {
			sibling = n.split(change == 1 && end == len(s))
		}
		return change, sibling
	}

	start, end := n.route(key)
	index, held := int(s[end-1]), countAt(s, end)
	change, newChild := n[index].(node).put(key, entry, held)
	if change == 0 && newChild == nil {
		return 0, nil
	}
	held += change
	least := s[start+headerSize : end-5]
	if newChild != nil {
		entries, full := n.adopt(least, index, held, newChild)
		n[0] = s[:start] + entries + s[end:]
		if full {
			sibling = n.split(end == len(s))
		}
		return change, sibling
	}
	n[0] = s[:start] + childEntry(least, held, index) + s[end:]
	if change < 0 && held <= maxLeafEntries/4 {
		n.shrink(start, end)
	}
	return change, nil
}

// adopt gives a place to the sibling split off the child at index. The two
// hold count records. It returns their entries, and whether the node is now
// over its limit.
func (n node) adopt(least string, index, count int, sibling node) (entries string, full bool) {
	free, vacancies := 0, 0
	for i := len(n) - 1; i > 0; i-- {
		if n[i] == nil {
			free = i
			vacancies++
		}
	}
	n[free] = sibling
	s := sibling[0].(string)
	moved := sibling.weigh(len(s))
	return childEntry(least, count-moved, index) + childEntry(s[headerSize:headerSize+int(s[2])], moved, free), vacancies == 1
}

// split moves the upper half of the entries to a new node. After an append it
// moves the last entry alone, so that tables keyed by id fill their nodes.
func (n node) split(appended bool) node {
	s := n[0].(string)
	cut := int(s[0])<<8 + int(s[1])
	for {
		next := cut + int(s[cut])<<8 + int(s[cut+1])
		if next == len(s) || (!appended && cut+next > len(s)) {
			break
		}
		cut = next
	}
	sibling := make(node, len(n))
	n[0], sibling[0] = s[:cut], s[cut:]
	for at := cut; len(n) > 1 && at < len(s); {
		at += int(s[at])<<8 + int(s[at+1])
		index := s[at-1]
		sibling[index], n[index] = n[index], nil
	}
	return sibling
}

// shrink drops the child at the entry s[start:end] if it is empty, and merges
// a small leaf into the one before it. Inner nodes are never merged: the depth
// stays logarithmic in the most that the table has held.
func (n node) shrink(start, end int) {
	s := n[0].(string)
	index, held := s[end-1], countAt(s, end)
	if held == 0 {
		n[0], n[index] = s[:start]+s[end:], nil
		return
	}
	child := n[index].(node)
	if start == 0 || len(child) > 1 {
		return
	}
	leftIndex, total := int(s[start-1]), countAt(s, start)+held
	if total > maxLeafEntries {
		return
	}
	left := n[leftIndex].(node)
	merged := left[0].(string) + child[0].(string)
	if len(merged) > maxLeafBytes {
		return
	}
	left[0] = merged
	n[0], n[index] = s[:start-5]+childEntry("", total, leftIndex)[headerSize:]+s[end:], nil
}
