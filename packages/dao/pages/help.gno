package pages

import (
	"strconv"

	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const howItWorks = `
1. A member proposes one or more messages. They are checked then, and cannot change afterwards.
2. Those who were members at that moment vote yes, no or abstain. Abstentions count toward the quorum only.
3. The proposal is decided as soon as no remaining vote could change the result, or else when voting ends.
4. Anyone executes one that passed, within 14 days, or closes one that did not.
`

func (s Site) helpPage() string {
	page := s.heading("Help") + ui.Paragraph(s.Intro) + howItWorks + section("Modules")
	for index, module := range s.DAO.Modules() {
		page += ui.Paragraph("**" + ui.Text(module.Name) + "** (module " + strconv.Itoa(index) + "). " + rulesInWords(module.Rules) +
			" Carries " + s.carried(module) + ".")
	}
	page += section("Messages") + ui.Paragraph("A key with a question mark is optional. "+
		"In JSON, a type is written as here or in full, with the path of the realm that acts.")
	for _, messageType := range s.DAO.MessageTypes() {
		page += "- " + shortType(messageType) + ": " + ui.Text(messageType.Summary) + availability(messageType) + ". Keys: " + keys(messageType) + "\n"
	}
	return page
}

func rulesInWords(rules dao.Rules) string {
	words := "Needs " + ui.Text(rules.Tally.String()) + ", within " + ui.Duration(uint64(rules.VotingPeriod)) + "."
	if rules.MinVotingPeriod > 0 {
		words += " Stays open for at least " + ui.Duration(uint64(rules.MinVotingPeriod)) + "."
	}
	if rules.Revoting {
		words += " Votes can be changed."
	}
	return words
}

func (s Site) carried(module dao.Module) (list string) {
	for _, carried := range module.Messages {
		messageType, _ := s.DAO.MessageType(carried)
		list = ui.Line(list, shortType(messageType))
	}
	if list == "" {
		return "any message"
	}
	return list
}

func shortType(messageType dao.MessageType) string {
	if messageType.Offered {
		return "`" + messageType.Type + "`"
	}
	return "`" + messageType.Name + "`"
}

func availability(messageType dao.MessageType) string {
	switch {
	case !messageType.Active:
		return " (removed)"
	case messageType.Reserved:
		return " (members cannot propose it)"
	}
	return ""
}

func keys(messageType dao.MessageType) (list string) {
	for _, field := range messageType.Fields {
		key := field.Key
		if field.Optional {
			key += "?"
		}
		list = ui.Line(list, "`"+key+"`")
	}
	return list
}
