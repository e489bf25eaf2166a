package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum/internal/classify"
	"github.com/gnoforum/gnoforum/internal/watch"
)

// The API's key comes from the environment because a flag shows in the process list.
const apiKeyVariable = "OPENAI_API_KEY"

type watchCommand struct {
	forum      forumFlags
	key        keyFlags
	terms      string
	apiURL     string
	apiTimeout time.Duration
	cursor     string
	interval   time.Duration
	once       bool
}

func newWatch() *commands.Command {
	c := &watchCommand{}
	return commands.NewCommand(commands.Metadata{
		Name:       "watch",
		ShortUsage: "gnoforum watch [flags] <key>",
		ShortHelp:  "label NSFW posts, execute proposals and settle cases",
		LongHelp: `Labels new and edited posts that are NSFW, executes passed proposals, closes
failed ones and settles due cases. The key needs posts.label and nothing else.

EXAMPLE
  gnoforum watch -realm ` + defaultRealm + ` -terms terms.txt labeller`,
	}, c, c.run)
}

func (c *watchCommand) RegisterFlags(fs *flag.FlagSet) {
	c.forum.register(fs)
	c.key.register(fs)
	fs.StringVar(&c.terms, "terms", "", "a file of terms, one a line, in place of the built-in list")
	fs.StringVar(&c.apiURL, "openai-url", "", "classify with the OpenAI moderation API under this URL, with the key in $"+apiKeyVariable)
	fs.DurationVar(&c.apiTimeout, "openai-timeout", 30*time.Second, "how long to wait for the API")
	fs.StringVar(&c.cursor, "cursor", "", "the file that keeps its place (default: one for this chain and realm under -home)")
	fs.DurationVar(&c.interval, "interval", 5*time.Second, "time between looks at the chain")
	fs.BoolVar(&c.once, "once", false, "do what is due now, then exit")
}

func (c *watchCommand) run(ctx context.Context, args []string) error {
	if err := wantArgs(args, "the key's name"); err != nil {
		return err
	}
	if c.interval <= 0 || c.apiTimeout <= 0 {
		return errors.New("-interval and -openai-timeout must be above 0, such as 5s")
	}
	classifier, err := c.classifier()
	if err != nil {
		return err
	}
	watched, err := c.forum.open(ctx)
	if err != nil {
		return err
	}
	account, err := c.key.unlock(args[0])
	if err != nil {
		return err
	}

	watcher := &watch.Watcher{
		Forum:      watched,
		Account:    account,
		Classifier: classifier,
		CursorFile: cmp.Or(c.cursor, filepath.Join(c.key.home, "gnoforum", url.PathEscape(watched.Client.ChainID+"/"+watched.Path)+".json")),
		Interval:   c.interval,
		Log:        log.New(progress.Writer(), "", log.LstdFlags),
	}
	watched.Client.Log = watcher.Log
	watcher.Log.Printf("watching %s as %s; the cursor is %s", watched.Path, account, watcher.CursorFile)
	if c.once {
		return watcher.RunOnce(ctx)
	}
	return watcher.Run(ctx)
}

func (c *watchCommand) classifier() (classify.Classifier, error) {
	switch {
	case c.apiURL != "" && c.terms != "":
		return nil, errors.New("give -terms or -openai-url, not both")
	case c.apiURL != "":
		key := strings.TrimSpace(os.Getenv(apiKeyVariable))
		if key == "" {
			return nil, fmt.Errorf("-openai-url needs the API's key in $%s", apiKeyVariable)
		}
		return classify.NewOpenAI(c.apiURL, key, c.apiTimeout)
	case c.terms == "":
		return classify.ReadTerms(strings.NewReader(classify.DefaultTerms))
	}
	file, err := os.Open(c.terms)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	terms, err := classify.ReadTerms(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", c.terms, err)
	}
	return terms, nil
}
