// Package coins moves what the forum holds: deposits, stakes, tips, credit and
// the treasury.
package coins
