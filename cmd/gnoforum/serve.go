package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/gnolang/gno/tm2/pkg/commands"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/signing"
	"github.com/gnoforum/gnoforum/internal/site"
	"github.com/gnoforum/gnoforum/internal/web"
)

type serveCommand struct {
	forum  forumFlags
	key    keyFlags
	web    string
	config site.Config
}

func newServe() *commands.Command {
	c := &serveCommand{}
	return commands.NewCommand(commands.Metadata{
		Name:       "serve",
		ShortUsage: "gnoforum serve [flags] [key]",
		ShortHelp:  "serve a forum's site, with search and feeds; given a key, its forms sign",
		LongHelp: `Serves gnoweb for a forum on any chain, with full-text search and Atom feeds.
With no key it only reads, and can face the public. With a key, every form signs
and sends, and only this machine can reach it: prefer a session key (-master).

EXAMPLES
  gnoforum serve -master alice forum-session
  gnoforum serve -url https://forum.example.org -index /var/lib/gnoforum`,
	}, c, c.run)
}

func (c *serveCommand) RegisterFlags(fs *flag.FlagSet) {
	c.forum.register(fs)
	c.key.register(fs)
	fs.StringVar(&c.web, "web", defaultWeb, "the site's address; port 0 picks a free one")
	fs.StringVar(&c.config.IndexDir, "index", "", "the folder for the search index (default: one for this node and realm in the user's cache)")
	fs.StringVar(&c.config.Origin, "url", "", "the site's public URL, for links in feeds; it lets search engines in")
	fs.StringVar(&c.config.HelpRemote, "help-remote", "", "the node's public address, for readers' wallets and commands (default: -remote)")
	fs.StringVar(&c.config.ImageHosts, "image-hosts", web.DefaultImageHosts, `the outside hosts whose images posts may show; "" is none (default: Imgur's and GitHub's)`)
	fs.Lookup("image-hosts").DefValue = "" // the list would stretch the table that -h prints
}

func (c *serveCommand) run(ctx context.Context, args []string) error {
	if err := c.check(args); err != nil {
		return err
	}
	address, err := web.Resolve("-web", &c.web)
	if err != nil {
		return err
	}
	if len(args) > 0 && !signing.IsLoopback(address) {
		return fmt.Errorf("-web %s can be reached from other machines, so it cannot sign; leave out the key, or use a loopback address", c.web)
	}
	listener, err := web.Listen(ctx, "-web", &c.web)
	if err != nil {
		return err
	}
	defer listener.Close()
	if c.config.Forum, err = c.forum.open(ctx); err != nil {
		return err
	}
	mode := "With no key, it only reads."
	if len(args) > 0 {
		key, err := c.key.unlock(args[0])
		if err != nil {
			return err
		}
		c.config.Keys, mode = []chain.Account{key}, fmt.Sprintf("It signs for %s with key %q.", key, key.Name)
	}
	if err := c.chooseIndexDir(); err != nil {
		return err
	}
	c.config.Log = progress
	served, err := site.New(c.config)
	if err != nil {
		return err
	}
	fmt.Printf("Open  http://%s%s\n%s Ctrl-C stops it.\n", listener.Addr(), web.Page(c.forum.realm), mode)
	return served.Serve(ctx, listener)
}

func (c *serveCommand) check(args []string) error {
	if len(args) > 1 {
		return wantArgs(args, "the key's name")
	}
	if len(args) == 0 && c.key.master != "" {
		return errors.New("-master needs the session key's name after the flags; see -h")
	}
	if c.config.Origin = strings.TrimRight(c.config.Origin, "/"); c.config.Origin == "" {
		return nil
	}
	if len(args) > 0 {
		return errors.New("-url is for a public site, which must hold no key; leave out one of them")
	}
	if public, err := url.Parse(c.config.Origin); err != nil || public.Host == "" ||
		c.config.Origin != "https://"+public.Host && c.config.Origin != "http://"+public.Host {
		return fmt.Errorf("-url %q is not a site's address like https://forum.example.org", c.config.Origin)
	}
	return nil
}

func (c *serveCommand) chooseIndexDir() error {
	if c.config.IndexDir == "" {
		cache, err := os.UserCacheDir()
		if err != nil {
			return fmt.Errorf("%w; give -index a folder", err)
		}
		c.config.IndexDir = filepath.Join(cache, "gnoforum", url.QueryEscape(c.forum.remote+"/"+c.forum.realm))
	}
	if err := os.MkdirAll(c.config.IndexDir, 0o700); err != nil {
		return fmt.Errorf("%w; give -index a folder that can be written", err)
	}
	return nil
}
