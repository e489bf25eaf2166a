package forum

import (
	"gno.land/p/gnoforum/modlog/v0"
	"gno.land/p/gnoforum/records/v0"
)

// report emits an event. It also logs it if it is a use of authority, a turn
// of a case, or a change in an account's standing.
func report(c *call, event, reason string, details ...string) {
	c.emit(event, details...)
	if c.rank < records.Moderator && c.caseID == 0 && c.target == "" {
		return
	}
	entry := &modlog.Entry{
		Time: c.now, Actor: c.actor, Rank: c.rank, Event: event,
		Case: c.caseID, Account: c.target, Reason: reason, Details: details,
	}
	if c.place != nil {
		entry.Community, entry.Category = c.place.Community.ID, c.place.Category.ID
	}
	if c.thread != nil {
		entry.Thread = c.thread.ID
	}
	if c.post != nil {
		entry.Post = c.post.ID
	}
	modlog.Append(db, entry)
}
