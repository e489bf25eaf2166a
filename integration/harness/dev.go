package harness

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/source"
)

// Dev is a running `gnoforum dev`. Its accounts are the chain.DevAccount of
// each name in demo.Roles.
type Dev struct {
	*Process
	Deployed
	Client *chain.Client
	Home   string // its keybase
	Page   string // the forum's URL
}

// StartDev runs `gnoforum dev` on free ports, with any more flags, until it is ready.
func StartDev(t testing.TB, flags ...string) *Dev {
	t.Helper()
	Program(t, "gnokey") // the walk-through uses the one in bin
	dev := &Dev{Home: t.TempDir()}
	dev.Process = Tool(t, append([]string{"dev", "-rpc", "127.0.0.1:0", "-web", "127.0.0.1:0", "-home", dev.Home}, flags...)...)
	printed := dev.Await(t, `(?s)Open +(\S+)\nNode +(\S+),.*Ready`)
	dev.Page = printed[1]

	var err error
	dev.Client, err = chain.Dial(t.Context(), printed[2])
	require.NoError(t, err)
	dev.Deployed = realmsOf(dev.Client, Release(t, source.Options{}))
	return dev
}
