package signing

import (
	"errors"
	"fmt"
	"maps"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/gnolang/gno/gno.land/pkg/gnoweb/weburl"

	"github.com/gnoforum/gnoforum/internal/action"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
	"github.com/gnoforum/gnoforum/internal/web"
)

// The fields that a form has besides its function's. No parameter has a dot in its name.
const (
	pageField   = "gnoforum.page"   // where the form is
	keyField    = "gnoforum.key"    // the address that signs
	targetField = "gnoforum.target" // a link of gnoweb's to the function, with any arguments
	slotField   = "gnoforum.slot"   // which of the page's forms it is; none for an action link
	draftField  = "gnoforum.draft"  // the draft whose price was shown
	coinsField  = ".send"           // as in gnoweb's links
)

// request is a form or an action link, as it was submitted.
type request struct {
	page   url.URL
	key    chain.Account
	target target
	slot   string
	values url.Values // by parameter, and coinsField
}

// target is what a link of gnoweb's to a function says.
type target struct {
	link, realm, function string
	values                url.Values
}

func parseTarget(link string) (target, bool) {
	parsed, err := weburl.Parse(link)
	if err != nil || !strings.HasPrefix(link, "/r/") || !parsed.WebQuery.Has("help") || !parsed.WebQuery.Has("func") {
		return target{}, false
	}
	found := target{link: link, realm: "gno.land" + parsed.Path, function: parsed.WebQuery.Get("func"), values: parsed.WebQuery}
	found.values.Del("help")
	found.values.Del("func")
	return found, true
}

func (s *Signer) readSender(r *http.Request) (page url.URL, key chain.Account, err error) {
	if err := r.ParseForm(); err != nil {
		return page, key, fmt.Errorf("reading the form: %w; go back to get your text", err)
	}
	parsed, err := url.ParseRequestURI(r.PostForm.Get(pageField))
	if err != nil || !strings.HasPrefix(parsed.String(), "/r/") {
		return page, key, errors.New("the form is not from a realm's page")
	}
	key, held := s.key(r.PostForm.Get(keyField))
	if !held {
		return page, key, errors.New("the form is for a key that this site does not hold; go back, copy your text and reload")
	}
	return *parsed, key, nil
}

func (s *Signer) readRequest(r *http.Request) (request, error) {
	page, key, err := s.readSender(r)
	if err != nil {
		return request{}, err
	}
	target, ok := parseTarget(r.PostForm.Get(targetField))
	if !ok {
		return request{}, errors.New("the form names no function")
	}
	values := maps.Clone(target.values)
	for name, typed := range r.PostForm {
		if !strings.HasPrefix(name, "gnoforum.") {
			// A browser sends each line break of a text area as CRLF.
			values[name] = nil
			for _, value := range typed {
				values.Add(name, strings.ReplaceAll(value, "\r\n", "\n"))
			}
		}
	}
	return request{page: s.answerPage(page), key: key, target: target, slot: r.PostForm.Get(slotField), values: values}, nil
}

// answerPage is the form's page, or the forum's if the site no longer adds to
// that one, as when its DAO has passed its seat on.
func (s *Signer) answerPage(page url.URL) url.URL {
	if address, err := weburl.ParseFromURL(&page); err == nil {
		if _, ours, err := action.RealmAt(s.forum, "gno.land"+address.Path); err == nil && !ours {
			return url.URL{Path: web.Page(s.forum.Path)}
		}
	}
	return page
}

// function is the one way to what gets signed.
func (r request) function(f forum.Forum) (action.Function, error) {
	realm, ours, err := action.RealmAt(f, r.target.realm)
	if err != nil {
		return action.Function{}, err
	}
	if !ours {
		return action.Function{}, fmt.Errorf("%s is not the forum or one of its DAOs, so this site does not sign for it", r.target.realm)
	}
	function, exists, err := realm.Function(f.Client, r.target.function)
	if err == nil && (!exists || !function.Writes) {
		err = fmt.Errorf("%s has no function %q to call", realm.Path, r.target.function)
	}
	return function, err
}

func (r request) call(f forum.Forum, function action.Function) (chain.Call, error) {
	args := make([]string, len(function.Params))
	for i, param := range function.Params {
		args[i] = strings.Join(r.values[param.Name], ",") // as gnoweb joins checkboxes
	}
	var coins int64
	if r.choosesCoins(function) {
		var err error
		if coins, err = action.ParseAmount(r.values.Get(coinsField)); err != nil {
			return chain.Call{}, err
		}
	}
	return function.Call(f, args, coins)
}

// choosesCoins is false of a deposit, which is the forum's to set.
func (r request) choosesCoins(function action.Function) bool {
	return r.values.Has(coinsField) && !function.TakesDeposit()
}

// needsTyping says whether a link has just been pressed that leaves something to write.
func (r request) needsTyping(function action.Function) bool {
	return r.slot == "" && slices.ContainsFunc(function.Params, func(param action.Param) bool { return !r.fixes(param) })
}

// fixes says whether the target itself gives a parameter that is not a text.
func (r request) fixes(param action.Param) bool {
	return param.IsScalar() && r.target.values.Has(param.Name)
}
