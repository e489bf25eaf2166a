package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"

	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum/internal/action"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/terminal"
)

const textHelp = `The text is markdown. It comes from -file, else from standard input if that is
a pipe or a file, else from $EDITOR. Any deposit that is due is added.

EXAMPLE
  `

// textCommand is post, reply or edit: a call whose last argument is a text.
type textCommand struct {
	senderFlags
	file string

	function string
	params   []*paramFlag                      // the arguments before the text
	initial  func(forum.Forum) (string, error) // what the editor opens with; nil for nothing
}

// paramFlag is a flag that gives one argument. With no default, it is required.
type paramFlag struct{ name, value, usage string }

func newPost() *commands.Command {
	c := &textCommand{function: "CreateThread", params: []*paramFlag{
		{name: "category", usage: "the id of the community or category"},
		{name: "title", usage: "the thread's title"},
	}}
	return commands.NewCommand(commands.Metadata{
		Name:       "post",
		ShortUsage: "gnoforum post -category <id> -title <title> [flags] <key>",
		ShortHelp:  "start a thread",
		LongHelp:   "Starts a thread, and prints its id.\n" + textHelp + `gnoforum post -category 1 -title "Sourdough" -file bread.md member`,
	}, c, c.run)
}

func newReply() *commands.Command {
	c := &textCommand{function: "CreatePost", params: []*paramFlag{
		{name: "thread", usage: "the id of the thread"},
		{name: "to", value: "0", usage: "the id of the post that it answers; 0 is the thread"},
	}}
	return commands.NewCommand(commands.Metadata{
		Name:       "reply",
		ShortUsage: "gnoforum reply -thread <id> [flags] <key>",
		ShortHelp:  "reply in a thread",
		LongHelp:   "Replies in a thread, and prints the new post's id.\n" + textHelp + `echo "I do." | gnoforum reply -thread 1 member`,
	}, c, c.run)
}

func newEdit() *commands.Command {
	post := &paramFlag{name: "post", usage: "the id of the post"}
	c := &textCommand{function: "EditPost", params: []*paramFlag{post}, initial: func(f forum.Forum) (string, error) {
		present, err := forum.Read[forum.Post](f.Client, f.Path, "post/"+post.value+"?nsfw=1&show=1")
		return present.Text, err
	}}
	return commands.NewCommand(commands.Metadata{
		Name:       "edit",
		ShortUsage: "gnoforum edit -post <id> [flags] <key>",
		ShortHelp:  "change the text of your post",
		LongHelp:   "Replaces the text of your post. The editor opens with the present one.\n" + textHelp + "gnoforum edit -post 7 member",
	}, c, c.run)
}

func (c *textCommand) RegisterFlags(fs *flag.FlagSet) {
	c.register(fs)
	fs.StringVar(&c.file, "file", "", "the file that has the text; - is standard input")
	for _, param := range c.params {
		fs.StringVar(&param.value, param.name, param.value, param.usage)
	}
}

func (c *textCommand) run(ctx context.Context, args []string) error {
	if err := wantArgs(args, "the key's name"); err != nil {
		return err
	}
	var leading []string
	for _, param := range c.params {
		if param.value == "" {
			return fmt.Errorf("missing -%s, %s; see -h", param.name, param.usage)
		}
		leading = append(leading, param.value)
	}
	// A key that needs no password would leave it unread, and it would be posted.
	if c.key.passwordStdin && c.readsStdin() {
		return errors.New("standard input cannot hold both the password and the text; give the text with -file")
	}
	to, err := c.forum.open(ctx)
	if err != nil {
		return err
	}
	function, err := action.Find(to, c.function)
	if err != nil {
		return err
	}
	from, err := c.key.unlock(args[0])
	if err != nil {
		return err
	}
	return c.withText(ctx, to, func(text string) error { return c.send(to, from, function, append(leading, text), 0) })
}

func (c *textCommand) readsStdin() bool {
	return c.file == "-" || c.file == "" && terminal.IsRedirected(os.Stdin)
}

func (c *textCommand) withText(ctx context.Context, to forum.Forum, send func(text string) error) error {
	var text string
	var err error
	switch {
	case c.readsStdin():
		if text, err = terminal.ReadText(os.Stdin); err != nil {
			return fmt.Errorf("standard input: %w", err)
		}
	case c.file != "":
		if text, err = terminal.ReadFile(c.file); err != nil {
			return err
		}
	default:
		if c.initial != nil {
			if text, err = c.initial(to); err != nil {
				return err
			}
		}
		return terminal.Compose(ctx, text, send)
	}
	return send(text)
}
