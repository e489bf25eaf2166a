// Package records is the forum's core data: the records that every post
// touches, and the functions that keep their lists and counters in step. It
// decides nothing about who may do what.
//
// The VM loads all of a package's types when any part of it is used, so the
// records that few calls need are apart, in extras, cases and modlog. The
// names in a Layout are the field names of the export format.
package records
