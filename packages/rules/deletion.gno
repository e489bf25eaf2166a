package rules

import (
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/records/v0"
)

func DeletePost(c *call, postID uint64, reason string) {
	c.Authorize(loadReply(c, postID, "DeleteThread").Author)
	takeDown(c, reason)
}

func DeleteThread(c *call, threadID uint64, reason string) {
	c.Authorize(loadOpening(c, threadID).Author)
	takeDown(c, reason)
}

func takeDown(c *call, reason string) {
	post := c.Post
	if c.Actor != post.Author {
		impose(c, records.Removed, requiredReason(reason), []address{c.Actor})
		return
	}
	optionalReason(reason)
	if post.Deleted || post.Erased {
		requireVisible(c)
	}

	// Whatever its rank, the author acts as one.
	c.Rank, post.Deleted = records.Guest, true
	if k := cases.LiveCase(c.DB, post); k != nil {
		c.CaseID = k.ID
	} else {
		erase(c)
	}
	saveStatus(c)
	report(c, postEvent(c, "Deleted"), "")
}

// erase destroys the loaded post's text and repays what deposit it still
// holds. The caller saves its status.
func erase(c *call) {
	extras.Erase(c.DB, c.Thread, c.Post)
	pay(c, c.Post.Author, takeDeposits(c))
}

// takeDeposits takes the post's deposit, and the thread's if the post opens it.
func takeDeposits(c *call) int64 {
	amount := take(&c.Post.Deposit)
	if isOpening(c) {
		amount += take(&c.Thread.Deposit)
	}
	return amount
}
