// Package web serves gnoweb for a local chain.
package web

import (
	"fmt"
	"log/slog"
	"net/http"
	"strings"

	"github.com/gnolang/gno/gno.land/pkg/gnoweb"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// Page returns the URL path at which gnoweb shows a realm.
func Page(pkgPath string) string { return strings.TrimPrefix(pkgPath, "gno.land") }

// Handler returns gnoweb, with the root leading to one realm.
func Handler(client *chain.Client, homeRealm string) (http.Handler, error) {
	config := gnoweb.NewDefaultAppConfig()
	config.NodeRemote = client.Remote
	config.RemoteHelp = client.Remote
	config.ChainID = client.ChainID
	router, err := gnoweb.NewRouter(slog.New(slog.DiscardHandler), config)
	if err != nil {
		return nil, fmt.Errorf("starting gnoweb: %w", err)
	}
	mux := http.NewServeMux()
	mux.Handle("/", router)
	mux.Handle("/{$}", http.RedirectHandler(Page(homeRealm), http.StatusFound))
	return mux, nil
}
