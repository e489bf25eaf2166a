package signing

import (
	"net/http"
	"net/url"
	"slices"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
)

const (
	callPath = "/gnoforum/call"
	keyPath  = "/gnoforum/key"

	// Cookies only choose what a page shows. A call names its key itself.
	keyCookie  = "gnoforum-key"
	sentCookie = "gnoforum-sent"

	maxFormBytes = 4 << 20 // a transaction's megabyte, percent-encoded
)

// Signer holds the keys, and the calls that are waiting to be confirmed.
type Signer struct {
	forum  forum.Forum
	keys   []chain.Account
	drafts drafts
}

// New returns a signer for at least one unlocked key. The reader starts as the
// first, and can choose another.
func New(f forum.Forum, keys []chain.Account) *Signer { return &Signer{forum: f, keys: keys} }

// Around returns a site with the signer's own paths, all behind its guard.
func (s *Signer) Around(site http.Handler) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/", hideDraftID(site))
	mux.HandleFunc(http.MethodPost+" "+callPath, s.submit)
	mux.HandleFunc(http.MethodPost+" "+keyPath, s.chooseKey)
	return guard(http.MaxBytesHandler(mux, maxFormBytes))
}

// Reader returns the account that a request's pages sign for.
func (s *Signer) Reader(r *http.Request) chain.Account {
	if cookie, err := r.Cookie(keyCookie); err == nil {
		if key, held := s.key(cookie.Value); held {
			return key
		}
	}
	return s.keys[0]
}

// key finds a key by its address, which any cookie or field can carry.
func (s *Signer) key(address string) (chain.Account, bool) {
	at := slices.IndexFunc(s.keys, func(key chain.Account) bool { return key.String() == address })
	if at < 0 {
		return chain.Account{}, false
	}
	return s.keys[at], true
}

func (s *Signer) chooseKey(w http.ResponseWriter, r *http.Request) {
	page, key, err := s.readSender(r)
	if err != nil {
		http.Error(w, "gnoforum: "+err.Error(), http.StatusBadRequest)
		return
	}
	setCookie(w, keyCookie, key.String(), 0)
	redirect(w, r, page)
}

func setCookie(w http.ResponseWriter, name, value string, maxAge int) {
	http.SetCookie(w, &http.Cookie{Name: name, Value: value, Path: "/", MaxAge: maxAge, HttpOnly: true, SameSite: http.SameSiteLaxMode})
}

func redirect(w http.ResponseWriter, r *http.Request, to url.URL) {
	http.Redirect(w, r, to.String(), http.StatusSeeOther)
}
