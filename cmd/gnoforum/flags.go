package main

import (
	"bufio"
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/gnovm/pkg/gnoenv"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/crypto/keys"
	"golang.org/x/term"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/node"
)

const (
	defaultRemote = "127.0.0.1:26657"
	defaultRealm  = "gno.land/r/gnoforum/forum/v0"
)

// nodeFlags choose the chain, as in gnokey.
type nodeFlags struct {
	remote, chainID string
	patience        time.Duration
}

func (f *nodeFlags) register(fs *flag.FlagSet) {
	fs.StringVar(&f.remote, "remote", defaultRemote, "the node's RPC address")
	fs.StringVar(&f.chainID, "chainid", node.ChainID, "the id of the node's chain")
	fs.DurationVar(&f.patience, "patience", chain.DefaultPatience, "how long to go on trying a query or a transaction")
}

func (f *nodeFlags) dial(ctx context.Context) (*chain.Client, error) {
	if f.patience < time.Second {
		return nil, fmt.Errorf("-patience %s is too short; give 1s or more", f.patience)
	}
	client, err := chain.Options{Patience: f.patience, Log: progress}.Dial(ctx, f.remote)
	if err != nil {
		return nil, err
	}
	if client.ChainID != f.chainID {
		return nil, fmt.Errorf("the node at %s is on chain %q, but -chainid is %q", f.remote, client.ChainID, f.chainID)
	}
	return client.WithContext(ctx), nil
}

// forumFlags choose a deployed forum.
type forumFlags struct {
	nodeFlags
	realm string
}

func (f *forumFlags) register(fs *flag.FlagSet) {
	f.nodeFlags.register(fs)
	fs.StringVar(&f.realm, "realm", defaultRealm, "the forum's path, as deploy printed it")
}

func (f *forumFlags) open(ctx context.Context) (forum.Forum, error) {
	client, err := f.dial(ctx)
	if err != nil {
		return forum.Forum{}, err
	}
	meta, err := client.Package(f.realm)
	if err != nil {
		return forum.Forum{}, fmt.Errorf("looking for %q: %w", f.realm, err)
	}
	if meta.Status != vm.PackageStatusLive {
		return forum.Forum{}, fmt.Errorf("chain %s has no live realm %q; give -realm the path that deploy printed", client.ChainID, f.realm)
	}
	opened := forum.Forum{Client: client, Path: f.realm}
	if _, err = opened.Seat(forum.DAOSeat); chain.IsRefusal(err) {
		err = fmt.Errorf("%s does not answer as a forum: %w", f.realm, err)
	}
	return opened, err
}

// keyFlags say where keys are and how to unlock them, as in gnokey.
type keyFlags struct {
	home, master  string
	passwordStdin bool
}

func (f *keyFlags) register(fs *flag.FlagSet) {
	fs.StringVar(&f.home, "home", gnoenv.HomeDir(), "gnokey's home folder")
	fs.StringVar(&f.master, "master", "", "sign as a session key of this account, given by key name or address")
	fs.BoolVar(&f.passwordStdin, "insecure-password-stdin", false, "read the key's password from standard input")
}

// find returns a key that cannot sign yet, for a command that only needs its address.
func (f *keyFlags) find(name string) (chain.Account, error) {
	// Opening a keybase would create it.
	if _, err := os.Stat(filepath.Join(f.home, "data")); err != nil {
		return chain.Account{}, fmt.Errorf("%s holds no keys; give gnokey's -home, or add a key with `gnokey add`", f.home)
	}
	keybase, err := keys.NewKeyBaseFromDir(f.home)
	if err != nil {
		return chain.Account{}, err
	}
	account, err := chain.FindAccount(keybase, name)
	if err != nil {
		return chain.Account{}, fmt.Errorf("in %s: %w", f.home, err)
	}
	if f.master == "" {
		return account, nil
	}
	// A master's own key is usually kept elsewhere.
	if address, err := crypto.AddressFromBech32(f.master); err == nil {
		return account.For(address), nil
	}
	master, err := chain.FindAccount(keybase, f.master)
	if err != nil {
		return chain.Account{}, fmt.Errorf("-master %q is neither an address nor a key in %s", f.master, f.home)
	}
	return account.For(master.Address), nil
}

// unlock returns a key that can sign, asking for its password if it has one.
func (f *keyFlags) unlock(name string) (chain.Account, error) {
	account, err := f.find(name)
	if err != nil {
		return account, err
	}
	if err := account.CheckCanSign(); err != nil {
		return account, err
	}
	account = account.WithJournal(filepath.Join(f.home, "gnoforum", "unconfirmed"))
	if open, err := account.Unlock(""); err == nil {
		return open, nil
	}
	password, err := f.readPassword(name)
	if err != nil {
		return account, fmt.Errorf("reading the password of key %q: %w", name, err)
	}
	return account.Unlock(password)
}

func (f *keyFlags) readPassword(name string) (string, error) {
	if f.passwordStdin {
		line, err := bufio.NewReader(os.Stdin).ReadString('\n')
		if errors.Is(err, io.EOF) && line != "" {
			err = nil
		}
		return strings.TrimRight(line, "\r\n"), err
	}
	terminal := os.Stdin
	if !term.IsTerminal(int(terminal.Fd())) { // it may carry a post's text
		var err error
		if terminal, err = os.Open("/dev/tty"); err != nil {
			return "", errors.New("there is no terminal to ask on; use -insecure-password-stdin")
		}
		defer terminal.Close()
	}
	progress.Printf("Enter the password of key %q.", name)
	password, err := term.ReadPassword(int(terminal.Fd()))
	return string(password), err
}
