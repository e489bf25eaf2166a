package threads

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

func AcceptAnswer(c *call.Call, threadID, postID uint64) {
	thread := loadToCurate(c, threadID)
	switch {
	case postID == thread.Answer && postID == 0:
		call.Refuse("thread " + call.Decimal(threadID) + " has no accepted answer")
	case postID == thread.Answer:
		call.Refuse("post " + call.Decimal(postID) + " is already the accepted answer")
	case postID == 0:
		thread.Answer = 0
		c.DB.Save(thread)
		c.Report("AnswerCleared", "")
		return
	}
	post := c.LoadPost(postID)
	if post.Thread != threadID || c.IsOpening() {
		call.Refuse("post " + call.Decimal(postID) + " is not a reply in thread " + call.Decimal(threadID))
	}
	c.RequireVisible()

	thread.Answer = postID
	c.DB.Save(thread)
	c.Report("AnswerAccepted", "")
	call.Notify(c, post.Author, inbox.Accepted, 0)
}

// loadToCurate loads a visible thread for its author or a moderator.
func loadToCurate(c *call.Call, threadID uint64) *records.Thread {
	thread := c.LoadThread(threadID)
	c.Authorize(thread.Author)
	if thread.Status() != records.Visible {
		call.Refuse("thread " + call.Decimal(threadID) + " is " + records.StatusName(thread.Status()))
	}
	return thread
}
