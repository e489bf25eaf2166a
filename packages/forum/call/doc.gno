// Package call is one use of a function of the forum: who makes it, on what,
// whether they may, and how it is reported.
//
// The packages beside this one say what each function does, and all read the
// same way: load the target, Authorize, check the arguments, change records,
// report. A function there has the name and the parameters of the realm's, where
// it is documented. A refusal aborts the transaction.
//
// # Security
//
// A Call holds the forum's DB and can send its coins. Only the realm makes one
// that does, and it hands it only to the forum's own packages. Those have no
// state, so another realm that imports them can change nothing but its own records.
package call
