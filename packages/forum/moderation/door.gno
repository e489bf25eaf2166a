package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
)

// enter opens the loaded post's file, unless a decided vote bars the caller.
func enter(c *call.Call) *cases.File {
	f, refusal := knock(c)
	if refusal != "" {
		call.Refuse(refusal)
	}
	return f
}

// knock is enter that returns the refusal, or "".
func knock(c *call.Call) (f *cases.File, refusal string) {
	if c.Thread.RepostOf != 0 {
		records.PinSource(c.DB, c.Thread, c.Post)
	}
	f = cases.LoadFile(c.DB, c.Forum, c.Post)
	return f, votes.Bar(c, f.Motions, c.PostName())
}

// commit saves the post with the standing that its file now gives it, and its
// live case. Nothing else writes a standing.
func commit(c *call.Call, f *cases.File) {
	post, standing := c.Post, f.Standing()
	if post.Sanction == records.Removed && standing.Sanction != records.Removed && c.IsOpening() {
		c.Thread.DeletedAt = 0 // if its author has deleted it too, that time starts now
	}
	post.Sanction, post.Rank, post.ClearedRank, post.Rulings = standing.Sanction, standing.Rank, standing.Cleared, nil
	for _, ruling := range f.Rulings {
		if ruling.Sanction != records.Visible || ruling.Revision == post.Revision {
			post.Rulings = append(post.Rulings, ruling.ID)
		}
	}
	if f.Case != nil {
		f.Renew()
		c.DB.Save(f.Case)
	}
	coins.MarkDeletion(c)
	records.UpdatePost(c.DB, c.Thread, post)
}

// Amend is the door for a change to the loaded post that is no ruling, such as
// a label. The change may still refuse before it writes. Only the author may
// amend what a higher rank has cleared.
func Amend(c *call.Call, change func(f *cases.File)) {
	f := enter(c)
	if c.Actor != c.Post.Author {
		c.RequireRank(c.Post.ClearedRank, "this version of "+c.PostName()+" was cleared")
	}
	change(f)
	commit(c, f)
}

// Revise is Amend for a change to the text, title or attachments. It makes a
// revision that nobody has judged. So staff may not make one under a vote, which
// would then clear nothing, or once a higher rank has taken its label off.
func Revise(c *call.Call, change func(f *cases.File)) {
	Amend(c, func(f *cases.File) {
		if c.Actor != c.Post.Author && c.Rank < records.DAO && len(f.Motions) > 0 {
			call.Refuse(f.Motions[0].Name() + " is about this version of " + c.PostName() + "; hide the post, or wait until the vote is executed or closed")
		}
		if c.Actor != c.Post.Author && !c.Post.NSFW {
			c.RequireRank(c.Post.LabelRank, "this version of "+c.PostName()+" was cleared")
		}
		change(f)
		post := c.Post
		post.Revision++
		// A repost keeps the source that is being judged, or that was until its author moves on.
		if post.Detached = 0; c.Actor == post.Author && f.Case == nil && len(f.Motions) == 0 {
			post.SourceVersion, post.SourceTitle = 0, 0
		}
		if !post.NSFW {
			post.LabelRank = 0
		}
	})
}
