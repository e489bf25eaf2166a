// Package tables numbers the tables of the forum's DB. A package of constants
// alone is never loaded, so no call pays for them.
package tables
