package simulator

import (
	"slices"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/source"
)

const (
	registrarPath = "gno.land/r/sys/users/init"
	deployerFunds = 1_000_000_000_000
)

// Start gives a chain at height 0 on which the deployer has published the
// packages, in their order, after all that they import from gno's module.
func Start(t *testing.T, deployer crypto.Address, packages []source.Package) *Chain {
	t.Helper()
	outside, err := source.Outside(append(source.Release{Packages: packages}.OutsideImports(), registrarPath)...)
	require.NoError(t, err)
	probe, err := newProbe(packages)
	require.NoError(t, err)

	c := newChain(t)
	c.deployer = deployer
	require.NoError(t, c.Fund(deployer, deployerFunds))
	var pkgPaths []string
	for _, pkg := range slices.Concat(outside, packages, []source.Package{probe}) {
		require.NoError(t, c.publish(deployer, pkg.MemPackage()))
		pkgPaths = append(pkgPaths, pkg.Path)
	}
	c.warm = newWarmStore(c, pkgPaths)
	return c
}

// Register gives an address a name in r/sys/users, which only works at height 0.
func (c *Chain) Register(name string, owner crypto.Address) error {
	_, err := c.Call(vm.NewMsgCall(c.deployer, nil, registrarPath, "RegisterUser", []string{name, owner.String()}))
	return err
}

// Copies gives the packages whose paths are keys of moves, each at its new path.
// Where one imports another, its copy imports the other's.
func Copies(t *testing.T, packages []source.Package, moves map[string]string) []source.Package {
	t.Helper()
	var pairs []string
	for from, to := range moves {
		pairs = append(pairs, from, to)
	}
	rename := strings.NewReplacer(pairs...)

	var copies []source.Package
	for _, pkg := range packages {
		if to, moved := moves[pkg.Path]; moved {
			files := map[string]string{}
			for name, body := range pkg.Files {
				files[name] = rename.Replace(body)
			}
			copied, err := source.New(to, files)
			require.NoError(t, err)
			copies = append(copies, copied)
		}
	}
	require.Len(t, copies, len(moves))
	return copies
}
