// Package cases stores what happened in moderation: flags, rulings, appeals and
// the votes that are under way. A File gathers those of one post, and works out
// from them alone how it stands and what its case waits for. Package moderation
// adds to them.
package cases
