package model

import (
	"slices"
	"strings"
	"testing"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/gnovm/pkg/gnolang"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum"
	"github.com/gnoforum/gnoforum/internal/source"
)

const (
	genesisTime = 1_800_000_000

	probePath     = "gno.land/r/gnoforum/probe"
	registrarPath = "gno.land/r/sys/users/init"
)

// probeSource reads many routes in one message. Each takes three arguments.
const probeSource = `package probe

import (
	"strconv"
	"strings"

	"gno.land/r/gnoforum/forum/v0"
	court0 "gno.land/r/gnoforum/justice/v0"
	court1 "gno.land/r/gnoforum/justice/v1"
	dao0 "gno.land/r/gnoforum/moderation/v0"
	dao1 "gno.land/r/gnoforum/moderation/v1"
)

func Read(cur realm, requests ...string) {
	for ; len(requests) > 0; requests = requests[3:] {
		render, json := readers(requests[0])
		switch requests[1] {
		case "JSON":
			render = json
		case "Can":
			render = can
		}
		print(render(requests[2]) + "\x00")
	}
}

func can(question string) string {
	words := strings.Split(question, " ")
	categoryID, _ := strconv.ParseUint(words[2], 10, 64)
	return strconv.FormatBool(forum.Can(words[0], words[1], categoryID))
}

func readers(pkgPath string) (render, json func(string) string) {
	switch pkgPath {
	case "gno.land/r/gnoforum/moderation/v0":
		return dao0.Render, dao0.JSON
	case "gno.land/r/gnoforum/moderation/v1":
		return dao1.Render, dao1.JSON
	case "gno.land/r/gnoforum/justice/v0":
		return court0.Render, court0.JSON
	case "gno.land/r/gnoforum/justice/v1":
		return court1.Render, court1.JSON
	}
	return forum.Render, forum.JSON
}
`

func (a account) address() crypto.Address {
	if gnolang.IsRealmPath(string(a)) {
		return gnolang.DerivePkgCryptoAddr(string(a))
	}
	return crypto.AddressFromPreimage([]byte(a))
}

// addresses replaces what account.typed gives.
var addresses = func() *strings.Replacer {
	var pairs []string
	for _, who := range slices.Concat(people, crowd, daoRealms) {
		pairs = append(pairs, who.typed(), who.address().String())
	}
	return strings.NewReplacer(append(pairs, nobody.typed(), "")...)
}()

// genesis is a forum just published, with both seats empty.
type genesis struct {
	chain *chain
	warm  *warmStore
}

func deploy(t *testing.T) genesis {
	t.Helper()
	c := newChain(t)
	for _, person := range slices.Concat(people, crowd) {
		require.NoError(t, c.fund(person.address(), funds))
	}
	var pkgPaths []string
	for _, pkg := range packagesToPublish(t) {
		require.NoError(t, c.publish(deployer.address(), pkg.MemPackage()))
		pkgPaths = append(pkgPaths, pkg.Path)
	}
	for _, person := range named {
		_, err := c.call(vm.NewMsgCall(deployer.address(), nil, registrarPath, "RegisterUser", []string{string(person), person.address().String()}))
		require.NoError(t, err)
	}
	c.now++
	return genesis{c, newWarmStore(c, pkgPaths)}
}

func packagesToPublish(t *testing.T) []source.Package {
	t.Helper()
	release, err := source.Load(gnoforum.Sources, source.Options{})
	require.NoError(t, err)
	packages, err := source.Outside(append(release.OutsideImports(), registrarPath)...)
	require.NoError(t, err)
	packages = append(packages, release.Packages...)

	successors := map[account]account{daoRealm: nextDAORealm, courtRealm: nextCourtRealm}
	for _, pkg := range release.Packages {
		if successor, has := successors[account(pkg.Path)]; has {
			files := map[string]string{}
			for name, body := range pkg.Files {
				files[name] = strings.ReplaceAll(body, pkg.Path, string(successor))
			}
			copied, err := source.New(string(successor), files)
			require.NoError(t, err)
			packages = append(packages, copied)
		}
	}
	probe, err := source.New(probePath, map[string]string{"probe.gno": probeSource})
	require.NoError(t, err)
	return append(packages, probe)
}
