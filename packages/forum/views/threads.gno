package views

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// How much of a text a list shows, so that its page is bounded.
const (
	replyBytes   = 2000
	snippetBytes = 200
)

func (r *Reader) post(postID uint64, askedFor bool, maxBytes int) *Post {
	record := &records.Post{ID: postID}
	r.db.Load(record)
	return r.view(record, askedFor, maxBytes)
}

// Post is the route's post, whole.
func (r *Reader) Post() *Post {
	return r.post(r.ID, true, limits.Post)
}

// Opening is the opening post of the route's thread, whole.
func (r *Reader) Opening() *Post {
	return r.post(r.Thread.FirstPost, true, limits.Post)
}

// Replies is the route's page of its thread's replies.
func (r *Reader) Replies() []*Post {
	if r.Thread.Withheld != "" {
		return nil
	}
	newestFirst := r.Place.Community.NewestRepliesFirst
	from, to := r.window(r.Thread.Replies, newestFirst)
	page := make([]*Post, to-from)
	for i, id := range records.ReplyIDs(r.db, r.Thread.Thread, from, to) {
		if newestFirst {
			i = int(to-from) - 1 - i
		}
		record := &records.Post{ID: id}
		r.db.Load(record)
		page[i] = r.view(record, r.Thread.NSFW, replyBytes)
	}
	return page
}

// PageOf is the page of its thread that a post is on.
func (r *Reader) PageOf(post *Post) uint64 {
	if post.ID == post.In.FirstPost {
		return 1
	}
	index := post.Position - 1
	if post.In.Place.Community.NewestRepliesFirst {
		index = post.In.Replies - 1 - index
	}
	return index/pageSize + 1
}

// Poll is that of the route's thread, or nil.
func (r *Reader) Poll() *opinions.Poll {
	if !r.Thread.Poll {
		return nil
	}
	poll := &opinions.Poll{Thread: r.Thread.ID}
	r.db.Load(poll)
	return poll
}

// Voters is the route's page of the ballots in its thread's poll.
func (r *Reader) Voters() (ballots []*opinions.Ballot) {
	if !r.Thread.Poll {
		return nil
	}
	first, end := store.Span(r.db, &opinions.Ballot{Thread: r.Thread.ID}, 1)
	from, to := r.window(end-first, false)
	for _, row := range store.Rows(r.db, tables.Ballot, first+from, first+to) {
		ballot := &opinions.Ballot{}
		store.Decode(row, ballot)
		ballots = append(ballots, ballot)
	}
	return ballots
}

// A Version is one text of a post.
type Version struct {
	*texts.Version
	Cut bool
}

// Versions is the route's page of a post's texts, newest first; or, whole, the
// one that ?version= names.
func (r *Reader) Versions(post *Post) (versions []Version) {
	if post.Withheld != "" {
		return nil
	}
	record := &records.Post{ID: post.ID}
	r.db.Load(record)
	if number := ui.ParseNumber(r.Route.Get("version")); number >= 1 && number <= record.Edits+1 {
		return []Version{{Version: texts.LoadVersion(r.db, record, number)}}
	}
	from, to := r.window(record.Edits+1, true)
	for number := to; number > from; number-- {
		version := Version{Version: texts.LoadVersion(r.db, record, number)}
		version.Text, version.Cut = ui.Clip(version.Text, replyBytes)
		versions = append(versions, version)
	}
	return versions
}

// EarlierTitles are those of the thread that a post opens, oldest first.
func (r *Reader) EarlierTitles(post *Post) (titles []string) {
	if post.Withheld != "" || post.ID != post.In.FirstPost {
		return nil
	}
	for number := uint64(1); number <= post.In.Retitles; number++ {
		titles = append(titles, texts.TitleOf(r.db, post.In.Thread, number))
	}
	return titles
}
