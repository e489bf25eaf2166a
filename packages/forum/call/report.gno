package call

import (
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

// Report emits an event. It also logs it if it is a use of authority, a turn
// of a case, or a change in an account's standing.
func (c *Call) Report(event, reason string, details ...string) {
	c.Emit(event, details...)
	if c.Rank < records.Moderator && c.CaseID == 0 && c.Target == "" {
		return
	}
	entry := &modlog.Entry{
		Time: c.Now, Actor: c.Actor, Rank: c.Rank, Event: event,
		Case: c.CaseID, Account: c.Target, Reason: reason, Details: details,
	}
	if c.Place != nil {
		entry.Community, entry.Category = c.Place.Community.ID, c.Place.Category.ID
	}
	if c.Thread != nil {
		entry.Thread = c.Thread.ID
	}
	if c.Post != nil {
		entry.Post = c.Post.ID
	}
	modlog.Append(c.DB, entry)
}
