package rules

import (
	"strconv"

	"gno.land/p/gnoforum/calls/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

func MoveThread(c *call, threadID, categoryID uint64) {
	thread := c.LoadThread(threadID)
	c.Authorize("")
	origin := c.Place
	destination := c.LoadCategory(categoryID)
	if destination.Community != thread.Community {
		refuse("category " + decimal(categoryID) + " is in another community; a thread stays in its own")
	}
	c.Authorize("")
	switch {
	case thread.Deleted:
		refuse("thread " + decimal(threadID) + " is deleted")
	case categoryID == thread.Category:
		refuse("thread " + decimal(threadID) + " is already in category " + decimal(categoryID))
	case c.Place.Hidden != 0:
		refuse("category " + decimal(categoryID) + " is hidden; use ModerateThread to hide a thread")
	}
	requireFreeToLeave(c, origin)
	calls.RequireRoomForThread(c)

	thread.Category = categoryID
	records.UpdateThread(c.DB, thread)
	report(c, "ThreadMoved", "", "fromCategoryId", decimal(origin.Category.ID))
}

// requireFreeToLeave keeps a thread under whatever a higher rank archived or
// hid, unless the loaded destination is under it too.
func requireFreeToLeave(c *call, origin *records.Place) {
	for _, left := range origin.Chain {
		for _, kept := range c.Place.Chain {
			if kept.ID == left.ID {
				return
			}
		}
		requireUnrestricted(c, left)
	}
}

func SetThreadArchived(c *call, threadID uint64, archived bool) {
	thread := c.LoadThread(threadID)
	c.Authorize(thread.Author)
	if thread.Deleted {
		refuse("thread " + decimal(threadID) + " is deleted")
	}
	restrict(c, &thread.Archived, archived, "thread "+decimal(threadID), "archived")

	c.DB.Save(thread)
	report(c, "ThreadArchiveSet", "", "archived", strconv.FormatBool(archived))
}

func SetStickiedThreads(c *call, categoryID uint64, threadIDs string) {
	c.LoadCategory(categoryID)
	c.Authorize("")
	var stickies []uint64
	for _, typed := range input.List(threadIDs) {
		id := readID("thread id", typed)
		if records.Contains(stickies, id) {
			refuse("threadIDs names thread " + decimal(id) + " twice")
		}
		stickies = append(stickies, id)
		requireStickyLimit(stickies)
	}
	setStickies(c, stickies)
}

func PinThread(c *call, threadID uint64, pinned bool) {
	thread := c.LoadThread(threadID)
	c.Authorize("")
	if thread.Pinned == pinned {
		refuse("pinned is already " + strconv.FormatBool(pinned) + " for thread " + decimal(threadID))
	}
	stickies := records.Without(c.Place.Category.Stickies, threadID)
	if pinned {
		stickies = append([]uint64{threadID}, stickies...)
		requireStickyLimit(stickies)
	}
	setStickies(c, stickies)
}

func requireStickyLimit(stickies []uint64) {
	if len(stickies) > limits.Stickies {
		refuse("a category has at most " + decimal(limits.Stickies) + " stickies; unpin one first")
	}
}

func setStickies(c *call, stickies []uint64) {
	category := c.Place.Category
	if joinIDs(stickies) == joinIDs(category.Stickies) {
		refuse("category " + decimal(category.ID) + " already has these stickies")
	}
	var changed []*records.Thread
	for _, id := range append(append([]uint64(nil), stickies...), category.Stickies...) {
		if records.Contains(stickies, id) && records.Contains(category.Stickies, id) {
			continue
		}
		thread := &records.Thread{ID: id}
		if !c.DB.Load(thread) || thread.Category != category.ID || thread.Status() != records.Visible {
			refuse("thread " + decimal(id) + " is not a visible thread of category " + decimal(category.ID))
		}
		changed = append(changed, thread)
	}

	for _, thread := range changed {
		thread.Pinned = !thread.Pinned
		records.UpdateThread(c.DB, thread)
	}
	category.Stickies = stickies
	c.DB.Save(category)
	report(c, "StickiesSet", "", "threadIds", joinIDs(stickies))
}

func joinIDs(ids []uint64) (list string) {
	for i, id := range ids {
		if i > 0 {
			list += ","
		}
		list += decimal(id)
	}
	return list
}
