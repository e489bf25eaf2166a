package site

import (
	"bytes"
	_ "embed"
	"html/template"
	"net/http"
	"strings"

	"github.com/PuerkitoBio/goquery"
	"github.com/gnolang/gno/gno.land/pkg/gnoweb/weburl"

	"github.com/gnoforum/gnoforum/internal/action"
	"github.com/gnoforum/gnoforum/internal/feed"
	"github.com/gnoforum/gnoforum/internal/web"
)

//go:embed decorations.html
var markup string

var templates = template.Must(template.New("").Parse(markup))

// decorations are what the site adds to every page of the three realms.
type decorations struct {
	Style, Forum string
	Feeds        []feed.Link // the page's own comes first
	Account      string      // the reader's page and inbox, with a key
	Inbox        string
	Signer       template.HTML
}

// decorating adds to gnoweb's pages of the three realms, and passes all others as they are.
func (s *Site) decorating(gnoweb http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		address, err := weburl.ParseFromURL(r.URL)
		if err != nil || r.Method != http.MethodGet || !address.IsRealm() {
			gnoweb.ServeHTTP(w, r)
			return
		}
		realm, ours, _ := action.RealmAt(s.Forum.WithContext(r.Context()), "gno.land"+address.Path) // gnoweb reports a node that is down
		if !ours {
			gnoweb.ServeHTTP(w, r)
			return
		}
		page := &heldResponse{ResponseWriter: w, status: http.StatusOK}
		gnoweb.ServeHTTP(page, r)
		if strings.HasPrefix(w.Header().Get("Content-Type"), "text/html") {
			if err := s.decorate(page, r, realm, address); err != nil {
				http.Error(w, "gnoforum: "+err.Error(), http.StatusInternalServerError)
				return
			}
		}
		w.WriteHeader(page.status)
		_, _ = page.body.WriteTo(w) // the reader may have left
	})
}

func (s *Site) decorate(page *heldResponse, r *http.Request, realm action.Realm, address *weburl.GnoURL) error {
	if !bytes.HasPrefix(page.body.Bytes(), []byte("<!doctype")) { // a fragment, or a redirect
		return nil
	}
	document, err := parsePage(page.body.Bytes())
	if err != nil {
		return err
	}
	added := decorations{Style: stylePath, Forum: web.Page(s.Forum.Path), Feeds: feed.Of(realm.Role, address.Args, !s.firstRelease)}
	// The other views are gnoweb's own: source, state, and its page for a
	// function, which a link in a post could fill in.
	isRendered := len(address.WebQuery) == 0 && !address.IsFile()
	if s.signer != nil {
		page.Header().Set("Cache-Control", "private, no-cache")
		added.Account = added.Forum + ":user/" + s.signer.Reader(r).String()
		if !s.firstRelease {
			added.Inbox = added.Account + "/inbox"
		}
		added.Signer = template.HTML(s.signer.Header(page, r))
		if isRendered {
			s.signer.Rewire(document, r)
		}
	}
	for name, place := range map[string]func(string) *goquery.Selection{
		"head":    document.Find("head").AppendHtml,
		"bar":     document.Find("header.b-header").BeforeHtml,
		"warning": document.Find(`.b-code:has([data-action-function-mode-value])`).BeforeHtml,
	} {
		var markup strings.Builder
		if err := templates.ExecuteTemplate(&markup, name, added); err != nil {
			return err
		}
		place(markup.String())
	}
	page.body.Reset()
	return goquery.Render(&page.body, document.Selection)
}

// heldResponse keeps a status and a body back, and lets headers through.
type heldResponse struct {
	http.ResponseWriter
	status int
	body   bytes.Buffer
}

func (h *heldResponse) WriteHeader(status int) { h.status = status }

func (h *heldResponse) Write(data []byte) (int, error) { return h.body.Write(data) }
