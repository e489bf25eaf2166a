package forum

import (
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/limits/v0"
)

// EditPost gives a post a new text. Every version stays readable.
func EditPost(cur realm, postID uint64, text string) {
	c := begin(cur, "EditPost")
	post := c.loadPost(postID)
	c.authorize(post.Author)
	requireEditable(c)
	if post.Edits >= limits.Edits {
		refuse("post " + decimal(postID) + " has reached the limit of " + decimal(limits.Edits) + " edits")
	}
	if text = readPostText(text); text == extras.LoadVersion(db, post, post.Edits+1).Text {
		refuse("post " + decimal(postID) + " already has this text")
	}

	extras.AddVersion(db, post, text, c.now)
	revise(c)
	c.emit("PostTextUpdated", "version", decimal(post.Edits+1))
}

// EditThreadTitle gives a thread a new title. Earlier ones stay readable.
func EditThreadTitle(cur realm, threadID uint64, title string) {
	c := begin(cur, "EditThreadTitle")
	c.authorize(loadOpening(c, threadID).Author)
	requireVisible(c)
	thread := c.thread
	if thread.Released {
		refuse("thread " + decimal(threadID) + " is released and can no longer be edited")
	}
	if thread.Retitles >= limits.Edits {
		refuse("thread " + decimal(threadID) + " has reached the limit of " + decimal(limits.Edits) + " new titles")
	}
	if title = requiredLine("title", title, limits.Title); title == thread.Title {
		refuse("thread " + decimal(threadID) + " already has this title")
	}

	thread.Retitles++
	db.Save(&extras.Title{Thread: threadID, Number: thread.Retitles, ReplacedAt: c.now, Text: thread.Title})
	thread.Title = title
	db.Save(thread)
	revise(c)
	c.emit("ThreadTitleUpdated")
}

func requireEditable(c *call) {
	requireVisible(c)
	if c.post.Final {
		refuse("post " + decimal(c.post.ID) + " is final and can no longer be edited")
	}
}

// revise saves a post to which its author has added something. What a rank
// cleared was the post before, so it may be hidden or labelled again.
func revise(c *call) {
	c.post.Revision++
	c.post.ClearedRank = 0
	if !c.post.NSFW {
		c.post.LabelRank = 0
	}
	db.Save(c.post)
}
