package chain

import (
	"context"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/amino"
	abci "github.com/gnolang/gno/tm2/pkg/bft/abci/types"
	bft "github.com/gnolang/gno/tm2/pkg/bft/types"
	"github.com/gnolang/gno/tm2/pkg/std"
)

const (
	lateBlockWait = 30 * time.Second
	lateBlockPoll = 250 * time.Millisecond
)

// Call is one call of a realm's function.
type Call struct {
	Realm string
	Func  string
	Args  []string
	Ugnot int64 // coins sent with it
}

// Paying returns the call with coins attached.
func (c Call) Paying(amount int64) Call {
	c.Ugnot = amount
	return c
}

// Call sends the calls as one transaction: all take effect or none.
func (c *Client) Call(from Account, calls ...Call) (Receipt, error) {
	return c.Send(from, messagesOf(from, calls)...)
}

func messagesOf(from Account, calls []Call) []std.Msg {
	messages := make([]std.Msg, len(calls))
	for i, call := range calls {
		messages[i] = vm.NewMsgCall(from.Address, Ugnot(call.Ugnot), call.Realm, call.Func, call.Args)
	}
	return messages
}

// Send signs a transaction and waits for its block. The error is a *Refusal
// when the chain turned the transaction down; after any other error it may
// still have taken effect.
func (c *Client) Send(from Account, messages ...std.Msg) (Receipt, error) {
	draft, err := c.newDraft(from, messages)
	if err != nil {
		return Receipt{}, err
	}
	fee, err := c.chooseFee(draft)
	if err != nil {
		return Receipt{}, err
	}
	tx, err := draft.signed(fee)
	if err != nil {
		return Receipt{}, err
	}
	result, err := c.broadcast(tx)
	if err != nil {
		return Receipt{}, err
	}
	receipt := newReceipt(result)
	receipt.Fee = fee.GasFee.Amount
	return receipt, refusalIn(result.ResponseBase)
}

// chooseFee simulates the transaction, so that one that would fail costs nothing.
func (c *Client) chooseFee(draft draft) (std.Fee, error) {
	if c.SkipEstimates {
		price, err := c.gasPrice()
		return feeAt(price, c.BlockGas), err
	}
	quote, err := c.simulate(draft)
	return newFee(c.gasToOffer(quote.Gas), quote.Fee), err
}

func (c *Client) broadcast(tx *std.Tx) (abci.ResponseDeliverTx, error) {
	result, err := c.gno.BroadcastTxCommit(tx)
	if result == nil {
		return c.awaitLateBlock(tx, err)
	}
	return result.DeliverTx, refusalIn(result.CheckTx.ResponseBase)
}

// awaitLateBlock looks a transaction up by its hash. A node stops waiting for
// the block after ten seconds, and can miss one that comes at once.
func (c *Client) awaitLateBlock(tx *std.Tx, cause error) (abci.ResponseDeliverTx, error) {
	hash := bft.Tx(amino.MustMarshal(tx)).Hash()
	ctx, cancel := context.WithTimeout(context.Background(), lateBlockWait)
	defer cancel()
	for {
		height, err := c.height(ctx)
		if err != nil {
			return abci.ResponseDeliverTx{}, c.unreachable(cause)
		}
		if found, err := c.gno.RPCClient.Tx(ctx, hash); err == nil && found.Height <= height {
			return found.TxResult, nil
		}
		time.Sleep(lateBlockPoll)
	}
}
