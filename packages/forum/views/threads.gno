package views

import (
	"strings"

	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/markup/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// How much text a page shows, so that it is bounded.
const (
	pageBytes     = 60_000 // of its posts together
	leastBytes    = 8000   // of its replies, whatever the opening post takes
	escapedWeight = 3      // what is escaped costs this many times a post's text
	previewBytes  = 2000   // of a post away from its place
	SnippetBytes  = 200
	quoteBytes    = 100
)

func (r *Reader) post(postID uint64, askedFor bool, maxBytes int) *Post {
	return r.View(r.Record(postID), askedFor, maxBytes)
}

// Post is the route's post, whole.
func (r *Reader) Post() *Post {
	return r.post(r.ID, true, limits.Post)
}

// Opening is the opening post of the route's thread, whole.
func (r *Reader) Opening() *Post {
	return r.post(r.Thread.FirstPost, true, limits.Post)
}

// Replies is the route's page of its thread's replies, and their order.
func (r *Reader) Replies() (page []*Post, order uint64) {
	order, asked := r.order(r.Place.Community.ReplyOrder, records.ReplyOrders()...)
	if r.Thread.Withheld != "" {
		return nil, order
	}
	var ids []uint64
	if order == records.Top {
		// Until a reply has a score, a community's own choice would show nothing.
		if ids, _ = r.ListPage(records.Entry{List: records.BestReplies, Scope: r.Thread.ID}, true); len(ids) == 0 && !asked {
			order = records.Usual
		}
	}
	if order != records.Top {
		from, to := r.Window(r.Thread.Replies, order == records.Newest)
		ids = records.ReplyIDs(r.DB, r.Thread.Thread, from, to)
	}

	page, sizes, total := make([]*Post, len(ids)), make([]int, len(ids)), 0
	for i, id := range ids {
		if order == records.Newest {
			i = len(ids) - 1 - i
		}
		record := &records.Post{ID: id}
		r.DB.Load(record)
		page[i] = r.View(record, r.Thread.NSFW, limits.Post)
		sizes[i] = len(record.Text)
		total += sizes[i] + escapedWeight*len(page[i].Reason)
	}
	if total > leastBytes {
		budget := r.replyBudget(page)
		if budget < leastBytes {
			budget = leastBytes
			crowd(page)
		}
		most := fairShare(sizes, budget)
		for _, post := range page {
			post.Text, post.Cut = markup.Shorten(post.Text, most)
		}
	}
	return page, order
}

// replyBudget is what is left of the route's page for its replies' text.
func (r *Reader) replyBudget(replies []*Post) int {
	const quoteCost, filesCost = 400, 1000 // as bytes of text
	budget, escaped := pageBytes, 0
	for _, post := range replies {
		if escaped += len(post.Reason) + len(post.By.Title); post.ReplyTo != 0 {
			budget -= quoteCost
		}
		if post.Files != nil {
			budget -= filesCost
		}
	}
	if r.Page == 1 {
		budget -= len(r.Opening().Text)
		if poll := r.Poll(); poll != nil {
			escaped += len(strings.Join(poll.Options, ""))
		}
	}
	return budget - escapedWeight*escaped
}

// crowd makes room for the replies' text on a page that has too little.
func crowd(posts []*Post) {
	for _, post := range posts {
		post.Crowded = true
		if reason, cut := markup.Shorten(post.Reason, quoteBytes); cut {
			post.Reason = reason + " …"
		}
	}
}

// fairShare is the most bytes that each of some texts may keep for all to fit a
// budget. So only the longest are cut, and only when they must be.
func fairShare(sizes []int, budget int) (most int) {
	for most = 0; ; {
		left, longer := budget, 0
		for _, size := range sizes {
			if size <= most {
				left -= size
			} else {
				longer++
			}
		}
		if longer == 0 {
			return limits.Post
		}
		if left/longer == most {
			return most
		}
		most = left / longer
	}
}

// Quote is the start of the post that a post answers, or nil.
func (r *Reader) Quote(post *Post) *Post {
	if post.ReplyTo == 0 || post.Withheld != "" {
		return nil
	}
	record := r.Record(post.ReplyTo)
	record.Attachments, record.Rank = 0, 0 // a quotation shows neither, so it loads neither
	return r.View(record, post.In.NSFW, quoteBytes)
}

// Answer is the start of the route's thread's accepted answer, or nil.
func (r *Reader) Answer() *Post {
	if r.Thread.Answer == 0 || r.Thread.Withheld != "" {
		return nil
	}
	return r.post(r.Thread.Answer, r.Thread.NSFW, SnippetBytes)
}

// PageOf is the page of its thread that has the post at a position. Where the
// community puts the top replies first, it is a page of ?sort=oldest.
func (t *Thread) PageOf(position uint64) uint64 {
	switch {
	case position == 0:
		return 1
	case t.Place.Community.ReplyOrder == records.Newest:
		return (t.Replies-position)/PageSize + 1
	}
	return (position-1)/PageSize + 1
}

// Locate finds a post's thread, and its position there.
func (r *Reader) Locate(postID uint64) (thread *Thread, position uint64) {
	record := r.Record(postID)
	return r.ThreadByID(record.Thread), record.Position
}

// LastPosition is that of a thread's last post.
func (r *Reader) LastPosition(thread *Thread) uint64 {
	if thread.LastPost == thread.FirstPost {
		return 0
	}
	if recent := thread.Recent; len(recent) > 0 && recent[len(recent)-1] == thread.LastPost {
		return thread.Replies
	}
	return r.Record(thread.LastPost).Position
}

// Poll is that of the route's thread, or nil.
func (r *Reader) Poll() *opinions.Poll {
	if !r.Thread.Poll {
		return nil
	}
	poll := &opinions.Poll{Thread: r.Thread.ID}
	r.DB.Load(poll)
	return poll
}

// Voters is the route's page of the ballots in its thread's poll.
func (r *Reader) Voters() (ballots []*opinions.Ballot) {
	if !r.Thread.Poll {
		return nil
	}
	first, end := store.Span(r.DB, &opinions.Ballot{Thread: r.Thread.ID}, 1)
	from, to := r.Window(end-first, false)
	for _, row := range store.Rows(r.DB, tables.Ballot, first+from, first+to) {
		ballot := &opinions.Ballot{}
		store.Decode(row, ballot)
		ballots = append(ballots, ballot)
	}
	return ballots
}
