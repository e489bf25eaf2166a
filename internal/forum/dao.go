package forum

import (
	"fmt"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// DAO is a realm in one of a forum's seats.
type DAO struct {
	Client *chain.Client
	Path   string
}

// Proposal is how far a proposal has come.
type Proposal struct {
	Module     uint64
	Status     string
	CanExecute bool
	CanClose   bool
}

type daoHome struct{ ProposalCount uint64 }

// Call describes a call of one of the DAO's functions.
func (d DAO) Call(function string, args ...string) chain.Call {
	return chain.Call{Realm: d.Path, Func: function, Args: args}
}

// ProposalCount returns the id that the next proposal will have.
func (d DAO) ProposalCount() (uint64, error) {
	home, err := Read[daoHome](d.Client, d.Path, "")
	return home.ProposalCount, err
}

// Proposal reads a proposal.
func (d DAO) Proposal(id uint64) (Proposal, error) {
	return Read[Proposal](d.Client, d.Path, fmt.Sprintf("proposal/%d", id))
}
