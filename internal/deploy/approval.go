package deploy

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"

	"github.com/gnoforum/gnoforum/internal/source"
)

const approvalPoll = time.Second

// awaitApproval returns once every package is live. Chains with mainnet's
// rules park a new package until an approver enables it.
func (d Deployment) awaitApproval(ctx context.Context) error {
	var parked []source.Package
	var listing []string
	for _, pkg := range d.Release.Packages {
		meta, err := d.Client.Package(pkg.Path)
		if err != nil {
			return err
		}
		if meta.Status == vm.PackageStatusLive {
			continue
		}
		hash, err := vm.PackageContentHash(pkg.MemPackage())
		if err != nil {
			return err
		}
		parked, listing = append(parked, pkg), append(listing, pkg.Path+"  "+hash)
	}
	if len(parked) == 0 {
		return nil
	}

	d.Log.Printf("Waiting for approval: chain %s parks new packages. Ask one of its approvers to enable these\n"+
		"in this order (each path, with its hash for gnokey maketx enablepkg):\n  %s\n"+
		"You can stop now and run the same command later.", d.Client.ChainID, strings.Join(listing, "\n  "))
	for i, pkg := range parked {
		if err := d.awaitLive(ctx, pkg); err != nil {
			return err
		}
		d.Log.Printf("[%d/%d] enabled %s", i+1, len(parked), pkg.Path)
	}
	return nil
}

func (d Deployment) awaitLive(ctx context.Context, pkg source.Package) error {
	for {
		meta, err := d.Client.Package(pkg.Path)
		switch {
		case err != nil:
			return err
		case meta.Status == vm.PackageStatusLive:
			return d.checkSameCode(pkg) // an earlier run may have parked it
		case meta.Status == vm.PackageStatusAbsent:
			return fmt.Errorf("%s was rejected instead of enabled; running deploy again submits it again", pkg.Path)
		}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(approvalPoll):
		}
	}
}
