package chain

import (
	"context"
	"sync"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/std"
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

// CallIf is Call, but for showing accept each simulation before anything is
// signed. An error from accept ends it. Another transaction of the key either
// shows in the simulation or leads to a new one.
func (c *Client) CallIf(from Account, accept func(trial Receipt) error, calls ...Call) (Receipt, error) {
	return c.deliver(order{from: from, messages: messagesOf(from, calls), accept: accept})
}

// CallWithin is Call for a sender who has agreed to a price: fee and deposit
// come to no more than the ceiling, in ugnot.
func (c *Client) CallWithin(ceiling int64, from Account, call Call) (Receipt, error) {
	affordable := func(trial Receipt) error {
		if trial.Cost() > ceiling {
			return refuse("this now costs %s GNOT, above the %s agreed; look at the price again", GNOT(trial.Cost()), GNOT(ceiling))
		}
		return nil
	}
	return c.deliver(order{from: from, messages: messagesOf(from, []Call{call}), accept: affordable, ceiling: ceiling})
}

func messagesOf(from Account, calls []Call) []std.Msg {
	messages := make([]std.Msg, len(calls))
	for i, call := range calls {
		messages[i] = vm.NewMsgCall(from.Address, Ugnot(call.Ugnot), call.Realm, call.Func, call.Args)
	}
	return messages
}

// Send signs a transaction and waits for its block. The package's comment
// lists the ways in which it ends.
func (c *Client) Send(from Account, messages ...std.Msg) (Receipt, error) {
	return c.deliver(order{from: from, messages: messages})
}

// order is what a caller wants sent.
type order struct {
	from     Account
	messages []std.Msg
	accept   func(trial Receipt) error // nil accepts any
	ceiling  int64                     // on what the chain may take; 0 for none
}

// turn lets one transaction of a key through at a time.
type turn struct {
	sync.Mutex
	next uint64 // the sequence number after the last one that this client used
}

func (c *Client) deliver(order order) (Receipt, error) {
	return c.inTurn(order, (*delivery).run)
}

// Recall looks for a call that was left unconfirmed, and sends nothing. If that took
// effect, the receipt's Earlier is set, and the next such call counts as a new one.
func (c *Client) Recall(from Account, call Call) (Receipt, error) {
	return c.inTurn(order{from: from, messages: messagesOf(from, []Call{call})}, func(d *delivery) (Receipt, error) {
		landed, err := d.find()
		if landed == nil {
			return Receipt{}, err
		}
		d.forget()
		return landed.Receipt, nil
	})
}

func (c *Client) inTurn(order order, act func(*delivery) (Receipt, error)) (Receipt, error) {
	shared, _ := c.turns.LoadOrStore(order.from.String()+order.from.key.GetAddress().String(), &turn{})
	turn := shared.(*turn)
	turn.Lock()
	defer turn.Unlock()
	if err := c.ctx.Err(); err != nil {
		return Receipt{}, err
	}
	entry, err := openEntry(c.ChainID, order.from, order.messages)
	if err != nil {
		return Receipt{}, err
	}

	// Once a transaction has left, an interrupted sender gets a while to learn its outcome.
	grace, cancel := context.WithCancel(context.WithoutCancel(c.ctx))
	defer cancel()
	defer context.AfterFunc(c.ctx, func() { time.AfterFunc(c.firstTimeout(), cancel) })()

	inherited := len(entry.Offers)
	return act(&delivery{client: c, grace: grace, order: order, entry: entry, turn: turn, inherited: inherited, inDoubt: inherited > 0})
}

// prepare signs a transaction. It is simulated first, so that one that would
// fail costs nothing.
func (c *Client) prepare(order order, state signerState) (*std.Tx, error) {
	draft := draft{from: order.from, chainID: c.ChainID, messages: order.messages, signerState: state}
	if c.SkipEstimates && order.accept == nil {
		price, err := c.gasPrice()
		if err != nil {
			return nil, err
		}
		return draft.signed(feeAt(price, c.BlockGas))
	}
	quote, err := c.simulate(draft)
	if err == nil && order.accept != nil {
		err = order.accept(quote)
	}
	if err != nil {
		return nil, err
	}
	if order.ceiling > 0 {
		draft.messages = capDeposits(draft.messages, max(1, order.ceiling-quote.Fee)) // 0 would mean the chain's default
	}
	return draft.signed(newFee(c.gasToOffer(quote.Gas), quote.Fee))
}

func capDeposits(messages []std.Msg, most int64) []std.Msg {
	capped := make([]std.Msg, len(messages))
	for i, message := range messages {
		if call, isCall := message.(vm.MsgCall); isCall {
			call.MaxDeposit = Ugnot(most)
			message = call
		}
		capped[i] = message
	}
	return capped
}
