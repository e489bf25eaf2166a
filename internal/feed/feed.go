// Package feed serves Atom feeds of a forum. All that they say comes from the
// realms' JSON, so they withhold what the pages withhold.
package feed

import (
	"cmp"
	"crypto/sha256"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"time"

	"github.com/gorilla/feeds"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/web"
)

// Prefix comes before a feed's route in its URL.
const Prefix = "/atom/"

// atOnce bounds the feeds being made, since one takes many queries.
const atOnce = 4

// listing is a feed before it is Atom. All its text is plain.
type listing struct {
	realm, route, title string // the page that it follows
	entries             []entry
}

type entry struct {
	id                  string // stays the same for good
	route               string // of the page that it links to
	title, author, text string
	published, updated  int64
}

// Handler serves every feed. With no origin, links use the host that was asked.
func Handler(f forum.Forum, origin string) http.Handler {
	mux, turns := http.NewServeMux(), make(chan struct{}, atOnce)
	for pattern, read := range routes {
		mux.HandleFunc(Prefix+pattern, func(w http.ResponseWriter, r *http.Request) {
			select {
			case turns <- struct{}{}:
			case <-r.Context().Done():
				return
			}
			list, err := read(source{f.WithContext(r.Context())}, url.PathEscape(r.PathValue("name")))
			<-turns
			var document string
			if err == nil {
				document, err = list.atom(f.Client.ChainID, cmp.Or(origin, "http://"+r.Host), r.URL.Path)
			}
			answer(w, r, document, err)
		})
	}
	return mux
}

func answer(w http.ResponseWriter, r *http.Request, document string, err error) {
	var refusal *chain.Refusal
	switch {
	case errors.As(err, &refusal):
		http.Error(w, "gnoforum: "+refusal.Message, http.StatusNotFound)
	case err != nil: // its words would name the node's private address
		http.Error(w, "gnoforum: the node did not answer; try again later", http.StatusBadGateway)
	default:
		w.Header().Set("Content-Type", "application/atom+xml; charset=utf-8")
		w.Header().Set("ETag", fmt.Sprintf(`"%x"`, sha256.Sum256([]byte(document))))
		http.ServeContent(w, r, "", time.Time{}, strings.NewReader(document))
	}
}

func (l listing) atom(chainID, origin, path string) (string, error) {
	// Ids name the chain and the realm, so they outlive the site's address.
	urn := func(name string) string { return "urn:gnoforum:" + chainID + ":" + l.realm + ":" + name }
	link := func(route string) string { return strings.TrimSuffix(origin+web.Page(l.realm)+":"+route, ":") }
	document := &feeds.AtomFeed{
		Xmlns: "http://www.w3.org/2005/Atom", Title: l.title, Id: urn(strings.TrimPrefix(path, "/")),
		Link:   &feeds.AtomLink{Href: link(l.route), Rel: "alternate"},
		Author: &feeds.AtomAuthor{AtomPerson: feeds.AtomPerson{Name: l.realm}},
	}
	slices.SortStableFunc(l.entries, func(a, b entry) int { return cmp.Compare(b.changed(), a.changed()) })
	var latest int64
	for _, e := range l.entries {
		added := &feeds.AtomEntry{
			Id: urn(e.id), Title: e.title, Published: timestamp(e.published), Updated: timestamp(e.changed()),
			Links:   []feeds.AtomLink{{Href: link(e.route), Rel: "alternate"}},
			Content: &feeds.AtomContent{Type: "text", Content: e.text},
		}
		if e.author != "" {
			added.Author = &feeds.AtomAuthor{AtomPerson: feeds.AtomPerson{Name: e.author}}
		}
		document.Entries, latest = append(document.Entries, added), max(latest, e.changed())
	}
	document.Updated = timestamp(latest)
	return feeds.ToXML(document)
}

func (e entry) changed() int64 { return max(e.published, e.updated) }

func timestamp(unix int64) string { return time.Unix(unix, 0).UTC().Format(time.RFC3339) }
