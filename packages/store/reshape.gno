package store

// adopt makes child the entry at a position of an inner node, and splits the
// node if it is then overfull.
func (n node) adopt(at int, child node, least string) (sibling node, siblingLeast string) {
	index := leafSize
	for n[index] != nil {
		index++
	}
	n[index] = child
	children, count := []rune(n[childrenAt].(string)), rune(child.weigh(-1))
	n[childrenAt] = string(children[:3*at]) + string([]rune{rune(index), count >> halfBits, count & (1<<halfBits - 1)}) + string(children[3*at:])
	bounds := n.splice([]rune(n[boundsAt].(string)), at, at, least)
	if last := len(bounds) - 2; last < maxChildren && bounds[last] <= maxInnerBytes {
		return nil, ""
	}
	return n.split(bounds, at)
}

// graft adds a leaf of so many records after all others under a node.
func (n node) graft(leaf node, least string, count rune) (sibling node, siblingLeast string) {
	if n[childrenAt] == nil {
		return leaf, least
	}
	n[stampAt] = leaf[stampAt]
	children := []rune(n[childrenAt].(string))
	last := len(children) - 3
	sibling, siblingLeast = n[children[last]].(node).graft(leaf, least, count)
	return n.recount(children, last, count, sibling, siblingLeast)
}

// recount changes the count of the child whose runes start at i, and adopts the
// sibling that it has split off, if any.
func (n node) recount(children []rune, i int, change rune, child node, least string) (sibling node, siblingLeast string) {
	count := (children[i+1]<<halfBits | children[i+2]) + change
	if child != nil {
		count -= rune(child.weigh(-1))
	}
	children[i+1], children[i+2] = count>>halfBits, count&(1<<halfBits-1)
	if n[childrenAt] = string(children); child == nil {
		return nil, ""
	}
	return n.adopt(i/3+1, child, least)
}

func newRoot(left, right node, rightLeast string) node {
	root := make(node, innerSize)
	root[boundsAt], root[entriesAt], root[childrenAt], root[stampAt] = "\x00", "", "", right[stampAt]
	root.adopt(0, left, "\x00")
	root.adopt(1, right, rightLeast)
	return root
}

// split moves at most the upper half of a node's entries to a new one. It cuts
// after the entry just written if it can, so that a run of rising keys goes on at
// the end of a node, and fills it.
func (n node) split(bounds []rune, written int) (sibling node, least string) {
	entries, last := n[entriesAt].(string), len(bounds)-2
	cut := last
	for low := written + 1; low < cut; {
		if middle := (low + cut) >> 1; 2*bounds[middle] >= bounds[last] {
			cut = middle
		} else {
			low = middle + 1
		}
	}
	moved, start := append([]rune(nil), bounds[cut:]...), bounds[cut]
	for i := range moved {
		moved[i] -= start
	}
	sibling = make(node, len(n))
	sibling[stampAt] = n[stampAt]
	n[boundsAt], n[entriesAt] = string(bounds[:cut+1]), entries[:bounds[cut]]
	sibling[boundsAt], sibling[entriesAt] = string(moved), entries[bounds[cut]:]

	least = entries[bounds[cut]:bounds[cut+1]]
	if n[childrenAt] == nil {
		// The shortest start that is greater than the entry before. Their keys
		// differ, so it has no byte of a value.
		same, before := 0, entries[bounds[cut-1]:]
		for before[same] == least[same] {
			same++
		}
		return sibling, least[:same+1]
	}
	children := []rune(n[childrenAt].(string))
	n[childrenAt], sibling[childrenAt] = string(children[:3*cut]), string(children[3*cut:])
	for i := 3 * cut; i < len(children); i += 3 {
		sibling[children[i]], n[children[i]] = n[children[i]], nil
	}
	return sibling, least
}

// shrink drops the child at a position if it is empty, and merges a small leaf
// into the one before it. Inner nodes are never merged: the depth stays
// logarithmic in the most that the table has held.
func shrink(n node, bounds []rune, at int) {
	children, i := []rune(n[childrenAt].(string)), 3*at
	if count := children[i+2]; count > 0 {
		if at == 0 || children[i-2] > 0 || children[i-1]+count > maxLeafEntries || !merge(n[children[i-3]].(node), n[children[i]].(node)) {
			return
		}
		children[i-1] += count
	}
	n[children[i]] = nil
	n[childrenAt] = string(children[:i]) + string(children[i+3:])
	n.splice(bounds, at, at+1, "")
}

// merge appends a leaf's entries to another's, if they fit.
func merge(left, right node) bool {
	entries, added := left[entriesAt].(string), right[entriesAt].(string)
	if left[childrenAt] != nil || right[childrenAt] != nil || len(entries)+len(added) > maxLeafBytes {
		return false
	}
	bounds := []rune(right[boundsAt].(string))[1:]
	for i := range bounds {
		bounds[i] += rune(len(entries))
	}
	left[boundsAt], left[entriesAt] = left[boundsAt].(string)+string(bounds), entries+added
	return true
}
