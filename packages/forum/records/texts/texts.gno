package texts

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// A Version is an earlier text of a post, or the present one if that is too
// long for the Post. They count from 1.
type Version struct {
	Post, Number, Time uint64
	Text               string
}

func (v *Version) Layout() (table int, key, fields []any) {
	return tables.Version, []any{"postId", &v.Post, "number", &v.Number}, []any{"writtenAt", &v.Time, "text", &v.Text}
}

// A Title is an earlier title of a thread. They count from 1.
type Title struct {
	Thread, Number, ReplacedAt uint64
	Text                       string
}

func (t *Title) Layout() (table int, key, fields []any) {
	return tables.Title, []any{"threadId", &t.Thread, "number", &t.Number}, []any{"replacedAt", &t.ReplacedAt, "text", &t.Text}
}

// An Attachment is a reference to a file kept elsewhere.
type Attachment struct {
	Post, Index          uint64
	URL, Name, MediaType string
	Archived             uint64 // the rank that did it
}

func (a *Attachment) Layout() (table int, key, fields []any) {
	return tables.Attachment, []any{"postId", &a.Post, "index", &a.Index},
		[]any{"url", &a.URL, "name", &a.Name, "mediaType", &a.MediaType, "archivedRank", &a.Archived}
}

// LoadVersion returns a version of a post, from 1 to Edits+1. Its text is ""
// if the post is erased.
func LoadVersion(db store.DB, post *records.Post, number uint64) *Version {
	version := &Version{Post: post.ID, Number: number}
	if number == post.Edits+1 && post.Text != "" {
		version.Time, version.Text = writtenAt(post), post.Text
	} else {
		db.Load(version)
	}
	return version
}

// SetText makes text the post's present version. The caller saves the post.
func SetText(db store.DB, post *records.Post, text string) {
	post.Text = text
	if len(text) > records.MaxInlineText {
		post.Text = ""
		db.Save(&Version{post.ID, post.Edits + 1, writtenAt(post), text})
	}
}

// AddVersion is SetText that keeps the text before it.
func AddVersion(db store.DB, post *records.Post, text string, now uint64) {
	if post.Text != "" {
		db.Save(LoadVersion(db, post, post.Edits+1))
	}
	post.Edits++
	post.EditedAt = now
	SetText(db, post, text)
}

func writtenAt(post *records.Post) uint64 {
	if post.Edits > 0 {
		return post.EditedAt
	}
	return post.Time
}

// TitleOf returns a title of a thread, from 1 to Retitles+1.
func TitleOf(db store.DB, thread *records.Thread, number uint64) string {
	title := &Title{Thread: thread.ID, Number: number}
	if db.Load(title) {
		return title.Text
	}
	return thread.Title
}

// Attachments returns those of a post, in order.
func Attachments(db store.DB, postID uint64) (attachments []*Attachment) {
	for _, row := range store.Match(db, &Attachment{Post: postID}, 1, limits.Attachments) {
		attachment := &Attachment{}
		store.Decode(row, attachment)
		attachments = append(attachments, attachment)
	}
	return attachments
}

// Erase destroys all that the author wrote in a post: its versions and
// attachments and, for an opening post, the titles and the poll. The caller
// saves the post and the thread.
func Erase(db store.DB, thread *records.Thread, post *records.Post) {
	for number := uint64(1); number <= post.Edits+1; number++ {
		db.Delete(&Version{Post: post.ID, Number: number})
	}
	for _, attachment := range Attachments(db, post.ID) {
		db.Delete(attachment)
	}
	post.Text, post.Attachments, post.Erased, post.Final = "", 0, true, true
	if post.ID != thread.FirstPost {
		return
	}
	for number := uint64(1); number <= thread.Retitles; number++ {
		db.Delete(&Title{Thread: thread.ID, Number: number})
	}
	db.Delete(&opinions.Poll{Thread: thread.ID})
	thread.Title, thread.Tags, thread.Poll, thread.Released = "", nil, false, true
}
