package pages

import (
	"strconv"

	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func (s Site) proposePage(route ui.Route) string {
	page := s.heading("Propose") + ui.Paragraph("Only "+ui.Link("members", s.url("members"))+" can propose. "+
		"Proposing is not voting: cast your vote on the proposal's page afterwards.")
	if s.Suggest != nil {
		if opening, suggestions := s.Suggest(route); opening != "" {
			page += opening
			for _, suggestion := range suggestions {
				page += s.formFor(suggestion)
			}
			return page + ui.Paragraph(ui.Link("Propose something else", s.url("propose")))
		}
	}

	// Each message goes under the first module that carries it, which is the
	// one that its Propose function uses.
	modules := s.DAO.Modules()
	forms := make([]string, len(modules))
	for _, messageType := range s.DAO.MessageTypes() {
		index := firstCarrier(modules, messageType.Type)
		forms[index] += s.form(messageType, nil, index)
	}
	for index, module := range modules {
		if forms[index] != "" {
			page += section(ui.Text(module.Name)) + ui.Paragraph(rulesInWords(module.Rules)) + forms[index]
		}
	}
	return page + section("Several messages at once") +
		ui.Paragraph("They take effect together or not at all. "+ui.Link("Help", s.url("help"))+" lists the types and their keys.") +
		jsonForm("Propose in JSON", firstCarrier(modules, ""), "", json.Object())
}

func firstCarrier(modules []dao.Module, messageType string) int {
	for index, module := range modules {
		if len(module.Messages) == 0 {
			return index
		}
		for _, carried := range module.Messages {
			if carried == messageType {
				return index
			}
		}
	}
	return 0 // not reached: every DAO has a module that carries any message
}

// formFor is the form of a message's type, filled in with its values.
func (s Site) formFor(message dao.Message) string {
	messageType, _ := s.DAO.MessageType(message.Type)
	return s.form(messageType, message.Args, firstCarrier(s.DAO.Modules(), messageType.Type))
}

func (s Site) form(messageType dao.MessageType, values dao.Args, moduleIndex int) string {
	if !s.hasForm(messageType) {
		return ""
	}
	if messageType.Offered {
		var blanks []any
		for _, field := range messageType.Fields {
			blanks = append(blanks, []any{field.Key, ""}...)
		}
		title := ui.Text(messageType.Summary) + " (`" + messageType.Type + "`)"
		return jsonForm(title, moduleIndex, messageType.Type, json.Object(blanks...))
	}
	var fields []ui.Field
	for _, field := range messageType.Fields {
		if field.IsParameter() {
			fields = append(fields, ui.Input(field.Param, ui.Attribute(field.Label), values[field.Key], !field.Optional))
		}
	}
	return ui.FoldedForm(ui.Text(messageType.Summary), "Propose"+messageType.Name, fields...)
}

func (s Site) hasForm(messageType dao.MessageType) bool {
	if !messageType.Active || messageType.Reserved {
		return false
	}
	if members, listed := s.DAO.Electorate().(*dao.Members); listed && messageType.Name == "DeleteMember" && len(members.List()) == 1 {
		return false
	}
	return s.HasForm == nil || s.HasForm(messageType)
}

func jsonForm(title string, moduleIndex int, messageType string, payload json.Raw) string {
	template := json.Object("title", "", "description", "", "messages", []json.Raw{json.Object("type", messageType, "payload", payload)})
	return ui.FoldedForm(title, "ProposeJSON",
		ui.Input("moduleIndex", "Module number", strconv.Itoa(moduleIndex), true),
		ui.Textarea("proposalJSON", "Proposal", string(template), true))
}
