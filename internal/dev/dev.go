// Package dev runs a local chain with the forum on it, and the forum's site.
package dev

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net"
	"os"
	"path/filepath"
	"time"

	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/crypto/keys"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/demo"
	"github.com/gnoforum/gnoforum/internal/deploy"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/node"
	"github.com/gnoforum/gnoforum/internal/signing"
	"github.com/gnoforum/gnoforum/internal/site"
	"github.com/gnoforum/gnoforum/internal/source"
	"github.com/gnoforum/gnoforum/internal/web"
)

// idleBlocks keeps the chain's clock running, so that deadlines pass.
const idleBlocks = time.Second

// Config holds the dev command's flags.
type Config struct {
	RPC, Web string // host:port
	Home     string // the keybase
	DataDir  string // "" keeps the chain in memory
	Empty    bool   // no demonstration
}

// Run serves until the context ends. It prints to out once all is ready.
func Run(ctx context.Context, config Config, release source.Release, progress *log.Logger, out io.Writer) (err error) {
	pages, err := config.claimPorts(ctx)
	if err != nil {
		return err
	}
	defer pages.Close()
	if config.Home, err = saveKeys(config.Home); err != nil {
		return err
	}
	data, err := openData(config.DataDir)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, data.close()) }()

	progress.Print("Starting the node…")
	running, err := node.Start(node.Config{Genesis: genesis(release), RPC: config.RPC, DataDir: data.chainDir(), EmptyBlocks: idleBlocks})
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, running.Stop()) }()
	client, err := chain.Dial(ctx, running.Remote())
	if err == nil && !data.Ready {
		err = install(ctx, client, release, config.Empty, progress)
		if err == nil {
			err = data.markReady(release)
		}
	}
	if errors.Is(err, context.Canceled) {
		return nil
	} else if err != nil {
		return err
	}

	welcome := welcome{client: client, home: config.Home, site: "http://" + pages.Addr().String(), data: data, release: release}
	return serve(ctx, pages, welcome, out)
}

// saveKeys returns the keybase's absolute path, so that printed commands work anywhere.
func saveKeys(home string) (string, error) {
	home, err := filepath.Abs(home)
	if err != nil {
		return "", err
	}
	if err := os.MkdirAll(home, 0o700); err != nil {
		return "", err
	}
	keybase, err := keys.NewKeyBaseFromDir(home)
	if err != nil {
		return "", err
	}
	for _, role := range demo.Roles {
		if err := chain.SaveDevAccount(keybase, role); err != nil {
			return "", fmt.Errorf("in %s: %w; give -home a folder of its own", home, err)
		}
	}
	return home, nil
}

func genesis(release source.Release) node.Genesis {
	genesis := node.Genesis{Imports: release.OutsideImports(), Names: map[string]crypto.Address{}}
	for _, role := range demo.Roles {
		address := chain.DevAccount(role).Address
		genesis.Funded = append(genesis.Funded, address)
		genesis.Names[role] = address
	}
	return genesis
}

func install(ctx context.Context, client *chain.Client, release source.Release, empty bool, progress *log.Logger) error {
	client.SkipEstimates = true
	defer func() { client.SkipEstimates = false }() // the site shows real prices
	progress.Printf("Deploying %d packages…", len(release.Packages))
	deployment := deploy.Deployment{Client: client, From: chain.DevAccount(demo.Lead), Release: release, Log: log.New(io.Discard, "", 0)}
	if _, err := deployment.Run(ctx); err != nil || empty {
		return err
	}
	progress.Print("Loading the demonstration…")
	return demo.Load(ctx, client, release)
}

// claimPorts fails before the slow work if either address is taken. It returns
// the site's listener; the node opens its own.
func (c *Config) claimPorts(ctx context.Context) (net.Listener, error) {
	rpc, err := web.Listen(ctx, "-rpc", &c.RPC)
	if err != nil {
		return nil, err
	}
	defer rpc.Close()
	return web.Listen(ctx, "-web", &c.Web)
}

// serve runs the site. Its reader can be any development key, and starts as the member.
func serve(ctx context.Context, pages net.Listener, w welcome, out io.Writer) error {
	config := site.Config{Forum: forum.Forum{Client: w.client, Path: w.data.Forum}, ImageHosts: web.DefaultImageHosts, Log: log.New(io.Discard, "", 0)}
	config.IndexDir = filepath.Join(cmp.Or(w.data.dir, w.home), "gnoforum-index")
	if w.signs = signing.IsLoopback(pages.Addr()); w.signs {
		config.Keys = []chain.Account{chain.DevAccount(demo.Member)}
		for _, role := range demo.Roles {
			if role != demo.Member {
				config.Keys = append(config.Keys, chain.DevAccount(role))
			}
		}
	}
	served, err := site.New(config)
	if err != nil {
		return err
	}
	if err := w.write(out); err != nil {
		return err
	}
	return served.Serve(ctx, pages)
}
