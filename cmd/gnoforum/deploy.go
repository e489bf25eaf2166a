package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"time"

	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/deploy"
	"github.com/gnoforum/gnoforum/internal/source"
)

type deployCommand struct {
	node    nodeFlags
	key     keyFlags
	options source.Options
	dryRun  bool
	wait    time.Duration
}

func newDeploy() *commands.Command {
	c := &deployCommand{}
	return commands.NewCommand(commands.Metadata{
		Name:       "deploy",
		ShortUsage: "gnoforum deploy [flags] <key>",
		ShortHelp:  "publish the forum and its two DAOs on a chain",
		LongHelp: `Publishes the forum and its two DAOs, and gives the DAOs their seats. The key
becomes the lead and each DAO's first member. Run it again to resume.

EXAMPLE
  gnoforum deploy -dry-run -remote 127.0.0.1:26657 -chainid dev mykey`,
	}, c, c.run)
}

func (c *deployCommand) RegisterFlags(fs *flag.FlagSet) {
	c.node.register(fs)
	c.key.register(fs)
	fs.StringVar(&c.options.Namespace, "namespace", "", "what follows gno.land/r/ in the paths (default: the key's address)")
	fs.BoolVar(&c.options.AwaitImport, "import", false, "publish the forum closed, until `gnoforum import` fills it")
	fs.BoolVar(&c.dryRun, "dry-run", false, "print the cost and send nothing")
	fs.DurationVar(&c.wait, "wait", 30*time.Minute, "how long an approver may enable nothing, before parked packages are submitted once more")
}

func (c *deployCommand) run(ctx context.Context, args []string) error {
	if err := wantArgs(args, "the key's name"); err != nil {
		return err
	}
	if c.wait <= 0 {
		return errors.New("-wait must be above 0, such as 30m")
	}
	client, err := c.node.dial(ctx)
	if err != nil {
		return err
	}
	openKey := c.key.unlock
	if c.dryRun {
		openKey = c.key.find
	}
	account, err := openKey(args[0])
	if err != nil {
		return err
	}
	c.options.Namespace = cmp.Or(c.options.Namespace, account.String())
	release, err := source.Load(gnoforum.Sources, c.options)
	if err != nil {
		return err
	}

	deployment := deploy.Deployment{Client: client, From: account, Release: release, Log: progress, Wait: c.wait}
	if c.dryRun {
		return estimateDeployment(ctx, deployment)
	}
	if err := deployment.CheckFunds(ctx); err != nil {
		return err
	}
	before, err := client.Balance(account.Address)
	if err != nil {
		return err
	}
	if _, err := deployment.Run(ctx); err != nil {
		return err
	}
	// A parked package's deposit is taken by the approver's transaction, so no receipt of ours shows it.
	after, err := client.Balance(account.Address)
	if err != nil {
		return err
	}
	fmt.Printf("Spent %s GNOT. The forum is %s\n", chain.GNOT(before-after), release.Path(source.ForumDir))
	if c.options.AwaitImport {
		fmt.Println("It opens when `gnoforum import` has filled it.")
	}
	return nil
}

func estimateDeployment(ctx context.Context, deployment deploy.Deployment) error {
	steps, err := deployment.Estimate(ctx)
	if err != nil {
		return err
	}
	if err := deploy.WriteCosts(os.Stdout, steps); err != nil {
		return err
	}
	balance, err := deployment.Client.Balance(deployment.From.Address)
	if err != nil {
		return err
	}
	fmt.Printf("Nothing was sent. Key %q has %s GNOT.\n", deployment.From.Name, chain.GNOT(balance))
	return nil
}
