package caseviews

import (
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// Log is the route's page of the log of the forum, or of its community, newest
// first.
func Log(r *views.Reader) []*modlog.Entry {
	if r.Place != nil {
		ids, _ := r.ListPage(records.Entry{List: records.CommunityLog, Scope: r.Place.Community.ID}, true)
		return logEntries(r, ids)
	}
	var ids []uint64
	for from, id := r.Window(r.DB.Len(tables.Log), true); id > from; id-- {
		ids = append(ids, id)
	}
	return logEntries(r, ids)
}

// Story is the route's page of the log of its case, oldest first; or its first
// page, whatever the route says.
func Story(r *views.Reader, firstPage bool) []*modlog.Entry {
	if route := r.Route; firstPage {
		r.Route = ui.Route{}
		defer func() { r.Route = route }()
	}
	ids, _ := r.ListPage(records.Entry{List: records.CaseLog, Scope: r.ID}, false)
	return logEntries(r, ids)
}

func logEntries(r *views.Reader, ids []uint64) (entries []*modlog.Entry) {
	for _, id := range ids {
		entries = append(entries, r.Entry(id))
	}
	return entries
}
