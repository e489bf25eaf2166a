package rules

import (
	"gno.land/p/gnoforum/calls/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/limits/v0"
)

func EditPost(c *call, postID uint64, text string) {
	post := c.LoadPost(postID)
	c.Authorize(post.Author)
	requireEditable(c)
	if post.Edits >= limits.Edits {
		refuse("post " + decimal(postID) + " has reached the limit of " + decimal(limits.Edits) + " edits")
	}
	if text = calls.ReadText(text); text == extras.LoadVersion(c.DB, post, post.Edits+1).Text {
		refuse("post " + decimal(postID) + " already has this text")
	}

	extras.AddVersion(c.DB, post, text, c.Now)
	revise(c)
	c.Emit("PostTextUpdated", "version", decimal(post.Edits+1))
}

func EditThreadTitle(c *call, threadID uint64, title string) {
	c.Authorize(loadOpening(c, threadID).Author)
	requireVisible(c)
	thread := c.Thread
	if thread.Released {
		refuse("thread " + decimal(threadID) + " is released and can no longer be edited")
	}
	if thread.Retitles >= limits.Edits {
		refuse("thread " + decimal(threadID) + " has reached the limit of " + decimal(limits.Edits) + " new titles")
	}
	if title = calls.ReadTitle(title); title == thread.Title {
		refuse("thread " + decimal(threadID) + " already has this title")
	}

	thread.Retitles++
	c.DB.Save(&extras.Title{Thread: threadID, Number: thread.Retitles, ReplacedAt: c.Now, Text: thread.Title})
	thread.Title = title
	c.DB.Save(thread)
	revise(c)
	c.Emit("ThreadTitleUpdated")
}

func requireEditable(c *call) {
	requireVisible(c)
	if c.Post.Final {
		refuse("post " + decimal(c.Post.ID) + " is final and can no longer be edited")
	}
}

// revise saves a post to which its author has added something. What a rank
// cleared was the post before, so it may be hidden or labelled again.
func revise(c *call) {
	c.Post.Revision++
	c.Post.ClearedRank = 0
	if !c.Post.NSFW {
		c.Post.LabelRank = 0
	}
	c.DB.Save(c.Post)
}
