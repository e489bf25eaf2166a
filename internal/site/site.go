// Package site is a forum's web site: gnoweb showing the realms' own pages, with
// search from an index, feeds and, given a key, signing.
package site

import (
	"cmp"
	"context"
	_ "embed"
	"fmt"
	"log"
	"net"
	"net/http"
	"sync"

	"github.com/gnoforum/gnoforum/internal/action"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/feed"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/index"
	"github.com/gnoforum/gnoforum/internal/signing"
	"github.com/gnoforum/gnoforum/internal/web"
)

const stylePath = "/gnoforum/site.css"

//go:embed site.css
var style []byte

// Config describes a site.
type Config struct {
	Forum      forum.Forum
	Keys       []chain.Account // unlocked; with none, the site only reads
	IndexDir   string
	Origin     string // the public URL, if there is one
	HelpRemote string // the node's address as readers reach it, if that is another
	ImageHosts string
	Log        *log.Logger
}

// Site is ready to serve.
type Site struct {
	Config
	firstRelease bool // the forum has no inboxes, and cannot show what an index finds
	index        *index.Index
	signer       *signing.Signer // nil with no key
	handler      http.Handler
}

// New puts a site together.
func New(config Config) (*Site, error) {
	s := &Site{Config: config, index: index.New(config.Forum, config.IndexDir, config.Log)}
	var export struct{ Format int }
	if err := s.Forum.Client.EvalJSON(s.Forum.Path, chain.Expr("Export", "", ""), &export); err != nil {
		return nil, fmt.Errorf("reading %s: %w", s.Forum.Path, err)
	}
	s.firstRelease = export.Format < 2
	pages, err := s.gnoweb()
	if err != nil {
		return nil, err
	}

	mux := http.NewServeMux()
	mux.Handle("/", s.decorating(pages))
	mux.Handle("/gnoforum/", http.NotFoundHandler())
	mux.Handle("GET "+feed.Prefix, feed.Handler(s.Forum, s.Origin))
	mux.HandleFunc("GET "+stylePath, func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/css; charset=utf-8")
		w.Header().Set("Cache-Control", "max-age=600")
		_, _ = w.Write(style) // the reader may have left
	})
	s.handler = mux
	if len(s.Keys) > 0 {
		s.signer = signing.New(s.Forum, s.Keys)
		s.handler = s.signer.Around(mux)
	}
	s.handler, err = web.Secure(s.handler, web.Policy{ImageHosts: s.ImageHosts, Node: cmp.Or(s.HelpRemote, s.Forum.Client.Remote)})
	return s, err
}

func (s *Site) gnoweb() (http.Handler, error) {
	realms, err := action.Realms(s.Forum)
	if err != nil {
		return nil, err
	}
	config := web.Config{Home: s.Forum.Path, Origin: s.Origin, HelpRemote: s.HelpRemote, Reroute: s.withIndexResults}
	for _, realm := range realms {
		config.Trusted = append(config.Trusted, realm.Path)
	}
	return web.Handler(s.Forum.Client, config)
}

// Serve answers requests, and keeps the index up to date, until the context ends.
func (s *Site) Serve(ctx context.Context, listener net.Listener) error {
	ctx, stop := context.WithCancel(ctx)
	var following sync.WaitGroup
	defer following.Wait()
	defer stop()
	if s.firstRelease {
		s.Log.Print("This forum is of the first release, so its own search answers.")
	} else {
		following.Go(func() { s.index.Follow(ctx) })
	}
	return web.Serve(ctx, listener, s.handler)
}
