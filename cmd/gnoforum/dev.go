package main

import (
	"context"
	"flag"
	"os"
	"path/filepath"

	"github.com/gnolang/gno/gnovm/pkg/gnoenv"
	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum"
	"github.com/gnoforum/gnoforum/internal/dev"
	"github.com/gnoforum/gnoforum/internal/source"
)

type devCommand struct {
	config dev.Config
}

func newDev() *commands.Command {
	c := &devCommand{}
	return commands.NewCommand(commands.Metadata{
		Name:       "dev",
		ShortUsage: "gnoforum dev [flags]",
		ShortHelp:  "run a local chain with the forum and its site",
		LongHelp: `Runs a gnoland node and the forum's site in one process, with its DAOs, funded
keys and a demonstration. Anyone can derive those keys: keep it on loopback.

EXAMPLE
  gnoforum dev -data chain -empty`,
	}, c, c.run)
}

func (c *devCommand) RegisterFlags(fs *flag.FlagSet) {
	fs.StringVar(&c.config.RPC, "rpc", defaultRemote, "the node's address; port 0 picks a free one")
	fs.StringVar(&c.config.Web, "web", defaultWeb, "the site's address; port 0 picks a free one")
	fs.StringVar(&c.config.Home, "home", filepath.Join(gnoenv.HomeDir(), "gnoforum", "dev"), "the folder for the development keys")
	fs.StringVar(&c.config.DataDir, "data", "", "keep the chain in this folder (default: in memory)")
	fs.BoolVar(&c.config.Empty, "empty", false, "leave out the demonstration")
}

func (c *devCommand) run(ctx context.Context, args []string) error {
	if err := wantArgs(args); err != nil {
		return err
	}
	release, err := source.Load(gnoforum.Sources, source.Options{})
	if err != nil {
		return err
	}
	return dev.Run(ctx, c.config, release, progress, os.Stdout)
}
