package feed

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/gnoforum/gnoforum/internal/forum"
)

const entriesInAFeed = 20

type thread struct {
	ID, FirstPostID, LastPostID uint64
	Title, Withheld             string
	CreatedAt, LastPostAt       int64
}

type post struct {
	ID                                              uint64
	Author, AuthorName, Text, Withheld, ThreadTitle string
	Truncated, NSFW, InNSFW                         bool
	CreatedAt, EditedAt                             int64
}

// isShown also leaves out what is NSFW, which the forum shows when asked for it by its id.
func (p post) isShown() bool { return p.Withheld == "" && !p.NSFW && !p.InNSFW }

func (p post) entry(title string) entry {
	const most = 2000 // characters
	text := []rune(p.Text)
	if p.Truncated || len(text) > most {
		text = append(text[:min(len(text), most)], '…')
	}
	route := fmt.Sprint("post/", p.ID)
	return entry{id: route, route: route, title: title, author: cmp.Or(p.AuthorName, p.Author), text: string(text), published: p.CreatedAt, updated: p.EditedAt}
}

func (s source) latest(string) (listing, error) {
	home, err := forum.Read[struct{ Latest []thread }](s.Client, s.Path, "")
	if err != nil {
		return listing{}, err
	}
	return s.threads(listing{realm: s.Path, title: "Threads of " + s.Path}, home.Latest)
}

// community walks the categories, since each lists only its own threads.
func (s source) community(slug string) (listing, error) {
	type category struct {
		Title, Withheld string
		Subcategories   []struct{ ID uint64 }
		Threads         []thread
	}
	list := listing{realm: s.Path, route: "c/" + slug}
	var threads []thread
	for queue := []string{list.route}; len(queue) > 0; queue = queue[1:] {
		page, err := forum.Read[category](s.Client, s.Path, queue[0]+"?sort=active")
		if err != nil {
			return listing{}, err
		}
		list.title, threads = cmp.Or(list.title, page.Title, slug), append(threads, page.Threads...)
		for _, child := range page.Subcategories {
			queue = append(queue, fmt.Sprint("category/", child.ID))
		}
	}
	return s.threads(list, threads)
}

// threads makes an entry of each of the threads last written in, with its opening post.
func (s source) threads(list listing, threads []thread) (listing, error) {
	threads = slices.DeleteFunc(threads, func(t thread) bool { return t.Withheld != "" })
	slices.SortFunc(threads, func(a, b thread) int { return cmp.Compare(b.LastPostID, a.LastPostID) })
	for _, t := range threads[:min(len(threads), entriesInAFeed)] {
		opening, err := forum.Read[post](s.Client, s.Path, fmt.Sprint("post/", t.FirstPostID))
		if err != nil {
			return listing{}, err
		}
		if opening.isShown() {
			added := opening.entry(t.Title)
			added.route, added.updated = fmt.Sprint("thread/", t.ID), max(added.updated, t.LastPostAt)
			list.entries = append(list.entries, added)
		}
	}
	return list, nil
}

// thread reads both ends, since a community may show its newest replies first or last.
func (s source) thread(id string) (listing, error) {
	type page struct {
		Title string
		Pages int
		Posts []post
	}
	list := listing{realm: s.Path, route: "thread/" + id}
	first, err := forum.Read[page](s.Client, s.Path, list.route+"?sort=oldest")
	if err != nil {
		return listing{}, err
	}
	list.title = cmp.Or(first.Title, "Thread "+id)
	posts := first.Posts
	for number := max(2, first.Pages-1); number <= first.Pages; number++ {
		later, err := forum.Read[page](s.Client, s.Path, fmt.Sprint(list.route, "?sort=oldest&page=", number))
		if err != nil {
			return listing{}, err
		}
		posts = append(posts, later.Posts...)
	}
	slices.SortFunc(posts, func(a, b post) int { return cmp.Compare(b.ID, a.ID) })
	posts = slices.CompactFunc(posts, func(a, b post) bool { return a.ID == b.ID })
	for _, p := range posts[:min(len(posts), entriesInAFeed)] {
		if p.isShown() {
			list.entries = append(list.entries, p.entry(fmt.Sprintf("%s, #%d", list.title, p.ID)))
		}
	}
	return list, nil
}
