// Package input reads arguments as people type them. Each reader takes the
// name of the field, and its error names the field, the value and the remedy
// on one line. A value that has one meaning is taken, and one that has two is
// refused. What shows as nothing is empty.
//
// The standard library is avoided on the path of an ordinary post:
// utf8.ValidString alone costs 1.9M gas a KB, and the check here about 0.1M.
package input
