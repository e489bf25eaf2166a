package votes

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// Bar says which decided vote keeps the caller from changing a subject with
// these motions, or gives "".
func Bar(c *call.Call, motions []*cases.Motion, subject string) string {
	motion := cases.Binding(motions, c.Now)
	if motion == nil || c.Rank >= records.DAO {
		return ""
	}
	return motion.Name() + " has decided on " + subject + "; call Execute or Close there first, as anyone can (Close, once it expires, if it cannot be executed)"
}

// RequireUndecided refuses while a decided vote binds one of the categories.
func RequireUndecided(c *call.Call, categories ...*records.Category) {
	for _, category := range categories {
		if refusal := Bar(c, cases.Motions(c.DB, c.Forum, 0, category.ID), "category "+call.Decimal(category.ID)); refusal != "" {
			call.Refuse(refusal)
		}
	}
}

// RequireNoVote refuses while one of the categories has a vote, decided or not.
func RequireNoVote(c *call.Call, categories ...*records.Category) {
	for _, category := range categories {
		motions, name := cases.Motions(c.DB, c.Forum, 0, category.ID), "category "+call.Decimal(category.ID)
		if refusal := Bar(c, motions, name); refusal != "" {
			call.Refuse(refusal)
		} else if motions != nil {
			call.Refuse(motions[0].Name() + " is about " + name + "; wait until it is executed or closed")
		}
	}
}

// PlaceBar is Bar for a passed vote that takes down the loaded category or thread.
// Until that is executed, nothing may start that would put a post there to a vote,
// and so show it again.
func PlaceBar(c *call.Call) string {
	motion := cases.Covering(c.DB, c.Forum, c.Place, c.Thread, c.Now)
	if motion == nil {
		return ""
	}
	subject := "category " + call.Decimal(motion.Category)
	if motion.Post != 0 {
		subject = "thread " + call.Decimal(c.Thread.ID)
	}
	return Bar(c, []*cases.Motion{motion}, subject)
}

// Load returns a seat's vote, stored or new.
func Load(c *call.Call, seat uint64, proposalID int) *cases.Vote {
	if proposalID < 0 {
		call.Refuse("a proposal's id cannot be negative")
	}
	vote, stored := cases.LoadVote(c.DB, c.Forum, seat, uint64(proposalID))
	if !stored {
		vote.Decided, vote.Rulings = records.Forever, c.DB.Len(tables.Ruling)
	}
	return vote
}

// OfSeat is Load for a seat's name.
func OfSeat(c *call.Call, seat string, proposalID int) *cases.Vote {
	if call.ReadSeat(seat) == "court" {
		return Load(c, records.Court, proposalID)
	}
	return Load(c, records.DAO, proposalID)
}

// OfCaller returns a stored vote of the seat that the caller holds, or nil.
func OfCaller(c *call.Call, proposalID int) *cases.Vote {
	seat := uint64(records.DAO)
	if c.Actor == c.Forum.Court {
		seat = records.Court
	} else if c.Actor != c.Forum.DAO {
		return nil
	}
	if vote := Load(c, seat, proposalID); !c.Forum.Frozen && (len(vote.Asks) > 0 || vote.Panel != 0) {
		return vote
	}
	return nil
}

// AddSubject makes the loaded post, or else category, a subject of a vote, and
// saves the vote.
func AddSubject(c *call.Call, vote *cases.Vote, ask uint64) {
	postID, categoryID, revision := uint64(0), c.Place.Category.ID, uint64(0)
	if c.Post != nil {
		postID, categoryID, revision = c.Post.ID, 0, c.Post.Revision
		if c.Thread.RepostOf != 0 && records.PinSource(c.DB, c.Thread, c.Post) {
			c.DB.Save(c.Post)
		}
	}
	known := false
	for i, asked := range vote.Asks {
		known = known || (asked == ask && vote.Posts[i] == postID && vote.Categories[i] == categoryID)
	}
	if !known {
		vote.Asks, vote.Revisions = append(vote.Asks, ask), append(vote.Revisions, revision)
		vote.Posts, vote.Categories = append(vote.Posts, postID), append(vote.Categories, categoryID)
		index(c, vote, len(vote.Asks)-1, c.DB.Save)
	}
	c.DB.Save(vote)
}

// index saves or deletes the records by which a vote's subject finds it.
func index(c *call.Call, vote *cases.Vote, subject int, write func(store.Record)) {
	motion := vote.Motion(subject)
	write(motion)
	if motion.Ask == cases.OnAppeal && vote.Decided != records.Forever {
		write(vote.Listing())
	}
	if !vote.Passes || motion.Ask != cases.Against {
		return
	}
	if post := (&records.Post{ID: motion.Post}); c.DB.Load(post) {
		write(vote.AuthorLock(post.Author))
	}
	motion.Ask = cases.Passing
	write(motion)
}

func Earlier(c *call.Call, seat string, proposalID int) (ids []int) {
	if c.Forum.Frozen {
		return nil
	}
	for _, motion := range OfSeat(c, seat, proposalID).Earlier(c.DB) {
		ids = append(ids, int(motion.Proposal))
	}
	return ids
}

// Drop forgets a vote.
func Drop(c *call.Call, vote *cases.Vote) {
	for i := range vote.Asks {
		index(c, vote, i, c.DB.Delete)
	}
	c.DB.Delete(vote)
}
