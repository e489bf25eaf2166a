package chain

import (
	"fmt"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/gnoland/ugnot"
	"github.com/gnolang/gno/tm2/pkg/amino"
	"github.com/gnolang/gno/tm2/pkg/sdk/auth"
	"github.com/gnolang/gno/tm2/pkg/std"
)

// Simulate returns the receipt that Call would give now, or its *Refusal, and
// sends nothing. The account need not be unlocked.
func (c *Client) Simulate(from Account, calls ...Call) (Receipt, error) {
	state, err := c.signerState(from)
	if err != nil {
		return Receipt{}, err
	}
	return c.simulate(draft{from: from, chainID: c.ChainID, messages: messagesOf(from, calls), signerState: state})
}

func (c *Client) simulate(draft draft) (Receipt, error) {
	tx, err := draft.trial(newFee(c.BlockGas, 1))
	if err != nil {
		return Receipt{}, err
	}
	encoded, err := amino.Marshal(tx)
	if err != nil {
		return Receipt{}, err
	}
	answer, err := c.queryOutcome(".app/simulate", encoded)
	if err != nil {
		return Receipt{}, err
	}
	result, err := decodeSimulation(answer.Value)
	if err != nil {
		return Receipt{}, fmt.Errorf("the node at %s answered a simulation in a form that this release cannot read: %w", c.Remote, err)
	}
	if err := result.refusal(); err != nil {
		return Receipt{}, err
	}
	quote := result.receipt()
	if quote.Fee, err = c.feeFor(quote.Gas); err != nil {
		return Receipt{}, err
	}
	return quote, c.checkMeans(draft, quote)
}

// checkMeans covers what the trial's token fee hides: a sender who can pay for
// all but the fee would lose the fee, and get nothing.
func (c *Client) checkMeans(draft draft, quote Receipt) error {
	needed := quote.Fee + max(quote.Deposit, 0)
	for _, message := range draft.messages {
		if spender, ok := message.(std.SpendEstimator); ok {
			needed += spender.SpendForSigner(draft.from.Address).AmountOf(ugnot.Denom)
		}
	}
	balance, err := c.Balance(draft.from.Address)
	if err != nil {
		return err
	}
	if balance < needed {
		return refuse("insufficient coins: this takes %d ugnot and %s has %d; send it more", needed, draft.from, balance)
	}
	if draft.session != nil && auth.CheckSessionSpend(draft.session, Ugnot(needed), time.Now().Unix()) != nil {
		return refuse("this takes %d ugnot, and session key %q has spent %d of its limit of %d; create another session", needed, draft.from.Name,
			draft.session.SpendUsed.AmountOf(ugnot.Denom), draft.session.SpendLimit.AmountOf(ugnot.Denom))
	}
	return nil
}
