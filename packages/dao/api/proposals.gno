package api

import (
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/json/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const maxID = 1<<63 - 1

func (a API) proposalRoute(route ui.Route) json.Raw {
	id, err := input.Number("the proposal id", route.Part(1), maxID)
	if err != nil {
		return failure(err.Error())
	}
	proposal, err := a.DAO.Proposal(int(id))
	if err != nil {
		return failure(err.Error())
	}
	return a.detail(proposal, route)
}

func (a API) summaries(proposals []dao.Proposal) json.Raw {
	items := make([]json.Raw, len(proposals))
	for i, proposal := range proposals {
		items[i] = json.Object(a.summary(proposal)...)
	}
	return json.Array(items)
}

func (a API) summary(p dao.Proposal) []any {
	wait, _ := a.DAO.Awaited(p)
	pairs := []any{
		"id", p.ID, "module", p.Module, "title", p.Title, "proposer", p.Proposer,
		"status", string(p.Status), "void", p.Void != "", "canExecute", wait == "" && p.CanExecute(), "canClose", wait == "" && p.CanClose(),
		"votes", json.Object("yes", p.Votes.Yes, "no", p.Votes.No, "abstain", p.Votes.Abstain), "totalWeight", p.Votes.Total,
		"opened", p.Opened, "votingEnds", p.VotingEnds, "expires", timeOrNull(p.Expires), "ended", timeOrNull(p.Ended),
	}
	if a.More != nil {
		pairs = append(pairs, a.More(p)...)
	}
	return pairs
}

func (a API) detail(p dao.Proposal, route ui.Route) json.Raw {
	page, pages := route.Page(uint64(a.DAO.BallotCount(p.ID)), dao.MaxPage)
	ballots := a.DAO.Ballots(p.ID, int(page-1)*dao.MaxPage, dao.MaxPage)
	items := make([]json.Raw, len(ballots))
	for i, ballot := range ballots {
		items[i] = json.Object("voter", ballot.Voter, "vote", ballot.Choice, "weight", ballot.Weight, "rationale", ballot.Rationale)
	}
	body := a.DAO.Body(p.ID)
	parties, mayVote := a.DAO.Parties(p)
	return json.Object(append(a.summary(p), []any{
		"rule", p.Rule.String(), "parties", parties, "partiesVote", mayVote, "description", body.Description, "messages", body.MessagesJSON,
		"ballots", items, "page", page, "pages", pages,
	}...)...)
}

func timeOrNull(unix int64) any {
	if unix == 0 {
		return json.Null
	}
	return unix
}
