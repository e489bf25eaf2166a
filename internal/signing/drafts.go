package signing

import (
	"context"
	"crypto/rand"
	"net/http"
	"net/url"
	"reflect"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/gnoforum/gnoforum/internal/action"
	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	maxDrafts  = 200
	draftParam = "gnoforum-draft"
)

// draft is a request with the answer to it: a price, a refusal, or neither if
// there is more to type.
type draft struct {
	request
	id       string
	function action.Function
	call     chain.Call
	quote    *chain.Receipt
	refusal  error

	sending     sync.Once
	failure     error
	unconfirmed atomic.Bool // it left, and may have taken effect
	sent        atomic.Pointer[sent]
}

// address is that of the page that shows the draft.
func (d *draft) address() *url.URL {
	page, query := d.page, d.page.Query()
	query.Set(draftParam, d.id)
	page.RawQuery, page.Fragment = query.Encode(), answerID
	return &page
}

// sent is what became of a draft that is on the chain.
type sent struct {
	summary string
	result  action.Result
}

// drafts are the latest ones. A forgotten draft cannot be sent, only priced anew.
type drafts struct {
	mutex  sync.Mutex
	latest []*draft
}

func (d *drafts) add(added *draft) {
	added.id = rand.Text()
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if d.latest = append(d.latest, added); len(d.latest) > maxDrafts {
		d.latest = slices.Delete(d.latest, 0, 1)
	}
}

func (d *drafts) find(id string) *draft {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	if at := slices.IndexFunc(d.latest, func(held *draft) bool { return held.id == id }); at >= 0 {
		return d.latest[at]
	}
	return nil
}

// confirm gives a call's outcome to its unconfirmed tries, whose advice to send it
// again no longer holds.
func (d *drafts) confirm(landed *draft, outcome *sent) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	for _, held := range d.latest {
		if held.unconfirmed.Load() && held.key.Address == landed.key.Address && reflect.DeepEqual(held.call, landed.call) {
			held.sent.CompareAndSwap(nil, outcome)
		}
	}
}

type draftIDKey struct{}

// hideDraftID moves a draft's id out of the URL, which the node would see and
// gnoweb would repeat in its links to other sites.
func hideDraftID(next http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if query := r.URL.Query(); query.Has(draftParam) {
			r = r.Clone(context.WithValue(r.Context(), draftIDKey{}, query.Get(draftParam)))
			query.Del(draftParam)
			r.URL.RawQuery = query.Encode()
		}
		next.ServeHTTP(w, r)
	})
}

// shownBy returns the draft that a page is to show, if it is not sent yet.
func (d *drafts) shownBy(r *http.Request) *draft {
	id, _ := r.Context().Value(draftIDKey{}).(string)
	if found := d.find(id); found != nil && found.sent.Load() == nil {
		return found
	}
	return nil
}
