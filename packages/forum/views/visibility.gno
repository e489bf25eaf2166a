package views

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/ui/v0"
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

// A Thread is a thread whose title is "" unless the reader may see it.
type Thread struct {
	*records.Thread
	Place    *records.Place
	Withheld string // why its title and all its posts are
}

// A Post is a post with only what the reader may see of it.
type Post struct {
	*records.Post
	In       *Thread
	By       Person
	Withheld string // why Text and Files are empty
	Cut      bool   // Text is only its beginning
	Files    []*texts.Attachment

	// The ruling that hid or removed it, if one did.
	RuledBy address
	Reason  string
}

// place loads a category without the words of those that are hidden. It
// returns nil if there is none.
func (r *Reader) place(categoryID uint64) *records.Place {
	place, known := r.places[categoryID]
	if known {
		return place
	}
	if place = (&records.Place{}); !place.Load(r.db, categoryID) {
		return nil
	}
	if place.Hidden != 0 {
		hidden := false
		for i := len(place.Chain) - 1; i >= 0; i-- {
			category := place.Chain[i]
			if hidden = hidden || category.Hidden != 0; hidden {
				category.Title, category.Description, category.Slug = "", "", ""
				category.Children, category.Stickies = nil, nil
			}
		}
	}
	r.places[categoryID] = place
	return place
}

// thread returns nil if there is no such thread.
func (r *Reader) thread(threadID uint64) *Thread {
	if thread, known := r.threads[threadID]; known {
		return thread
	}
	record := &records.Thread{ID: threadID}
	if !r.db.Load(record) {
		return nil
	}
	thread := &Thread{Thread: record, Place: r.place(record.Category)}
	switch {
	case thread.Place.Hidden != 0:
		thread.Withheld = CategoryHidden
	case record.Sanction == records.Removed:
		thread.Withheld = ThreadRemoved
	case record.Sanction == records.Hidden && !r.Show:
		thread.Withheld = ThreadHidden
	}
	if thread.Withheld != "" || record.Deleted {
		record.Title, record.Poll = "", false
	}
	r.threads[threadID] = thread
	return thread
}

// withheld says why a reader may not see a post's text, or gives "". A post
// that the reader asked for by its id, or by its thread's, is shown though NSFW.
func (r *Reader) withheld(post *records.Post, thread *Thread, askedFor bool) string {
	switch {
	case thread.Withheld == CategoryHidden:
		return CategoryHidden
	case post.Deleted:
		return Deleted
	case post.Sanction == records.Removed:
		return Removed
	case thread.Withheld == ThreadRemoved:
		return ThreadRemoved
	case post.Sanction == records.Hidden && !r.Show:
		return Hidden
	case thread.Withheld != "":
		return thread.Withheld
	case post.NSFW && !r.NSFW && !askedFor:
		return NSFW
	}
	return ""
}

// listsPlace reports whether a category belongs in lists, feeds and search.
func (r *Reader) listsPlace(place *records.Place) bool {
	return place.Hidden == 0 && !place.Category.Deleted && (r.NSFW || place.Community.NSFW == 0)
}

// listsThread is listsPlace for a thread.
func (r *Reader) listsThread(thread *Thread) bool {
	return thread.Status() == records.Visible && (r.NSFW || !thread.NSFW) && r.listsPlace(thread.Place)
}

// listsPost is listsPlace for a post. Replies outlive a deleted thread.
func (r *Reader) listsPost(post *records.Post, thread *Thread) bool {
	return post.Status() == records.Visible && thread.Sanction == records.Visible &&
		(r.NSFW || !(post.NSFW || thread.NSFW)) && r.listsPlace(thread.Place)
}

// view takes over a post's record, and leaves at most maxBytes of its text.
func (r *Reader) view(record *records.Post, askedFor bool, maxBytes int) *Post {
	thread := r.thread(record.Thread)
	post := &Post{Post: record, In: thread, By: r.person(record.Author, thread.Place)}
	if record.Rank != 0 {
		k := &cases.Case{ID: record.Case}
		r.db.Load(k)
		post.RuledBy, post.Reason = k.RuledBy, k.Reason
	}
	if post.Withheld = r.withheld(record, thread, askedFor); post.Withheld != "" {
		record.Text = ""
		return post
	}
	if record.Text == "" {
		record.Text = texts.LoadVersion(r.db, record, record.Edits+1).Text
	}
	record.Text, post.Cut = ui.Clip(record.Text, maxBytes)
	if record.Attachments > 0 {
		post.Files = r.files(record.ID, r.Show)
	}
	return post
}

func (r *Reader) files(postID uint64, archivedToo bool) (files []*texts.Attachment) {
	for _, file := range texts.Attachments(r.db, postID) {
		if file.Archived == 0 || archivedToo {
			files = append(files, file)
		}
	}
	return files
}

// summary is a case as a list shows it.
func (r *Reader) summary(record *cases.Case) *Case {
	k := &Case{Case: record, On: r.post(record.Post, false, snippetBytes)}
	if thread := k.On.In; r.NSFW || !(thread.NSFW || thread.Place.Community.NSFW != 0) {
		k.Subject = thread.Title
	} else if k.On.Withheld == "" {
		k.On.Text, k.On.Files, k.On.Withheld = "", nil, NSFW
	}
	return k
}

// evidence fills in what was flagged. The court must see it whatever has
// become of it; everyone else sees it as they would the post.
func (r *Reader) evidence(k *Case, record *records.Post) {
	thread := &records.Thread{ID: record.Thread}
	r.db.Load(thread)
	k.Shown = k.Flagged
	inCourt := k.AwaitsAppeal(r.Forum)
	if inCourt {
		r.openToCourt(k, thread, record)
	} else if k.Withheld = r.withheld(record, r.thread(record.Thread), true); k.Withheld != "" {
		return
	}

	k.Title, k.Text = r.words(thread, record, k.Shown)
	k.Files = r.files(record.ID, r.Show || inCourt)
	if poll := (&opinions.Poll{Thread: thread.ID}); k.Flagged.Title != 0 && r.db.Load(poll) {
		k.Poll = poll
	}
}

// openToCourt adds what restoring a post would show: the version that was
// appealed, and with ?version= any other.
func (r *Reader) openToCourt(k *Case, thread *records.Thread, post *records.Post) {
	appealed := k.Contested
	if appealed != k.Flagged {
		k.AppealedTitle, k.AppealedText = r.words(thread, post, appealed)
	}
	if k.Versions = appealed.Version; appealed.Title > k.Versions {
		k.Versions = appealed.Title
	}
	if number := ui.ParseNumber(r.Route.Get("version")); number >= 1 && number <= k.Versions {
		k.Shown = cases.Snapshot{Version: lower(number, appealed.Version), Title: lower(number, appealed.Title)}
	}
}

func (r *Reader) words(thread *records.Thread, post *records.Post, at cases.Snapshot) (title, text string) {
	if at.Title != 0 {
		title = texts.TitleOf(r.db, thread, at.Title)
	}
	return title, texts.LoadVersion(r.db, post, at.Version).Text
}

func lower(a, b uint64) uint64 {
	if a < b {
		return a
	}
	return b
}
