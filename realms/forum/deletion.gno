package forum

import (
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/records/v0"
)

// DeletePost erases the caller's own reply and repays its deposit. On another's
// reply it is a ruling that removes it, and needs a reason.
func DeletePost(cur realm, postID uint64, reason string) {
	c := begin(cur, "DeletePost")
	c.authorize(loadReply(c, postID, "DeleteThread").Author)
	takeDown(c, reason)
}

// DeleteThread is DeletePost for a thread. Its author erases the title and the
// opening post and closes it; other people's replies stay.
func DeleteThread(cur realm, threadID uint64, reason string) {
	c := begin(cur, "DeleteThread")
	c.authorize(loadOpening(c, threadID).Author)
	takeDown(c, reason)
}

func takeDown(c *call, reason string) {
	post := c.post
	if c.actor != post.Author {
		impose(c, records.Removed, requiredReason(reason), []address{c.actor})
		return
	}
	optionalReason(reason)
	if post.Deleted || post.Erased {
		requireVisible(c)
	}

	// Whatever its rank, the author acts as one.
	c.rank, post.Deleted = records.Guest, true
	if k := cases.LiveCase(db, post); k != nil {
		c.caseID = k.ID
	} else {
		erase(c)
	}
	saveStatus(c)
	report(c, postEvent(c, "Deleted"), "")
}

// erase destroys the loaded post's text and repays what deposit it still
// holds. The caller saves its status.
func erase(c *call) {
	extras.Erase(db, c.thread, c.post)
	pay(c, c.post.Author, takeDeposits(c))
}

// takeDeposits takes the post's deposit, and the thread's if the post opens it.
func takeDeposits(c *call) int64 {
	amount := take(&c.post.Deposit)
	if isOpening(c) {
		amount += take(&c.thread.Deposit)
	}
	return amount
}
