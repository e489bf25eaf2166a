package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/inbox/v0"
)

func WarnAuthor(c *call.Call, postID uint64, reason string) {
	post := c.LoadPost(postID)
	c.Authorize("")
	if reason = call.RequiredReason(reason); post.Author == c.Actor {
		call.Refuse(c.PostName() + " is your own; a warning is for another's post")
	}
	if refusal := OutOfReach(c); refusal != "" {
		call.Refuse(refusal)
	}
	c.Target = post.Author
	call.Notify(c, post.Author, inbox.Warning, c.Report("AuthorWarned", reason))
}
