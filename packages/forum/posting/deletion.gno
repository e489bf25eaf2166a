package posting

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/moderation/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

func DeletePost(c *call.Call, postID uint64, reason string) {
	c.Authorize(c.LoadReply(postID, "DeleteThread").Author)
	takeDown(c, reason)
}

func DeleteThread(c *call.Call, threadID uint64, reason string) {
	c.Authorize(c.LoadOpening(threadID).Author)
	takeDown(c, reason)
}

func takeDown(c *call.Call, reason string) {
	post := c.Post
	if c.Actor != post.Author {
		moderation.Remove(c, reason)
		return
	}
	call.OptionalReason(reason)
	if post.Deleted || post.Erased {
		c.RequireVisible()
	}

	// Whatever its rank, the author acts as one. A live case keeps the text as evidence.
	c.Rank = records.Guest
	moderation.Amend(c, func(f *cases.File) {
		if post.Deleted = true; f.Case != nil {
			c.CaseID = f.Case.ID
		} else {
			moderation.Erase(c)
		}
	})
	c.Report(c.PostEvent("Deleted"), "")
}
