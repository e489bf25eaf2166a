// Package store keeps typed records in ordered tables, at the least cost in
// stored bytes.
//
// The VM charges about 390 bytes for every object and 39 for every integer
// field, so a struct in a bptree costs over 1,500 bytes more than its text.
// Here a table is a counted B+ tree whose leaves are plain strings of packed
// records: a record costs its text and about 60 bytes, and a field that is
// zero costs nothing. Counts in the inner nodes give paging by position.
//
// # Security
//
// Whoever holds a DB can change it. A realm keeps its DB in an unexported
// variable and hands it only to packages that it imports. The package calls
// nothing but the Layout method of the records that it is given.
package store
