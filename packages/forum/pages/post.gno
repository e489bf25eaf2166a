package pages

import (
	"gno.land/p/gnoforum/forum/markup/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// In a list of posts, each shows this many attachments.
const listedFiles = 2

// Body is a post's text and attachments, or why they are withheld.
func Body(r *views.Reader, post *views.Post) string {
	if post.Withheld != "" {
		return withheldNotice(r, post)
	}
	block := "\n"
	if post.Cut {
		block = Prose(post.Text + " …")
	} else if post.Text != "" {
		block = Prose(post.Text)
	}
	if post.Sanction != records.Visible {
		block = ui.Paragraph(sanctionWords(r, post)) + block
	}
	if post.Cut {
		block += ui.Link("Read the whole post ›", SameViewURL(r, PostPath(post.ID))) + "\n\n"
	}
	listed := listedFiles
	if post.Crowded {
		listed = 0
	}
	if len(post.Files) > listed && r.Kind == "thread" {
		all := "All " + ui.Number(uint64(len(post.Files))) + " attachments ›"
		if len(post.Files) == 1 {
			all = "Its attachment ›"
		}
		return block + Files(post.Files[:listed]) + ui.Link(all, SameViewURL(r, PostPath(post.ID))) + "\n\n"
	}
	if post.Files != nil {
		block += Files(post.Files)
	}
	return block
}

// Prose is a user's markdown as every page shows it.
func Prose(text string) string {
	return ui.Body(markup.LinkURLs(text))
}

// NsfwNotice warns a reader who has come to a post without its thread.
func NsfwNotice(post *views.Post) string {
	return When(post.InNSFW(), ui.Alert("WARNING", "NSFW", "This post, its thread or its community is labelled not safe for work."))
}

func MotionLink(r *views.Reader, motion *cases.Motion) string {
	holder := r.Forum.DAOPath
	if motion.Ask == cases.OnAppeal {
		holder = r.Forum.CourtPath
	}
	return ui.Link(motion.Name(), ui.RealmURL(holder)+":proposal/"+ui.Number(motion.Proposal))
}

// VoteNotice says that a vote is under way on a post, or binds it.
func VoteNotice(r *views.Reader, post *views.Post) (notices string) {
	for _, motion := range caseviews.Motions(r, post) {
		name := MotionLink(r, motion)
		if motion.Decided <= r.Now {
			return ui.Alert("WARNING", "A vote is decided", "This post cannot change until someone executes or closes "+name+". Anyone can.")
		}
		notices += ui.Paragraph("A vote on this post is under way: " + name + ".")
	}
	return notices
}

// IsBound reports whether a decided vote keeps everyone from changing a post.
func IsBound(r *views.Reader, post *views.Post) bool {
	return cases.Binding(caseviews.Motions(r, post), r.Now) != nil
}

// Files are in a sandbox, so that gnoweb marks their links as a user's.
func Files(all []*texts.Attachment) (list string) {
	for _, file := range all {
		list += "- 📎 " + ui.Line(ui.Link(ui.Text(file.Name), ui.ExternalURL(file.URL)), ui.Snippet(file.MediaType, 32), When(file.Archived != 0, "archived")) + "\n"
	}
	return When(list != "", "\n<gno-foreign label=\"Attachments\">\n"+list+"</gno-foreign>\n\n")
}

func withheldNotice(r *views.Reader, post *views.Post) string {
	path := PostPath(post.ID)
	if r.Kind == "thread" && post.Position == 0 {
		path = threadPath(post.In)
	}
	switch post.Withheld {
	case views.Hidden:
		return ui.Paragraph("> " + sanctionWords(r, post) + ui.Dot + ui.Link("Show it", ShownURL(r, path)))
	case views.Removed:
		return ui.Paragraph("> " + sanctionWords(r, post))
	case views.ThreadHidden:
		return ui.Paragraph("> *" + WithheldWords(post.Withheld) + "* " + ui.Link("Show it", ShownURL(r, path)))
	case views.NSFW:
		return ui.Paragraph("> *" + WithheldWords(post.Withheld) + "* " + Link(r, "Show it", path))
	}
	return ui.Paragraph("> *" + WithheldWords(post.Withheld) + "*")
}

func WithheldWords(withheld string) string {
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
		words += Person(r, post.RuledBy) + When(post.Reason != "", ": "+ui.Text(post.Reason))
	}
	return words + ui.Dot + CaseLink(r, post.Case)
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
	return ui.Line(line, When(post.Tips != 0, ui.Amount(post.Tips)+" in tips"))
}

// PostPage shows one post, and under it one group of actions.
func PostPage(r *views.Reader, actions func(*views.Reader, *views.Post) string) string {
	post := r.Post()
	return PostHeading(r, post) + ui.Paragraph(Byline(r, post)) + quoteLine(r, post) + Body(r, post) + ui.Paragraph(appreciation(post)) + actions(r, post)
}

func PostHeading(r *views.Reader, post *views.Post) string {
	inThread := SameViewURL(r, threadPath(post.In))
	if post.In.Withheld == "" {
		inThread = PlaceURL(r, post.In, post.ID, post.Position)
	}
	path, writable := PostPath(post.ID), !r.Forum.Frozen && !post.Erased
	present := post.Status() == records.Visible
	return Heading(r, r.Place, threadTitle(post.In), ui.Link("See it in its thread", inThread)) + ui.Paragraph(ui.Line(
		ui.Link("Post", SameViewURL(r, path)),
		When(present && r.Allows("CreatePost", r.Place, post.In.Thread), Link(r, "Reply", path+"/reply")),
		When(mayFlag(r, post), Link(r, "Flag", path+"/flag")),
		When(!post.Erased && !post.Deleted && (writable || post.Deposit+post.In.Deposit != 0), Link(r, "Edit or delete", path+"/edit")),
		When(!r.Forum.Frozen && cases.Restorable(post.In.Thread, post.Post), ui.Link("Moderate", SameViewURL(r, path+"/moderate"))),
		CaseLink(r, post.Case))) + NsfwNotice(post) + VoteNotice(r, post) + "---\n"
}

func HistoryPage(r *views.Reader) string {
	post := r.Post()
	path := PostPath(post.ID) + "/history"
	page := PostHeading(r, post) + ui.Paragraph(Byline(r, post))
	if post.Withheld != "" {
		return page + withheldNotice(r, post)
	}
	for _, version := range r.Versions(post) {
		number := ui.Number(version.Number)
		page += "\n## Version " + number + When(version.Number > post.Edits, ", the present one") + "\n\n" + ui.Time(version.Time) + Prose(version.Text+When(version.Cut, " …")) +
			When(version.Cut, ui.Link("Read the whole version ›", ui.With(SameViewURL(r, path), "version", number))+"\n")
	}
	page += Pager(r, SameViewURL(r, path))
	if titles := r.EarlierTitles(post); len(titles) > 0 {
		page += "\n## Earlier titles\n\n"
		for _, title := range titles {
			page += "1. " + ui.Text(title) + "\n"
		}
	}
	return page
}
