package main

import (
	"context"
	"flag"
	"fmt"
	"log"
	"os"

	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum"
	"github.com/gnoforum/gnoforum/internal/backup"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/deploy"
	"github.com/gnoforum/gnoforum/internal/source"
)

type importCommand struct {
	forum  forumFlags
	key    keyFlags
	dryRun bool
}

func newImport() *commands.Command {
	c := &importCommand{}
	return commands.NewCommand(commands.Metadata{
		Name:       "import",
		ShortUsage: "gnoforum import [flags] <file> <key>\n  gnoforum import -dry-run [flags] <file>",
		ShortHelp:  "fill a new forum from an export",
		LongHelp: `Fills a forum published with "deploy -import" from an export. It checks the whole
file, sends it with the lead's key, verifies the result and opens the forum.
Run it again to resume.

EXAMPLE
  gnoforum import -realm gno.land/r/next/forum/v0 forum.jsonl mykey`,
	}, c, c.run)
}

func (c *importCommand) RegisterFlags(fs *flag.FlagSet) {
	c.forum.register(fs)
	c.key.register(fs)
	fs.BoolVar(&c.dryRun, "dry-run", false, "import into a scratch chain in memory, print the cost and send nothing")
}

func (c *importCommand) run(ctx context.Context, args []string) error {
	names := []string{"the file to read", "the key's name"}
	if c.dryRun && len(args) < len(names) {
		names = names[:1]
	}
	if err := wantArgs(args, names...); err != nil {
		return err
	}
	file, err := os.Open(args[0])
	if err != nil {
		return err
	}
	defer file.Close()
	if info, err := file.Stat(); err != nil || !info.Mode().IsRegular() {
		return fmt.Errorf("%s is not a plain file; an import reads it more than once", file.Name())
	}
	if c.dryRun {
		return c.estimate(ctx, file)
	}

	target, err := c.forum.open(ctx)
	if err != nil {
		return err
	}
	lead, err := c.key.unlock(args[1])
	if err != nil {
		return err
	}
	importer := backup.Importer{Forum: target, Lead: lead, Log: progress, Rehearse: func(ctx context.Context) error {
		_, err := rehearseImport(ctx, file)
		return err
	}}
	outcome, err := importer.Run(ctx, file)
	if err != nil {
		return fmt.Errorf("importing %s: %w", file.Name(), err)
	}
	fmt.Printf("Spent %s GNOT. %s is open, with all %d records.\n", chain.GNOT(outcome.Cost()), target.Path, outcome.Records)
	return nil
}

func (c *importCommand) estimate(ctx context.Context, file *os.File) error {
	client, err := c.forum.dial(ctx)
	if err != nil {
		return err
	}
	outcome, err := rehearseImport(ctx, file)
	if err != nil {
		return fmt.Errorf("importing %s: %w", file.Name(), err)
	}
	priced, err := client.Price(outcome.Receipt)
	if err != nil {
		return err
	}
	fmt.Printf("Nothing was sent. Importing %d records takes %d gas and %d bytes: %s GNOT.\n",
		outcome.Records, priced.Gas, priced.Bytes, chain.GNOT(priced.Cost()))
	return nil
}

func rehearseImport(ctx context.Context, file *os.File) (outcome backup.Outcome, err error) {
	release, err := source.Load(gnoforum.Sources, source.Options{AwaitImport: true, WithoutDAOs: true})
	if err != nil {
		return outcome, err
	}
	progress.Print("Rehearsing on a scratch chain…")
	scratchLog := log.New(progress.Writer(), "rehearsal: ", 0)
	err = deploy.Rehearse(ctx, release, func(rehearsal deploy.Rehearsal) error {
		outcome, err = backup.Importer{Forum: rehearsal.Forum, Lead: rehearsal.Lead, Log: scratchLog}.Run(ctx, file)
		return err
	})
	return outcome, err
}
