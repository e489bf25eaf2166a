package chain

import (
	"fmt"
	"slices"

	"github.com/gnolang/gno/gno.land/pkg/gnoclient"
	"github.com/gnolang/gno/gno.land/pkg/gnoland"
	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/std"
)

// draft is a transaction that lacks only its fee and signature.
type draft struct {
	from     Account
	chainID  string
	messages []std.Msg
	signerState
}

// signerState is what the chain holds about a key.
type signerState struct {
	number, sequence uint64
	session          *gnoland.GnoSessionAccount // nil for a key that signs for itself
}

func (c *Client) signerState(from Account) (signerState, error) {
	path := "auth/accounts/" + from.String()
	if from.IsSession() {
		var session *gnoland.GnoSessionAccount
		if err := c.queryAmino(path+"/session/"+from.key.GetAddress().String(), &session); err != nil && !IsRefusal(err) {
			return signerState{}, err
		}
		if session == nil {
			return signerState{}, refuse("key %q is not a session of %s on chain %s; create one with `gnokey maketx session create`", from.Name, from, c.ChainID)
		}
		return signerState{number: session.AccountNumber, sequence: session.Sequence, session: session}, nil
	}
	var account *gnoland.GnoAccount
	if err := c.queryAmino(path, &account); err != nil {
		return signerState{}, err
	}
	if account == nil {
		return signerState{}, refuse("chain %s does not know %s (key %q); send it coins first", c.ChainID, from, from.Name)
	}
	return signerState{number: account.AccountNumber, sequence: account.Sequence}, nil
}

func (d draft) signed(fee std.Fee) (*std.Tx, error) {
	signer := d.from.signer
	signer.ChainID = d.chainID
	tx, err := signer.Sign(gnoclient.SignCfg{
		UnsignedTX:     std.Tx{Msgs: d.messages, Fee: fee},
		AccountNumber:  d.number,
		SequenceNumber: d.sequence,
	})
	if err != nil {
		return nil, fmt.Errorf("signing with key %q: %w", d.from.Name, err)
	}
	return d.markSession(tx), nil
}

// trial returns the transaction to simulate. A node checks the signature only
// of one that carries code, so calls need no password and no Ledger.
func (d draft) trial(fee std.Fee) (*std.Tx, error) {
	if slices.ContainsFunc(d.messages, func(message std.Msg) bool { _, isCall := message.(vm.MsgCall); return !isCall }) {
		return d.signed(fee)
	}
	const signatureBytes = 64 // they count towards the gas
	blank := std.Signature{PubKey: d.from.PubKey(), Signature: make([]byte, signatureBytes)}
	return d.markSession(&std.Tx{Msgs: d.messages, Fee: fee, Signatures: []std.Signature{blank}}), nil
}

func (d draft) markSession(tx *std.Tx) *std.Tx {
	if d.from.IsSession() {
		tx.Signatures[0].SessionAddr = d.from.key.GetAddress()
	}
	return tx
}
