// Package cases holds the forum's cases and what can be worked out from them
// alone: whether one is live, what a flag weighs, and whether a DAO has room
// for another proposal. Package rules moves a case from status to status.
package cases
