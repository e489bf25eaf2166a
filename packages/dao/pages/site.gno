package pages

import (
	"strconv"

	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// Site is the pages of one DAO. It is cheap to make for each call. Its texts
// and what its functions return are markdown; every function is optional.
type Site struct {
	DAO          *dao.DAO
	Title, Intro string
	// Name gives an account's user name as typed, or "".
	Name func(account address) string
	// Subject shows voters what a proposal is about.
	Subject func(proposal dao.Proposal, messages []dao.Message) string
	// Suggest gives the propose page an opening and prefilled forms for its
	// query. With no opening, the page shows every form.
	Suggest func(route ui.Route) (opening string, messages []dao.Message)
	// HasForm withholds the form of a message that nobody could now propose
	// with it.
	HasForm func(messageType dao.MessageType) bool
}

// Render draws the page at path.
func (s Site) Render(path string) string {
	route := ui.ParseRoute(path)
	if len(route.Parts) == 2 && route.Part(0) == "proposal" {
		return s.proposalPage(route)
	}
	if len(route.Parts) <= 1 {
		switch route.Part(0) {
		case "", "proposal":
			return s.homePage(route)
		case "pending":
			return s.pendingPage(route)
		case "members":
			return s.membersPage()
		case "propose":
			return s.proposePage(route)
		case "help":
			return s.helpPage()
		}
	}
	return s.notFound("There is no page " + ui.Snippet(path, 80) + " here.")
}

func (s Site) notFound(what string) string {
	return s.heading("Not found") + ui.Paragraph(what+" "+ui.Link("See all proposals", s.url(""))+".")
}

func (s Site) heading(title string) string {
	home := ui.RealmURL(s.DAO.Path())
	return "# " + title + "\n" + ui.Paragraph(ui.Line(
		ui.Link(s.Title, home),
		ui.Link("Pending ("+strconv.Itoa(s.DAO.PendingCount())+")", home+":pending"),
		ui.Link("Propose", home+":propose"),
		ui.Link("Members", home+":members"),
		ui.Link("Help", home+":help"),
	))
}

func (s Site) url(path string) string {
	if path == "" {
		return ui.RealmURL(s.DAO.Path())
	}
	return ui.RealmURL(s.DAO.Path()) + ":" + path
}

// account is a user name if there is one, and otherwise a short address.
func (s Site) account(account address) string {
	if name := s.name(account); name != "" {
		return name
	}
	return "`" + ui.Address(account) + "`"
}

func (s Site) name(account address) string {
	if s.Name == nil {
		return ""
	}
	return ui.Text(s.Name(account))
}

func section(title string) string {
	return "\n## " + title + "\n"
}

func number(n int64) string {
	return ui.Number(uint64(n))
}
