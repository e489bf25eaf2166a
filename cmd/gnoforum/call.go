package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"strings"

	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum/internal/action"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/terminal"
)

const defaultWeb = "127.0.0.1:8888"

// senderFlags are those of every command that makes one call for a member.
type senderFlags struct {
	forum forumFlags
	key   keyFlags
	site  string
}

func (f *senderFlags) register(fs *flag.FlagSet) {
	f.forum.register(fs)
	f.key.register(fs)
	fs.StringVar(&f.site, "url", "http://"+defaultWeb, "the site that the printed link leads to")
}

// send makes a call. What that returns goes to standard output, and nothing else does.
func (f *senderFlags) send(to forum.Forum, from chain.Account, function action.Function, args []string, coins int64) error {
	call, err := function.Call(to, args, coins)
	if err != nil {
		return err
	}
	receipt, err := to.Client.Call(from, call)
	if err != nil {
		return err
	}
	printValues(receipt.Values)
	progress.Printf("%s\nRead it at %s%s", action.Spent(call, receipt), strings.TrimRight(f.site, "/"), action.ResultOf(to, call, receipt).Page)
	return nil
}

func printValues(values []string) {
	for _, value := range values {
		fmt.Fprintln(terminal.Escaping(os.Stdout), value)
	}
}

type callCommand struct {
	senderFlags
	coins string
}

func newCall() *commands.Command {
	c := &callCommand{}
	return commands.NewCommand(commands.Metadata{
		Name:       "call",
		ShortUsage: "gnoforum call [flags] <key> <function> [argument...]",
		ShortHelp:  "call any function of the forum or its DAOs",
		LongHelp: `Calls a function with the gas that it needs and any deposit that is due, and
prints what it returns. Where both DAOs have the function, write dao.Vote or
court.Vote. One that only reads is free. Put -- before arguments that start with -.

EXAMPLES
  gnoforum call member FlagPost 7 "Off topic"
  gnoforum call -send 1.5GNOT member Tip 7`,
	}, c, c.run)
}

func (c *callCommand) RegisterFlags(fs *flag.FlagSet) {
	c.register(fs)
	fs.StringVar(&c.coins, "send", "0", "coins to send, like 5000ugnot or 1.5GNOT; 0 sends the deposit that is due, if any")
}

func (c *callCommand) run(ctx context.Context, args []string) error {
	if err := wantArgs(args[:min(len(args), 2)], "the key's name", "the function"); err != nil {
		return err
	}
	coins, err := action.ParseAmount(c.coins)
	if err != nil {
		return fmt.Errorf("-send: %w", err)
	}
	to, err := c.forum.open(ctx)
	if err != nil {
		return err
	}
	function, err := action.Find(to, args[1])
	switch {
	case err != nil:
		return err
	case !function.Writes && coins != 0:
		return fmt.Errorf("%s only reads, and takes no coins; leave out -send", function.Name)
	case !function.Writes:
		values, err := function.Query(to.Client, args[2:])
		printValues(values)
		return err
	}
	from, err := c.key.unlock(args[0])
	if err != nil {
		return err
	}
	return c.send(to, from, function, args[2:], coins)
}
