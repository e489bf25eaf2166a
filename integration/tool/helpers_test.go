// Package tool tests the gnoforum program as an operator runs it: built, in a
// folder away from the checkout, against real nodes.
package tool

import (
	"bytes"
	"io"
	"net/http"
	"net/http/httptest"
	"net/http/httputil"
	"net/url"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/forum"
)

func viewOf(realm harness.Realm) forum.Forum {
	return forum.Forum{Client: realm.Client, Path: realm.Path}
}

func allPosts(t *testing.T, realm harness.Realm) []forum.Post {
	t.Helper()
	stats, err := viewOf(realm).Stats()
	require.NoError(t, err)
	posts := make([]forum.Post, stats.Posts)
	for i := range posts {
		posts[i], err = viewOf(realm).Post(uint64(i + 1))
		require.NoError(t, err)
	}
	return posts
}

// relay stands between the tool and a node, and returns its own address. The
// node gets every request; its answer is lost unless deliver says otherwise.
func relay(t *testing.T, remote string, deliver func(request string) bool) string {
	t.Helper()
	proxy := httputil.NewSingleHostReverseProxy(&url.URL{Scheme: "http", Host: remote})
	proxy.ErrorHandler = func(w http.ResponseWriter, _ *http.Request, _ error) { w.WriteHeader(http.StatusBadGateway) }
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		request, err := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(request))
		if err == nil && deliver(string(request)) {
			proxy.ServeHTTP(w, r)
			return
		}
		proxy.ServeHTTP(httptest.NewRecorder(), r)
		panic(http.ErrAbortHandler)
	}))
	t.Cleanup(server.Close)
	return server.URL
}
