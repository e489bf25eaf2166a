package chain

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/gnolang/gno/tm2/pkg/amino"
	bft "github.com/gnolang/gno/tm2/pkg/bft/types"
)

// delivery gets some messages into a block, at most once. Its one rule: it
// takes a new sequence number only when another transaction has used the last.
type delivery struct {
	client *Client
	grace  context.Context // the client's, from the first broadcast on
	order
	entry
	turn *turn

	current   offer
	signed    []byte    // the current offer; nil when one is to be made
	inherited int       // how many of the offers an earlier run made
	inDoubt   bool      // a node may hold one of the offers
	surprised time.Time // since when the chain has shown a sequence number that does not fit
}

// hitch is a failure that a block or two may cure.
type hitch struct{ error }

func (h hitch) Unwrap() error { return h.error }

// outage is a broadcast that did not get through to the node.
type outage struct{ error }

// landing is an offer in a block.
type landing struct {
	Receipt
	refusal error
}

func (d *delivery) run() (Receipt, error) {
	c, pace := d.client, d.client.newPacer()
	var cause error
	var doubted, blocked, hitched time.Duration // when each kind of trouble began
	for {
		landed, err := d.step()
		if landed != nil {
			d.turn.next = d.Sequence + 1
			d.forget()
			return landed.Receipt, landed.refusal
		}
		if cause == nil || d.client.ctx.Err() == nil { // a try that was cut short says nothing new
			cause = err
		}
		var limit time.Duration
		switch now := time.Since(pace.started); {
		case d.inDoubt:
			doubted = cmp.Or(doubted, now)
			limit = doubted + c.Patience
		case errors.Is(err, errKeyIsBusy):
			blocked = cmp.Or(blocked, now)
			limit = blocked + c.Patience
		case errors.As(err, new(hitch)):
			hitched = cmp.Or(hitched, now)
			limit = hitched + c.moment()
		case errors.As(err, new(outage)):
			limit = c.Patience
		}
		if !pace.pause(d.client.ctx, limit, cause) {
			break
		}
	}
	if d.inDoubt {
		return Receipt{}, &Unconfirmed{Hash: d.Offers[len(d.Offers)-1].Hash, Cause: cause, journaled: d.file != ""}
	}
	d.forget()
	if errors.Is(c.ctx.Err(), context.Canceled) {
		return Receipt{}, c.ctx.Err()
	}
	return Receipt{}, cause
}

func (d *delivery) forget() {
	if err := d.remove(); err != nil {
		d.client.Log.Printf("delete this file, or the same transaction will pass for done: %v", err)
	}
}

var errKeyIsBusy = errors.New("another transaction of the same key came first")

// step looks for the offers made so far, and otherwise broadcasts one.
func (d *delivery) step() (*landing, error) {
	// The sequence number is read first: if it has moved, whatever moved it can be found.
	state, err := d.client.signerState(d.from)
	if err != nil {
		return nil, err
	}
	if landed, err := d.find(); landed != nil || err != nil {
		return landed, err
	}
	if err := d.follow(state.sequence); err != nil {
		return nil, err
	}
	if d.signed == nil {
		if err := d.makeOffer(state); err != nil {
			return nil, d.sortRefusal(err)
		}
	}
	return d.broadcast()
}

// find looks each offer up by its hash.
func (d *delivery) find() (*landing, error) {
	for i, offer := range d.Offers {
		var found struct {
			Height  int64   `json:",string"`
			Outcome outcome `json:"tx_result"`
		}
		err := d.client.read(d.client.ctx, "tx", rpcParams{Hash: offer.Hash}, &found)
		if errors.Is(err, ErrNotKept) {
			continue
		}
		if err != nil {
			return nil, err
		}
		d.inDoubt = true // until queries see its effects
		if height, err := d.client.height(d.client.ctx); err != nil || height < found.Height {
			return nil, cmp.Or(err, fmt.Errorf("the node at %s has not finished block %d", d.client.Remote, found.Height))
		}
		landed := land(found.Outcome, offer)
		if landed.Earlier = i < d.inherited; landed.Earlier && landed.refusal != nil {
			d.Offers, d.inherited, d.inDoubt = nil, 0, false // it failed then, and may work now
			return nil, hitch{landed.refusal}
		}
		if landed.Earlier {
			d.client.Log.Printf("an earlier run sent this, and it took effect in block %d; it was not sent again, but the next one will be", found.Height)
		}
		return landed, nil
	}
	return nil, nil
}

// follow moves to the chain's sequence number. One address can lead to several
// nodes, some a block behind, so a number that surprises must hold for a moment.
func (d *delivery) follow(sequence uint64) error {
	if surprising := sequence < d.turn.next || d.inDoubt && sequence != d.Sequence; !surprising {
		d.surprised = time.Time{}
	} else {
		if d.surprised.IsZero() {
			d.surprised = time.Now()
		}
		if time.Since(d.surprised) < d.client.moment() {
			return fmt.Errorf("key %q: %w, or the node is behind", d.from.Name, errKeyIsBusy)
		}
		d.turn.next = 0
	}
	if sequence != d.Sequence {
		d.Sequence, d.signed, d.inDoubt = sequence, nil, false
	}
	return nil
}

func (d *delivery) makeOffer(state signerState) error {
	tx, err := d.client.prepare(d.order, state)
	if err != nil {
		return err
	}
	signed, err := amino.Marshal(tx)
	if err != nil {
		return err
	}
	made := offer{Hash: bft.Tx(signed).Hash(), Fee: tx.Fee.GasFee.Amount}
	if !slices.ContainsFunc(d.Offers, func(o offer) bool { return bytes.Equal(o.Hash, made.Hash) }) {
		d.Offers = append(d.Offers, made)
	}
	if err := d.save(); err != nil {
		return err
	}
	d.signed, d.current = signed, made
	return nil
}

func (d *delivery) broadcast() (*landing, error) {
	if err := d.client.ctx.Err(); err != nil {
		return nil, err
	}
	d.client = d.client.WithContext(d.grace)
	c := d.client
	const method = "broadcast_tx_commit"
	result, failure := c.node.ask(c.ctx, newRequest(method, rpcParams{Tx: d.signed}), c.firstTimeout())
	if failure != nil {
		d.inDoubt = d.inDoubt || !failure.unheard
		switch {
		case failure.lasting:
			return nil, failure
		case errors.Is(failure, errNodeIsFull):
			return nil, hitch{failure}
		}
		return nil, outage{failure}
	}
	var reply struct {
		Check   outcome `json:"check_tx"`
		Deliver outcome `json:"deliver_tx"`
		Hash    []byte
	}
	if err := c.decode(method, result, &reply); err != nil || !bytes.Equal(reply.Hash, d.current.Hash) {
		d.inDoubt = true
		return nil, cmp.Or(err, fmt.Errorf("the node at %s answered about another transaction", c.Remote))
	}
	if refusal := reply.Check.refusal(); refusal != nil {
		return nil, d.sortRefusal(refusal)
	}
	return land(reply.Deliver, d.current), nil
}

// sortRefusal picks out the refusals that another offer can get past.
func (d *delivery) sortRefusal(err error) error {
	switch {
	case isOutOfTurn(err):
		return fmt.Errorf("key %q: %w", d.from.Name, errKeyIsBusy)
	case isUnderpriced(err):
		d.signed = nil
		return hitch{err}
	}
	return err
}

func land(result outcome, offer offer) *landing {
	receipt := result.receipt()
	receipt.Fee = offer.Fee
	return &landing{Receipt: receipt, refusal: result.refusal()}
}
