package views

import (
	"gno.land/p/gnoforum/forum/markup/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/ui/v0"
)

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
	r.DB.Load(record)
	if number := ui.ParseNumber(r.Route.Get("version")); number >= 1 && number <= record.Edits+1 {
		return []Version{{Version: texts.LoadVersion(r.DB, record, number)}}
	}
	var sizes []int
	from, to := r.Window(record.Edits+1, true)
	for number := to; number > from; number-- {
		version := texts.LoadVersion(r.DB, record, number)
		versions, sizes = append(versions, Version{Version: version}), append(sizes, len(version.Text))
	}
	most := fairShare(sizes, pageBytes/2) // earlier titles take the other half
	for i := range versions {
		versions[i].Text, versions[i].Cut = markup.Shorten(versions[i].Text, most)
	}
	return versions
}

// EarlierTitles are those of the thread that a post opens, oldest first.
func (r *Reader) EarlierTitles(post *Post) (titles []string) {
	if post.Withheld != "" || post.Position != 0 {
		return nil
	}
	for number := uint64(1); number <= post.In.Retitles; number++ {
		titles = append(titles, texts.TitleOf(r.DB, post.In.Thread, number))
	}
	return titles
}
