// Command gnoforum serves a forum and posts to it, and deploys, watches, backs up and upgrades one.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/signal"
	"syscall"

	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum/internal/terminal"
)

// progress takes what a command says as it works; its result goes to standard output.
var progress = log.New(terminal.Escaping(os.Stderr), "", 0)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once

	switch err := newRoot().ParseAndRun(ctx, os.Args[1:]); {
	case err == nil, errors.Is(err, flag.ErrHelp):
	case errors.Is(err, context.Canceled):
		progress.Fatal("gnoforum: interrupted; run the same command to go on")
	default:
		progress.Fatal("gnoforum: ", err)
	}
}

func newRoot() *commands.Command {
	root := commands.NewCommand(
		commands.Metadata{
			Name:       "gnoforum",
			ShortUsage: "gnoforum <command> [flags] [arguments]",
			LongHelp:   "Takes part in, serves and operates an on-chain forum for Gno.land. Each command has -h.\n\nEXAMPLE\n  gnoforum dev",
		},
		commands.NewEmptyConfig(),
		func(_ context.Context, args []string) error {
			if len(args) > 0 {
				return fmt.Errorf("unknown command %q; gnoforum -h lists them", args[0])
			}
			return flag.ErrHelp
		},
	)
	root.AddSubCommands(newDev(), newServe(), newPost(), newReply(), newEdit(), newCall(),
		newDeploy(), newWatch(), newExport(), newImport(), newVersion())
	return root
}

// wantArgs checks a command's arguments against their names.
func wantArgs(args []string, names ...string) error {
	switch {
	case len(args) < len(names):
		return fmt.Errorf("missing %s; see -h", names[len(args)])
	case len(args) > len(names):
		return fmt.Errorf("unexpected argument %q; see -h", args[len(names)])
	}
	return nil
}
