package directory

import (
	"chain"
	"errors"
	"strconv"

	"gno.land/p/gnoforum/dao/api/v0"
	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/input/v0"
)

var curators *dao.DAO

func init(cur realm) {
	curators = newCurators(cur.Previous().Address(), cur)
}

func newCurators(founder address, rlm realm) *dao.DAO {
	return dao.New(dao.Config{
		Electorate: dao.NewMembers(founder),
		Modules: []dao.Module{
			{Name: "Pruning", Rules: dao.Rules{Tally: noObjection{}, VotingPeriod: dao.Day}, Messages: []string{"Delist"}},
			{Name: "Governance", Rules: dao.Rules{Tally: tally.Majority(50), VotingPeriod: 7 * dao.Day}},
		},
		Handlers: []dao.Handler{{
			Name: "Delist", Summary: "Delist a name", Fields: []dao.Field{{Key: "name", Label: "Name"}},
			Check: checkDelist, Execute: delist,
		}},
		Emit: func(event string, attributes ...string) { chain.Emit(event, attributes...) },
	}, rlm)
}

// noObjection is a tally.Rule under which any one curator has a veto.
type noObjection struct{}

func (noObjection) Passes(votes tally.Votes) bool { return votes.Yes > 0 && votes.No == 0 }
func (noObjection) HasQuorum(tally.Votes) bool    { return true }
func (noObjection) String() string                { return "one yes and no objection" }

func checkDelist(call dao.Call) (words string, err error) {
	if !entries.Has(call.Args["name"]) {
		return "", errors.New(input.Quote(call.Args["name"]) + " is not listed")
	}
	return "Delist " + call.Args["name"], nil
}

func delist(call dao.Call, _ realm) error {
	entries.Remove(call.Args["name"])
	flags.ClearFlagCount(flagsindex.FlagID(call.Args["name"]))
	return nil
}

// hasForm names the messages that have a Propose function below.
func hasForm(messageType dao.MessageType) bool {
	return messageType.Name == "Delist" || messageType.Name == "AddMember"
}

// ProposeDelist proposes to take a name off the list.
func ProposeDelist(cur realm, name string) int {
	return curators.ProposeMessage("Delist", dao.Args{"name": name}, cur)
}

// ProposeAddMember proposes a curator.
func ProposeAddMember(cur realm, account string, weight int) int {
	return curators.ProposeMessage("AddMember", dao.Args{"address": account, "weight": strconv.Itoa(weight)}, cur)
}

// ProposeJSON proposes any messages.
func ProposeJSON(cur realm, moduleIndex int, proposalJSON string) int {
	return curators.ProposeJSON(moduleIndex, proposalJSON, cur)
}

// Vote casts a curator's yes, no or abstain.
func Vote(cur realm, proposalID int, choice, rationale string) {
	curators.Vote(proposalID, choice, rationale, cur)
}

// Execute carries out a proposal that has passed.
func Execute(cur realm, moduleIndex, proposalID int) {
	curators.Execute(moduleIndex, proposalID, cur)
}

// Close ends a proposal that has failed.
func Close(cur realm, moduleIndex, proposalID int) {
	curators.Close(moduleIndex, proposalID, cur)
}

// JSON gives the curators' pages to programs.
func JSON(path string) string {
	return api.API{DAO: curators}.Route(path)
}
