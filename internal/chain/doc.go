// Package chain sends transactions and queries to a gno.land node.
//
// It rides out a bad network so that its callers need not. A query is repeated
// until it is answered or the client's patience ends. A transaction takes
// effect at most once, however often it is broadcast, because it keeps its
// sequence number until the chain shows what became of it; a journal carries
// that over to the next run. Sending ends in one of four ways:
//
//	nil           it took effect
//	*Refusal      the chain turned it down
//	*Unconfirmed  it left, and its outcome is not known
//	another error it had no effect
package chain
