package harness

import (
	"net"
	"os"
	"path/filepath"
	"testing"
	"time"

	"github.com/gnolang/gno/tm2/pkg/bft/config"
	"github.com/gnolang/gno/tm2/pkg/bft/privval/signer/local"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/gnoroot"
	"github.com/gnoforum/gnoforum/internal/node"
)

// StartGnoland runs the real gnoland binary, with its own database and default
// limits, until the test ends.
func StartGnoland(t testing.TB, genesis node.Genesis) *chain.Client {
	t.Helper()
	dir := t.TempDir()
	secrets := filepath.Join(dir, config.DefaultSecretsDir)
	Spawn(t, Command(t, "gnoland", "secrets", "init", "-data-dir", secrets)).Succeeds(t)
	validator, err := local.LoadFileKey(filepath.Join(secrets, "priv_validator_key.json"))
	require.NoError(t, err)
	document, err := genesis.Document(validator.PubKey)
	require.NoError(t, err)
	genesisFile := filepath.Join(dir, "genesis.json")
	require.NoError(t, document.SaveAs(genesisFile))

	remote := FreeAddress(t)
	settings := config.DefaultConfig()
	settings.RPC.ListenAddress = "tcp://" + remote
	settings.P2P.ListenAddress = "tcp://127.0.0.1:0"
	settings.P2P.PeerExchange = false
	settings.Consensus.TimeoutCommit = 50 * time.Millisecond
	settings.Consensus.CreateEmptyBlocks = false
	configFile := filepath.Join(dir, config.DefaultConfigDir, config.DefaultConfigFileName)
	require.NoError(t, os.MkdirAll(filepath.Dir(configFile), 0o700))
	require.NoError(t, config.WriteConfigFile(configFile, settings))

	root, err := gnoroot.Dir()
	require.NoError(t, err)
	start := Command(t, "gnoland", "start", "-data-dir", dir, "-genesis", genesisFile, "-skip-genesis-sig-verification", "-log-level", "info")
	start.Env = append(os.Environ(), "GNOROOT="+root)
	Spawn(t, start).Await(t, "Committed state")

	client, err := chain.Dial(t.Context(), remote)
	require.NoError(t, err)
	return client
}

// FreeAddress returns a loopback address that nothing listens on.
func FreeAddress(t testing.TB) string {
	t.Helper()
	listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
	require.NoError(t, err)
	defer listener.Close()
	return listener.Addr().String()
}
