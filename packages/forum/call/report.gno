package call

import (
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

// Report emits an event. It also logs it if it is a use of authority, a turn
// of a case, or a change in an account's standing.
func (c *Call) Report(event, reason string, details ...string) (logID uint64) {
	c.Emit(event, details...)
	if c.Rank < records.Moderator && c.CaseID == 0 && c.Target == "" {
		return 0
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
	return entry.ID
}

// Notify puts an item about what is loaded in an account's inbox, unless that
// is the caller's. Its log entry may be 0.
func Notify(c *Call, account address, kind, logID uint64) {
	box := inbox.NoticeBox(account)
	if kind == inbox.Accepted {
		box = inbox.TalkBox(string(account))
	}
	if account != c.Actor {
		Deliver(c, box, kind, logID)
	}
}

// Deliver is Notify for any box.
func Deliver(c *Call, box string, kind, logID uint64) {
	item := &inbox.Item{Kind: kind, Actor: c.Actor, Time: c.Now, Community: c.Place.Community.ID, Case: c.CaseID, Entry: logID}
	if c.Post != nil {
		item.Post = c.Post.ID
	}
	item.Send(c.DB, box)
}
