package casepages

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/pages/formpages/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// statementBytes keeps a case's page within its gas. The court's has it whole.
const statementBytes = 1000

func CasePage(r *views.Reader) string {
	d := caseviews.Open(r)
	path := "case/" + ui.Number(d.ID)
	page := pages.Heading(r, r.Place, "Case "+ui.Number(d.ID), pages.Link(r, "Post "+ui.Number(d.Post), pages.PostPath(d.Post))) +
		ui.Paragraph(ui.Line("`"+cases.StatusName(d.Status)+"`", "score **"+ui.Number(d.Score)+"**", ui.Count(d.Flags, "flag", "flags"), proposalLinks(r, d.Case))) +
		ui.Paragraph(nextStep(r, d)) + pages.When(pages.IsBound(r, d.On), pages.VoteNotice(r, d.On)) + rulings(r, d) + statement(r, d) +
		"\n## What was flagged\n" + ui.Paragraph("By "+pages.Person(r, d.Author)+", "+authorRecord(r, d.Case)) + evidence(r, d)

	page += "\n## Story\n\n1. " + ui.Time(d.Time) + ui.Dot + "the case opened" + pages.When(d.Flags > 0, " with a flag") + "\n" + story(r, true)
	if flags := caseviews.Flags(r, d.Case); len(flags) > 0 {
		page += "\n## Flags\n"
		for _, flag := range flags {
			page += ui.Item(ui.Line("**"+pages.Person(r, flag.Flagger)+"**", "flag "+ui.Number(flag.Number), "weight "+ui.Number(flag.Weight), ui.Time(flag.Time)),
				ui.Text(flag.Reason)+redacted(r, flag.RedactedBy))
		}
		page += pages.Pager(r, pages.SameViewURL(r, path))
	}
	if actions := caseActions(r, d); actions != "" {
		page += "\n## Act\n" + actions
	}
	return page
}

func nextStep(r *views.Reader, d *caseviews.Dossier) string {
	switch {
	case d.Done():
		return "This case is settled."
	case r.Forum.Frozen:
		return "The forum froze before this case was settled. Only its deposits can still move."
	case d.Wait == "":
		return "This case is ready to be settled. Anyone can do that below."
	case d.IsOpen():
		return "It awaits a moderator or the DAO. With no ruling, it can lapse from " + ui.Time(d.Lapses) + "."
	case d.Deadline != 0:
		return timeToAppeal(r, d.Case)
	case d.Hearing != nil:
		return "The court is hearing its appeal."
	}
	return "It awaits the end of the DAO's vote."
}

func timeToAppeal(r *views.Reader, k *caseviews.Case) string {
	if r.Forum.Court == "" {
		return "There is no court yet; the time to appeal ends " + ui.Time(k.Deadline) + "."
	}
	return "Its author can appeal until " + ui.Time(k.Deadline) + "."
}

// rulings are those in force and, under appeal, what would become of each.
func rulings(r *views.Reader, d *caseviews.Dossier) (block string) {
	standing := d.Standing
	if !d.Live() || len(standing) == 0 {
		if standing = nil; d.Ruling != nil {
			standing = []*caseviews.Ruling{d.Ruling}
		}
	}
	var remains uint64
	for _, ruling := range standing {
		block += ui.Paragraph("**Ruling** by " + pages.Person(r, ruling.By) + ", as " + records.RankName(ruling.Rank) + ", that it be " + records.StatusName(ruling.Sanction) +
			pages.When(ruling.Reason != "", ": "+ui.Snippet(ruling.Reason, reasonBytes/len(standing))) + pages.When(ruling.Case != d.ID, " ("+pages.CaseLink(r, ruling.Case)+")"))
	}
	for _, ruling := range d.Standing {
		if d.Hearing != nil && !ruling.Lifted && ruling.Sanction > remains {
			remains = ruling.Sanction
		}
	}
	if remains != records.Visible {
		block += ui.Alert("WARNING", "Another ruling stands", "This appeal is not against them all. If it passes, the post is still "+records.StatusName(remains)+".")
	}
	if d.Rivalled {
		block += ui.Alert("WARNING", "Another vote on this post has not ended",
			"This page shows the rulings as they are now. Once that vote is executed or closed, it may lift, confirm or add one, and so change what this appeal leaves standing.")
	}
	return block + pages.When(d.Earlier != 0, ui.Paragraph("The same post was in "+pages.CaseLink(r, d.Earlier)+"."))
}

// reasonBytes is for all the rulings of a case: one or two reasons whole.
const reasonBytes = 8 * limits.ShortText

func statement(r *views.Reader, d *caseviews.Dossier) string {
	if d.Appeal == nil {
		return ""
	}
	said := caseviews.Statement(r, d.Case.Case, d.Appeal)
	if said == nil {
		return ""
	}
	return ui.Paragraph("**Appeal:** " + ui.Snippet(said.Text, statementBytes) + redacted(r, said.RedactedBy))
}

func redacted(r *views.Reader, by address) string {
	if by == "" {
		return ""
	}
	return "*Redacted by* " + pages.Person(r, by)
}

func caseActions(r *views.Reader, d *caseviews.Dossier) (actions string) {
	id := ui.Fixed("caseID", "Case", d.ID)
	if d.Wait == "" {
		actions = ui.FoldedForm("Settle it", "Settle", id)
	}
	if d.Deadline != 0 && r.Forum.Court != "" {
		actions += ui.FoldedForm("Appeal (its author)", "Appeal", id, ui.Textarea("statement", "Why the ruling is wrong", "", true)) +
			pages.DepositNote(r, "Appeal, if you are the author", "Appeal", r.Settings().AppealDeposit, "caseID", ui.Number(d.ID))
	}
	if d.IsOpen() && !r.Forum.Frozen && !pages.IsBound(r, d.On) {
		actions += ui.FoldedForm("Dismiss the flags", "DismissFlags", pages.PostField(d.On), pages.ReasonField(false))
	}
	if d.Live() || (d.On.Case == d.ID && d.On.Sanction != records.Visible) {
		actions += formpages.RulingForms(r, d.On)
	}
	subject := "case/" + ui.Number(d.ID)
	return actions + pages.When(d.Flags+d.Appeals > 0, formpages.RedactForm(r, subject+"/flag/1 or "+subject+"/appeal"))
}

func StoryPage(r *views.Reader) string {
	return pages.Heading(r, nil, "Story of case "+ui.Number(r.ID), pages.CaseLink(r, r.ID)) + story(r, false)
}

// story lists the turns of the route's case. On the case's own page, where
// ?page= is for the flags, it gives the start of each reason and links to the rest.
func story(r *views.Reader, onCasePage bool) (list string) {
	storyURL, anyCut := pages.URL(r, "case/"+ui.Number(r.ID)+"/log"), false
	for _, entry := range caseviews.Story(r, onCasePage) {
		told := *entry
		if start, cut := ui.ClipWords(entry.Reason, views.SnippetBytes); cut && onCasePage {
			told.Reason, anyCut = start+" …", true
		}
		list += "1. " + ui.Time(entry.Time) + ui.Dot + Sentence(r, &told) + "\n"
	}
	if onCasePage {
		return list + ui.Paragraph(ui.Line(pages.When(anyCut, ui.Link("The reasons in full", storyURL)),
			pages.When(r.Pages > 1, ui.Link("The story goes on ›", ui.With(storyURL, "page", "2")))))
	}
	return pages.When(list == "", "Nothing has happened in this case but flags.\n") + list + pages.Pager(r, storyURL)
}

func authorRecord(r *views.Reader, k *caseviews.Case) string {
	account, member := r.Standing(k.Author), r.Member(k.Author, k.Community)
	return "who has written " + ui.Count(account.Posts, "post", "posts") + " and has " +
		ui.Count(account.Sanctions+member.Sanctions, "upheld case", "upheld cases") + " that count here." +
		pages.When(r.Now < member.MutedUntil, " They are muted.")
}
