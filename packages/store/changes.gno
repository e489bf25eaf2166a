package store

// Changed finds the first run of a table's positions, from the given one on,
// that may have been written to after a revision. A record that was deleted
// since lay between the two neighbours of some such run, which may be empty.
func Changed(db DB, table int, since, position uint64) (from, to uint64, found bool) {
	size := db.Len(table)
	db, at := db.locate(table)
	if root, used := db[at+treeAt].(node); used {
		if from, to, found = firstChanged(root, since, 0, position); found {
			return from, to, true
		}
	}
	tail, used := db[at+tailAt].(node)
	if !used || uint64(tail[stampAt].(int)) <= since {
		return 0, 0, false
	}
	if from = size - uint64(tail.weigh(-1)); from < position {
		from = position
	}
	return from, size, from <= size
}

// firstChanged is Changed under a node whose first record is at start.
func firstChanged(n node, since, start, position uint64) (from, to uint64, found bool) {
	if uint64(n[stampAt].(int)) <= since {
		return 0, 0, false
	}
	if n[childrenAt] == nil {
		if from, to = start, start+uint64(n.weigh(-1)); from < position {
			from = position
		}
		return from, to, from < to
	}
	children := []rune(n[childrenAt].(string))
	for i := 0; i < len(children) && !found; i += 3 {
		end := start + uint64(children[i+1]<<halfBits|children[i+2])
		if end > position {
			from, to, found = firstChanged(n[children[i]].(node), since, start, position)
		}
		start = end
	}
	return from, to, found
}
