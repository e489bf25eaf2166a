// Package store keeps typed records in ordered tables, at the least cost in
// stored bytes.
//
// The VM charges about 390 bytes for every object and 39 for every integer
// field, so a struct in a bptree costs over 1,500 bytes more than its text.
// Here a table is a counted B+ tree whose leaves are plain strings of packed
// records: a record costs its text and about 60 bytes, and a field that is
// zero costs nothing. Counts in the inner nodes give paging by position.
//
// # Layout
//
// Each [ … ] is one object on chain. A table has a tree of its earlier leaves,
// and apart from it the last leaf, so that appending rewrites no inner node.
//
//	DB     [ revision | table 1 | … | table 9 | a DB of the other tables ]
//	                      │
//	         tail, count, tree, least key of the tail
//	          │            │
//	          │   inner  [ bounds | least keys | children | stamp | child | child | … ]
//	          ▼                                                       │
//	leaf   [ bounds | entries | nil | stamp ] ◄───────────────────────┘
//
// A node's entries are one string, in order of their keys. Its bounds say where
// each starts, and its stamp is the revision of the last write under it.
//
//	bounds    0      9           23     31        one rune each
//	entries   │entry │entry      │entry │
//	children  index, count÷2¹⁵, count mod 2¹⁵     three runes for each child
//
// An entry is a key and a value. Only fields that are not zero are in a value.
//
//	key     number │ length, text │ …
//	value   size of header │ header: position, number, position, number, … │ texts
//
// Numbers are kept as runes, because the VM converts between a string and its
// runes natively. UTF-8 has no runes from 0xD800 on, so every offset and count
// must stay below that: bounds.gno has the limits, and the checks that hold them.
//
// # Security
//
// Whoever holds a DB can change it. A realm keeps its DB in an unexported
// variable and hands it only to packages that it imports. The package calls
// nothing but the Layout method of the records that it is given.
package store
