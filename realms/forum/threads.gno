package forum

import (
	"strconv"

	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

// MoveThread moves a thread to another category of its community.
func MoveThread(cur realm, threadID, categoryID uint64) {
	c := begin(cur, "MoveThread")
	thread := c.loadThread(threadID)
	c.authorize("")
	origin := c.place
	destination := c.loadCategory(categoryID)
	if destination.Community != thread.Community {
		refuse("category " + decimal(categoryID) + " is in another community; a thread stays in its own")
	}
	c.authorize("")
	switch {
	case thread.Deleted:
		refuse("thread " + decimal(threadID) + " is deleted")
	case categoryID == thread.Category:
		refuse("thread " + decimal(threadID) + " is already in category " + decimal(categoryID))
	case c.place.Hidden != 0:
		refuse("category " + decimal(categoryID) + " is hidden; use ModerateThread to hide a thread")
	}
	requireFreeToLeave(c, origin)
	requireRoomForThread(categoryID, loadSettings())

	thread.Category = categoryID
	records.UpdateThread(db, thread)
	report(c, "ThreadMoved", "", "fromCategoryId", decimal(origin.Category.ID))
}

// requireFreeToLeave keeps a thread under whatever a higher rank archived or
// hid, unless the loaded destination is under it too.
func requireFreeToLeave(c *call, origin *records.Place) {
	for _, left := range origin.Chain {
		for _, kept := range c.place.Chain {
			if kept.ID == left.ID {
				return
			}
		}
		requireUnrestricted(c, left)
	}
}

// SetThreadArchived stops, or allows again, what members do in a thread. It
// stays listed and counted.
func SetThreadArchived(cur realm, threadID uint64, archived bool) {
	c := begin(cur, "SetThreadArchived")
	thread := c.loadThread(threadID)
	// An archived thread must not stop its author from undoing just that.
	rank := thread.Archived
	thread.Archived = 0
	c.authorize(thread.Author)
	if thread.Deleted {
		refuse("thread " + decimal(threadID) + " is deleted")
	}
	restrict(c, &rank, archived, "thread "+decimal(threadID), "archived")

	thread.Archived = rank
	db.Save(thread)
	report(c, "ThreadArchiveSet", "", "archived", strconv.FormatBool(archived))
}

// SetStickiedThreads replaces a category's stickies by a list of its visible
// threads. A blank clears them.
func SetStickiedThreads(cur realm, categoryID uint64, threadIDs string) {
	c := begin(cur, "SetStickiedThreads")
	c.loadCategory(categoryID)
	c.authorize("")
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

// PinThread puts a thread first among its category's stickies, or takes it off.
func PinThread(cur realm, threadID uint64, pinned bool) {
	c := begin(cur, "PinThread")
	thread := c.loadThread(threadID)
	c.authorize("")
	if thread.Pinned == pinned {
		refuse("pinned is already " + strconv.FormatBool(pinned) + " for thread " + decimal(threadID))
	}
	stickies := records.Without(c.place.Category.Stickies, threadID)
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
	category := c.place.Category
	if joinIDs(stickies) == joinIDs(category.Stickies) {
		refuse("category " + decimal(category.ID) + " already has these stickies")
	}
	var changed []*records.Thread
	for _, id := range append(append([]uint64(nil), stickies...), category.Stickies...) {
		if records.Contains(stickies, id) && records.Contains(category.Stickies, id) {
			continue
		}
		thread := &records.Thread{ID: id}
		if !db.Load(thread) || thread.Category != category.ID || thread.Status() != records.Visible {
			refuse("thread " + decimal(id) + " is not a visible thread of category " + decimal(category.ID))
		}
		changed = append(changed, thread)
	}

	for _, thread := range changed {
		thread.Pinned = !thread.Pinned
		records.UpdateThread(db, thread)
	}
	category.Stickies = stickies
	db.Save(category)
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
