// Package moderation takes a post from its first flag or ruling, through the
// DAO's votes and the court's, to the settlement of its case.
//
// Its functions only add to what happened, or lift a ruling. What that makes of a
// post is derived in cases.File, and written in one place, door.gno. So is every
// other change to what a reader sees of a post.
package moderation
