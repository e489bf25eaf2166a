package posting

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/moderation/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
)

func EditPost(c *call.Call, postID uint64, text string) {
	post := c.LoadPost(postID)
	c.Authorize(post.Author)
	RequireEditable(c)
	if post.Edits >= limits.Edits {
		call.Refuse("post " + call.Decimal(postID) + " has reached the limit of " + call.Decimal(limits.Edits) + " edits")
	}
	if text = readText(text); text == texts.LoadVersion(c.DB, post, post.Edits+1).Text {
		call.Refuse("post " + call.Decimal(postID) + " already has this text")
	}

	moderation.Revise(c, func(*cases.File) { texts.AddVersion(c.DB, post, text, c.Now) })
	c.Emit("PostTextUpdated", "version", call.Decimal(post.Edits+1))
}

func EditThreadTitle(c *call.Call, threadID uint64, title string) {
	c.Authorize(c.LoadOpening(threadID).Author)
	c.RequireVisible()
	thread := c.Thread
	if thread.Released {
		call.Refuse("thread " + call.Decimal(threadID) + " is released and can no longer be edited")
	}
	if thread.RepostOf != 0 {
		call.Refuse("thread " + call.Decimal(threadID) + " is a repost, and has the title of thread " + call.Decimal(thread.RepostOf))
	}
	if thread.Retitles >= limits.Edits {
		call.Refuse("thread " + call.Decimal(threadID) + " has reached the limit of " + call.Decimal(limits.Edits) + " new titles")
	}
	if title = readTitle(title); title == thread.Title {
		call.Refuse("thread " + call.Decimal(threadID) + " already has this title")
	}

	moderation.Revise(c, func(*cases.File) {
		thread.Retitles++
		c.DB.Save(&texts.Title{Thread: threadID, Number: thread.Retitles, ReplacedAt: c.Now, Text: thread.Title})
		thread.Title = title
	})
	c.Emit("ThreadTitleUpdated")
}

func RequireEditable(c *call.Call) {
	c.RequireVisible()
	if c.Post.Final {
		call.Refuse("post " + call.Decimal(c.Post.ID) + " is final and can no longer be edited")
	}
}
