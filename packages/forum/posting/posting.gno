package posting

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

// StartThread adds a thread to a category. If it has a poll, the caller stores
// that.
func StartThread(c *call.Call, categoryID uint64, title, text string, hasPoll bool) (threadID uint64) {
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	title = readTitle(title)
	c.Thread = &records.Thread{
		ID: c.DB.Len(tables.Thread) + 1, Category: categoryID, Community: category.Community,
		Author: c.Actor, Title: title, Time: c.Now, Poll: hasPoll, Deposit: c.Forum.ThreadDeposit,
	}
	// While the whole forum is under the limit, no category needs counting.
	if c.Thread.ID > c.Forum.MaxThreadsInCategory {
		c.RequireRoomForThread()
	}
	c.Charge(c.Forum.ThreadDeposit + c.Forum.PostDeposit)

	publish(c, &records.Post{Deposit: c.Forum.PostDeposit}, text)
	c.Emit("ThreadCreated")
	return c.Thread.ID
}

// Reply adds a post to a thread.
func Reply(c *call.Call, threadID, replyTo uint64, text string, final bool) (postID uint64) {
	thread := c.LoadThread(threadID)
	c.Authorize("")
	if thread.Replies+1 >= c.Forum.MaxPostsInThread {
		call.Refuse("thread " + call.Decimal(threadID) + " has reached the limit of " + call.Decimal(c.Forum.MaxPostsInThread) + " posts; start another")
	}
	if replyTo != 0 && replyTo != thread.FirstPost && !records.Contains(thread.Recent, replyTo) {
		if answered := (&records.Post{ID: replyTo}); !c.DB.Load(answered) || answered.Thread != threadID {
			call.Refuse("replyTo " + call.Decimal(replyTo) + " is not a post of thread " + call.Decimal(threadID) + "; use 0 to answer the thread")
		}
	}
	post := &records.Post{ReplyTo: replyTo, Final: final}
	if !final {
		post.Deposit = c.Forum.PostDeposit
	}
	c.Charge(post.Deposit)

	publish(c, post, text)
	c.Emit("PostAdded")
	return post.ID
}

// publish is the one way in for a post, so every kind passes the same gates.
func publish(c *call.Call, post *records.Post, text string) {
	if refusal := c.Gate(); refusal != "" {
		call.Refuse(refusal)
	}
	text = readText(text)

	community := c.Place.Community
	post.ID, post.Author, post.Time = c.DB.Len(tables.Post)+1, c.Actor, c.Now
	post.Share, post.Stake = community.Share, c.Forum.PostingStake
	texts.SetText(c.DB, post, text)
	c.Thread.AddPost(c.DB, c.Place, post, c.Account)
	if community.PostInterval != 0 {
		c.Member.LastPosted = c.Now
		c.DB.Save(c.Member)
	}
	c.Post = post
}

func readText(typed string) string {
	text, err := input.Body("text", typed, limits.Post)
	call.Check(err)
	if text == "" {
		call.Refuse("text is empty; write one")
	}
	return text
}

func readTitle(typed string) string {
	return call.RequiredLine("title", typed, limits.Title)
}
