package moderation

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
)

// objectToRuling says why the caller cannot impose a sanction, or gives "".
func objectToRuling(c *call.Call, f *cases.File, o order) string {
	post, sanction, removedAt := c.Post, o.sanction, f.RankOf(records.Removed)
	lightens := sanction == records.Hidden && removedAt != 0
	switch {
	case sanction == records.Hidden && !lightens && !c.IsOpening() && c.Rank < records.DAO && threadRank(c) >= c.Rank:
		return "thread " + call.Decimal(c.Thread.ID) + " is " + records.StatusName(c.Thread.Sanction) + " already, with its replies"
	case post.Erased, !lightens && repeats(c, f, o):
		return c.PostName() + " is already " + records.StatusName(post.Status())
	case lightens && removedAt > c.Rank:
		return call.Outranked(removedAt, c.PostName()+" is already removed")
	case post.ClearedRank > c.Rank:
		return call.Outranked(post.ClearedRank, "this version of "+c.PostName()+" was cleared")
	case lightens && c.Rank <= post.Rank && f.Case != nil && hadTurn(c, f.Case.Lightened):
		return "a ruling was already taken back in case " + call.Decimal(f.Case.ID) + "; restore " + c.PostName() + ", or ask a higher rank"
	case lightens && crowdedCourt(c, f) != "":
		return crowdedCourt(c, f)
	case lightens && o.vote == nil && crowdedPost(c, f.Rulings, c.Rank, sanction) != "":
		return crowdedPost(c, f.Rulings, c.Rank, sanction)
	}
	return OutOfReach(c)
}

// repeats reports whether a ruling in force already says what an order does. A
// vote on a later revision says more, since an appeal can lift the one and not
// the other. Staff get no such turn: they can make revisions without end.
func repeats(c *call.Call, f *cases.File, o order) bool {
	for _, r := range f.Rulings {
		if r.Sanction == o.sanction && r.Rank >= c.Rank && (o.vote == nil || r.Revision >= o.vote.Condemns(c.Post)) {
			return true
		}
	}
	return false
}

// crowdedPost bounds the rulings in force, which lightenings and votes on new revisions
// repeat. It is for before anything is decided: a vote that has passed must still rule.
func crowdedPost(c *call.Call, inForce []*cases.Ruling, rank, sanction uint64) string {
	likes := 0
	for _, r := range inForce {
		if r.Sanction == sanction && r.Rank == rank {
			likes++
		}
	}
	if likes < limits.LikeRulings {
		return ""
	}
	return c.PostName() + " has reached the limit of " + call.Decimal(limits.LikeRulings) + " rulings at " + records.RankName(rank) +
		" rank that it be " + records.StatusName(sanction) + "; restore it first"
}

// hadTurn reports whether the caller's rank has had its one turn at a way of taking
// a ruling back that leaves the case live. Each ruling gives a new time to appeal,
// so more turns could keep a case open for ever.
func hadTurn(c *call.Call, ranks []uint64) bool {
	return c.Rank < records.DAO && records.Contains(ranks, c.Rank)
}

func takeTurn(c *call.Call, ranks *[]uint64) {
	if !records.Contains(*ranks, c.Rank) {
		*ranks = append(*ranks, c.Rank)
	}
}

// OutOfReach keeps a lower rank from ruling on what a higher one has taken off
// every page: an appeal would show it again. With no thread loaded, it asks about the category.
func OutOfReach(c *call.Call) string {
	if c.Place.Hidden > c.Rank {
		return call.Outranked(c.Place.Hidden, "category "+call.Decimal(c.Place.Category.ID)+" was hidden")
	}
	if c.Thread != nil && c.Thread.Sanction == records.Removed {
		if rank := cases.RemovalRank(c.DB, openingPost(c)); rank > c.Rank {
			return call.Outranked(rank, "thread "+call.Decimal(c.Thread.ID)+" was removed")
		}
	}
	return votes.PlaceBar(c)
}

// threadRank is the rank that it takes to restore the loaded thread, or 0.
func threadRank(c *call.Call) uint64 {
	if c.Thread.Sanction == records.Visible {
		return 0
	}
	return openingPost(c).Rank
}

func openingPost(c *call.Call) *records.Post {
	opening := &records.Post{ID: c.Thread.FirstPost}
	c.DB.Load(opening)
	return opening
}
