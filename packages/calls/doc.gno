// Package calls is one use of a function of the forum: who makes it, on what,
// and whether they may. It also has the whole path of a new post, so that
// posting loads nothing of package rules.
//
// The VM charges about 70k gas for the first use of a function and 15k for a
// method, used or not. So what every post runs is a method, and the rest is not.
//
// # Security
//
// A Call holds the forum's DB and can send its coins. Only the realm makes one
// that does, and it hands it to nothing but this package and package rules.
package calls
