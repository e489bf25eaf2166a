// Package deploy publishes a release on a chain and fills the forum's seats.
// It keeps no state: it asks the chain what is left to do, so running it again
// resumes.
package deploy

import (
	"context"
	"fmt"
	"log"
	"slices"
	"strings"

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
}

// Step is one transaction of a deployment.
type Step struct {
	Name string // a package's path, or what seatStep gives
	chain.Receipt
}

// Run does whatever is left to do, and returns the steps that it took.
func (d Deployment) Run(ctx context.Context) ([]Step, error) {
	absent, err := d.absentPackages()
	if err != nil {
		return nil, err
	}
	var steps []Step
	for i, pkg := range absent {
		if err := ctx.Err(); err != nil {
			return steps, err
		}
		receipt, err := Publish(d.Client, d.From, pkg)
		if err != nil {
			return steps, err
		}
		d.Log.Printf("[%d/%d] sent %s", i+1, len(absent), pkg.Path)
		steps = append(steps, Step{Name: pkg.Path, Receipt: receipt})
	}
	if err := d.awaitApproval(ctx); err != nil {
		return steps, err
	}
	seated, err := d.fillSeats()
	return append(steps, seated...), err
}

// Publish sends one package.
func Publish(client *chain.Client, from chain.Account, pkg source.Package) (chain.Receipt, error) {
	receipt, err := client.Send(from, vm.MsgAddPackage{Creator: from.Address, Package: pkg.MemPackage(), MaxDeposit: chain.Ugnot(maxDeposit)})
	if err != nil {
		return receipt, fmt.Errorf("publishing %s: %w", pkg.Path, err)
	}
	return receipt, nil
}

// absentPackages lists what is still to be sent, having found every obstacle
// that can be seen before any coins are spent.
func (d Deployment) absentPackages() ([]source.Package, error) {
	if err := d.checkImports(); err != nil {
		return nil, err
	}
	var absent []source.Package
	for _, pkg := range d.Release.Packages {
		meta, err := d.Client.Package(pkg.Path)
		switch {
		case err != nil:
			return nil, err
		case meta.Status == vm.PackageStatusAbsent:
			absent = append(absent, pkg)
		case meta.Creator != d.From.String():
			return nil, fmt.Errorf("%s was published by %s, not by this key; choose another -namespace", pkg.Path, meta.Creator)
		case meta.Status == vm.PackageStatusLive:
			if err := d.checkSameCode(pkg); err != nil {
				return nil, err
			}
		}
	}
	if done := len(d.Release.Packages) - len(absent); done > 0 {
		d.Log.Printf("%d of %d packages are on the chain already", done, len(d.Release.Packages))
	}
	return absent, nil
}

func (d Deployment) checkImports() error {
	var missing []string
	for _, pkgPath := range d.Release.OutsideImports() {
		meta, err := d.Client.Package(pkgPath)
		if err != nil {
			return err
		}
		if meta.Status != vm.PackageStatusLive {
			missing = append(missing, pkgPath)
		}
	}
	if len(missing) > 0 {
		return fmt.Errorf("chain %s lacks %s, which the forum imports; nothing was sent", d.Client.ChainID, strings.Join(missing, ", "))
	}
	return nil
}

// checkSameCode keeps a resumed deployment from mixing two releases.
func (d Deployment) checkSameCode(pkg source.Package) error {
	different := fmt.Errorf("%s is on the chain with other code (another release, or -import differs), and published code cannot change; choose another -namespace", pkg.Path)
	listing, err := d.Client.File(pkg.Path)
	if err != nil {
		return err
	}
	if !slices.Equal(slices.Sorted(strings.FieldsSeq(listing)), pkg.FileNames()) {
		return different
	}
	for name, body := range pkg.Files {
		if name == source.Manifest {
			continue // the chain adds the creator and height to it
		}
		published, err := d.Client.File(pkg.Path + "/" + name)
		if err != nil {
			return err
		}
		if published != body {
			return different
		}
	}
	return nil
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
