package views

import (
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
)

// source returns the thread that a repost points at, or nil if that is withheld, and the title that it takes from it.
func (r *Reader) source(repost *records.Thread) (source *Thread, title string) {
	source, opening := r.ThreadByID(repost.RepostOf), r.Record(repost.FirstPost)
	if !r.ListsThread(source) {
		return nil, ""
	}
	if opening.SourceTitle != 0 && opening.SourceTitle <= source.Retitles {
		return source, texts.TitleOf(r.DB, source.Thread, opening.SourceTitle)
	}
	return source, source.Title
}

// Reposted is the opening post of the thread that the route's reposts, or nil.
func (r *Reader) Reposted() *Post {
	if r.Thread.Source == nil {
		return nil
	}
	return r.SourceOf(r.Thread)
}

// SourceOf is Reposted for those who judge a repost, which may be withheld or detached.
func (r *Reader) SourceOf(repost *Thread) *Post {
	source, title := r.source(repost.Thread)
	if source == nil {
		return nil
	}
	record := r.Record(source.FirstPost)
	if version := r.Record(repost.FirstPost).SourceVersion; version != 0 {
		record.Text = texts.LoadVersion(r.DB, record, version).Text
	}
	// Attachments come and go with no new version, so they stay at the source.
	post, titled := r.View(record, true, previewBytes), *source.Thread
	titled.Title = title
	post.In, post.Files = &Thread{Thread: &titled, Place: source.Place}, nil
	return post
}
