package deploy

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"

	"github.com/gnoforum/gnoforum/internal/source"
)

// remainder is the packages of a release that are not live yet.
type remainder struct {
	absent []source.Package // still to be sent
	parked []source.Package // waiting for an approver, their deposits unpaid
}

func holds(packages []source.Package, pkgPath string) bool {
	return slices.ContainsFunc(packages, func(pkg source.Package) bool { return pkg.Path == pkgPath })
}

// survey finds what is left, and every obstacle that can be seen before any
// coins are spent.
func (d Deployment) survey() (left remainder, err error) {
	if err := d.checkImports(); err != nil {
		return left, err
	}
	for _, pkg := range d.Release.Packages {
		meta, err := d.Client.Package(pkg.Path)
		switch {
		case err != nil:
		case meta.Status == vm.PackageStatusAbsent:
			left.absent = append(left.absent, pkg)
		case meta.Status == vm.PackageStatusLive, meta.Creator != d.From.String():
			err = d.checkOurs(pkg, meta)
		case meta.Reason == vm.ReasonPolicyMoved: // nobody can enable it, and nobody need
			left.absent = append(left.absent, pkg)
		default:
			left.parked, err = append(left.parked, pkg), checkCanBeEnabled(meta)
		}
		if err != nil {
			return left, err
		}
	}
	return left, nil
}

// checkCanBeEnabled passes on the chain's word that waiting is of no use.
func checkCanBeEnabled(meta vm.PackageMeta) error {
	if meta.Status != vm.PackageStatusInert || meta.Reason == vm.ReasonAwaitingApprover {
		return nil
	}
	return fmt.Errorf("%s is parked, and cannot be enabled now: %s; running deploy again goes on from here", meta.Path, meta.Reason)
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

// checkOurs keeps a deployment from building on another's package, or on another release.
func (d Deployment) checkOurs(pkg source.Package, meta vm.PackageMeta) error {
	if meta.Creator != d.From.String() {
		return fmt.Errorf("%s was published by %s, not by this key; choose another -namespace", pkg.Path, meta.Creator)
	}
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
