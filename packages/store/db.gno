package store

// A DB is a set of tables, numbered from 1. Element 0 is its revision; then
// each table has its root node and its record count.
type DB []any

// New returns an empty DB of the given number of tables.
func New(tables int) DB {
	db := make(DB, 1+2*tables)
	db[0] = 0
	return db
}

// Revision rises with every Save and Delete.
func (db DB) Revision() uint64 {
	return uint64(db[0].(int))
}

// Load fills the zero fields of a record whose key is set. It reports whether
// the record exists.
func (db DB) Load(record Record) bool {
	table, key, fields := record.Layout()
	root, used := db[2*table-1].(node)
	if !used {
		return false
	}
	entry := root.get(encode(key, false))
	if entry == "" {
		return false
	}
	decode(entry[headerSize+int(entry[2]):], fields, true)
	return true
}

// Save adds the record or replaces the one with its key.
func (db DB) Save(record Record) {
	table, keyFields, fields := record.Layout()
	key := encode(keyFields, false)
	db.put(table, key, newEntry(key, encode(fields, true)))
}

// Delete removes the record with this key, if there is one.
func (db DB) Delete(record Record) {
	table, key, _ := record.Layout()
	db.put(table, encode(key, false), "")
}

func (db DB) put(table int, key, entry string) {
	root, used := db[2*table-1].(node)
	if !used {
		root = node{""}
		db[2*table-1] = root
	}
	count := int(db.Len(table))
	change, sibling := root.put(key, entry, count)
	count += change
	if count == 0 {
		db[2*table-1] = nil
	} else if sibling != nil {
		parent := make(node, 1+maxChildren+1)
		parent[1] = root
		parent[0], _ = parent.adopt("", 1, count, sibling)
		db[2*table-1] = parent
	}
	db[0], db[2*table] = db[0].(int)+1, count
}

// Len is the number of records in a table.
func (db DB) Len(table int) uint64 {
	count, _ := db[2*table].(int)
	return uint64(count)
}

// Span returns the positions in its table, from up to but not including to,
// of the records whose first n key fields equal those of probe. If there is
// none, both are where one would go.
func (db DB) Span(probe Record, n int) (from, to uint64) {
	table, key, _ := probe.Layout()
	root, used := db[2*table-1].(node)
	if !used {
		return 0, 0
	}
	prefix := encode(key[:2*n], false)
	return uint64(root.rank(prefix)), uint64(root.rank(prefix + "\xff"))
}

// Position is the number of records in its table whose key is less than that
// of probe.
func (db DB) Position(probe Record) uint64 {
	table, key, _ := probe.Layout()
	root, used := db[2*table-1].(node)
	if !used {
		return 0
	}
	return uint64(root.rank(encode(key, false)))
}

// Rows returns a table's rows at positions from up to, but not including, to.
func (db DB) Rows(table int, from, to uint64) []Row {
	if size := db.Len(table); to > size {
		to = size
	}
	if from >= to {
		return nil
	}
	return db[2*table-1].(node).collect(int(from), int(to), nil)
}

// Match returns the first limit rows whose first n key fields equal those of
// probe.
func (db DB) Match(probe Record, n int, limit uint64) []Row {
	table, _, _ := probe.Layout()
	from, to := db.Span(probe, n)
	if to-from > limit {
		to = from + limit
	}
	return db.Rows(table, from, to)
}
