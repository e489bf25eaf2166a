package offers

import (
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/posting/v0"
	"gno.land/p/gnoforum/forum/threads/v0"
	"gno.land/p/gnoforum/forum/views/v0"
)

func (by Caller) CanRetitle(thread *views.Thread) bool {
	return by.can("EditThreadTitle", func(c *call.Call) { posting.EditThreadTitle(c, thread.ID, other(thread.Title)) })
}

// CanTag takes one of the community's tags.
func (by Caller) CanTag(thread *views.Thread, tag string) bool {
	if len(thread.Tags) > 0 {
		tag = ""
	}
	return by.can("SetThreadTags", func(c *call.Call) { threads.SetThreadTags(c, thread.ID, tag) })
}

func (by Caller) CanTurnArchive(thread *views.Thread) bool {
	return by.can("SetThreadArchived", func(c *call.Call) { threads.SetThreadArchived(c, thread.ID, thread.Archived == 0) })
}

func (by Caller) CanTurnPin(thread *views.Thread) bool {
	return by.can("PinThread", func(c *call.Call) { threads.PinThread(c, thread.ID, !thread.Pinned) })
}

func (by Caller) CanMove(thread *views.Thread, categoryID uint64) bool {
	return by.can("MoveThread", func(c *call.Call) { threads.MoveThread(c, thread.ID, categoryID) })
}
