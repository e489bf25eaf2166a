// Package flagsindex ranks flagged ids by the total weight of their flags. On
// a tie, the id that reached the score first ranks first. It knows nothing of
// what the ids stand for.
//
// Each operation takes O(log n), and a page O(log n + limit). A realm written
// for Teritori's flags_index package moves over by changing its import.
//
// An id can belong to a group, such as a board. It then ranks both among all
// ids and within its group.
//
// # Security
//
// The index does not know who is calling: the realm authenticates the flagger
// and chooses the weight. Whoever holds a *FlagsIndex can change it, so keep it
// in an unexported variable and never return it. What the methods return are
// copies.
package flagsindex
