package pages

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func queuePage(r *views.Reader) string {
	path, page := "flags", heading(r, r.Place, "Queue")
	if r.Place != nil {
		path, page = categoryPath(r.Place.Community)+"/flags", page+communityTabs(r)
	}
	queue, next := r.Queue()
	page += ui.Paragraph("Open cases, highest score first. " + ui.Line(link(r, "All cases", "case"), seatLink("The DAO", r.Forum.DAOPath), seatLink("The court", r.Forum.CourtPath)))
	if len(queue) == 0 && next == 0 {
		return page + ui.Paragraph("Nothing awaits review. A post comes here when someone chooses Flag under it.")
	}
	return page + caseList(r, queue) + olderLink(r, "More cases", path, next)
}

func seatLink(label, pkgPath string) string {
	return when(pkgPath != "", ui.Link(label, ui.RealmURL(pkgPath)))
}

func casesPage(r *views.Reader) string {
	all := r.Cases()
	if len(all) == 0 {
		return heading(r, nil, "Cases") + ui.Paragraph("There has been no case yet. The first flag on a post opens one.")
	}
	return heading(r, nil, "Cases") + caseList(r, all) + pager(r, url(r, "case"))
}

func caseList(r *views.Reader, all []*views.Case) (list string) {
	for _, k := range all {
		post, number := k.On, ui.Number(k.ID)
		// Whoever reviews a post that flags have hidden needs its text.
		caseURL := url(r, "case/"+number)
		if post.Withheld == views.Hidden && post.Rank == 0 {
			caseURL = shownURL(r, "case/"+number)
		}
		where := "Thread " + ui.Number(post.Thread)
		if k.Subject != "" {
			where = ui.Text(k.Subject)
		}
		list += "\n---\n" + ui.Paragraph(ui.Line("**"+ui.Link("Case "+number, caseURL)+"**", "`"+cases.StatusName(k.Status)+"`",
			"score **"+ui.Number(k.Score)+"**", ui.Count(k.Flags, "flag", "flags"), ui.Relative(k.Time, r.Now), proposalLinks(r, k))) +
			"> " + snippet(post) + "\n" + ui.Paragraph("By "+person(r, k.Author)+" in "+link(r, where, threadPath(post.In)))
	}
	return list
}

func proposalLinks(r *views.Reader, k *views.Case) string {
	return ui.Line(proposalLink("proposal", k.Proposal, r.Forum.DAOPath, k.ProposalTerm != 0 && k.ProposalTerm == r.Forum.DAOTerm),
		proposalLink("appeal", k.Appeal, r.Forum.CourtPath, k.AppealTerm != 0 && k.AppealTerm == r.Forum.CourtTerm))
}

// proposalLink takes a proposal's id plus one, as a case keeps it.
func proposalLink(label string, stored uint64, holder string, sameHolder bool) string {
	if stored == 0 {
		return ""
	}
	id := ui.Number(stored - 1)
	if !sameHolder {
		return label + " " + id + " of an earlier DAO"
	}
	return ui.Link(label+" "+id, ui.RealmURL(holder)+":proposal/"+id)
}

func casePage(r *views.Reader) string {
	k := r.Case()
	path := "case/" + ui.Number(k.ID)
	page := heading(r, r.Place, "Case "+ui.Number(k.ID), link(r, "Post "+ui.Number(k.Post), postPath(k.Post))) +
		ui.Paragraph(ui.Line("`"+cases.StatusName(k.Status)+"`", "score **"+ui.Number(k.Score)+"**", ui.Count(k.Flags, "flag", "flags"), proposalLinks(r, k))) +
		ui.Paragraph(nextStep(r, k)) + ruling(r, k) +
		"\n## What was flagged\n" + ui.Paragraph("By "+person(r, k.Author)+", "+authorRecord(r, k)) + evidence(r, k)

	page += "\n## Story\n\n1. " + ui.Time(k.Time) + ui.Dot + "the case opened" + when(k.Flags > 0, " with a flag") + "\n" + story(r, true)
	if flags := r.Flags(k); len(flags) > 0 {
		page += "\n## Flags\n"
		for _, flag := range flags {
			page += ui.Item(ui.Line("**"+person(r, flag.Flagger)+"**", "weight "+ui.Number(flag.Weight), ui.Time(flag.Time)), ui.Text(flag.Reason))
		}
		page += pager(r, sameViewURL(r, path))
	}
	if actions := caseActions(r, k); actions != "" {
		page += "\n## Act\n" + actions
	}
	return page
}

func nextStep(r *views.Reader, k *views.Case) string {
	switch {
	case k.Done():
		return "This case is settled."
	case r.Forum.Frozen:
		return "The forum froze before this case was settled. Only its deposits can still move."
	case k.Wait == "":
		return "This case is ready to be settled. Anyone can do that below."
	case k.Status == cases.Open:
		return "It awaits a moderator or the DAO. With no ruling, it can lapse from " + ui.Time(k.Lapses) + "."
	case k.Deadline != 0:
		return "Its author can appeal until " + ui.Time(k.Deadline) + "."
	}
	return "The court is hearing its appeal."
}

func ruling(r *views.Reader, k *views.Case) string {
	return when(k.Rulings > 0, ui.Paragraph("**Ruling** by "+person(r, k.RuledBy)+": "+ui.Text(k.Reason))) +
		when(k.Rulings > 1, ui.Paragraph("**It is one of "+ui.Number(k.Rulings)+" rulings**, up to "+records.RankName(k.Rank)+" rank, and an appeal is against them all. "+
			link(r, "Read them", "case/"+ui.Number(k.ID)+"/log")+".")) +
		when(k.Earlier != 0, ui.Paragraph("The same post was in "+caseLink(r, k.Earlier)+"."))
}

func authorRecord(r *views.Reader, k *views.Case) string {
	account, member := r.Standing(k.Author), r.Member(k.Author, k.Community)
	return "who has written " + ui.Count(account.Posts, "post", "posts") + " and has " +
		ui.Count(account.Sanctions+member.Sanctions, "upheld case", "upheld cases") + " that count here." +
		when(r.Now < member.MutedUntil, " They are muted.")
}

// evidence is the version of the post that the case is about.
func evidence(r *views.Reader, k *views.Case) string {
	switch k.Withheld {
	case "":
	case views.Hidden, views.ThreadHidden:
		return ui.Paragraph("> *" + withheldWords(k.Withheld) + "* " + ui.Link("Show it", shownURL(r, "case/"+ui.Number(k.ID))))
	default:
		return ui.Paragraph("> *" + withheldWords(k.Withheld) + "*")
	}
	block := titled(k.Title, k.Text) + files(k.Files)
	if k.Poll != nil {
		block += pollBlock(r, k.Poll, false)
	}
	if k.Versions > 1 {
		links := ""
		for number := uint64(1); number <= k.Versions; number++ {
			links += " " + ui.Link(ui.Number(number), ui.With(url(r, "case/"+ui.Number(k.ID)), "version", ui.Number(number)))
		}
		block += ui.Paragraph("This is version " + ui.Number(k.Shown.Version) + ". **Restoring the post also shows its other versions and titles:**" + links)
	} else if k.On.Revision != k.Flagged.Revision {
		block += ui.Paragraph("This is version " + ui.Number(k.Shown.Version) + ". The post " + ui.Link("has changed since", shownURL(r, postPath(k.Post)+"/history")) + ".")
	}
	if k.AppealedText != "" {
		block += ui.Alert("WARNING", "The appeal is about a later version", "The ruling was made on version "+ui.Number(k.Contested.Version)+", below. That is what the court would restore.") +
			titled(k.AppealedTitle, k.AppealedText)
	}
	return block
}

func titled(title, text string) string {
	return when(title != "", "\n### "+ui.Text(title)+"\n") + ui.Body(text)
}

func caseActions(r *views.Reader, k *views.Case) (actions string) {
	id := ui.Fixed("caseID", "Case", k.ID)
	if k.Wait == "" {
		actions = ui.FoldedForm("Settle it", "Settle", id)
	}
	if k.Deadline != 0 && r.Forum.Court != "" {
		if deposit := r.Settings().AppealDeposit; deposit != 0 {
			actions += paidCall(r, "Appeal, if you are the author,", "Appeal", deposit, "caseID", ui.Number(k.ID))
		} else {
			actions += ui.FoldedForm("Appeal (its author)", "Appeal", id, ui.Textarea("statement", "Why the ruling is wrong", "", true))
		}
	}
	if k.Status == cases.Open && !r.Forum.Frozen {
		actions += ui.FoldedForm("Dismiss the flags", "DismissFlags", postField(k.On), reasonField(false))
	}
	if k.Live() || (k.On.Case == k.ID && k.On.Sanction != records.Visible) {
		actions += rulingForms(r, k.On)
	}
	return actions
}

func storyPage(r *views.Reader) string {
	return heading(r, nil, "Story of case "+ui.Number(r.ID), caseLink(r, r.ID)) + story(r, false)
}

// story lists the turns of the route's case. On the case's own page, where
// ?page= is for the flags, it links to the rest.
func story(r *views.Reader, onCasePage bool) (list string) {
	for _, entry := range r.Story(onCasePage) {
		list += "1. " + ui.Time(entry.Time) + ui.Dot + sentence(r, entry) + "\n"
	}
	storyURL := url(r, "case/"+ui.Number(r.ID)+"/log")
	if onCasePage {
		return list + when(r.Pages > 1, ui.Paragraph(ui.Link("The story goes on ›", ui.With(storyURL, "page", "2"))))
	}
	return when(list == "", "Nothing has happened in this case but flags.\n") + list + pager(r, storyURL)
}
