package api

import (
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const proposalsPerPage = 20

// API answers for one DAO. It is cheap to make for each call.
type API struct {
	DAO *dao.DAO
	// More, if set, gives further names and values for a proposal's object.
	More func(proposal dao.Proposal) []any
}

// Route answers a path: "", "pending", "proposal/{id}", "members" or "help".
func (a API) Route(path string) string {
	route := ui.ParseRoute(path)
	if len(route.Parts) == 2 && route.Part(0) == "proposal" {
		return string(a.proposalRoute(route))
	}
	if len(route.Parts) <= 1 {
		switch route.Part(0) {
		case "", "proposal":
			return string(a.list(route, a.DAO.ProposalCount(), a.DAO.Latest))
		case "pending":
			return string(a.list(route, a.DAO.PendingCount(), a.DAO.Pending))
		case "members":
			return string(a.members())
		case "help", "propose":
			return string(a.help())
		}
	}
	return string(failure("there is no page " + input.Quote(path)))
}

// Proposal answers GetProposalJSON.
func (a API) Proposal(moduleIndex, proposalID int) string {
	proposal, err := a.DAO.ProposalIn(moduleIndex, proposalID)
	if err != nil {
		return string(failure(err.Error()))
	}
	return string(a.detail(proposal, ui.Route{}))
}

// Proposals answers GetProposalsJSON with an array. startAfter is an id or "".
// A limit under 1 or over dao.MaxPage is dao.MaxPage.
func (a API) Proposals(moduleIndex, limit int, startAfter string, reverse bool) string {
	after := -1
	if input.Trim(startAfter) != "" {
		id, err := input.Number("startAfter", startAfter, maxID)
		if err != nil {
			return string(failure(err.Error()))
		}
		after = int(id)
	}
	if limit < 1 {
		limit = dao.MaxPage
	}
	proposals, err := a.DAO.InModule(moduleIndex, after, limit, reverse)
	if err != nil {
		return string(failure(err.Error()))
	}
	return string(a.summaries(proposals))
}

func (a API) list(route ui.Route, count int, read func(offset, limit int) []dao.Proposal) json.Raw {
	page, pages := route.Page(uint64(count), proposalsPerPage)
	return json.Object(
		"proposalCount", a.DAO.ProposalCount(), "pendingCount", a.DAO.PendingCount(), "page", page, "pages", pages,
		"proposals", a.summaries(read(int(page-1)*proposalsPerPage, proposalsPerPage)),
	)
}

func (a API) members() json.Raw {
	_, total := a.DAO.Electorate().Snapshot()
	var items []json.Raw
	if members, listed := a.DAO.Electorate().(*dao.Members); listed {
		for _, member := range members.List() {
			items = append(items, json.Object("address", member.Address, "weight", member.Weight))
		}
	}
	return json.Object("totalWeight", total, "members", items)
}

func (a API) help() json.Raw {
	var modules, types []json.Raw
	for index, module := range a.DAO.Modules() {
		rules := module.Rules
		modules = append(modules, json.Object(
			"index", index, "name", module.Name, "rule", rules.Tally.String(), "votingPeriod", rules.VotingPeriod,
			"minVotingPeriod", rules.MinVotingPeriod, "revoting", rules.Revoting,
			"governs", len(module.Messages) == 0, "messages", module.Messages,
		))
	}
	for _, t := range a.DAO.MessageTypes() {
		keys := make([]string, len(t.Fields))
		for i, field := range t.Fields {
			keys[i] = field.Key
		}
		types = append(types, json.Object("type", t.Type, "summary", t.Summary, "keys", keys, "active", t.Active, "reserved", t.Reserved))
	}
	return json.Object("modules", modules, "messageTypes", types)
}

func failure(cause string) json.Raw {
	return json.Object("error", cause)
}
