// Package archive exports the forum's records as JSON, and imports them into a
// new forum. A record's fields are those of its Layout, less any that hold
// coins or belong to the old forum's DAOs. Lists, rosters, slugs and locks are
// derived, so they are rebuilt and not exported.
//
// # Security
//
// The lead who imports can write any history, as whoever deploys code can. It
// cannot write a deposit, a stake or a credit, so an imported forum owes nothing.
package archive
