package rules

import (
	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/records/v0"
)

func ReleasePost(c *call, postID uint64) {
	c.LoadPost(postID)
	release(c, c.Post.Final, false)
	c.Emit("PostReleased")
}

func ReleaseThread(c *call, threadID uint64) {
	loadOpening(c, threadID)
	release(c, c.Thread.Released, true)
	c.Emit("ThreadReleased")
}

func release(c *call, released, wholeThread bool) {
	post, thread := c.Post, c.Thread
	c.Authorize("")
	if c.Actor != post.Author {
		requireAbandoned(c)
	}
	if k := cases.LiveCase(c.DB, post); k != nil && !c.Forum.Frozen {
		refuse("case " + decimal(k.ID) + " holds the deposit of " + postName(c) + "; wait for it to end")
	}
	deposit := take(&post.Deposit)
	if wholeThread {
		deposit += take(&thread.Deposit)
	}
	if c.Forum.Frozen && deposit == 0 {
		refuse(postName(c) + " holds no deposit")
	}
	if released && deposit == 0 {
		refuse(postName(c) + " is already final")
	}

	// In a frozen forum only coins move, so that its export stays the same.
	if !c.Forum.Frozen {
		post.Final, thread.Released = true, thread.Released || wholeThread
	}
	c.DB.Save(post)
	c.DB.Save(thread)
	pay(c, c.Actor, deposit)
}

// requireAbandoned is the condition for releasing another's post.
func requireAbandoned(c *call) {
	since := c.Thread.DeletedAt
	if since == 0 || c.Forum.Frozen {
		refuse(postName(c) + " does not belong to " + string(c.Actor) + "; others may release it only in a deleted thread of a running forum")
	}
	if authority.Muted(c.Member, c.Member.Rank(c.Forum, c.Place), c.Now) {
		refuse(string(c.Actor) + " is muted in this community, and may release only its own posts")
	}
	for _, time := range []uint64{c.Post.Time, c.Post.EditedAt} {
		if time > since {
			since = time
		}
	}
	if free := since + c.Thread.Lifetime; c.Now < free {
		refuse(postName(c) + " is its author's to release for another " + decimal(free-c.Now) + "s")
	}
}

// markDeletion starts, or cancels, the time after which a thread's posts are
// abandoned. Call it whenever an opening post's status has changed.
func markDeletion(c *call) {
	if !isOpening(c) {
		return
	}
	if c.Post.Status() < records.Removed {
		c.Thread.DeletedAt, c.Thread.Lifetime = 0, 0
	} else if c.Thread.DeletedAt == 0 {
		c.Thread.DeletedAt, c.Thread.Lifetime = c.Now, loadSettings(c).PostLifetime
	}
}
