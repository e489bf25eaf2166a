package store

// A DB is a set of tables, numbered from 1. A call that uses only the first
// nine neither reads nor rewrites the others, so number the busiest first.
type DB []any

const (
	tableSize, nearTables = 4, 9
	farAt                 = 1 + tableSize*nearTables

	// Offsets from tableSize times the table's number.
	tailAt     = -3
	countAt    = -2 // of its records
	treeAt     = -1 // the root
	boundaryAt = 0  // a lower bound for the keys of the tail
)

// New returns an empty DB of the given number of tables.
func New(tables int) DB {
	db := make(DB, farAt+1)
	db[0] = 0
	if tables > nearTables {
		db[farAt] = make(DB, 1+tableSize*(tables-nearTables))
	}
	return db
}

// locate returns the DB that has a table's elements, and where they are.
func (db DB) locate(table int) (holder DB, at int) {
	if table > nearTables {
		return db[farAt].(DB), tableSize * (table - nearTables)
	}
	return db, tableSize * table
}

// Revision rises with every Save and Delete.
func (db DB) Revision() uint64 {
	return uint64(db[0].(int))
}

// Len is the number of records in a table.
func (db DB) Len(table int) uint64 {
	db, at := db.locate(table)
	count, _ := db[at+countAt].(int)
	return uint64(count)
}

// Load fills the zero fields of a record whose key is set. It reports whether
// the record exists.
func (db DB) Load(record Record) bool {
	table, keyFields, fields := record.Layout()
	key := pairs(keyFields).encodeKey()
	db, at := db.locate(table)
	var leaf node
	if boundary, _ := db[at+boundaryAt].(string); key >= boundary {
		leaf, _ = db[at+tailAt].(node)
	} else {
		leaf, _ = db[at+treeAt].(node).descend(key, false)
	}
	if leaf == nil {
		return false
	}
	_, _, entry := leaf.find(key)
	if entry != "" {
		pairs(fields).decode(entry[len(key):])
	}
	return entry != ""
}

// Save adds the record or replaces the one with its key.
func (db DB) Save(record Record) {
	table, keyFields, fields := record.Layout()
	key := pairs(keyFields).encodeKey()
	entry := key + pairs(fields).encode()
	if len(entry) > maxEntryBytes {
		panic("store: a record is over 50,000 bytes")
	}
	if len(key) > maxKeyBytes {
		panic("store: a key is over 3,000 bytes")
	}
	db.put(table, key, entry)
}

// Delete removes the record with this key, if there is one.
func (db DB) Delete(record Record) {
	table, key, _ := record.Layout()
	db.put(table, pairs(key).encodeKey(), "")
}

func (db DB) put(table int, key, entry string) {
	revision, writable := db[0].(int)
	if !writable {
		panic(db[0])
	}
	revision++
	db[0] = revision
	db, at := db.locate(table)
	if db[at+tailAt] == nil {
		db[at+tailAt], db[at+countAt] = node{"\x00", "", nil, 0}, 0
	}
	var change int
	var sibling node
	var least string
	if boundary, _ := db[at+boundaryAt].(string); key >= boundary {
		tail := db[at+tailAt].(node)
		if change, sibling, least = tail.put(key, entry, revision); sibling != nil {
			root, _ := db[at+treeAt].(node)
			if root == nil {
				root = tail
			} else if right, rightLeast := root.graft(tail, boundary, rune(tail.weigh(-1))); right != nil {
				root = newRoot(root, right, rightLeast)
			}
			db[at+treeAt], db[at+tailAt], db[at+boundaryAt] = root, sibling, least
		}
	} else {
		root := db[at+treeAt].(node)
		if change, sibling, least = root.put(key, entry, revision); sibling != nil {
			db[at+treeAt] = newRoot(root, sibling, least)
		} else if root[boundsAt] == "\x00" {
			db[at+treeAt], db[at+boundaryAt] = nil, nil
			db[at+tailAt].(node)[stampAt] = revision
		}
	}
	count := db[at+countAt].(int) + change
	if count >= maxRecords {
		panic("store: the table is full")
	}
	db[at+countAt] = count
}
