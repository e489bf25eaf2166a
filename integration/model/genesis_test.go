package model

import (
	"slices"
	"strings"
	"testing"

	"github.com/gnolang/gno/gnovm/pkg/gnolang"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum"
	"github.com/gnoforum/gnoforum/integration/simulator"
	"github.com/gnoforum/gnoforum/internal/source"
)

func (a account) address() crypto.Address {
	if gnolang.IsRealmPath(string(a)) {
		return gnolang.DerivePkgCryptoAddr(string(a))
	}
	return crypto.AddressFromPreimage([]byte(a))
}

// addresses replaces what account.typed gives.
var addresses = func() *strings.Replacer {
	var pairs []string
	for _, who := range slices.Concat(people, crowd, plus(daoRealms, forumRealm)) {
		pairs = append(pairs, who.typed(), who.address().String())
	}
	return strings.NewReplacer(append(pairs, nobody.typed(), "")...)
}()

// deploy gives a forum just published, with both seats empty.
func deploy(t *testing.T) *simulator.Chain {
	t.Helper()
	release, err := source.Load(gnoforum.Sources, source.Options{})
	require.NoError(t, err)
	successors := simulator.Copies(t, release.Packages, map[string]string{
		string(daoRealm): string(nextDAORealm), string(courtRealm): string(nextCourtRealm),
	})
	c := simulator.Start(t, deployer.address(), slices.Concat(release.Packages, successors))
	for _, person := range slices.Concat(people, crowd) {
		require.NoError(t, c.Fund(person.address(), funds))
	}
	for _, person := range named {
		require.NoError(t, c.Register(string(person), person.address()))
	}
	c.Now++
	return c
}
