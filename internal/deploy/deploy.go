// Package deploy publishes a release on a chain and fills the forum's seats.
// It keeps no state: it asks the chain what is left to do, so running it again
// resumes.
package deploy

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/source"
)

// maxDeposit caps one package's storage deposit, in ugnot. The chain takes
// only what the package needs, but its default cap stops at 1 MB.
const maxDeposit = 1_000_000_000

// Deployment is one release on its way to one chain.
type Deployment struct {
	Client  *chain.Client
	From    chain.Account
	Release source.Release
	Log     *log.Logger

	// Wait is how long an approver may enable nothing before the parked
	// packages are submitted again, and then before Run gives up.
	Wait time.Duration
}

// Step is one transaction of a deployment.
type Step struct {
	Name string // a package's path, or what seatStep gives
	chain.Receipt
}

// Run does whatever is left to do, and returns the steps that it took.
func (d Deployment) Run(ctx context.Context) ([]Step, error) {
	left, err := d.survey()
	if err != nil {
		return nil, err
	}
	if done := len(d.Release.Packages) - len(left.absent); done > 0 {
		d.Log.Printf("%d of %d packages are on the chain already", done, len(d.Release.Packages))
	}
	steps, err := d.submit(ctx, left.absent)
	if err != nil {
		return steps, err
	}
	resubmitted, err := d.awaitApproval(ctx, left.parked)
	if steps = append(steps, resubmitted...); err != nil {
		return steps, err
	}
	seated, err := d.fillSeats()
	return append(steps, seated...), err
}

// submit sends packages in order. It stops at one that can never be enabled.
func (d Deployment) submit(ctx context.Context, packages []source.Package) (steps []Step, err error) {
	if len(packages) > 0 && d.From.IsSession() {
		return nil, errors.New("a chain lets no session key publish a package; deploy with the account's own key, without -master")
	}
	for i, pkg := range packages {
		if err := ctx.Err(); err != nil {
			return steps, err
		}
		receipt, err := d.submitOne(pkg)
		if err != nil {
			return steps, err
		}
		d.Log.Printf("[%d/%d] sent %s", i+1, len(packages), pkg.Path)
		steps = append(steps, Step{Name: pkg.Path, Receipt: receipt})
	}
	return steps, nil
}

func (d Deployment) submitOne(pkg source.Package) (chain.Receipt, error) {
	before, err := d.Client.Package(pkg.Path)
	if err != nil {
		return chain.Receipt{}, err
	}
	if before.Status == vm.PackageStatusLive { // an approver, or an earlier run's late transaction, was quicker
		return chain.Receipt{}, d.checkOurs(pkg, before)
	}
	receipt, after, err := d.publish(pkg)
	if err == nil && receipt.Earlier && after == before { // that was the submission before this one
		receipt, after, err = d.publish(pkg)
	}
	return receipt, cmp.Or(err, checkCanBeEnabled(after))
}

func (d Deployment) publish(pkg source.Package) (chain.Receipt, vm.PackageMeta, error) {
	receipt, err := Publish(d.Client, d.From, pkg)
	if err != nil {
		return receipt, vm.PackageMeta{}, err
	}
	meta, err := d.Client.Package(pkg.Path)
	return receipt, meta, err
}

// Publish sends one package.
func Publish(client *chain.Client, from chain.Account, pkg source.Package) (chain.Receipt, error) {
	receipt, err := client.Send(from, vm.MsgAddPackage{Creator: from.Address, Package: pkg.MemPackage(), MaxDeposit: chain.Ugnot(maxDeposit)})
	if err != nil {
		return receipt, fmt.Errorf("publishing %s: %w", pkg.Path, err)
	}
	return receipt, nil
}

func (d Deployment) forum() forum.Forum {
	return forum.Forum{Client: d.Client, Path: d.Release.Path(source.ForumDir)}
}

func seatStep(seat string) string { return "the " + seat + " seat" }

func (d Deployment) fillSeats() ([]Step, error) {
	var steps []Step
	for _, seat := range []struct{ name, dir string }{
		{forum.DAOSeat, source.ModerationDir},
		{forum.CourtSeat, source.JusticeDir},
	} {
		daoPath := d.Release.Path(seat.dir)
		if daoPath == "" {
			continue
		}
		holder, err := d.forum().Seat(seat.name)
		if err != nil {
			return steps, err
		}
		if holder != "" {
			continue
		}
		receipt, err := d.Client.Call(d.From, d.forum().Call("SetSeat", seat.name, daoPath))
		if err != nil {
			return steps, fmt.Errorf("filling the %s seat: %w", seat.name, err)
		}
		d.Log.Printf("gave the %s seat to %s", seat.name, daoPath)
		steps = append(steps, Step{Name: seatStep(seat.name), Receipt: receipt})
	}
	return steps, nil
}
