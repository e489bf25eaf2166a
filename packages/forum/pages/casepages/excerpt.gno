package casepages

import (
	"gno.land/p/gnoforum/forum/markup/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// These keep a proposal of twenty messages within a page's gas.
const (
	excerptBytes = 1500
	optionBytes  = 80
)

// Excerpt is the content that a proposal is about, with links back to the forum.
func Excerpt(r *views.Reader) string {
	switch r.Away(); r.Kind {
	case "post":
		return postExcerpt(r, r.Post())
	case "thread":
		return postExcerpt(r, r.Opening())
	case "case":
		d := caseviews.Open(r)
		return ui.Paragraph(ui.Line(pages.CaseLink(r, d.ID), "by "+pages.Person(r, d.Author))) + rulings(r, d) + statementRedaction(r, d) + evidence(r, d)
	}
	return ui.Paragraph("*The forum has no such content.*")
}

// statementRedaction tells the court why its page lacks the author's statement.
func statementRedaction(r *views.Reader, d *caseviews.Dossier) string {
	if d.Hearing == nil {
		return ""
	}
	said := caseviews.Statement(r, d.Case.Case, d.Hearing)
	if said == nil || said.RedactedBy == "" {
		return ""
	}
	return ui.Paragraph("**The author's statement:** " + redacted(r, said.RedactedBy))
}

func postExcerpt(r *views.Reader, post *views.Post) string {
	post.Text, post.Cut = markup.Shorten(post.Text, excerptBytes)
	where := "In " + pages.ThreadLink(r, post.In)
	if r.Kind == "post" && post.Position == 0 {
		where = "This post opens " + pages.ThreadLink(r, post.In) + ". A ruling on it acts on the whole thread."
	}
	block := ui.Paragraph(where) + pages.NsfwNotice(post) + ui.Paragraph(ui.Line(pages.Byline(r, post), pages.CaseLink(r, post.Case))) + pages.Body(r, post)
	if (post.Withheld == views.CategoryHidden || post.Withheld == views.ThreadRemoved) && post.Status() < records.Removed {
		block += ui.Paragraph("While a vote on it lasts, " + ui.Link("read it at its own address", pages.ShownURL(r, pages.PostPath(post.ID))) + ".")
	}
	d := caseviews.Disputed(r, post)
	if post.Position == 0 && (d != nil || !post.In.Deleted) {
		block += pollExcerpt(r.Poll()) + pages.SourceBlock(r, post.In)
	}
	switch {
	case d == nil:
		return block
	case post.Withheld != "":
		block += ui.Alert("INFO", "What would be restored", "It is shown while the vote lasts, and whole in "+pages.CaseLink(r, d.ID)+".") + pollExcerpt(d.Poll)
		if d.AppealedText != "" {
			d.Title, d.Text = d.AppealedTitle, d.AppealedText
		}
	default:
		block += ui.Alert("WARNING", "It has changed since it was flagged", "This was version "+ui.Number(d.Shown.Version)+".")
	}
	text, cut := markup.Shorten(d.Text, excerptBytes)
	return block + titled(d.Title, text+pages.When(cut, " …")) + pages.When(post.Withheld != "", pages.Files(d.Files)) + laterFlags(r, d)
}

func pollExcerpt(poll *opinions.Poll) (list string) {
	if poll == nil {
		return ""
	}
	for _, option := range poll.Options {
		list += "- " + ui.Snippet(option, optionBytes) + "\n"
	}
	return ui.Paragraph("Its poll asks: "+ui.Text(poll.Question)) + list + "\n"
}
