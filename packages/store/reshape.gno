package store

// adopt makes child the entry at a position of an inner node, and splits the
// node if it is then overfull.
func adopt(n node, at int, child node, least string) (sibling node, siblingLeast string) {
	index := leafSize
	for n[index] != nil {
		index++
	}
	n[index] = child
	children, count := []rune(n[childrenAt].(string)), rune(child.weigh(-1))
	n[childrenAt] = string(children[:3*at]) + string([]rune{rune(index), count >> halfBits, count & (1<<halfBits - 1)}) + string(children[3*at:])
	bounds := n.splice([]rune(n[boundsAt].(string)), at, at, least)
	if len(bounds)-1 <= maxChildren {
		return nil, ""
	}
	return split(n, bounds, at == maxChildren)
}

// graft adds a leaf after all others, and returns the root of the tree.
func graft(root, leaf node, least string) node {
	if root == nil {
		return leaf
	}
	if sibling, siblingLeast := graftBelow(root, leaf, least); sibling != nil {
		return newRoot(root, sibling, siblingLeast)
	}
	return root
}

func graftBelow(n, leaf node, least string) (sibling node, siblingLeast string) {
	if n[childrenAt] == nil {
		return leaf, least
	}
	n[stampAt] = leaf[stampAt]
	children := []rune(n[childrenAt].(string))
	last := len(children) - 3
	child := n[children[last]].(node)
	sibling, siblingLeast = graftBelow(child, leaf, least)
	count := rune(child.weigh(-1))
	n[childrenAt] = string(append(children[:last+1], count>>halfBits, count&(1<<halfBits-1)))
	if sibling == nil {
		return nil, ""
	}
	return adopt(n, len(children)/3, sibling, siblingLeast)
}

func newRoot(left, right node, rightLeast string) node {
	root := make(node, innerSize)
	root[boundsAt], root[entriesAt], root[childrenAt], root[stampAt] = "\x00", "", "", right[stampAt]
	adopt(root, 0, left, "\x00")
	adopt(root, 1, right, rightLeast)
	return root
}

// split moves the upper half of a node's entries to a new one. After an append
// it moves the last entry alone, so that tables keyed by id fill their nodes.
func split(n node, bounds []rune, appended bool) (sibling node, least string) {
	entries, last := n[entriesAt].(string), len(bounds)-2
	cut := last
	for low := 1; !appended && low < cut; {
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
