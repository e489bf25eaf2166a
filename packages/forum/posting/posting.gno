package posting

import (
	"chain/markdown"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/markup/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/threads/v0"
	"gno.land/p/gnoforum/input/v0"
)

func CreateThread(c *call.Call, categoryID uint64, title, text string) (threadID uint64) {
	return StartThread(c, categoryID, &records.Thread{}, title, text)
}

// StartThread adds a thread to a category. If it has a poll, the caller stores
// that.
func StartThread(c *call.Call, categoryID uint64, thread *records.Thread, title, text string) (threadID uint64) {
	c.LoadCategory(categoryID)
	c.Authorize("")
	thread.Title = readTitle(title)
	return open(c, thread, readText(text))
}

func Repost(c *call.Call, threadID, categoryID uint64, comment string) uint64 {
	source := c.LoadThread(threadID)
	if source.RepostOf != 0 && source.Status() == records.Visible {
		source = c.LoadThread(source.RepostOf)
	}
	if source.Status() != records.Visible {
		call.Refuse("thread " + call.Decimal(source.ID) + " is " + records.StatusName(source.Status()))
	}
	if c.Place.Hidden != 0 {
		call.Refuse("thread " + call.Decimal(source.ID) + " is in a hidden category")
	}
	c.Thread = nil
	c.LoadCategory(categoryID)
	c.Authorize("")
	comment, err := input.Body("comment", comment, limits.Post)
	call.Check(err)

	threadID = open(c, &records.Thread{RepostOf: source.ID}, comment)
	c.Emit("ThreadReposted", "repostOf", call.Decimal(source.ID))
	return threadID
}

// open makes a thread the newest of the loaded category.
func open(c *call.Call, thread *records.Thread, text string) (threadID uint64) {
	thread.ID, thread.Category, thread.Community = c.DB.Len(tables.Thread)+1, c.Place.Category.ID, c.Place.Community.ID
	thread.Author, thread.Time, thread.Deposit = c.Actor, c.Now, c.Forum.ThreadDeposit
	threads.RequireRoom(c)
	c.Charge(c.Forum.ThreadDeposit + c.Forum.PostDeposit)

	c.Thread = thread
	publish(c, &records.Post{Deposit: c.Forum.PostDeposit}, text, "")
	c.Emit("ThreadCreated")
	return thread.ID
}

// Reply adds a post to a thread.
func Reply(c *call.Call, threadID, replyTo uint64, text string, final bool) (postID uint64) {
	thread := c.LoadThread(threadID)
	c.Authorize("")
	if thread.IsFull(c.Forum) {
		call.Refuse("thread " + call.Decimal(threadID) + " has reached the limit of " + call.Decimal(c.Forum.MaxPostsInThread) + " posts; start another")
	}
	answered := thread.Author
	if replyTo != 0 && replyTo != thread.FirstPost {
		earlier := &records.Post{ID: replyTo}
		if !c.DB.Load(earlier) || earlier.Thread != threadID {
			call.Refuse("replyTo " + call.Decimal(replyTo) + " is not a post of thread " + call.Decimal(threadID) + "; use 0 to answer the thread")
		}
		answered = earlier.Author
	}
	post := &records.Post{ReplyTo: replyTo, Final: final}
	if !final {
		post.Deposit = c.Forum.PostDeposit
	}
	c.Charge(post.Deposit)

	publish(c, post, readText(text), answered)
	c.Emit("PostAdded")
	return post.ID
}

// publish is the one way in for a post, so every kind passes the same gates. It
// tells the account that the post answers, and those that it mentions.
func publish(c *call.Call, post *records.Post, text string, answered address) {
	if refusal := c.Gate(); refusal != "" {
		call.Refuse(refusal)
	}

	community := c.Place.Community
	post.ID, post.Author, post.Time = c.DB.Len(tables.Post)+1, c.Actor, c.Now
	post.Share, post.Stake, post.Text = community.Share, c.Forum.PostingStake, text
	if len(text) > records.MaxInlineText {
		texts.SetText(c.DB, post, text) // loading its package is 2% of a short reply's price
	}
	c.Thread.AddPost(c.DB, community, post, c.Account)
	if community.PostInterval != 0 {
		c.Member.LastPosted = c.Now
		c.DB.Save(c.Member)
	}
	c.Post = post

	item := &inbox.Item{Kind: inbox.Reply, Post: post.ID}
	if answered != "" && answered != c.Actor {
		item.Send(c.DB, inbox.TalkBox(string(answered)))
	}
	if markdown.MatchCharsetN(text, markup.SilentLow, markup.SilentHigh, markup.SilentLow, markup.SilentHigh, 0, limits.Post) {
		return
	}
	item.Kind = inbox.Mention
	for _, account := range markup.Mentions(text, limits.Mentions) {
		if account != string(answered) && account != string(c.Actor) {
			item.Send(c.DB, inbox.TalkBox(account))
		}
	}
}

func readTitle(typed string) string {
	return call.RequiredLine("title", typed, limits.Title)
}

func readText(typed string) string {
	// Package input would return plain ASCII as it is. Loading it takes 0.5M gas,
	// and a reply with five mentions is already at the 20M that commands name.
	if markdown.MatchCharsetN(typed, input.VisibleLow, input.VisibleHigh>>1, input.PlainLow, input.VisibleHigh>>1, 1, limits.Post) && typed[len(typed)-1] > ' ' {
		return typed
	}
	text, err := input.Body("text", typed, limits.Post)
	if err != nil {
		call.Refuse(err.Error())
	}
	if text == "" {
		call.Refuse("text is empty; write one")
	}
	return text
}
