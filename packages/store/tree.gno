package store

// A node is a leaf or an inner node, as drawn in doc.gno. No key is a prefix of
// another, so a leaf's entries order as their keys do. An inner node's first
// entry is never read. Children keep their index for life, because the VM
// rewrites every object that moves.
type node []any

const (
	boundsAt, entriesAt, childrenAt, stampAt = 0, 1, 2, 3

	leafSize  = stampAt + 1
	innerSize = leafSize + maxChildren + 1
)

// search returns the node's bounds, its number of entries, and the first entry
// from low on that is not less than key.
func (n node) search(key string, low int) (bounds []rune, count, at int) {
	bounds, entries := []rune(n[boundsAt].(string)), n[entriesAt].(string)
	count = len(bounds) - 1
	for high := count; low < high; {
		if at = (low + high) >> 1; entries[bounds[at]:bounds[at+1]] < key {
			low = at + 1
		} else {
			high = at
		}
	}
	return bounds, count, low
}

// find is search in a leaf. The entry is that of key, or "".
func (n node) find(key string) (bounds []rune, at int, entry string) {
	bounds, count, at := n.search(key, 0)
	if at < count {
		// No value starts with 0xff, so only key's own entry is less than this.
		if entry = n[entriesAt].(string)[bounds[at]:bounds[at+1]]; entry >= key+"\xff" {
			entry = ""
		}
	}
	return bounds, at, entry
}

// descend returns the leaf that covers key and, if asked to count, how many
// records come before that leaf.
func (n node) descend(key string, counting bool) (leaf node, before int) {
	for key += "\x00"; n[childrenAt] != nil; {
		_, _, next := n.search(key, 1)
		if counting {
			before += n.weigh(next - 1)
		}
		n = n[[]rune(n[childrenAt].(string))[3*next-3]].(node)
	}
	return n, before
}

// weigh counts the records under the first limit entries, or under all if
// limit is negative.
func (n node) weigh(limit int) (count int) {
	if n[childrenAt] == nil {
		return len([]rune(n[boundsAt].(string))) - 1
	}
	children := []rune(n[childrenAt].(string))
	for i, size := 0, len(children); i < size && i != 3*limit; i += 3 {
		count += int(children[i+1]<<halfBits | children[i+2])
	}
	return count
}

// put stores entry under key, or removes key if entry is "". It returns the
// change in the number of records and, if the node outgrew its limits, a new
// right sibling and a lower bound for that one's keys.
func (n node) put(key, entry string, revision int) (change int, sibling node, least string) {
	n[stampAt] = revision
	if n[childrenAt] == nil {
		bounds, at, old := n.find(key)
		end := at + 1
		switch {
		case old == entry:
			return 0, nil, ""
		case old == "":
			change, end = 1, at
		case entry == "":
			change = -1
		}
		bounds = n.splice(bounds, at, end, entry)
		if last := len(bounds) - 2; last >= maxLeafEntries || (last > 0 && bounds[last] > maxLeafBytes) {
			sibling, least = n.split(bounds, at)
		}
		return change, sibling, least
	}

	bounds, _, next := n.search(key+"\x00", 1)
	children, i := []rune(n[childrenAt].(string)), 3*next-3
	if change, sibling, least = n[children[i]].(node).put(key, entry, revision); change == 0 && sibling == nil {
		return 0, nil, ""
	}
	sibling, least = n.recount(children, i, rune(change), sibling, least)
	if change < 0 && children[i+1] == 0 && children[i+2] <= maxLeafEntries/4 {
		// Deleting the key again stamps the leaf that has taken over its place.
		if shrink(n, bounds, next-1); n[childrenAt] != "" {
			n.put(key, "", revision)
		}
	}
	return change, sibling, least
}

// splice replaces the entries from up to to by entry, or by none if it is "".
// It returns the new bounds, which an overfull node cannot store: split it.
func (n node) splice(bounds []rune, from, to int, entry string) []rune {
	entries, end := n[entriesAt].(string), bounds[from]+rune(len(entry))
	n[entriesAt] = entries[:bounds[from]] + entry + entries[bounds[to]:]
	after := bounds[to+1:]
	if shift := end - bounds[to]; shift != 0 {
		for i := range after {
			after[i] += shift
		}
	}
	spliced := bounds[: from+1 : from+1]
	if entry != "" {
		spliced = append(spliced, end)
	}
	spliced = append(spliced, after...)
	n[boundsAt] = string(spliced)
	return spliced
}
