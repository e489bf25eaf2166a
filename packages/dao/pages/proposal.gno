package pages

import (
	"strconv"
	"strings"
	"time"

	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// Escaping the longest rationale takes 14M gas.
const ballotsPerPage = 10

func (s Site) proposalPage(route ui.Route) string {
	id, err := input.Number("", route.Part(1), 1<<63-1)
	var p dao.Proposal
	if err == nil {
		p, err = s.DAO.Proposal(int(id))
	}
	if err != nil {
		return s.notFound("There is no proposal " + ui.Snippet(route.Part(1), 80) + ".")
	}
	body := s.DAO.Body(p.ID)
	messages := body.Messages()
	parties, partiesVote := s.DAO.Parties(p)

	page := s.heading("Proposal " + strconv.Itoa(p.ID) + ": " + ui.Text(p.Title))
	page += s.standing(p, parties, time.Now().Unix())
	page += ui.Paragraph(ui.Line("Proposed by "+s.account(p.Proposer), ui.Time(uint64(p.Opened)),
		ui.Text(s.DAO.Modules()[p.Module].Name)+" (module "+strconv.Itoa(p.Module)+")"))
	page += quotation(body.Description)
	page += section("What it does") + s.effects(messages)
	if s.Subject != nil {
		page += s.Subject(p, messages)
	}
	page += section("Votes") + s.parties(parties, partiesVote) + bars(p)
	if p.Status == dao.Open {
		page += section("Cast your vote") + ui.Form("Vote", ui.Fixed("proposalID", "Proposal", uint64(p.ID)),
			ui.Choice("choice", dao.Yes, dao.No, dao.Abstain), ui.Input("rationale", "Why (optional)", "", false))
	}
	return page + s.ballots(p, route)
}

// standing says where the proposal stands, and offers to end it.
func (s Site) standing(p dao.Proposal, parties []string, now int64) string {
	when := func(unix int64) string {
		return ui.Relative(uint64(unix), uint64(now)) + " (" + ui.Time(uint64(unix)) + ")"
	}
	switch p.Status {
	case dao.Open:
		text := outlook(p, parties) + " Voting ends " + when(p.VotingEnds) + "."
		if p.Revoting {
			text += " Votes can be changed until then."
		} else if p.Earliest > now {
			text += " It can be decided " + when(p.Earliest) + " at the earliest."
		}
		return ui.Alert("INFO", "Open", text)
	case dao.Passed:
		return ui.Alert("SUCCESS", "Passed", "It takes effect once anyone executes it, if its messages can be carried out then, and expires "+
			when(p.Expires)+". **"+s.endingLink("Execute", p)+"**")
	case dao.Executed:
		return ui.Alert("SUCCESS", "Executed", "It took effect "+when(p.Ended)+".")
	}
	title, why := failure(p)
	if p.CanClose() {
		return ui.Alert("WARNING", title, why+" Anyone can close it. **"+s.endingLink("Close", p)+"**")
	}
	return ui.Alert("WARNING", title, why+" It was closed "+when(p.Ended)+".")
}

// outlook says what an open proposal still needs.
func outlook(p dao.Proposal, parties []string) string {
	needed, possible := tally.YesNeeded(p.Rule, p.Votes)
	switch {
	case p.Votes.Cast() == 0:
		return "Nobody has voted yet."
	case strings.Join(parties, ",") != strings.Join(p.Parties, ","):
		return "The parties have changed since the last vote. That is counted at the next, and a voter who is not recused can cast the same vote again for it."
	case !possible:
		return "With these votes it cannot pass."
	case needed > 0:
		return "It still needs a yes weight of " + number(needed) + ", of the " + number(p.Votes.Remaining()) + " that has not voted."
	}
	return "It passes if the votes stay as they are."
}

func failure(p dao.Proposal) (title, why string) {
	_, winnable := tally.YesNeeded(p.Rule, p.Votes)
	switch {
	case p.Void != "":
		return "Rejected: void", ui.Text(p.Void)
	case p.Status == dao.Expired:
		return "Expired", "It passed, but nobody executed it in time."
	case winnable && !p.Rule.HasQuorum(p.Votes):
		return "Rejected", "Too few voted to make the quorum."
	}
	return "Rejected", "It did not get enough yes votes."
}

// quotation shows a text of several lines as typed. Lines past the hundredth are
// run together, since each costs the gas of twenty characters.
func quotation(typed string) string {
	quoted := ""
	for _, line := range strings.SplitN(typed, "\n", 100) {
		// An indent would make it code.
		for line = ui.Text(line); line != "" && line[0] == ' '; {
			line = line[1:]
		}
		if line != "" {
			quoted += "> " + line + "\n>\n"
		}
	}
	return ui.Paragraph(strings.TrimSuffix(quoted, "\n>\n"))
}

// effects gives each message in words, then its type and every value: the words
// of a handler from another realm are only that realm's claim.
func (s Site) effects(messages []dao.Message) string {
	if len(messages) == 0 {
		return ui.Paragraph("Nothing on chain: it records the members' opinion.")
	}
	list := "\n"
	for _, message := range messages {
		list += "- **" + ui.Text(message.Words) + "**\n"
		messageType, _ := s.DAO.MessageType(message.Type)
		for _, field := range messageType.Fields {
			if value := message.Args[field.Key]; value != "" {
				list += "  - " + field.Key + ": " + ui.Text(value) + "\n"
			}
		}
		list += "  - type: `" + message.Type + "`\n"
	}
	return list
}

func (s Site) parties(parties []string, mayVote bool) string {
	var names []string
	for _, party := range parties {
		names = append(names, s.account(address(party)))
	}
	switch list := strings.Join(names, ", "); {
	case list == "":
		return ""
	case mayVote:
		return ui.Alert("WARNING", "Parties to the matter may vote", "It could not pass without them, so they are not recused: "+list+".")
	default:
		return ui.Paragraph("Recused, as parties to the matter, with no vote: " + list + ".")
	}
}

func bars(p dao.Proposal) string {
	total := uint64(p.Votes.Total)
	row := func(label string, weight int64, colour string) string {
		return ui.Row(label, number(weight)+" of "+ui.Number(total), ui.Bar(uint64(weight), total, colour))
	}
	return ui.Paragraph("To pass: "+ui.Text(p.Rule.String())+".") + ui.Header("Vote", "Weight", "Share of all") +
		row("Yes", p.Votes.Yes, "2f9e62") + row("No", p.Votes.No, "d1453b") + row("Abstain", p.Votes.Abstain, "8a8f98")
}

func (s Site) ballots(p dao.Proposal, route ui.Route) string {
	count := s.DAO.BallotCount(p.ID)
	if count == 0 {
		return ""
	}
	page, pages := route.Page(uint64(count), ballotsPerPage)
	list := "\n"
	for _, ballot := range s.DAO.Ballots(p.ID, int(page-1)*ballotsPerPage, ballotsPerPage) {
		list += "- " + ui.Line("**"+ballot.Choice+"**", s.account(ballot.Voter), "weight "+number(ballot.Weight), ui.Text(ballot.Rationale)) + "\n"
	}
	return section("Ballots") + list + ui.Pager(s.url("proposal/"+strconv.Itoa(p.ID)), page, pages)
}
