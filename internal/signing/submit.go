package signing

import (
	"errors"
	"net/http"
	"reflect"
	"time"

	"github.com/gnoforum/gnoforum/internal/action"
	"github.com/gnoforum/gnoforum/internal/chain"
)

// priceSlack is the ugnot, on top of a tenth, by which a call may cost more than
// was shown: what it stores depends on what others have written meanwhile.
const priceSlack = 10_000

// submit answers every form with a redirect, so that reloading repeats nothing.
func (s *Signer) submit(w http.ResponseWriter, r *http.Request) {
	// A Ledger waits for its owner, and a busy chain for a block. The request's
	// context is not used either: a second click cancels the first's.
	_ = http.NewResponseController(w).SetWriteDeadline(time.Time{})
	asked, err := s.readRequest(r)
	if err != nil {
		http.Error(w, "gnoforum: "+err.Error(), http.StatusBadRequest)
		return
	}
	answer, shown := &draft{request: asked}, s.drafts.find(r.PostForm.Get(draftField))
	answer.function, answer.refusal = asked.function(s.forum)
	switch {
	case shown != nil && shown.priced(asked):
		if answer.refusal = s.sendOnce(shown); answer.refusal == nil {
			land(w, r, shown)
			return
		}
		answer.call = shown.call
		answer.unconfirmed.Store(shown.unconfirmed.Load())
	case answer.refusal == nil && !asked.needsTyping(answer.function):
		answer.refusal = s.price(answer)
	}
	if s.drafts.add(answer); answer.sent.Load() != nil {
		land(w, r, answer)
		return
	}
	redirect(w, r, *answer.address())
}

// priced says whether the draft's price was for exactly what is now asked.
func (d *draft) priced(asked request) bool {
	return d.quote != nil && d.key.Address == asked.key.Address && d.target.link == asked.target.link && reflect.DeepEqual(d.values, asked.values)
}

func (s *Signer) price(d *draft) (err error) {
	if d.call, err = d.request.call(s.forum, d.function); err != nil {
		return err
	}
	quote, err := s.forum.Client.Simulate(d.key, d.call)
	if err == nil {
		d.quote = &quote
	} else if chain.IsRefusal(err) {
		// It may be refused because an unconfirmed try took effect.
		if receipt, _ := s.forum.Client.Recall(d.key, d.call); receipt.Earlier {
			s.noteSent(d, receipt)
			return nil
		}
	}
	return err
}

// sendOnce gives the second of two clicks the outcome of the first.
func (s *Signer) sendOnce(d *draft) error {
	if d.sending.Do(func() { d.failure = s.send(d) }); d.sent.Load() != nil {
		return nil
	}
	return d.failure
}

// send is the only use of a key.
func (s *Signer) send(d *draft) error {
	if _, err := d.request.function(s.forum); err != nil { // a seat may have changed hands
		return err
	}
	shown := max(d.quote.Cost(), d.quote.Fee)
	receipt, err := s.forum.Client.CallWithin(shown+shown/10+priceSlack, d.key, d.call)
	if err != nil {
		d.unconfirmed.Store(errors.As(err, new(*chain.Unconfirmed)))
		return err
	}
	s.noteSent(d, receipt)
	return nil
}

func (s *Signer) noteSent(d *draft, receipt chain.Receipt) {
	outcome := &sent{summary: action.Spent(d.call, receipt), result: action.ResultOf(s.forum, d.call, receipt)}
	if value := receipt.Value(); value != "" { // a call that works in batches returns where the next one starts
		outcome.summary += " It returned " + value + "."
	}
	d.sent.Store(outcome)
	s.drafts.confirm(d, outcome)
}

func land(w http.ResponseWriter, r *http.Request, d *draft) {
	const seconds = 60
	setCookie(w, sentCookie, d.id, seconds)
	if result := d.sent.Load().result; result.Exact {
		http.Redirect(w, r, result.Page, http.StatusSeeOther)
	} else {
		redirect(w, r, d.page)
	}
}
