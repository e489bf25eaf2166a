package pages

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// URL is that of a page of the forum, for a reader who chose what this one did.
func URL(r *views.Reader, path string) string {
	if r.NSFW {
		return r.URL + ":" + path + "?nsfw=1"
	}
	return r.URL + ":" + path
}

func Link(r *views.Reader, label, path string) string {
	return "[" + label + "](" + URL(r, path) + ")"
}

// ShownURL is url with hidden text shown.
func ShownURL(r *views.Reader, path string) string {
	return ui.With(URL(r, path), "show", "1")
}

// SameViewURL is url within one thread, post or case, where a reader who asked
// for hidden text goes on seeing it.
func SameViewURL(r *views.Reader, path string) string {
	if r.Show {
		return ShownURL(r, path)
	}
	return URL(r, path)
}

func Pager(r *views.Reader, pageURL string) string {
	return ui.Pager(pageURL, r.Page, r.Pages)
}

// OlderLink goes on with a list that has no page numbers.
func OlderLink(r *views.Reader, label, path string, next ...uint64) string {
	if len(next) == 0 || next[0] == 0 {
		return ""
	}
	return ui.Paragraph(ui.Link(label+" ›", ui.With(URL(r, path), "from", Numbers(next, ","))))
}

// NsfwLink shows or hides NSFW content on a page.
func NsfwLink(r *views.Reader, path string) string {
	if r.NSFW {
		return ui.Link("Hide NSFW", r.URL+":"+path)
	}
	return ui.Link("Show NSFW", r.URL+":"+path+"?nsfw=1")
}

func Person(r *views.Reader, account address) string {
	return Link(r, NameOf(r, account), "user/"+string(account))
}

func NameOf(r *views.Reader, account address) string {
	switch account {
	case r.Forum.DAO:
		return "the DAO"
	case r.Forum.Court:
		return "the court"
	}
	if name := r.Name(account); name != "" {
		return `\@` + ui.Text(name)
	}
	return ui.Address(account)
}

func CategoryPath(category *records.Category) string {
	if category.Slug != "" {
		return "c/" + category.Slug
	}
	return "category/" + ui.Number(category.ID)
}

func CategoryLink(r *views.Reader, category *records.Category) string {
	if category.Deleted {
		return "a deleted category"
	}
	return Link(r, CategoryTitle(category), CategoryPath(category))
}

func CategoryTitle(category *records.Category) string {
	if category.Title == "" {
		return "Category " + ui.Number(category.ID)
	}
	return ui.Text(category.Title)
}

func threadPath(thread *views.Thread) string {
	return "thread/" + ui.Number(thread.ID)
}

func ThreadLink(r *views.Reader, thread *views.Thread) string {
	return Link(r, threadTitle(thread), threadPath(thread))
}

func threadTitle(thread *views.Thread) string {
	if thread.Title == "" && thread.RepostOf != 0 {
		return "Repost of thread " + ui.Number(thread.RepostOf)
	}
	if thread.Title == "" {
		return "Thread " + ui.Number(thread.ID)
	}
	return ui.Text(thread.Title)
}

func PostPath(postID uint64) string {
	return "post/" + ui.Number(postID)
}

// PlaceURL is where a post is read within its thread. One whose thread shows
// nothing has only its own page.
func PlaceURL(r *views.Reader, thread *views.Thread, postID, position uint64) string {
	if thread.Withheld != "" {
		return URL(r, PostPath(postID))
	}
	page := URL(r, threadPath(thread))
	if thread == r.Thread {
		page = SameViewURL(r, threadPath(thread))
	}
	if position == 0 {
		return page
	}
	if thread.Place.Community.ReplyOrder == records.Top {
		page = ui.With(page, "sort", "oldest")
	}
	if number := thread.PageOf(position); number > 1 {
		page = ui.With(page, "page", ui.Number(number))
	}
	return page + "#post-" + ui.Number(postID)
}

func PostLink(r *views.Reader, label string, post *views.Post) string {
	return ui.Link(label, PlaceURL(r, post.In, post.ID, post.Position))
}

// sortLinks offers the orders of a list, each from its first page. The URL ends
// with "sort=".
func sortLinks(sortURL string, names []string, present uint64) (line string) {
	for order, name := range names {
		label := string(rune(name[0]-'a'+'A')) + name[1:]
		if uint64(order) == present {
			line = ui.Line(line, "**"+label+"**")
		} else {
			line = ui.Line(line, ui.Link(label, sortURL+name))
		}
	}
	return line
}

func CaseLink(r *views.Reader, caseID uint64) string {
	if caseID == 0 {
		return ""
	}
	return Link(r, "case "+ui.Number(caseID), "case/"+ui.Number(caseID))
}

// Call links to gnoweb's prefilled page for a function, with the coins due.
func Call(r *views.Reader, label, function string, coins int64, pairs ...string) string {
	if coins != 0 {
		pairs = append(pairs, ".send", ui.Amount(coins))
	}
	return ui.Link(label, ui.Action(r.URL, function, pairs...))
}

// DepositNote says how to pay with a form, which sends no coins, and links to a
// Call that does.
func DepositNote(r *views.Reader, label, function string, coins int64, pairs ...string) string {
	if coins == 0 {
		return ""
	}
	return ui.Paragraph("This takes a deposit of " + ui.Amount(coins) + ". If you copy the form's command, add `-send " + ui.Amount(coins) +
		"`. With a wallet, for a text of one line: " + Call(r, label, function, coins, pairs...) + ".")
}

func When(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func ReasonField(required bool) ui.Field {
	return ui.Input("reason", "Reason", "", required)
}

func AccountField() ui.Field {
	return ui.Input("account", "Address or name", "", true)
}

func SeatLink(label, pkgPath string) string {
	return When(pkgPath != "", ui.Link(label, ui.RealmURL(pkgPath)))
}

// Heading is the title of a page under the trail that leads to it.
func Heading(r *views.Reader, place *records.Place, title string, trail ...string) string {
	crumbs := ui.Link("Forum", r.URL)
	if place != nil {
		for i := len(place.Chain) - 1; i >= 0; i-- {
			crumbs += " › " + CategoryLink(r, place.Chain[i])
		}
	}
	for _, crumb := range trail {
		crumbs += " › " + crumb
	}
	return "# " + title + "\n\n" + crumbs + "\n\n"
}

func Numbers(ids []uint64, separator string) (list string) {
	for _, id := range ids {
		list += When(list != "", separator) + ui.Number(id)
	}
	return list
}
