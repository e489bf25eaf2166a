package views

import (
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/search/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// A page of a search reads this many bytes, and the one record that crosses
// the line. Each record counts recordBytes beside its text.
const (
	postScanBytes     = 96_000
	categoryScanBytes = 24_000
	recordBytes       = 200
	scanBatch         = 20
	maxQueryBytes     = 4 * search.MaxChars
)

// Results are a page of a search, newest first. The next page starts at the
// two ids; it is the last when both are 0.
type Results struct {
	Query                  string
	Categories             []*records.Category
	Posts                  []*Post // each with the text around the match
	NextCategory, NextPost uint64
}

// Search scans from the category ?categories= and the post ?posts=, or from
// the newest.
func (r *Reader) Search() *Results {
	typed, _ := ui.Clip(r.Route.Get("q"), maxQueryBytes)
	results := &Results{Query: string([]rune(typed))}
	if query := search.Parse(results.Query); query != nil {
		results.NextCategory = r.scan(tables.Category, "categories", categoryScanBytes, func(row store.Row) (int, bool) {
			return r.searchCategory(query, row, results), len(results.Categories) == pageSize
		})
		results.NextPost = r.scan(tables.Post, "posts", postScanBytes, func(row store.Row) (int, bool) {
			return r.searchPost(query, row, results), len(results.Posts) == pageSize
		})
	}
	return results
}

// scan visits a table's rows backwards from the id that a parameter names, and
// returns the id to go on from.
func (r *Reader) scan(table int, parameter string, budget int, visit func(store.Row) (bytes int, full bool)) (next uint64) {
	next = r.db.Len(table)
	if typed := r.Route.Get(parameter); typed != "" && ui.ParseNumber(typed) < next {
		next = ui.ParseNumber(typed)
	}
	for next > 0 {
		rows := store.Rows(r.db, table, back(0, next, scanBatch), next)
		for i := len(rows) - 1; i >= 0; i-- {
			bytes, full := visit(rows[i])
			next--
			if budget -= recordBytes + bytes; full || budget <= 0 {
				return next
			}
		}
	}
	return 0
}

func (r *Reader) searchCategory(query *search.Query, row store.Row, results *Results) (bytes int) {
	category := &records.Category{}
	store.Decode(row, category)
	text := category.Slug + " " + category.Title + " " + category.Description
	if query.Find(text) >= 0 && r.listsPlace(r.place(category.ID)) {
		results.Categories = append(results.Categories, category)
	}
	return len(row)
}

func (r *Reader) searchPost(query *search.Query, row store.Row, results *Results) (bytes int) {
	record := &records.Post{}
	store.Decode(row, record)
	thread := r.thread(record.Thread)
	if !r.listsPost(record, thread) {
		return 0
	}
	title, text := "", texts.LoadVersion(r.db, record, record.Edits+1).Text
	if record.ID == thread.FirstPost {
		title = thread.Title + " "
	}
	if at := query.Find(title + text); at >= 0 {
		record.Text = text
		if start := at - len(title) - snippetBytes/2; start > 0 {
			before, _ := ui.Clip(text, start)
			record.Text = "…" + text[len(before):]
		}
		results.Posts = append(results.Posts, r.view(record, false, snippetBytes))
	}
	return len(title) + len(text)
}
