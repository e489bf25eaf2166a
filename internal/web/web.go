// Package web sets gnoweb up to show a forum.
package web

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"strings"

	"github.com/gnolang/gno/gno.land/pkg/gnoweb"
	"github.com/gnolang/gno/gno.land/pkg/gnoweb/components"

	"github.com/gnoforum/gnoforum/internal/chain"
)

const otherRealmNotice = "**This is not the forum.** Anyone can publish on this chain."

// Config describes a gnoweb. Only Home is required.
type Config struct {
	Home       string   // the realm that the root leads to
	Trusted    []string // realms that search engines may index; any other gets a warning
	Origin     string   // the site's public URL; with none, nothing is indexed
	HelpRemote string   // the node's address as readers reach it

	// Reroute chooses the path that Home renders for the one that a reader
	// asked for. The page's address and links still show the latter.
	Reroute func(ctx context.Context, route string) string
}

// Page returns the URL path at which gnoweb shows a realm.
func Page(pkgPath string) string { return strings.TrimPrefix(pkgPath, "gno.land") }

// Handler returns gnoweb, with no headers of its own: see Secure.
func Handler(client *chain.Client, config Config) (http.Handler, error) {
	app, err := config.app(client)
	if err != nil {
		return nil, err
	}
	logger := slog.New(slog.DiscardHandler)
	router, err := gnoweb.NewRouter(logger, app)
	if err != nil {
		return nil, fmt.Errorf("starting gnoweb: %w", err)
	}
	realms, err := realmPages(logger, app, reroutingClient{gnoweb.NewRPCClientAdapter(logger, client.RPC(), app.Domain, app.MaxConcurrentRPC), config})
	if err != nil {
		return nil, fmt.Errorf("starting gnoweb: %w", err)
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		switch {
		case r.URL.Path == "/":
			http.Redirect(w, r, Page(config.Home), http.StatusFound)
		case strings.HasPrefix(r.URL.Path, "/r/"):
			realms.ServeHTTP(w, r)
		default:
			router.ServeHTTP(w, r)
		}
	}), nil
}

func (c Config) app(client *chain.Client) (app *gnoweb.AppConfig, err error) {
	app = gnoweb.NewDefaultAppConfig()
	app.NodeRemote, app.RemoteHelp, app.ChainID = client.Remote, cmp.Or(c.HelpRemote, client.Remote), client.ChainID
	app.CanonicalOrigin, app.NoIndex = c.Origin, c.Origin == ""
	app.Aliases, app.TrustedPaths = map[string]gnoweb.AliasTarget{}, nil
	for _, realm := range c.Trusted {
		app.TrustedPaths = append(app.TrustedPaths, strings.TrimPrefix(Page(realm), "/r/"))
	}
	if c.Trusted != nil {
		app.RealmNotice, err = components.NewRealmNotice(otherRealmNotice, "")
	}
	return app, err
}

// realmPages is the router's own page handler with our renderer and our client,
// which retries and reroutes. gnoweb.NewRouter has no way to take either.
func realmPages(logger *slog.Logger, app *gnoweb.AppConfig, client gnoweb.ClientAdapter) (http.Handler, error) {
	return gnoweb.NewHTTPHandler(logger, &gnoweb.HTTPHandlerConfig{
		ClientAdapter: client,
		Renderer:      gnoweb.NewHTMLRenderer(logger, guarded(app.RenderConfig), client),
		Aliases:       app.Aliases,
		TrustedPaths:  app.TrustedPaths,
		NoIndex:       app.NoIndex,
		Timeout:       app.NodeRequestTimeout,
		Meta: gnoweb.StaticMetadata{
			Domain: app.Domain, ChainId: app.ChainID, RemoteHelp: app.RemoteHelp, CanonicalOrigin: app.CanonicalOrigin, RealmNotice: app.RealmNotice,
			AssetsPath: app.AssetsPath, ChromaPath: app.AssetsPath + "_chroma/style.css", AssetsVersion: gnoweb.AssetsVersion(),
		},
	})
}

type reroutingClient struct {
	gnoweb.ClientAdapter
	config Config
}

func (c reroutingClient) Realm(ctx context.Context, path, route string) ([]byte, error) {
	if c.config.Reroute != nil && path == Page(c.config.Home) {
		route = c.config.Reroute(ctx, route)
	}
	return c.ClientAdapter.Realm(ctx, path, route)
}
