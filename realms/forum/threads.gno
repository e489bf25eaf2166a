package forum

import (
	"gno.land/p/gnoforum/forum/polls/v0"
	"gno.land/p/gnoforum/forum/posting/v0"
	"gno.land/p/gnoforum/forum/threads/v0"
)

// CreateThread starts a thread. It takes thread_deposit and post_deposit.
func CreateThread(cur realm, categoryID uint64, title, text string) (threadID uint64) {
	return posting.CreateThread(begin(cur, "CreateThread"), categoryID, title, text)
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

// Repost starts a thread that points at another, with a comment that may be
// blank. It copies nothing, and takes the deposits of a thread.
func Repost(cur realm, threadID, categoryID uint64, comment string) uint64 {
	return posting.Repost(begin(cur, "Repost"), threadID, categoryID, comment)
}

// AcceptAnswer marks a reply as its thread's answer; 0 clears the mark.
func AcceptAnswer(cur realm, threadID, postID uint64) {
	threads.AcceptAnswer(begin(cur, "AcceptAnswer"), threadID, postID)
}

// SetThreadTags gives a thread a list of its community's tags. A blank clears them.
func SetThreadTags(cur realm, threadID uint64, tags string) {
	threads.SetThreadTags(begin(cur, "SetThreadTags"), threadID, tags)
}
