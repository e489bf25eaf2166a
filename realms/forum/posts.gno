package forum

import (
	"gno.land/p/gnoforum/forum/attachments/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/moderation/v0"
	"gno.land/p/gnoforum/forum/posting/v0"
	"gno.land/p/gnoforum/forum/reactions/v0"
)

// CreatePost replies in a thread, to the post replyTo unless that is 0. It
// takes post_deposit.
func CreatePost(cur realm, threadID, replyTo uint64, text string) (postID uint64) {
	return posting.Reply(begin(cur, "CreatePost"), threadID, replyTo, text, false)
}

// CreateFinalPost is CreatePost for a post that can never be edited. It takes
// no deposit.
func CreateFinalPost(cur realm, threadID, replyTo uint64, text string) (postID uint64) {
	return posting.Reply(begin(cur, "CreateFinalPost"), threadID, replyTo, text, true)
}

// EditPost gives a post a new text. Every version stays readable.
func EditPost(cur realm, postID uint64, text string) {
	posting.EditPost(begin(cur, "EditPost"), postID, text)
}

// EditThreadTitle gives a thread a new title. Earlier ones stay readable.
func EditThreadTitle(cur realm, threadID uint64, title string) {
	posting.EditThreadTitle(begin(cur, "EditThreadTitle"), threadID, title)
}

// ReleasePost gives up editing a post, for its deposit. The text stays. Once
// post_lifetime has passed since both the thread's deletion and the last edit,
// anyone may, and gets the deposit.
func ReleasePost(cur realm, postID uint64) {
	coins.ReleasePost(begin(cur, "ReleasePost"), postID)
}

// ReleaseThread is ReleasePost for a thread and its opening post. The thread
// stays readable and takes no more replies.
func ReleaseThread(cur realm, threadID uint64) {
	coins.ReleaseThread(begin(cur, "ReleaseThread"), threadID)
}

// DeletePost erases the caller's own reply and repays its deposit. On another's
// reply it is a ruling that removes it, and needs a reason.
func DeletePost(cur realm, postID uint64, reason string) {
	posting.DeletePost(begin(cur, "DeletePost"), postID, reason)
}

// DeleteThread is DeletePost for a thread. Its author erases the title and the
// opening post and closes it; other people's replies stay.
func DeleteThread(cur realm, threadID uint64, reason string) {
	posting.DeleteThread(begin(cur, "DeleteThread"), threadID, reason)
}

// React sets the caller's reaction to a post, from 1 to 8; 0 withdraws it.
func React(cur realm, postID uint64, value int) {
	reactions.React(begin(cur, "React"), postID, value)
}

// Attach adds a reference to a file, at an https or ipfs URL, to a post.
// Indexes count from 1 and are never used twice.
func Attach(cur realm, postID uint64, url, name, mediaType string) (index int) {
	return attachments.Attach(begin(cur, "Attach"), postID, url, name, mediaType)
}

// SetAttachmentArchived takes an attachment off the post's pages, reversibly.
func SetAttachmentArchived(cur realm, postID uint64, index int, archived bool) {
	attachments.SetAttachmentArchived(begin(cur, "SetAttachmentArchived"), postID, index, archived)
}

// DeleteAttachment erases an attachment for good.
func DeleteAttachment(cur realm, postID uint64, index int) {
	attachments.DeleteAttachment(begin(cur, "DeleteAttachment"), postID, index)
}

// SetNSFW labels a post, which keeps it out of lists, feeds and search. Its
// author may set the label; only posts.label clears it.
func SetNSFW(cur realm, postID uint64, nsfw bool, reason string) {
	moderation.SetNSFW(begin(cur, "SetNSFW"), postID, nsfw, reason)
}
