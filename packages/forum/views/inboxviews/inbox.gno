package inboxviews

import (
	"gno.land/p/gnoforum/forum/records/inbox/v0"
	"gno.land/p/gnoforum/forum/records/membership/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const (
	inboxScan  = 60 // items
	staffBoxes = 10 // of the oldest communities that an account moderates
)

// An Item of an inbox, with what it refers to.
type Item struct {
	*inbox.Item
	On      *views.Post       // nil for a request to join
	In      *records.Category // the community
	Outcome *modlog.Entry     // nil if it was not logged
}

// A box is the items of one that a page could show, oldest first.
type box struct {
	rows   []store.Row
	newest *inbox.Item
}

func (b *box) advance() {
	if b.newest = nil; len(b.rows) > 0 {
		b.newest = &inbox.Item{}
		store.Decode(b.rows[len(b.rows)-1], b.newest)
		b.rows = b.rows[:len(b.rows)-1]
	}
}

// Inbox is a page of the route's account's inbox, newest first. It starts at
// the item ?from=, stops before ?since=, and next is where to go on, or 0.
func Inbox(r *views.Reader) (items []*Item, next uint64) {
	boxes := boxes(r)
	for scanned := 0; ; scanned++ {
		var newest *inbox.Item
		for _, b := range boxes {
			if b.newest != nil && (newest == nil || b.newest.ID > newest.ID) {
				newest = b.newest
			}
		}
		if newest == nil {
			return items, 0
		}
		if len(items) == views.PageSize || scanned == inboxScan {
			return items, newest.ID
		}
		// One post may have reached the account both by its address and by its name.
		for _, b := range boxes {
			if b.newest != nil && b.newest.ID == newest.ID {
				b.advance()
			}
		}
		if item := item(r, newest); item != nil {
			items = append(items, item)
		}
	}
}

func boxNames(r *views.Reader) (names []string) {
	if names = []string{inbox.NoticeBox(r.Account)}; r.Route.Get("only") == "moderation" {
		return names
	}
	if names = append(names, inbox.TalkBox(string(r.Account))); r.Name(r.Account) != "" {
		names = append(names, inbox.TalkBox("@"+r.Name(r.Account)))
	}
	most := len(names) + staffBoxes
	for _, row := range store.Match(r.DB, &records.Member{Address: r.Account}, 1, views.RolesScan) {
		member := &records.Member{}
		if store.Decode(row, member); member.Role >= records.Moderator && len(names) < most {
			names = append(names, inbox.StaffBox(member.Community))
		}
	}
	return names
}

func boxes(r *views.Reader) (boxes []*box) {
	first, end := ui.ParseNumber(r.Route.Get("since"))+1, ui.ParseNumber(r.Route.Get("from"))+1
	if end == 1 {
		end = 1 << 63
	}
	for _, name := range boxNames(r) {
		from, to := store.Position(r.DB, &inbox.Item{Box: name, ID: first}), store.Position(r.DB, &inbox.Item{Box: name, ID: end})
		if from < to {
			b := &box{rows: store.Rows(r.DB, tables.Inbox, views.Back(from, to, inboxScan+1), to)}
			b.advance()
			boxes = append(boxes, b)
		}
	}
	return boxes
}

// item returns nil for one that is left out.
func item(r *views.Reader, stored *inbox.Item) *Item {
	item := &Item{Item: stored}
	if stored.Post != 0 {
		record := r.Record(stored.Post)
		thread := r.ThreadByID(record.Thread)
		if stored.Kind <= inbox.Mention {
			stored.Actor, stored.Time, stored.Community = record.Author, record.Time, thread.Community
		}
		if stored.Kind <= inbox.Accepted && (record.Status() != records.Visible || thread.Sanction != records.Visible || thread.Place.Hidden != 0) {
			return nil
		}
		if stored.Actor != r.Account {
			item.On = r.Glimpse(record)
		}
	}
	if stored.Entry != 0 {
		item.Outcome = r.Entry(stored.Entry)
	} else if stored.Kind == inbox.Request && !isWaiting(r, stored) {
		return nil
	}
	if stored.Actor == r.Account || r.PlaceByID(stored.Community) == nil {
		return nil
	}
	item.In = r.PlaceByID(stored.Community).Category
	return item
}

// isWaiting reports whether an item's request to join still awaits an answer.
func isWaiting(r *views.Reader, item *inbox.Item) bool {
	request := &membership.Request{Community: item.Community, Account: item.Actor}
	return r.DB.Load(request) && request.Time == item.Time && !r.Silenced(item.Community) && r.HasCategory(item.Community)
}
