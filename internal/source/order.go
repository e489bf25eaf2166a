package source

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gnoforum/gnoforum/internal/gnoroot"
)

// Outside reads the named packages from the gno module, with all that they
// import, each after its imports.
func Outside(pkgPaths ...string) ([]Package, error) {
	examples, err := gnoroot.Examples()
	if err != nil {
		return nil, err
	}
	return inDependencyOrder(pkgPaths, func(pkgPath string) (Package, bool, error) {
		pkg, err := Read(examples, pkgPath)
		if err != nil {
			return Package{}, false, fmt.Errorf("%s is neither ours nor in %s: %w", pkgPath, gnoroot.Module, err)
		}
		return pkg, true, nil
	})
}

// inDependencyOrder walks the imports from roots, leaving out each package
// that find does not know.
func inDependencyOrder(roots []string, find func(pkgPath string) (Package, bool, error)) ([]Package, error) {
	var ordered []Package
	placed := map[string]bool{}

	var place func(pkgPath string, importers []string) error
	place = func(pkgPath string, importers []string) error {
		if placed[pkgPath] {
			return nil
		}
		trail := append(slices.Clone(importers), pkgPath)
		if slices.Contains(importers, pkgPath) {
			return fmt.Errorf("import cycle: %s", strings.Join(trail, " imports "))
		}
		pkg, found, err := find(pkgPath)
		if err != nil || !found {
			return err
		}
		for _, imported := range pkg.Imports {
			if err := place(imported, trail); err != nil {
				return err
			}
		}
		placed[pkgPath] = true
		ordered = append(ordered, pkg)
		return nil
	}

	for _, root := range roots {
		if err := place(root, nil); err != nil {
			return nil, err
		}
	}
	return ordered, nil
}
