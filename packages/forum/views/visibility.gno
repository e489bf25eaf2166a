package views

import (
	"gno.land/p/gnoforum/forum/markup/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/modlog/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

// Why a text is withheld. The first three are the post's own status.
const (
	Hidden         = "hidden"
	Removed        = "removed"
	Deleted        = "deleted"
	ThreadHidden   = "thread-hidden"
	ThreadRemoved  = "thread-removed"
	CategoryHidden = "category-hidden"
	NSFW           = "nsfw"
)

// A Thread is a thread whose title is "" unless the reader may see it. A repost
// has the title of its source.
type Thread struct {
	*records.Thread
	Place    *records.Place
	Withheld string  // why its title and its posts are
	Source   *Thread // of a repost, if a list may show it
}

// A Post is a post with only what the reader may see of it.
type Post struct {
	*records.Post
	In       *Thread
	By       Person
	Withheld string // why Text and Files are empty
	Cut      bool   // Text is only its beginning
	Files    []*texts.Attachment
	Crowded  bool // its page has no room to list them

	// The ruling that hid or removed it, if one did.
	RuledBy address
	Reason  string
}

// PlaceByID loads a category without the words of those that are hidden. It
// returns nil if there is none.
func (r *Reader) PlaceByID(categoryID uint64) *records.Place {
	if place, known := r.places[categoryID]; known {
		return place
	}
	category := &records.Category{ID: categoryID}
	if !r.DB.Load(category) {
		return nil
	}
	place := &records.Place{}
	if category.Parent != 0 {
		*place = *r.PlaceByID(category.Parent)
	}
	if place.Add(category); place.Hidden != 0 {
		category.Title, category.Description, category.Slug, category.Denom = "", "", "", ""
		category.Children, category.Stickies = nil, nil
	}
	r.places[categoryID] = place
	return place
}

// ThreadByID returns nil if there is no such thread.
func (r *Reader) ThreadByID(threadID uint64) *Thread {
	if thread, known := r.threads[threadID]; known {
		return thread
	}
	record := &records.Thread{ID: threadID}
	if !r.DB.Load(record) {
		return nil
	}
	thread := &Thread{Thread: record, Place: r.PlaceByID(record.Category)}
	switch {
	case thread.Place.Hidden != 0 && !r.outranks(r.Record(record.FirstPost), thread.Place.Hidden):
		thread.Withheld = CategoryHidden
	case record.Sanction == records.Removed:
		thread.Withheld = ThreadRemoved
	case record.Sanction == records.Hidden && !r.Show:
		thread.Withheld = ThreadHidden
	}
	if thread.Withheld != "" || record.Deleted {
		record.Title, record.Poll, record.Tags = "", false, nil
	} else if record.RepostOf != 0 && r.Record(record.FirstPost).Detached == 0 {
		thread.Source, record.Title = r.source(record)
	}
	if record.Tags != nil {
		record.Tags = r.offered(thread.Place.Community, record.Tags)
	}
	r.threads[threadID] = thread
	return thread
}

// Away is for a page that quotes the route's post outside the forum, where
// nothing of a hidden community may show.
func (r *Reader) Away() {
	if r.Thread != nil && r.Silenced(r.Thread.Community) {
		r.Own, r.threads = 0, map[uint64]*Thread{}
		r.Thread = r.ThreadByID(r.Thread.ID)
	}
}

// outranks reports whether only its own status withholds a post, though a rank has
// hidden what is around it. That is so at its own address: if a higher rank cleared
// or lightened it, and on request while a vote may.
func (r *Reader) outranks(post *records.Post, rank uint64) bool {
	if post.Thread != r.Own {
		return false
	}
	return post.ClearedRank > rank || (r.Show && cases.Motions(r.DB, r.Forum, post.ID, 0) != nil)
}

// Withheld says why a reader may not see a post's text, or gives "". A post
// that the reader asked for by its id, or by its thread's, is shown though NSFW.
func (r *Reader) Withheld(post *records.Post, thread *Thread, askedFor bool) string {
	around := thread.Sanction
	if around != records.Visible && (post.ClearedRank != 0 || r.Show) && r.outranks(post, r.Record(thread.FirstPost).Rank) {
		around = records.Visible
	}
	if around == records.Removed && post.ClearedRank != 0 && r.outranks(post, cases.RemovalRank(r.DB, r.Record(thread.FirstPost))) {
		around = records.Hidden
	}
	switch {
	case thread.Place.Hidden != 0 && !r.outranks(post, thread.Place.Hidden):
		return CategoryHidden
	case post.Deleted:
		return Deleted
	case post.Sanction == records.Removed:
		return Removed
	case around == records.Removed:
		return ThreadRemoved
	case post.Sanction == records.Hidden && !r.Show:
		return Hidden
	case around == records.Hidden && !r.Show:
		return ThreadHidden
	case post.NSFW && !r.NSFW && !askedFor:
		return NSFW
	}
	return ""
}

// InNSFW reports whether a post is labelled NSFW, or is in a thread or a
// community that is.
func (p *Post) InNSFW() bool {
	return p.NSFW || p.In.NSFW || p.In.Place.Community.NSFW != 0
}

// Silenced reports whether what was written in a community, such as a reason,
// is kept off the pages outside it.
func (r *Reader) Silenced(communityID uint64) bool {
	return communityID != 0 && r.PlaceByID(communityID) != nil && r.PlaceByID(communityID).Hidden != 0
}

// Entry is a log entry, without its text if its community is hidden. Only the
// forum's own staff are then still heard.
func (r *Reader) Entry(id uint64) *modlog.Entry {
	entry := &modlog.Entry{ID: id}
	if r.DB.Load(entry); entry.Rank < records.Deputy && r.Silenced(entry.Community) {
		entry.Reason, entry.Details = "", entry.DetailsWithoutText()
	}
	return entry
}

func (r *Reader) Record(postID uint64) *records.Post {
	record := &records.Post{ID: postID}
	r.DB.Load(record)
	return record
}

// View takes over a post's record, and leaves at most maxBytes of its text.
func (r *Reader) View(record *records.Post, askedFor bool, maxBytes int) *Post {
	thread := r.ThreadByID(record.Thread)
	post := &Post{Post: record, In: thread, By: r.person(record.Author, thread.Place)}
	if record.Rank != 0 {
		f := &cases.File{Post: record, Rulings: cases.LoadRulings(r.DB, record.Rulings...)}
		if ruling := f.Standing().Ruling; ruling != nil {
			post.RuledBy, post.Reason = ruling.By, r.Entry(ruling.Entry).Reason
		}
	}
	if post.Withheld = r.Withheld(record, thread, askedFor); post.Withheld != "" {
		record.Text = ""
		return post
	}
	if record.Text == "" {
		record.Text = texts.LoadVersion(r.DB, record, record.Edits+1).Text
	}
	if len(record.Text) > maxBytes {
		record.Text, post.Cut = markup.Shorten(record.Text, maxBytes)
	}
	if record.Attachments > 0 {
		post.Files = r.Files(record.ID, r.Show)
	}
	return post
}

// Glimpse is a post as a list away from its thread shows it.
func (r *Reader) Glimpse(record *records.Post) *Post {
	post := r.View(record, false, SnippetBytes)
	if post.Withheld == "" && !r.NSFW && post.InNSFW() {
		post.Text, post.Files, post.Cut, post.Withheld = "", nil, false, NSFW
	}
	return post
}

// Subject is the title of a post's thread, if a list may show that.
func (r *Reader) Subject(post *Post) string {
	if thread := post.In; r.NSFW || !(thread.NSFW || thread.Place.Community.NSFW != 0) {
		return thread.Title
	}
	return ""
}

// ListsPlace reports whether a category belongs in lists, feeds and search.
func (r *Reader) ListsPlace(place *records.Place) bool {
	return records.ListsPlace(place, r.NSFW)
}

// ListsThread is ListsPlace for a thread.
func (r *Reader) ListsThread(thread *Thread) bool {
	return records.ListsThread(thread.Thread, thread.Place, r.NSFW)
}

// ListsPost is ListsPlace for a post. Replies outlive a deleted thread.
func (r *Reader) ListsPost(post *records.Post, thread *Thread) bool {
	return post.Status() == records.Visible && thread.Sanction == records.Visible &&
		(r.NSFW || !(post.NSFW || thread.NSFW)) && r.ListsPlace(thread.Place)
}

func (r *Reader) Files(postID uint64, archivedToo bool) (files []*texts.Attachment) {
	for _, file := range texts.Attachments(r.DB, postID) {
		if file.Archived == 0 || archivedToo {
			files = append(files, file)
		}
	}
	return files
}
