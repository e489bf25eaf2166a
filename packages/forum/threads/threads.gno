package threads

import (
	"strconv"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/communities/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/votes/v0"
)

func MoveThread(c *call.Call, threadID, categoryID uint64) {
	thread := c.LoadThread(threadID)
	c.Authorize("")
	origin := c.Place
	destination := c.LoadCategory(categoryID)
	if destination.Community != thread.Community {
		call.Refuse("category " + call.Decimal(categoryID) + " is in another community; a thread stays in its own")
	}
	c.Authorize("")
	switch {
	case thread.Entries() == nil:
		call.Refuse("thread " + call.Decimal(threadID) + " is deleted")
	case categoryID == thread.Category:
		call.Refuse("thread " + call.Decimal(threadID) + " is already in category " + call.Decimal(categoryID))
	case c.Place.Hidden != 0:
		call.Refuse("category " + call.Decimal(categoryID) + " is hidden; use ModerateThread to hide a thread")
	}
	for _, left := range outside(origin, c.Place) {
		communities.RequireUnrestricted(c, left)
	}
	votes.RequireUndecided(c, origin.Chain...)
	// Those who vote to hide a category must not hide what came in after their ballots.
	votes.RequireNoVote(c, outside(c.Place, origin)...)
	RequireRoom(c)

	thread.Category = categoryID
	records.UpdateThread(c.DB, thread)
	c.Report("ThreadMoved", "", "fromCategoryId", call.Decimal(origin.Category.ID))
}

// outside are a place's category and those above it, up to one that another place is under too.
func outside(place, other *records.Place) []*records.Category {
	for i, category := range place.Chain {
		for _, shared := range other.Chain {
			if shared.ID == category.ID {
				return place.Chain[:i]
			}
		}
	}
	return place.Chain
}

func SetThreadArchived(c *call.Call, threadID uint64, archived bool) {
	thread := c.LoadThread(threadID)
	c.Authorize(thread.Author)
	if thread.Deleted {
		call.Refuse("thread " + call.Decimal(threadID) + " is deleted")
	}
	if !c.Restrict(&thread.Archived, archived, "thread "+call.Decimal(threadID), "archived") {
		return
	}

	c.DB.Save(thread)
	c.Report("ThreadArchiveSet", "", "archived", strconv.FormatBool(archived))
}

// RequireRoom refuses if the loaded category is full.
func RequireRoom(c *call.Call) {
	if id := c.Place.Category.ID; records.CategoryIsFull(c.DB, c.Forum, id) {
		call.Refuse("category " + call.Decimal(id) + " has reached the limit of " + call.Decimal(c.Forum.MaxThreadsInCategory) + " threads; use another")
	}
}
