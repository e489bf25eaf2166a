package signing

import (
	_ "embed"
	"html/template"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/gnoforum/gnoforum/internal/action"
	"github.com/gnoforum/gnoforum/internal/chain"
)

//go:embed markup.html
var markup string

var templates = template.Must(template.New("").Parse(markup))

// sender is who signs on a page.
type sender struct {
	Page string
	Key  chain.Account
}

type formFields struct {
	sender
	Target, Slot string
}

// ownForm stands in where the page has no form for a draft.
type ownForm struct {
	formFields
	Function string
	Fixed    []field
	Typed    []field
}

type field struct{ Name, Label, Value string }

type answer struct {
	Draft, Signer, Price, Refusal string
}

type header struct {
	sender
	Keys []chain.Account
	Sent string
}

func render[T sender | formFields | ownForm | answer | header](name string, data T) string {
	var out strings.Builder
	if err := templates.ExecuteTemplate(&out, name, data); err != nil {
		panic(err) // only for a mistake in markup.html
	}
	return out.String()
}

// Header returns the markup that says who signs and, once, what a call just cost and returned.
func (s *Signer) Header(w http.ResponseWriter, r *http.Request) string {
	data := header{sender: sender{Page: r.URL.RequestURI(), Key: s.Reader(r)}, Keys: s.keys}
	if shown := s.drafts.shownBy(r); shown != nil { // choosing another key keeps the text
		data.Page = shown.address().RequestURI()
	}
	if cookie, err := r.Cookie(sentCookie); err == nil {
		if last := s.drafts.find(cookie.Value); last != nil && last.sent.Load() != nil {
			data.Sent = last.sent.Load().summary
		}
		setCookie(w, sentCookie, "", -1)
	}
	return render("header", data)
}

func answerTo(d *draft, reader sender) answer {
	switch {
	case d.key.Address != reader.Key.Address:
		return answer{}
	case d.refusal != nil:
		return answer{Refusal: d.refusal.Error()}
	case d.quote == nil:
		return answer{}
	}
	return answer{Draft: d.id, Signer: d.key.Name, Price: d.call.Func + " will cost " + action.Price(d.call, *d.quote) + "."}
}

func draftForm(d *draft, reader sender) string {
	const slot = "own" // no form of the page has it
	form := ownForm{formFields: formFields{sender: reader, Target: d.target.link, Slot: slot}, Function: d.target.function}
	params := d.function.Params
	if d.function.Name == "" { // the node did not answer
		for _, name := range slices.Sorted(maps.Keys(d.values)) {
			params = append(params, action.Param{Name: name})
		}
	}
	for _, param := range params {
		if shown := (field{Name: param.Name, Label: param.Name, Value: d.values.Get(param.Name)}); d.fixes(param) {
			form.Fixed = append(form.Fixed, shown)
		} else if param.Name != coinsField {
			form.Typed = append(form.Typed, shown)
		}
	}
	if d.choosesCoins(d.function) {
		form.Typed = append(form.Typed, field{Name: coinsField, Label: "coins to send", Value: d.values.Get(coinsField)})
	}
	return render("form", form)
}
