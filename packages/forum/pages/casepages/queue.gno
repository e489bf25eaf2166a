package casepages

import (
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func QueuePage(r *views.Reader) string {
	path, page := "flags", pages.Heading(r, r.Place, "Queue")
	if r.Place != nil {
		path, page = pages.CategoryPath(r.Place.Community)+"/flags", page+pages.CommunityTabs(r)
	}
	queue, next := caseviews.Queue(r)
	page += ui.Paragraph("Open cases, highest score first. " + ui.Line(pages.Link(r, "All cases", "case"), pages.SeatLink("The DAO", r.Forum.DAOPath), pages.SeatLink("The court", r.Forum.CourtPath)))
	if len(queue) == 0 && next == 0 {
		return page + ui.Paragraph("Nothing awaits review. A post comes here when someone chooses Flag under it.")
	}
	return page + CaseList(r, queue) + pages.OlderLink(r, "More cases", path, next)
}

func CasesPage(r *views.Reader) string {
	all := caseviews.Cases(r)
	if len(all) == 0 {
		return pages.Heading(r, nil, "Cases") + ui.Paragraph("There has been no case yet. The first flag on a post opens one.")
	}
	return pages.Heading(r, nil, "Cases") + CaseList(r, all) + pages.Pager(r, pages.URL(r, "case"))
}

func CaseList(r *views.Reader, all []*caseviews.Case) (list string) {
	for _, k := range all {
		post, number := k.On, ui.Number(k.ID)
		// Whoever reviews a post that flags have hidden needs its text.
		caseURL := pages.URL(r, "case/"+number)
		if post.Withheld == views.Hidden && post.Rank == 0 {
			caseURL = pages.ShownURL(r, "case/"+number)
		}
		where := "Thread " + ui.Number(post.Thread)
		if subject := r.Subject(post); subject != "" {
			where = ui.Text(subject)
		}
		list += "\n---\n" + ui.Paragraph(ui.Line("**"+ui.Link("Case "+number, caseURL)+"**", "`"+cases.StatusName(k.Status)+"`",
			"score **"+ui.Number(k.Score)+"**", ui.Count(k.Flags, "flag", "flags"), ui.Relative(k.Time, r.Now), proposalLinks(r, k))) +
			"> " + pages.Snippet(post) + "\n" + ui.Paragraph("By "+pages.Person(r, k.Author)+" in "+pages.PostLink(r, where, post)+pages.When(k.Deadline != 0, ". **"+timeToAppeal(r, k)+"**"))
	}
	return list
}

func proposalLinks(r *views.Reader, k *caseviews.Case) string {
	links := proposalLink("proposal", k.Proposal, r.Forum.DAOPath, k.ProposalTerm != 0 && k.ProposalTerm == r.Forum.DAOTerm)
	if k.Appeal == nil {
		return links
	}
	return ui.Line(links, proposalLink("appeal", k.Appeal.Proposal+1, r.Forum.CourtPath, k.Appeal.Term != 0 && k.Appeal.Term == r.Forum.CourtTerm))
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
