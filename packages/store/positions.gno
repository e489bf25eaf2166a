package store

// Span returns the positions in its table, from up to but not including to,
// of the records whose first n key fields equal those of probe. If there is
// none, both are where one would go.
func Span(db DB, probe Record, n int) (from, to uint64) {
	table, key, _ := probe.Layout()
	prefix := pairs(key[:2*n]).encodeKey()
	return rank(db, table, prefix), rank(db, table, prefix+"\xff")
}

// Position is the number of records in its table whose key is less than that
// of probe.
func Position(db DB, probe Record) uint64 {
	table, key, _ := probe.Layout()
	return rank(db, table, pairs(key).encodeKey())
}

func rank(db DB, table int, key string) uint64 {
	size := db.Len(table)
	db, at := db.locate(table)
	if boundary, _ := db[at+boundaryAt].(string); key < boundary {
		leaf, before := db[at+treeAt].(node).descend(key, true)
		_, _, position := leaf.search(key, 0)
		return uint64(before + position)
	}
	tail, used := db[at+tailAt].(node)
	if !used {
		return 0
	}
	_, count, position := tail.search(key, 0)
	return size - uint64(count-position)
}

// Rows returns a table's rows at positions from up to, but not including, to.
func Rows(db DB, table int, from, to uint64) (rows []Row) {
	size := db.Len(table)
	db, at := db.locate(table)
	if to > size {
		to = size
	}
	if from >= to {
		return nil
	}
	inTree := 0
	if root, used := db[at+treeAt].(node); used {
		inTree, rows = root.weigh(-1), collect(root, int(from), int(to), nil)
	}
	if int(to) > inTree {
		rows = collect(db[at+tailAt].(node), int(from)-inTree, int(to)-inTree, rows)
	}
	return rows
}

// Match returns the first limit rows whose first n key fields equal those of
// probe.
func Match(db DB, probe Record, n int, limit uint64) []Row {
	table, _, _ := probe.Layout()
	from, to := Span(db, probe, n)
	if to-from > limit {
		to = from + limit
	}
	return Rows(db, table, from, to)
}

// collect appends the entries at positions from up to, but not including, to.
func collect(n node, from, to int, rows []Row) []Row {
	if n[childrenAt] == nil {
		bounds, entries := []rune(n[boundsAt].(string)), n[entriesAt].(string)
		if from < 0 {
			from = 0
		}
		for count := len(bounds) - 1; from < to && from < count; from++ {
			rows = append(rows, entries[bounds[from]:bounds[from+1]])
		}
		return rows
	}
	children := []rune(n[childrenAt].(string))
	for i, size := 0, len(children); i < size && to > 0; i += 3 {
		count := int(children[i+1]<<halfBits | children[i+2])
		if from < count {
			rows = collect(n[children[i]].(node), from, to, rows)
		}
		from, to = from-count, to-count
	}
	return rows
}
