package caseviews

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// queueScan is how many cases a page of the queue looks at.
const queueScan = 100

// A Case is a case as a list shows it, with its post as it is now.
type Case struct {
	*cases.Case
	On       *views.Post // with a snippet of its text
	Status   uint64
	Appeal   *cases.Appeal // the latest, or nil
	Deadline uint64        // to appeal; 0 if there can be none

	file *cases.File
}

func summary(r *views.Reader, record *cases.Case) *Case {
	post := r.Record(record.Post)
	k := &Case{Case: record, file: &cases.File{Post: post, Rulings: cases.LoadRulings(r.DB, post.Rulings...)}}
	if k.Status = k.file.Status(record); record.Live() && !r.Forum.Frozen {
		k.file.Case, k.file.Appeals = record, cases.LoadAppeals(r.DB, record.ID, record.Pending...)
		k.Deadline = k.file.Deadline(r.Forum, r.Now)
	}
	if record.Appeals > 0 {
		k.Appeal = cases.LoadAppeals(r.DB, record.ID, record.Appeals)[0]
	}
	k.On = r.Glimpse(post)
	return k
}

// LiveCases is a page of those on the route's account's posts: first the ones
// with a ruling, newest first, so that no flood of flags hides them. It starts
// at ?cases=, and next is where to go on, or 0.
func LiveCases(r *views.Reader) (page []*Case, next uint64) {
	skip := ui.ParseNumber(r.Route.Get("cases"))
	next = skip + views.PageSize
	var total uint64
	for _, part := range []uint64{cases.RuledAgainst, cases.Flagged} {
		from, to := store.Span(r.DB, &cases.Lock{Account: r.Account, Part: part}, 2)
		end := views.Back(from, to, skip)
		rows := store.Rows(r.DB, tables.Lock, views.Back(from, end, uint64(views.PageSize-len(page))), end)
		for i := len(rows) - 1; i >= 0; i-- {
			lock := &cases.Lock{}
			store.Decode(rows[i], lock)
			page = append(page, summary(r, caseRecord(r, lock.ID)))
		}
		skip, total = skip-(to-end), total+to-from
	}
	if next >= total {
		next = 0
	}
	return page, next
}

func caseRecord(r *views.Reader, caseID uint64) *cases.Case {
	record := &cases.Case{ID: caseID}
	r.DB.Load(record)
	return record
}

// Flags is the route's page of a case's flags, oldest first.
func Flags(r *views.Reader, k *Case) []*cases.Flag {
	from, to := r.Window(k.Flags, false)
	flags := cases.Flags(r.DB, k.Case, from, to-from)
	for _, flag := range flags {
		if r.Silenced(k.Community) {
			flag.Reason = ""
		}
	}
	return flags
}

// Motions are the votes of the DAO and the court that are under way on a post.
func Motions(r *views.Reader, post *views.Post) []*cases.Motion {
	return cases.Motions(r.DB, r.Forum, post.ID, 0)
}

// Cases is the route's page of all cases, newest first.
func Cases(r *views.Reader) (page []*Case) {
	from, to := r.Window(r.DB.Len(tables.Case), true)
	for id := to; id > from; id-- {
		record := caseRecord(r, id)
		page = append(page, summary(r, record))
	}
	return page
}

// Queue is a page of the open cases of the forum, or of the route's community,
// highest score first. It starts at ?from=, and next is where to go on, or 0.
func Queue(r *views.Reader) (page []*Case, next uint64) {
	group := ""
	if r.Place != nil {
		group = ui.Number(r.Place.Community.ID)
	}
	_, size := r.ReadQueue(group, 0, 0)
	if r.Forum.Frozen {
		return nil, 0
	}
	if next, _ = r.Window(size, false); r.Route.Get("from") != "" {
		if from := ui.ParseNumber(r.Route.Get("from")); from < size {
			next = from
		} else {
			next = views.Back(0, size, views.PageSize)
		}
	}
	for end := next + queueScan; len(page) < views.PageSize && next < size && next < end; {
		caseIDs, _ := r.ReadQueue(group, uint64(views.PageSize-len(page)), next)
		for _, id := range caseIDs {
			next++
			record := caseRecord(r, ui.ParseNumber(id))
			// A thread that its own flags have hidden still awaits review.
			thread := &records.Thread{ID: r.Record(record.Post).Thread}
			if r.DB.Load(thread); (thread.Sanction == records.Visible || record.Post == thread.FirstPost) && r.PlaceByID(thread.Category).Hidden == 0 {
				page = append(page, summary(r, record))
			}
		}
	}
	if next >= size {
		next = 0
	}
	return page, next
}

// AwaitsCourt reports whether a post's case is live past its first ruling, and
// so takes no more flags.
func AwaitsCourt(r *views.Reader, post *views.Post) bool {
	k := cases.LiveCase(r.DB, post.Post)
	return k != nil && !k.IsOpen()
}
