// Package authority says who may do what in the forum. RuleFor is the one
// table; the realm's writes, its Can function and the pages all consult it.
// The package only reads. The table and its application share a file, because
// the VM charges every call for each file that it touches.
package authority
