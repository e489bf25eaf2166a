package chain

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/gnoclient"
	"github.com/gnolang/gno/gno.land/pkg/gnoland/ugnot"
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
	messages := make([]std.Msg, len(calls))
	for i, call := range calls {
		messages[i] = vm.NewMsgCall(from.Address, Ugnot(call.Ugnot), call.Realm, call.Func, call.Args)
	}
	return c.Send(from, messages...)
}

// Send signs a transaction and waits for its block. The error is a *Refusal
// when the chain turned the transaction down; after any other error it may
// still have taken effect.
func (c *Client) Send(from Account, messages ...std.Msg) (Receipt, error) {
	state, _, err := c.gno.QueryAccount(from.Address)
	if errors.Is(err, std.UnknownAddressError{}) {
		return Receipt{}, fmt.Errorf("chain %s does not know %s (key %q); send it coins first", c.ChainID, from, from.Name)
	}
	if err != nil {
		return Receipt{}, c.unreachable(err)
	}
	signer := from.signer
	signer.ChainID = c.ChainID
	sign := func(gas, fee int64) (*std.Tx, error) {
		return signer.Sign(gnoclient.SignCfg{
			UnsignedTX:     std.Tx{Msgs: messages, Fee: std.NewFee(gas, std.NewCoin(ugnot.Denom, fee))},
			AccountNumber:  state.AccountNumber,
			SequenceNumber: state.Sequence,
		})
	}

	gas := c.BlockGas
	if !c.SkipEstimates {
		trial, err := sign(gas, 1)
		if err != nil {
			return Receipt{}, err
		}
		if gas, err = c.estimate(trial); err != nil {
			return Receipt{}, err
		}
	}
	fee, err := c.gasFee(gas)
	if err != nil {
		return Receipt{}, err
	}
	tx, err := sign(gas, fee)
	if err != nil {
		return Receipt{}, err
	}
	result, err := c.broadcast(tx)
	if err != nil {
		return Receipt{}, err
	}
	receipt := newReceipt(result)
	receipt.Fee = fee
	return receipt, refusalIn(result.ResponseBase)
}

// estimate simulates a transaction, so that one that would fail costs nothing.
func (c *Client) estimate(tx *std.Tx) (int64, error) {
	result, err := c.gno.SimulateResult(tx)
	if err != nil {
		return 0, c.unreachable(err)
	}
	return min(gasToOffer(result.GasUsed), c.BlockGas), refusalIn(result.ResponseBase)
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
