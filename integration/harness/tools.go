package harness

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/gnolang/gno/tm2/pkg/crypto/keys"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// Root returns the checkout's folder.
func Root() string {
	_, thisFile, _, _ := runtime.Caller(0)
	return filepath.Join(thisFile, "..", "..", "..")
}

var programs = map[string]func() (string, error){
	"gnoforum": builder("./cmd/gnoforum"),
	"gnokey":   builder("github.com/gnolang/gno/gno.land/cmd/gnokey"),
	"gnoland":  builder("github.com/gnolang/gno/gno.land/cmd/gnoland"),
}

// Program returns the path of gnoforum, gnokey or gnoland, built from the checkout.
func Program(t testing.TB, name string) string {
	t.Helper()
	require.Contains(t, programs, name)
	path, err := programs[name]()
	require.NoError(t, err)
	return path
}

func builder(pkg string) func() (string, error) {
	return sync.OnceValues(func() (string, error) {
		path := filepath.Join(Root(), "bin", filepath.Base(pkg))
		build := exec.CommandContext(context.Background(), "go", "build", "-o", path, pkg)
		build.Dir = Root()
		build.Env = append(os.Environ(), "CGO_ENABLED=0")
		if output, err := build.CombinedOutput(); err != nil {
			return "", fmt.Errorf("building %s: %w\n%s", pkg, err, output)
		}
		return path, nil
	})
}

// Keybase returns a folder for -home that holds the accounts' keys, with no password.
func Keybase(t testing.TB, accounts ...chain.Account) string {
	t.Helper()
	home := t.TempDir()
	keybase, err := keys.NewKeyBaseFromDir(home)
	require.NoError(t, err)
	for _, account := range accounts {
		require.NoError(t, chain.SaveDevAccount(keybase, account.Name))
	}
	return home
}

// Gnokey sends a call with the real gnokey, and returns all that it printed.
func (c *Chain) Gnokey(t testing.TB, from chain.Account, call chain.Call) (string, error) {
	t.Helper()
	args := []string{
		"maketx", "call", "-pkgpath", call.Realm, "-func", call.Func, "-send", chain.Ugnot(call.Ugnot).String(),
		"-gas-wanted", "1000000000", "-gas-fee", "10000000ugnot", "-broadcast", "-chainid", c.ChainID,
		"-remote", c.Remote, "-home", Keybase(t, from), "-insecure-password-stdin",
	}
	for _, arg := range call.Args {
		args = append(args, "-args", arg)
	}
	gnokey := exec.CommandContext(t.Context(), Program(t, "gnokey"), append(args, from.Name)...)
	gnokey.Stdin = strings.NewReader("\n")
	output, err := gnokey.CombinedOutput()
	return string(output), err
}
