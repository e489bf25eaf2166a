// Package records is the forum's core data: the records that every post
// touches, and the functions that keep their lists and counters in step. It
// decides nothing about who may do what.
//
// Each other subject has its records in a folder below. The names in a Layout are
// the field names of the export format.
package records
