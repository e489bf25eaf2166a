// Package moderation takes a post from its first flag or ruling, through the
// DAO's votes and the court's, to the settlement of its case.
package moderation
