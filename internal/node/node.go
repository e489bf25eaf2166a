// Package node runs a real gnoland node, its own only validator, in this process.
package node

import (
	"cmp"
	"errors"
	"fmt"
	"log/slog"
	"path/filepath"
	"strings"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/gnoland"
	"github.com/gnolang/gno/tm2/pkg/bft/config"
	bftnode "github.com/gnolang/gno/tm2/pkg/bft/node"
	bft "github.com/gnolang/gno/tm2/pkg/bft/types"
	"github.com/gnolang/gno/tm2/pkg/crypto/ed25519"
	"github.com/gnolang/gno/tm2/pkg/db"
	"github.com/gnolang/gno/tm2/pkg/sdk"
	"github.com/gnolang/gno/tm2/pkg/std"

	"github.com/gnoforum/gnoforum/internal/gnoroot"
)

const (
	anyLoopbackPort   = "127.0.0.1:0"
	firstBlockTimeout = 2 * time.Minute
)

// Config describes a node. The zero value is an empty chain in memory.
type Config struct {
	Genesis
	RPC     string // host:port; a free loopback port when empty
	DataDir string // keeps the chain on disk; Genesis then counts only the first time

	// EmptyBlocks is the time between blocks when nobody sends anything.
	// At 0 there are none, and the chain's clock stands still meanwhile.
	EmptyBlocks time.Duration
}

// Node is a running node.
type Node struct {
	node  *bftnode.Node
	store db.DB
}

// Start returns once the node has made a block and answers on its RPC address.
func Start(cfg Config) (*Node, error) {
	store, err := openStore(cfg.DataDir)
	if err != nil {
		return nil, err
	}
	node, err := assemble(cfg, store)
	if err == nil {
		err = node.Start()
	}
	if err != nil {
		return nil, errors.Join(fmt.Errorf("starting the node: %w", err), store.Close())
	}

	running := &Node{node: node, store: store}
	select {
	case <-node.Ready():
		return running, nil
	case <-time.After(firstBlockTimeout):
		return nil, errors.Join(fmt.Errorf("the node made no block in %s", firstBlockTimeout), running.Stop())
	}
}

// Remote is the node's RPC address, as host:port.
func (n *Node) Remote() string {
	return strings.TrimPrefix(n.node.Config().RPC.ListenAddress, "tcp://")
}

// Stop stops the node and closes its database.
func (n *Node) Stop() error {
	if err := n.node.Stop(); err != nil {
		return err
	}
	return n.node.Config().LocalApp.Close()
}

func assemble(cfg Config, store db.DB) (*bftnode.Node, error) {
	root, err := gnoroot.Dir()
	if err != nil {
		return nil, err
	}
	// A fixed key lets the validator resume a chain kept on disk.
	validator := bft.NewMockPVWithPrivKey(ed25519.GenPrivKeyFromSecret([]byte("gnoforum local validator")))
	genesis, err := cfg.Document(validator.PubKey())
	if err != nil {
		return nil, err
	}

	var genesisErr error
	node, err := gnoland.NewInMemoryNode(slog.New(slog.DiscardHandler), &gnoland.InMemoryNodeConfig{
		PrivValidator:              validator,
		Genesis:                    genesis,
		TMConfig:                   consensusConfig(cfg, root),
		DB:                         store,
		SkipGenesisSigVerification: true,
		InitChainerConfig: gnoland.InitChainerConfig{
			StdlibDir:       filepath.Join(root, "gnovm", "stdlibs"),
			CacheStdlibLoad: true,
			GenesisTxResultHandler: func(_ sdk.Context, _ std.Tx, result sdk.Result) {
				if result.IsErr() && genesisErr == nil {
					genesisErr = fmt.Errorf("a genesis transaction failed: %s", result.Log)
				}
			},
		},
	})
	return node, cmp.Or(err, genesisErr)
}

// consensusConfig makes a block as soon as a transaction arrives, and keeps
// every listener on the address asked for or on loopback.
func consensusConfig(cfg Config, root string) *config.Config {
	tm := config.TestConfig().SetRootDir(root)
	tm.Consensus.WALDisabled = true
	tm.Consensus.CreateEmptyBlocks = cfg.EmptyBlocks > 0
	tm.Consensus.CreateEmptyBlocksInterval = cfg.EmptyBlocks
	tm.Consensus.TimeoutCommit = 0
	tm.Consensus.SkipTimeoutCommit = false
	tm.RPC.ListenAddress = "tcp://" + cmp.Or(cfg.RPC, anyLoopbackPort)
	tm.RPC.GRPCListenAddress = ""
	tm.RPC.Unsafe = false
	tm.P2P.ListenAddress = "tcp://" + anyLoopbackPort
	tm.P2P.PeerExchange = false
	return tm
}
