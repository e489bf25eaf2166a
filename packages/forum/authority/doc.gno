// Package authority says who may do what in the forum. RuleFor is the one
// table; the realm's writes, its Can function and the pages all consult it.
// The package only reads.
package authority
