package pages

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// url is that of a page of the forum, for a reader who chose what this one did.
func url(r *views.Reader, path string) string {
	if r.NSFW {
		return r.URL + ":" + path + "?nsfw=1"
	}
	return r.URL + ":" + path
}

func link(r *views.Reader, label, path string) string {
	return "[" + label + "](" + url(r, path) + ")"
}

// shownURL is url with hidden text shown.
func shownURL(r *views.Reader, path string) string {
	return ui.With(url(r, path), "show", "1")
}

// sameViewURL is url within one thread, post or case, where a reader who asked
// for hidden text goes on seeing it.
func sameViewURL(r *views.Reader, path string) string {
	if r.Show {
		return shownURL(r, path)
	}
	return url(r, path)
}

func pager(r *views.Reader, pageURL string) string {
	return ui.Pager(pageURL, r.Page, r.Pages)
}

// olderLink goes on with a list that has no page numbers.
func olderLink(r *views.Reader, label, path string, next ...uint64) string {
	if len(next) == 0 || next[0] == 0 {
		return ""
	}
	return ui.Paragraph(ui.Link(label+" ›", ui.With(url(r, path), "from", numbers(next, ","))))
}

// nsfwLink shows or hides NSFW content on a page.
func nsfwLink(r *views.Reader, path string) string {
	if r.NSFW {
		return ui.Link("Hide NSFW", r.URL+":"+path)
	}
	return ui.Link("Show NSFW", r.URL+":"+path+"?nsfw=1")
}

func person(r *views.Reader, account address) string {
	return link(r, nameOf(r, account), "user/"+string(account))
}

func nameOf(r *views.Reader, account address) string {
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

func categoryPath(category *records.Category) string {
	if category.Slug != "" {
		return "c/" + category.Slug
	}
	return "category/" + ui.Number(category.ID)
}

func categoryLink(r *views.Reader, category *records.Category) string {
	if category.Deleted {
		return "a deleted category"
	}
	return link(r, categoryTitle(category), categoryPath(category))
}

func categoryTitle(category *records.Category) string {
	if category.Title == "" {
		return "Category " + ui.Number(category.ID)
	}
	return ui.Text(category.Title)
}

func threadPath(thread *views.Thread) string {
	return "thread/" + ui.Number(thread.ID)
}

func threadLink(r *views.Reader, thread *views.Thread) string {
	return link(r, threadTitle(thread), threadPath(thread))
}

func threadTitle(thread *views.Thread) string {
	if thread.Title == "" {
		return "Thread " + ui.Number(thread.ID)
	}
	return ui.Text(thread.Title)
}

func postPath(postID uint64) string {
	return "post/" + ui.Number(postID)
}

func caseLink(r *views.Reader, caseID uint64) string {
	if caseID == 0 {
		return ""
	}
	return link(r, "case "+ui.Number(caseID), "case/"+ui.Number(caseID))
}

// call links to gnoweb's prefilled page for a function, with the coins due.
func call(r *views.Reader, label, function string, coins int64, pairs ...string) string {
	if coins != 0 {
		pairs = append(pairs, ".send", ui.Amount(coins))
	}
	return ui.Link(label, ui.Action(r.URL, function, pairs...))
}

// paidCall stands in for a form where a deposit is due, since a form sends none.
func paidCall(r *views.Reader, label, function string, coins int64, pairs ...string) string {
	return ui.Paragraph("**" + call(r, label, function, coins, pairs...) + "** with a deposit of " + ui.Amount(coins) + ".")
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}

func reasonField(required bool) ui.Field {
	return ui.Input("reason", "Reason", "", required)
}

func accountField() ui.Field {
	return ui.Input("account", "Address or name", "", true)
}
