package coins

import (
	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
)

func ReleasePost(c *call.Call, postID uint64) {
	c.LoadPost(postID)
	release(c, c.Post.Final, false)
	c.Emit("PostReleased")
}

func ReleaseThread(c *call.Call, threadID uint64) {
	c.LoadOpening(threadID)
	release(c, c.Thread.Released, true)
	c.Emit("ThreadReleased")
}

func release(c *call.Call, released, wholeThread bool) {
	post, thread := c.Post, c.Thread
	c.Authorize("")
	if c.Actor != post.Author {
		requireAbandoned(c)
	}
	if refusal := votes.Bar(c, cases.Motions(c.DB, c.Forum, post.ID, 0), c.PostName()); refusal != "" {
		call.Refuse(refusal)
	}
	if k := cases.LiveCase(c.DB, post); k != nil && !c.Forum.Frozen {
		call.Refuse("case " + call.Decimal(k.ID) + " holds the deposit of " + c.PostName() + "; wait for it to end")
	}
	deposit := Take(&post.Deposit)
	if wholeThread {
		deposit += Take(&thread.Deposit)
	}
	if c.Forum.Frozen && deposit == 0 {
		call.Refuse(c.PostName() + " holds no deposit")
	}
	if released && deposit == 0 {
		call.Refuse(c.PostName() + " is already final")
	}

	// In a frozen forum only coins move, so that its export stays the same.
	if !c.Forum.Frozen {
		post.Final, thread.Released = true, thread.Released || wholeThread
	}
	c.DB.Save(post)
	c.DB.Save(thread)
	Pay(c, c.Actor, deposit)
}

// requireAbandoned is the condition for releasing another's post.
func requireAbandoned(c *call.Call) {
	since := c.Thread.DeletedAt
	if since == 0 || c.Thread.Status() < records.Removed || c.Forum.Frozen {
		call.Refuse(c.PostName() + " does not belong to " + string(c.Actor) + "; others may release it only in a deleted thread of a running forum")
	}
	if authority.Muted(c.Member, c.Member.Rank(c.Forum, c.Place), c.Now) {
		call.Refuse(string(c.Actor) + " is muted in this community, and may release only its own posts")
	}
	if opening := (&records.Post{ID: c.Thread.FirstPost}); c.DB.Load(opening) && cases.LiveCase(c.DB, opening) != nil {
		call.Refuse("case " + call.Decimal(opening.Case) + " may yet bring thread " + call.Decimal(c.Thread.ID) + " back; wait for it to end")
	}
	if c.DB.Load(&records.Entry{List: records.Reserved, Key: c.Post.ID}) {
		call.Refuse("a vote may have kept the author of " + c.PostName() + " from releasing it; only the author can")
	}
	for _, time := range []uint64{c.Post.Time, c.Post.EditedAt} {
		if time > since {
			since = time
		}
	}
	if free := since + c.Thread.Lifetime; c.Now < free {
		call.Refuse(c.PostName() + " is its author's to release for another " + call.Decimal(free-c.Now) + "s")
	}
}

// MarkDeletion starts, or cancels, the time after which a thread's posts are
// abandoned. Call it when an opening post's status has changed, and the thread's has not yet.
func MarkDeletion(c *call.Call) {
	if !c.IsOpening() {
		return
	}
	if c.Post.Status() < records.Removed {
		c.Thread.DeletedAt, c.Thread.Lifetime = 0, 0
	} else if c.Thread.DeletedAt == 0 || c.Thread.Status() < records.Removed {
		c.Thread.DeletedAt = c.Now
		// A time that starts again is never shorter than it was.
		if lifetime := settings.InForce(c.DB).PostLifetime; lifetime > c.Thread.Lifetime {
			c.Thread.Lifetime = lifetime
		}
	}
}

// TakeDeposits takes the post's deposit, and the thread's if the post opens it.
func TakeDeposits(c *call.Call) int64 {
	amount := Take(&c.Post.Deposit)
	if c.IsOpening() {
		amount += Take(&c.Thread.Deposit)
	}
	return amount
}
