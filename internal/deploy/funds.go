package deploy

import (
	"context"
	"fmt"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// ampleStorage is several times the bytes that a release stores. A balance
// that covers so much needs no rehearsal.
const ampleStorage = 10 << 20

// CheckFunds fails unless the balance covers all that is left. A chain that
// parks packages asks for no deposit until an approver acts, and tells only the
// approver that it could not be paid.
func (d Deployment) CheckFunds(ctx context.Context) error {
	balance, err := d.Client.Balance(d.From.Address)
	if err != nil {
		return err
	}
	if balance == 0 {
		return fmt.Errorf("%s (key %q) has no coins on chain %s; send it coins first", d.From, d.From.Name, d.Client.ChainID)
	}
	ample, err := d.Client.Price(chain.Receipt{Bytes: ampleStorage, Gas: d.Client.BlockGas})
	if err != nil {
		return err
	}
	submission, err := d.Client.VMCharge("inert_submission_charge")
	if err != nil || balance >= ample.Cost()+submission*int64(len(d.Release.Packages)) {
		return err
	}
	left, err := d.survey()
	if err != nil || len(left.absent)+len(left.parked) == 0 {
		return err
	}
	rehearsed, err := d.rehearse(ctx)
	if err != nil { // it needs the gno module, which deploying does not
		d.Log.Printf("The balance of %s GNOT was not checked: %v", chain.GNOT(balance), err)
		return ctx.Err()
	}
	steps, err := d.price(rehearsed, left)
	if needed := totalOf(steps).Cost(); err == nil && balance < needed {
		return fmt.Errorf("deploying takes about %s GNOT more, deposits included, and %s has %s; send it more; nothing was sent",
			chain.GNOT(needed), d.From, chain.GNOT(balance))
	}
	return err
}
