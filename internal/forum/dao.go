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
	ID         uint64
	Module     uint64
	Status     string
	CanExecute bool
	CanClose   bool
	Void       bool
	Expires    int64 // while it stands as passed
	Ended      int64 // when it was executed or closed, or 0
	Messages   []struct{ Type string }
}

type proposalList struct {
	ProposalCount uint64
	Pages         int
	Proposals     []Proposal // without their messages
}

// Call describes a call of one of the DAO's functions.
func (d DAO) Call(function string, args ...string) chain.Call {
	return chain.Call{Realm: d.Path, Func: function, Args: args}
}

// ProposalCount returns the id that the next proposal will have.
func (d DAO) ProposalCount() (uint64, error) {
	home, err := Read[proposalList](d.Client, d.Path, "")
	return home.ProposalCount, err
}

// Proposal reads a proposal.
func (d DAO) Proposal(id uint64) (Proposal, error) {
	return Read[Proposal](d.Client, d.Path, fmt.Sprintf("proposal/%d", id))
}

// Decided returns the ids of the proposals whose vote is over, and that are neither executed nor closed.
func (d DAO) Decided() (ids []uint64, err error) {
	for page := 1; ; page++ {
		list, err := Read[proposalList](d.Client, d.Path, fmt.Sprintf("pending?page=%d", page))
		if err != nil {
			return nil, err
		}
		for _, proposal := range list.Proposals {
			if proposal.Status != "open" {
				ids = append(ids, proposal.ID)
			}
		}
		if page >= list.Pages {
			return ids, nil
		}
	}
}
