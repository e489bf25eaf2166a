package pages

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// In a list of posts, each shows this many attachments.
const listedFiles = 2

// body is a post's text and attachments, or why they are withheld.
func body(r *views.Reader, post *views.Post) string {
	if post.Withheld != "" {
		return withheldNotice(r, post)
	}
	block := ui.Body(post.Text)
	if post.Sanction != records.Visible {
		block = ui.Paragraph(sanctionWords(r, post)) + block
	}
	if post.Cut {
		block += ui.Link("Read the whole post ›", sameViewURL(r, postPath(post.ID))) + "\n\n"
	}
	if len(post.Files) > listedFiles && r.Kind == "thread" {
		return block + files(post.Files[:listedFiles]) + ui.Link("All "+ui.Number(uint64(len(post.Files)))+" attachments ›", sameViewURL(r, postPath(post.ID))) + "\n\n"
	}
	if post.Files != nil {
		block += files(post.Files)
	}
	return block
}

// files are in a sandbox, so that gnoweb marks their links as a user's.
func files(all []*texts.Attachment) (list string) {
	for _, file := range all {
		list += "- 📎 " + ui.Line(ui.Link(ui.Text(file.Name), ui.ExternalURL(file.URL)), ui.Snippet(file.MediaType, 32), when(file.Archived != 0, "archived")) + "\n"
	}
	return when(list != "", "\n<gno-foreign label=\"Attachments\">\n"+list+"</gno-foreign>\n\n")
}

func withheldNotice(r *views.Reader, post *views.Post) string {
	path := postPath(post.ID)
	if r.Kind == "thread" && post.ID == post.In.FirstPost {
		path = threadPath(post.In)
	}
	switch post.Withheld {
	case views.Hidden:
		return ui.Paragraph("> " + sanctionWords(r, post) + ui.Dot + ui.Link("Show it", shownURL(r, path)))
	case views.Removed:
		return ui.Paragraph("> " + sanctionWords(r, post))
	case views.ThreadHidden:
		return ui.Paragraph("> *" + withheldWords(post.Withheld) + "* " + ui.Link("Show it", shownURL(r, path)))
	case views.NSFW:
		return ui.Paragraph("> *" + withheldWords(post.Withheld) + "* " + link(r, "Show it", path))
	}
	return ui.Paragraph("> *" + withheldWords(post.Withheld) + "*")
}

func withheldWords(withheld string) string {
	switch withheld {
	case views.Hidden:
		return "Hidden."
	case views.Removed:
		return "Removed."
	case views.Deleted:
		return "Deleted by its author."
	case views.ThreadHidden:
		return "Its thread is hidden."
	case views.ThreadRemoved:
		return "Its thread was removed."
	case views.CategoryHidden:
		return "Its category is hidden."
	}
	return "Labelled NSFW."
}

// sanctionWords say who hid or removed a post and why.
func sanctionWords(r *views.Reader, post *views.Post) string {
	words := "*Hidden by flags, pending review*"
	if post.Rank != 0 {
		words = "*Hidden by* "
		if post.Sanction == records.Removed {
			words = "*Removed by* "
		}
		words += person(r, post.RuledBy) + ": " + ui.Text(post.Reason)
	}
	return words + ui.Dot + caseLink(r, post.Case)
}

func emoji(value int) string {
	return []string{"👍", "❤️", "😄", "🎉", "🤔", "👀", "🙏", "👎"}[value-1]
}

func appreciation(post *views.Post) (line string) {
	for i, count := range post.Reactions {
		if count != 0 {
			line = ui.Line(line, emoji(i+1)+" "+ui.Number(count))
		}
	}
	return ui.Line(line, when(post.Tips != 0, ui.Amount(post.Tips)+" in tips"))
}

// postPage shows one post, and under it one group of actions.
func postPage(r *views.Reader, actions func(*views.Reader, *views.Post) string) string {
	post := r.Post()
	return postHeading(r, post) + ui.Paragraph(byline(r, post)) + body(r, post) + ui.Paragraph(appreciation(post)) + actions(r, post)
}

func postHeading(r *views.Reader, post *views.Post) string {
	inThread := sameViewURL(r, threadPath(post.In))
	if page := r.PageOf(post); page > 1 {
		inThread = ui.With(inThread, "page", ui.Number(page))
	}
	path, writable := postPath(post.ID), !r.Forum.Frozen && !post.Erased
	present := post.Status() == records.Visible
	return heading(r, r.Place, threadTitle(post.In), ui.Link("See it in its thread", inThread)) + ui.Paragraph(ui.Line(
		ui.Link("Post", sameViewURL(r, path)),
		when(present && r.Allows("CreatePost", r.Place, post.In.Thread), link(r, "Reply", path+"/reply")),
		when(mayFlag(r, post), link(r, "Flag", path+"/flag")),
		when(!post.Erased && !post.Deleted && (writable || post.Deposit+post.In.Deposit != 0), link(r, "Edit or delete", path+"/edit")),
		when(!r.Forum.Frozen && cases.Restorable(post.In.Thread, post.Post), ui.Link("Moderate", sameViewURL(r, path+"/moderate"))),
		caseLink(r, post.Case))) + "---\n"
}

func historyPage(r *views.Reader) string {
	post := r.Post()
	path := postPath(post.ID) + "/history"
	page := postHeading(r, post) + ui.Paragraph(byline(r, post))
	if post.Withheld != "" {
		return page + withheldNotice(r, post)
	}
	for _, version := range r.Versions(post) {
		number := ui.Number(version.Number)
		page += "\n## Version " + number + when(version.Number > post.Edits, ", the present one") + "\n\n" + ui.Time(version.Time) + ui.Body(version.Text) +
			when(version.Cut, ui.Link("Read the whole version ›", ui.With(sameViewURL(r, path), "version", number))+"\n")
	}
	page += pager(r, sameViewURL(r, path))
	if titles := r.EarlierTitles(post); len(titles) > 0 {
		page += "\n## Earlier titles\n\n"
		for _, title := range titles {
			page += "1. " + ui.Text(title) + "\n"
		}
	}
	return page
}
