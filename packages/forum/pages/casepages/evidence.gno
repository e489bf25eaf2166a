package casepages

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/markup/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// versionsBytes is for two versions together: two of the longest are over a page's gas.
const versionsBytes = limits.Post + 4000

// evidence is the version of the post that the case is about.
func evidence(r *views.Reader, d *caseviews.Dossier) string {
	caseURL, shownURL := pages.SameViewURL(r, "case/"+ui.Number(d.ID)), pages.ShownURL(r, "case/"+ui.Number(d.ID))
	if d.Hearing != nil && r.Route.Get("appeal") != "" {
		appeal := ui.Number(d.Hearing.Proposal)
		caseURL, shownURL = ui.With(caseURL, "appeal", appeal), ui.With(shownURL, "appeal", appeal)
	}
	switch {
	case d.Withheld == views.Hidden, d.Withheld == views.ThreadHidden, d.Withheld != "" && d.Pleaded:
		return ui.Paragraph("> *" + pages.WithheldWords(d.Withheld) + "* " + ui.Link("Show it", shownURL))
	case d.Withheld != "":
		return ui.Paragraph("> *" + pages.WithheldWords(d.Withheld) + "*")
	}
	shown, appealed := bothVersions(r, d, caseURL)
	block := pages.NsfwNotice(d.On) + shown + pages.Files(d.Files) +
		pages.When(d.MoreFiles, ui.Paragraph("> *It has archived attachments.* "+ui.Link("Show them", shownURL)))
	if d.Poll != nil {
		block += pages.PollBlock(r, d.Poll, false)
	}
	if d.On.Position == 0 {
		block += pages.SourceBlock(r, d.On.In)
	}
	if d.Versions > 1 {
		links := ""
		for number := uint64(1); number <= d.Versions; number++ {
			links += " " + ui.Link(ui.Number(number), ui.With(caseURL, "version", ui.Number(number)))
		}
		block += ui.Paragraph("This is version " + ui.Number(d.Shown.Version) + ". **Restoring the post also shows its other versions and titles:**" + links)
	} else if d.On.Revision != d.Flagged.Revision {
		block += ui.Paragraph("This is version " + ui.Number(d.Shown.Version) + ". The post " + ui.Link("has changed since", pages.ShownURL(r, pages.PostPath(d.Post)+"/history")) + ".")
	}
	block += laterFlags(r, d)
	if d.AppealedText != "" {
		block += ui.Alert("WARNING", "The vote is about a later version", "That is version "+ui.Number(d.Contested.Version)+", below, and it is what would be restored.") + appealed
	}
	return block
}

// laterFlags tells the judges of an open case that it is about more than they are shown.
func laterFlags(r *views.Reader, d *caseviews.Dossier) string {
	if d.LaterFlags == 0 || !d.IsOpen() {
		return ""
	}
	return ui.Alert("WARNING", "It was flagged again after it changed", "That goes for the last "+ui.Count(d.LaterFlags, "flag", "flags")+". "+
		ui.Link("Read every version", pages.ShownURL(r, pages.PostPath(d.Post)+"/history"))+" before you decide: a restoration, or a vote to leave the post up, may clear it as it now reads.")
}

// bothVersions gives whole the one that the reader asked for, or else that is voted on.
func bothVersions(r *views.Reader, d *caseviews.Dossier, caseURL string) (shown, appealed string) {
	beside := func(whole, title, text, url string) string {
		text, cut := markup.Shorten(text, versionsBytes-len(whole))
		return titled(title, text) + pages.When(cut, ui.Paragraph(ui.Link("Read all of this version", url)))
	}
	switch {
	case d.AppealedText == "":
		return titled(d.Title, d.Text), ""
	case r.Route.Get("version") != "":
		return titled(d.Title, d.Text), beside(d.Text, d.AppealedTitle, d.AppealedText, caseURL)
	}
	return beside(d.AppealedText, d.Title, d.Text, ui.With(caseURL, "version", "flagged")), titled(d.AppealedTitle, d.AppealedText)
}

func titled(title, text string) string {
	return pages.When(title != "", "\n### "+ui.Text(title)+"\n") + pages.Prose(text)
}
