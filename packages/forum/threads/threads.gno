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
	requireFreeToLeave(c, origin)
	votes.RequireUndecided(c, origin.Chain...)
	votes.RequireUndecided(c, c.Place.Chain...)
	RequireRoom(c)

	thread.Category = categoryID
	records.UpdateThread(c.DB, thread)
	c.Report("ThreadMoved", "", "fromCategoryId", call.Decimal(origin.Category.ID))
}

// requireFreeToLeave keeps a thread under whatever a higher rank archived or
// hid, unless the loaded destination is under it too.
func requireFreeToLeave(c *call.Call, origin *records.Place) {
	for _, left := range origin.Chain {
		for _, kept := range c.Place.Chain {
			if kept.ID == left.ID {
				return
			}
		}
		communities.RequireUnrestricted(c, left)
	}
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
