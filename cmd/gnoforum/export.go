package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"strings"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum/internal/backup"
	"github.com/gnoforum/gnoforum/internal/boards2"
	"github.com/gnoforum/gnoforum/internal/terminal"
)

const boards2Realm = "gno.land/r/gnoland/boards2/v0"

type exportCommand struct {
	forum forumFlags
	from  string
}

func newExport() *commands.Command {
	c := &exportCommand{}
	return commands.NewCommand(commands.Metadata{
		Name:       "export",
		ShortUsage: "gnoforum export [flags] <file>",
		ShortHelp:  "save a forum, or a boards2 realm, as JSON Lines",
		LongHelp: `Saves a forum as it was at one moment, even while it is in use. It needs no key.
With -from boards2 it reads a boards2 realm instead, and writes a file for "import".

EXAMPLE
  gnoforum export -realm ` + defaultRealm + ` forum.jsonl
  gnoforum export -from boards2 -realm ` + boards2Realm + ` boards.jsonl`,
	}, c, c.run)
}

func (c *exportCommand) RegisterFlags(fs *flag.FlagSet) {
	c.forum.register(fs)
	fs.StringVar(&c.from, "from", "gnoforum", "what kind of realm -realm is: gnoforum or boards2")
}

func (c *exportCommand) run(ctx context.Context, args []string) error {
	if err := wantArgs(args, "the file to write"); err != nil {
		return err
	}
	var export func(ctx context.Context, file string) (records int, err error)
	switch strings.ToLower(strings.TrimSpace(c.from)) {
	case "gnoforum":
		export = c.exportForum
	case "boards2":
		export = c.exportBoards
	default:
		return fmt.Errorf("-from is %q; give gnoforum or boards2", c.from)
	}
	records, err := export(ctx, args[0])
	if err != nil {
		return err
	}
	fmt.Printf("Wrote %d records to %s\n", records, args[0])
	return nil
}

func (c *exportCommand) exportForum(ctx context.Context, file string) (int, error) {
	from, err := c.forum.open(ctx)
	if err != nil {
		return 0, err
	}
	return backup.Export(ctx, from, file, progress)
}

func (c *exportCommand) exportBoards(ctx context.Context, file string) (int, error) {
	if c.forum.realm == defaultRealm {
		return 0, errors.New("-from boards2 needs that realm's path in -realm, such as " + boards2Realm)
	}
	client, err := c.forum.dial(ctx)
	if err != nil {
		return 0, err
	}
	meta, err := client.Package(c.forum.realm)
	if err != nil {
		return 0, err
	}
	if meta.Status != vm.PackageStatusLive {
		return 0, fmt.Errorf("chain %s has no live realm %q; check -realm, -remote and -chainid", client.ChainID, c.forum.realm)
	}
	outcome, err := boards2.Export(ctx, client, c.forum.realm, file, progress)
	if err != nil {
		return 0, err
	}
	for _, note := range outcome.Notes {
		fmt.Fprintln(terminal.Escaping(os.Stdout), note)
	}
	return outcome.Records, nil
}
