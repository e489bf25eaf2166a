package forum

import "gno.land/p/gnoforum/forum/moderation/v0"

// FlagPost asks moderators to look at a post, or at the thread that it opens.
// It takes flag_deposit.
func FlagPost(cur realm, postID uint64, reason string) (caseID uint64) {
	return moderation.FlagPost(begin(cur, "FlagPost"), postID, reason)
}

// ModeratePost hides a reply, reversibly. On a removed one it replaces the removal.
func ModeratePost(cur realm, postID uint64, reason string) {
	moderation.ModeratePost(begin(cur, "ModeratePost"), postID, reason)
}

// ModerateThread hides a thread with its title and replies, reversibly.
func ModerateThread(cur realm, threadID uint64, reason string) {
	moderation.ModerateThread(begin(cur, "ModerateThread"), threadID, reason)
}

// RestorePost shows a hidden or removed reply again.
func RestorePost(cur realm, postID uint64, reason string) {
	moderation.RestorePost(begin(cur, "RestorePost"), postID, reason)
}

// RestoreThread shows a hidden or removed thread again.
func RestoreThread(cur realm, threadID uint64, reason string) {
	moderation.RestoreThread(begin(cur, "RestoreThread"), threadID, reason)
}

// DismissFlags ends a post's open case in its favour.
func DismissFlags(cur realm, postID uint64, reason string) {
	moderation.DismissFlags(begin(cur, "DismissFlags"), postID, reason)
}

// Appeal asks the court to overturn the rulings of a case that it has not yet
// decided on. It is for the author, and takes appeal_deposit.
func Appeal(cur realm, caseID uint64, statement string) (proposalID int) {
	return moderation.Appeal(begin(cur, "Appeal"), caseID, statement)
}

// Settle ends a case that can no longer be appealed or has lapsed, moves its
// coins and updates its flaggers' records. It returns how many flags are left
// for another call.
func Settle(cur realm, caseID uint64) (left int) {
	return moderation.Settle(begin(cur, "Settle"), caseID)
}

// WarnAuthor sends a post's author a warning, and logs it. It opens no case.
func WarnAuthor(cur realm, postID uint64, reason string) {
	moderation.WarnAuthor(begin(cur, "WarnAuthor"), postID, reason)
}

// ModerateAuthor hides a batch of an account's posts in a community, newest
// first. Start from 0, and go on from what it returns until that is 0.
func ModerateAuthor(cur realm, communityID uint64, account string, fromPostID uint64, reason string) (nextPostID uint64) {
	return moderation.ModerateAuthor(begin(cur, "ModerateAuthor"), communityID, account, fromPostID, reason)
}

// RestoreAuthor undoes ModerateAuthor, in batches likewise.
func RestoreAuthor(cur realm, communityID uint64, account string, fromPostID uint64, reason string) (nextPostID uint64) {
	return moderation.RestoreAuthor(begin(cur, "RestoreAuthor"), communityID, account, fromPostID, reason)
}

// Redact blanks the free text of "log/{id}", "case/{id}/flag/{n}" or
// "case/{id}/appeal". The entry stays, and says who redacted it.
func Redact(cur realm, subject, reason string) {
	moderation.Redact(begin(cur, "Redact"), subject, reason)
}
