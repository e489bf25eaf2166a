// Package views turns a route into what a reader may see of the forum.
// Packages pages and api only format what it gives them, so markdown and JSON
// cannot disagree about hiding. Its rules are in visibility.gno. The package
// only reads, and no view walks more than a fixed number of records.
package views
