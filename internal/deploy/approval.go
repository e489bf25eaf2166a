package deploy

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"

	"github.com/gnoforum/gnoforum/internal/source"
)

const (
	approvalPoll = time.Second
	// rejectedAfter looks that find a package gone, it is not a node that is behind.
	rejectedAfter = 3
)

var errStalled = errors.New("was not enabled")

// awaitApproval returns once every package is live. Chains with mainnet's
// rules park a new package until an approver enables it. An approver that is a
// program sees a package only in the block that submits it, and may give up on
// it, so a stall is answered by submitting again: once, since that costs fees.
func (d Deployment) awaitApproval(ctx context.Context, parkedBefore []source.Package) (steps []Step, err error) {
	parked, err := d.toAwait(parkedBefore)
	if err != nil || len(parked) == 0 {
		return nil, err
	}
	if err := d.askForApproval(parked); err != nil {
		return nil, err
	}
	for i, pkg := range parked {
		err := d.awaitLive(ctx, pkg)
		if errors.Is(err, errStalled) && steps == nil {
			d.Log.Printf("%v; submitting what is parked once more", err)
			if steps, err = d.submit(ctx, parked[i:]); err == nil {
				err = d.awaitLive(ctx, pkg)
			}
		}
		if errors.Is(err, errStalled) {
			err = fmt.Errorf("%w; ask an approver why, then run the same command to go on", err)
		}
		if err != nil {
			return steps, err
		}
		d.Log.Printf("[%d/%d] enabled %s", i+1, len(parked), pkg.Path)
	}
	return steps, nil
}

// toAwait includes what an earlier run parked, whose code can be checked only once it is live.
func (d Deployment) toAwait(parkedBefore []source.Package) (packages []source.Package, err error) {
	for _, pkg := range d.Release.Packages {
		meta, err := d.Client.Package(pkg.Path)
		if err != nil {
			return nil, err
		}
		if meta.Status != vm.PackageStatusLive || holds(parkedBefore, pkg.Path) {
			packages = append(packages, pkg)
		}
	}
	return packages, nil
}

func (d Deployment) askForApproval(parked []source.Package) error {
	var listing strings.Builder
	for _, pkg := range parked {
		hash, err := vm.PackageContentHash(pkg.MemPackage())
		if err != nil {
			return err
		}
		fmt.Fprintf(&listing, "  %s  %s\n", pkg.Path, hash)
	}
	d.Log.Printf("Waiting for approval: chain %s parks new packages. Ask one of its approvers to enable these\n"+
		"in this order (each path, with its hash for gnokey maketx enablepkg):\n%s"+
		"You can stop now and run the same command later.", d.Client.ChainID, &listing)
	return nil
}

// awaitLive outlasts a node that is down: nothing is lost by not looking.
func (d Deployment) awaitLive(ctx context.Context, pkg source.Package) error {
	deadline, absences := time.Now().Add(d.Wait), 0
	for {
		meta, err := d.Client.Package(pkg.Path)
		late := time.Now().After(deadline)
		switch {
		case err != nil && (late || ctx.Err() != nil):
			return err
		case err != nil:
			d.Log.Printf("%v; still waiting for %s", err, pkg.Path)
		case meta.Status == vm.PackageStatusLive:
			return d.checkOurs(pkg, meta) // an earlier run may have parked it
		case meta.Status == vm.PackageStatusAbsent:
			if absences++; absences == rejectedAfter {
				return fmt.Errorf("%s was rejected instead of enabled; running deploy again submits it again", pkg.Path)
			}
		case checkCanBeEnabled(meta) != nil:
			return checkCanBeEnabled(meta)
		case late:
			return fmt.Errorf("%s %w in %s (the chain says: %s)", pkg.Path, errStalled, d.Wait, meta.Reason)
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(approvalPoll):
		}
	}
}
