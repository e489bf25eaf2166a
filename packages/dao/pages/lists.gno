package pages

import (
	"strconv"
	"time"

	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const proposalsPerPage = 20

func (s Site) homePage(route ui.Route) string {
	page := s.heading(s.Title) + ui.Paragraph(s.Intro)
	if s.DAO.ProposalCount() == 0 {
		return page + ui.Paragraph("No proposals yet. A member can "+ui.Link("make the first", s.url("propose"))+".")
	}
	return page + s.list(route, s.url(""), s.DAO.ProposalCount(), s.DAO.Latest)
}

func (s Site) pendingPage(route ui.Route) string {
	page := s.heading("Pending proposals")
	if s.DAO.PendingCount() == 0 {
		return page + ui.Paragraph("Nothing is waiting. "+ui.Link("See past proposals", s.url(""))+".")
	}
	return page + ui.Paragraph("These wait for votes, or for anyone to execute or close them. The oldest comes first.") +
		s.list(route, s.url("pending"), s.DAO.PendingCount(), s.DAO.Pending)
}

// list is no table, because gnoweb breaks the words of narrow columns beside a
// long title.
func (s Site) list(route ui.Route, url string, count int, read func(offset, limit int) []dao.Proposal) string {
	page, pages := route.Page(uint64(count), proposalsPerPage)
	home, now := s.url(""), time.Now().Unix()
	list := ""
	for _, p := range read(int(page-1)*proposalsPerPage, proposalsPerPage) {
		id := strconv.Itoa(p.ID)
		votes := number(p.Votes.Yes) + " yes and " + number(p.Votes.No) + " no, of " + number(p.Votes.Total)
		list += ui.Paragraph("**" + ui.Link("\\#"+id+" "+ui.Text(p.Title), home+":proposal/"+id) + "**\\\n" +
			ui.Line(statusLabel(p), votes, s.nextStep(p, now)))
	}
	return list + ui.Pager(url, page, pages)
}

func statusLabel(p dao.Proposal) string {
	switch {
	case p.Void != "":
		return "rejected (void)"
	case p.Status == dao.Open || p.Status == dao.Passed:
		return "**" + string(p.Status) + "**"
	}
	return string(p.Status)
}

func (s Site) nextStep(p dao.Proposal, now int64) string {
	switch {
	case p.CanExecute():
		return s.endingLink("Execute", p)
	case p.CanClose():
		return s.endingLink("Close", p)
	case p.Status == dao.Open:
		return "ends " + ui.Relative(uint64(p.VotingEnds), uint64(now))
	}
	return "ended " + ui.Relative(uint64(p.Ended), uint64(now))
}

// endingLink prefills Execute or Close, or leads to the proposal that has to end first.
func (s Site) endingLink(function string, p dao.Proposal) string {
	if why, id := s.DAO.Awaited(p); id >= 0 {
		return ui.Link("Proposal "+strconv.Itoa(id)+" comes first", s.url("proposal/"+strconv.Itoa(id)))
	} else if why != "" {
		return "Not yet: " + ui.Text(why)
	}
	return ui.Link(function, ui.Action(s.url(""), function, "moduleIndex", strconv.Itoa(p.Module), "proposalID", strconv.Itoa(p.ID)))
}

func (s Site) membersPage() string {
	_, total := s.DAO.Electorate().Snapshot()
	page := s.heading("Members")
	members, listed := s.DAO.Electorate().(*dao.Members)
	if !listed {
		return page + ui.Paragraph("This DAO keeps no list of members. Its voters weigh "+number(total)+" in all.")
	}
	list, home := members.List(), s.url("")
	page += ui.Paragraph(ui.Count(uint64(len(list)), "member", "members") + ", of weight " + number(total) +
		" in all. A proposal keeps the members and weights of the moment it opened.")
	removal, _ := s.DAO.MessageType("DeleteMember")
	removable := s.hasForm(removal)
	for _, member := range list {
		remove := ""
		if removable {
			remove = ui.Link("Propose removal", ui.Action(home, "ProposeDeleteMember", "account", string(member.Address)))
		}
		weight := "weight " + number(member.Weight) + " (" + ui.Number(ui.Percent(uint64(member.Weight), uint64(total))) + "%)"
		page += "- " + ui.Line(s.name(member.Address), "`"+string(member.Address)+"`", weight, remove) + "\n"
	}
	return page + s.formFor(dao.Message{Type: "AddMember"})
}
