package main

import (
	"context"
	"flag"
	"fmt"

	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum/internal/backup"
)

type exportCommand struct {
	forum forumFlags
}

func newExport() *commands.Command {
	c := &exportCommand{}
	return commands.NewCommand(commands.Metadata{
		Name:       "export",
		ShortUsage: "gnoforum export [flags] <file>",
		ShortHelp:  "save a snapshot of a forum as JSON Lines",
		LongHelp: `Saves a consistent snapshot of a forum as JSON Lines. It needs no key.

EXAMPLE
  gnoforum export -realm ` + defaultRealm + ` forum.jsonl`,
	}, c, c.run)
}

func (c *exportCommand) RegisterFlags(fs *flag.FlagSet) { c.forum.register(fs) }

func (c *exportCommand) run(ctx context.Context, args []string) error {
	if err := wantArgs(args, "the file to write"); err != nil {
		return err
	}
	from, err := c.forum.open(ctx)
	if err != nil {
		return err
	}
	records, err := backup.Export(ctx, from, args[0], progress)
	if err != nil {
		return err
	}
	fmt.Printf("Wrote %d records to %s\n", records, args[0])
	return nil
}
