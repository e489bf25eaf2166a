package search

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// A page of a search reads this much, and the one record that crosses the line.
// Each record that it loads counts recordBytes beside its text.
const (
	titleScan         = 1000
	postScanBytes     = 96_000
	categoryScanBytes = 24_000
	recordBytes       = 200

	// Titles may take this much before the posts get less. What they load to
	// check a match, a thread and its categories, has a bound of its own.
	titleScanBytes = 100_000
	titleLoads     = 300

	scanBatch     = 20
	maxQueryBytes = 256
)

// Results are a page of a search, newest first. The next page of each list
// starts at its id; there is none if that is 0.
type Results struct {
	Query                              string
	Cut                                bool            // only the query's first MaxChars counted
	Threads                            []*views.Thread // by their titles
	Categories                         []*records.Category
	Posts                              []*views.Post // each with the text around the match
	NextThread, NextCategory, NextPost uint64
}

// A finder is one page of a search under way.
type finder struct {
	*views.Reader
	query   *Query
	results *Results
	bytes   int // of text read
}

// Run scans from the thread ?threads=, the category ?categories= and the
// post ?posts=, or from the newest. With ?ids= it shows those posts instead: an
// index elsewhere has chosen them, and cannot know what is withheld by now.
func Run(r *views.Reader) *Results {
	typed, _ := ui.Clip(r.Route.Get("q"), maxQueryBytes)
	f := &finder{Reader: r, results: &Results{Query: string([]rune(typed))}}
	f.query = Parse(f.results.Query)
	if r.Route.Get("ids") != "" {
		f.showChosen(r.Route.Numbers("ids"))
	} else if f.query != nil {
		f.results.Cut = f.query.cut
		f.scanAll()
	}
	return f.results
}

func (f *finder) scanAll() {
	results := f.results
	// A client of the first release goes on with ?posts= alone.
	if f.Route.Get("threads") != "" || f.Route.Get("posts") == "" {
		results.NextThread = f.scan(tables.Thread, "threads", f.matchTitle, func(rows int) bool {
			return len(results.Threads) == views.PageSize || rows == titleScan || f.Loaded() > titleLoads
		})
	}
	postBytes := postScanBytes
	if f.bytes > titleScanBytes {
		postBytes -= f.bytes - titleScanBytes
	}
	results.NextCategory = f.scan(tables.Category, "categories", f.matchCategory, f.within(categoryScanBytes, func() int { return len(results.Categories) }))
	results.NextPost = f.scan(tables.Post, "posts", f.matchPost, f.within(postBytes, func() int { return len(results.Posts) }))
}

// within ends a scan that has filled its page or spent its budget.
func (f *finder) within(budget int, found func() int) (done func(rows int) bool) {
	bytes, loads := f.bytes, f.Loaded()
	return func(rows int) bool {
		return found() == views.PageSize || f.bytes-bytes+recordBytes*(rows+f.Loaded()-loads) >= budget
	}
}

// scan visits a table's rows backwards from the id that a parameter names, and
// returns the id to go on from.
func (f *finder) scan(table int, parameter string, visit func(store.Row), done func(rows int) bool) (next uint64) {
	next = f.DB.Len(table)
	if typed := f.Route.Get(parameter); typed != "" && ui.ParseNumber(typed) < next {
		next = ui.ParseNumber(typed)
	}
	for count := 0; next > 0; {
		rows := store.Rows(f.DB, table, views.Back(0, next, scanBatch), next)
		for i := len(rows) - 1; i >= 0; i-- {
			visit(rows[i])
			if next, count = next-1, count+1; done(count) {
				return next
			}
		}
	}
	return 0
}

func (f *finder) matchTitle(row store.Row) {
	record := &records.Thread{}
	store.Decode(row, record)
	f.bytes += len(record.Title)
	if record.Status() == records.Visible && f.query.Find(record.Title) >= 0 && f.ListsThread(f.ThreadByID(record.ID)) {
		f.results.Threads = append(f.results.Threads, f.ThreadByID(record.ID))
	}
}

func (f *finder) matchCategory(row store.Row) {
	category := &records.Category{}
	store.Decode(row, category)
	f.bytes += len(row)
	if f.query.Find(category.Slug+" "+category.Title+" "+category.Description) >= 0 && f.ListsPlace(f.PlaceByID(category.ID)) {
		f.results.Categories = append(f.results.Categories, category)
	}
}

func (f *finder) matchPost(row store.Row) {
	record := &records.Post{}
	store.Decode(row, record)
	if thread := f.ThreadByID(record.Thread); f.ListsPost(record, thread) {
		title, text := "", texts.LoadVersion(f.DB, record, record.Edits+1).Text
		if record.Position == 0 && thread.RepostOf == 0 {
			title = thread.Title + "\n"
		}
		f.bytes += len(title) + len(text)
		if at := f.query.Find(title + text); at >= 0 {
			f.addPost(record, text, at-len(title))
		}
	}
}

func (f *finder) showChosen(ids []uint64) {
	for i, id := range ids {
		record := f.Record(id)
		if i >= views.PageSize || record.Thread == 0 || records.Contains(ids[:i], id) || !f.ListsPost(record, f.ThreadByID(record.Thread)) {
			continue
		}
		text, at := texts.LoadVersion(f.DB, record, record.Edits+1).Text, 0
		if start, _ := ui.Clip(text, postScanBytes/views.PageSize); f.query != nil && len(text) > views.SnippetBytes {
			at = f.query.Find(start)
		}
		f.addPost(record, text, at)
	}
}

// addPost shows a text from the word a little before a byte.
func (f *finder) addPost(record *records.Post, text string, at int) {
	record.Text = text
	if start := at - views.SnippetBytes/2; start > 0 {
		before, _ := ui.ClipWords(text, start)
		if len(before) < start-views.SnippetBytes/4 {
			before, _ = ui.Clip(text, start)
		}
		record.Text = "…" + text[len(before):]
	}
	f.results.Posts = append(f.results.Posts, f.View(record, false, views.SnippetBytes))
}
