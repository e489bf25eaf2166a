package threads

import (
	"strconv"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/input/v0"
)

func SetStickiedThreads(c *call.Call, categoryID uint64, threadIDs string) {
	c.LoadCategory(categoryID)
	c.Authorize("")
	var stickies []uint64
	for _, typed := range input.List(threadIDs) {
		id := call.ReadID("thread id", typed)
		if records.Contains(stickies, id) {
			call.Refuse("threadIDs names thread " + call.Decimal(id) + " twice")
		}
		stickies = append(stickies, id)
		requireStickyLimit(stickies)
	}
	setStickies(c, stickies)
}

func PinThread(c *call.Call, threadID uint64, pinned bool) {
	thread := c.LoadThread(threadID)
	c.Authorize("")
	if thread.Pinned == pinned {
		call.Refuse("pinned is already " + strconv.FormatBool(pinned) + " for thread " + call.Decimal(threadID))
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
		call.Refuse("a category has at most " + call.Decimal(limits.Stickies) + " stickies; unpin one first")
	}
}

func setStickies(c *call.Call, stickies []uint64) {
	category := c.Place.Category
	if joinIDs(stickies) == joinIDs(category.Stickies) {
		call.Refuse("category " + call.Decimal(category.ID) + " already has these stickies")
	}
	var changed []*records.Thread
	for _, id := range append(append([]uint64(nil), stickies...), category.Stickies...) {
		if records.Contains(stickies, id) && records.Contains(category.Stickies, id) {
			continue
		}
		thread := &records.Thread{ID: id}
		if !c.DB.Load(thread) || thread.Category != category.ID || thread.Status() != records.Visible {
			call.Refuse("thread " + call.Decimal(id) + " is not a visible thread of category " + call.Decimal(category.ID))
		}
		changed = append(changed, thread)
	}

	for _, thread := range changed {
		thread.Pinned = !thread.Pinned
		records.UpdateThread(c.DB, thread)
	}
	category.Stickies = stickies
	c.DB.Save(category)
	c.Report("StickiesSet", "", "threadIds", joinIDs(stickies))
}

func joinIDs(ids []uint64) (list string) {
	for i, id := range ids {
		if i > 0 {
			list += ","
		}
		list += call.Decimal(id)
	}
	return list
}
