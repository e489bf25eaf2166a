package forum

import (
	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/records/v0"
)

// ReleasePost gives up editing a post, for its deposit. The text stays. Once
// post_lifetime has passed since both the thread's deletion and the last edit,
// anyone may, and gets the deposit.
func ReleasePost(cur realm, postID uint64) {
	c := begin(cur, "ReleasePost")
	c.loadPost(postID)
	release(c, c.post.Final, false)
	c.emit("PostReleased")
}

// ReleaseThread is ReleasePost for a thread and its opening post. The thread
// stays readable and takes no more replies.
func ReleaseThread(cur realm, threadID uint64) {
	c := begin(cur, "ReleaseThread")
	loadOpening(c, threadID)
	release(c, c.thread.Released, true)
	c.emit("ThreadReleased")
}

func release(c *call, released, wholeThread bool) {
	post, thread := c.post, c.thread
	c.authorize("")
	if c.actor != post.Author {
		requireAbandoned(c)
	}
	if k := cases.LiveCase(db, post); k != nil && !c.forum.Frozen {
		refuse("case " + decimal(k.ID) + " holds the deposit of " + postName(c) + "; wait for it to end")
	}
	deposit := take(&post.Deposit)
	if wholeThread {
		deposit += take(&thread.Deposit)
	}
	if c.forum.Frozen && deposit == 0 {
		refuse(postName(c) + " holds no deposit")
	}
	if released && deposit == 0 {
		refuse(postName(c) + " is already final")
	}

	// In a frozen forum only coins move, so that its export stays the same.
	if !c.forum.Frozen {
		post.Final, thread.Released = true, thread.Released || wholeThread
	}
	db.Save(post)
	db.Save(thread)
	pay(c, c.actor, deposit)
}

// requireAbandoned is the condition for releasing another's post.
func requireAbandoned(c *call) {
	since := c.thread.DeletedAt
	if since == 0 || c.forum.Frozen {
		refuse(postName(c) + " does not belong to " + string(c.actor) + "; others may release it only in a deleted thread of a running forum")
	}
	if authority.Muted(c.member, authority.Rank(c.forum, c.member, c.place), c.now) {
		refuse(string(c.actor) + " is muted in this community, and may release only its own posts")
	}
	for _, time := range []uint64{c.post.Time, c.post.EditedAt} {
		if time > since {
			since = time
		}
	}
	if free := since + c.thread.Lifetime; c.now < free {
		refuse(postName(c) + " is its author's to release for another " + decimal(free-c.now) + "s")
	}
}

// markDeletion starts, or cancels, the time after which a thread's posts are
// abandoned. Call it whenever an opening post's status has changed.
func markDeletion(c *call) {
	if !isOpening(c) {
		return
	}
	if c.post.Status() < records.Removed {
		c.thread.DeletedAt, c.thread.Lifetime = 0, 0
	} else if c.thread.DeletedAt == 0 {
		c.thread.DeletedAt, c.thread.Lifetime = c.now, loadSettings().PostLifetime
	}
}
