package forum

import (
	"gno.land/p/gnoforum/forum/polls/v0"
	"gno.land/p/gnoforum/forum/posting/v0"
	"gno.land/p/gnoforum/forum/threads/v0"
)

// CreateThread starts a thread. It takes thread_deposit and post_deposit.
func CreateThread(cur realm, categoryID uint64, title, text string) (threadID uint64) {
	return posting.StartThread(begin(cur, "CreateThread"), categoryID, title, text, false)
}

// MoveThread moves a thread to another category of its community.
func MoveThread(cur realm, threadID, categoryID uint64) {
	threads.MoveThread(begin(cur, "MoveThread"), threadID, categoryID)
}

// SetThreadArchived stops, or allows again, what members do in a thread. It
// stays listed and counted.
func SetThreadArchived(cur realm, threadID uint64, archived bool) {
	threads.SetThreadArchived(begin(cur, "SetThreadArchived"), threadID, archived)
}

// SetStickiedThreads replaces a category's stickies by a list of its visible
// threads. A blank clears them.
func SetStickiedThreads(cur realm, categoryID uint64, threadIDs string) {
	threads.SetStickiedThreads(begin(cur, "SetStickiedThreads"), categoryID, threadIDs)
}

// PinThread puts a thread first among its category's stickies, or takes it off.
func PinThread(cur realm, threadID uint64, pinned bool) {
	threads.PinThread(begin(cur, "PinThread"), threadID, pinned)
}

// CreatePoll is CreateThread with a poll. The options are one a line or, on a
// single line, split by "|".
func CreatePoll(cur realm, categoryID uint64, title, text, question, options, duration string) (threadID uint64) {
	return polls.CreatePoll(begin(cur, "CreatePoll"), categoryID, title, text, question, options, duration)
}

// VoteOnPoll casts the caller's one, final vote. Options count from 1.
func VoteOnPoll(cur realm, threadID uint64, option int) {
	polls.VoteOnPoll(begin(cur, "VoteOnPoll"), threadID, option)
}
