package views

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// queueScan is how many cases a page of the queue looks at.
const queueScan = 100

// A Case is a case with its post as it is now.
type Case struct {
	*cases.Case
	On      *Post  // with a snippet of its text
	Subject string // its thread's title, if a list may show that

	// What was flagged. Only Reader.Case fills these in.
	Withheld    string
	Shown       cases.Snapshot // the flagged one, or under appeal that of ?version=
	Versions    uint64         // how many ?version= can name
	Title, Text string
	Files       []*texts.Attachment
	Poll        *opinions.Poll

	// What the court is asked about, while it is, if that is a later revision.
	AppealedTitle, AppealedText string

	Deadline uint64 // for an appeal; 0 if there can be none
	Wait     string // why Settle would be refused
}

// Case is the route's case.
func (r *Reader) Case() *Case {
	record := &cases.Case{ID: r.ID}
	r.db.Load(record)
	return r.fullCase(record)
}

// ChangedUnderCase is a post's live case if the post has changed since that
// opened and the reader may see it, or else nil.
func (r *Reader) ChangedUnderCase(post *Post) *Case {
	if k := cases.LiveCase(r.db, post.Post); k != nil && post.Withheld == "" && k.Flagged.Revision != post.Revision {
		return r.fullCase(k)
	}
	return nil
}

func (r *Reader) fullCase(record *cases.Case) *Case {
	k, post := r.summary(record), &records.Post{ID: record.Post}
	r.db.Load(post)
	r.evidence(k, post)
	r.Place, r.Thread = k.On.In.Place, k.On.In

	switch {
	case record.Done():
		k.Wait = "it is settled"
	case r.Forum.Frozen && record.Emptied():
		k.Wait = "the forum is frozen"
	case !r.Forum.Frozen && record.Live():
		k.Wait = cases.Wait(r.db, record, r.Forum, r.Now)
		if deadline := cases.AppealDeadline(r.db, record, r.Forum); record.Status == cases.Upheld && r.Now < deadline {
			k.Deadline = deadline
		}
	}
	return k
}

// Flags is the route's page of a case's flags, oldest first.
func (r *Reader) Flags(k *Case) []*cases.Flag {
	from, to := r.window(k.Flags, false)
	return cases.Flags(r.db, k.Case, from, to-from)
}

// Cases is the route's page of all cases, newest first.
func (r *Reader) Cases() (page []*Case) {
	from, to := r.window(r.db.Len(tables.Case), true)
	for id := to; id > from; id-- {
		record := &cases.Case{ID: id}
		r.db.Load(record)
		page = append(page, r.summary(record))
	}
	return page
}

// Queue is a page of the open cases of the forum, or of the route's community,
// highest score first. It starts at ?from=, and next is where to go on, or 0.
func (r *Reader) Queue() (page []*Case, next uint64) {
	group := ""
	if r.Place != nil {
		group = ui.Number(r.Place.Community.ID)
	}
	_, size := r.queue(group, 0, 0)
	if r.Forum.Frozen {
		return nil, 0
	}
	if next, _ = r.window(size, false); r.Route.Get("from") != "" {
		if from := ui.ParseNumber(r.Route.Get("from")); from < size {
			next = from
		} else {
			next = back(0, size, pageSize)
		}
	}
	for end := next + queueScan; len(page) < pageSize && next < size && next < end; {
		caseIDs, _ := r.queue(group, uint64(pageSize-len(page)), next)
		for _, id := range caseIDs {
			next++
			record := &cases.Case{ID: ui.ParseNumber(id)}
			r.db.Load(record)
			// A thread that its own flags have hidden still awaits review.
			if k := r.summary(record); k.On.In.Place.Hidden == 0 && (k.On.In.Sanction == records.Visible || k.On.ID == k.On.In.FirstPost) {
				page = append(page, k)
			}
		}
	}
	if next >= size {
		next = 0
	}
	return page, next
}

// Log is the route's page of the log of the forum, or of its community, newest
// first.
func (r *Reader) Log() []*modlog.Entry {
	if r.Place != nil {
		ids, _ := r.listPage(records.CommunityLog, r.Place.Community.ID, true)
		return r.logEntries(ids)
	}
	var ids []uint64
	for from, id := r.window(r.db.Len(tables.Log), true); id > from; id-- {
		ids = append(ids, id)
	}
	return r.logEntries(ids)
}

// Story is the route's page of the log of its case, oldest first; or its first
// page, whatever the route says.
func (r *Reader) Story(firstPage bool) []*modlog.Entry {
	if route := r.Route; firstPage {
		r.Route = ui.Route{}
		defer func() { r.Route = route }()
	}
	ids, _ := r.listPage(records.CaseLog, r.ID, false)
	return r.logEntries(ids)
}

func (r *Reader) logEntries(ids []uint64) (entries []*modlog.Entry) {
	for _, id := range ids {
		entry := &modlog.Entry{ID: id}
		r.db.Load(entry)
		entries = append(entries, entry)
	}
	return entries
}

// HasLiveCase reports whether a case holds the post's deposit.
func (r *Reader) HasLiveCase(post *Post) bool {
	return cases.LiveCase(r.db, post.Post) != nil
}
