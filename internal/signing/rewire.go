package signing

import (
	"fmt"
	"net/http"
	"slices"

	"github.com/PuerkitoBio/goquery"
	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"

	"github.com/gnoforum/gnoforum/internal/web"
)

// A heading in a post gives itself an id, but never one with a colon.
const (
	linksFormID = "gnoforum:links"
	answerID    = "gnoforum:answer"
)

const (
	content  = "md-renderer"
	sandbox  = ".gno-foreign"
	function = "[data-action-function-name-value]"
)

// Rewire makes the forms and action links of a page post to the signer, and
// shows any draft. The page must be what one of the three realms rendered.
func (s *Signer) Rewire(document *goquery.Document, r *http.Request) {
	sender := sender{Page: r.URL.RequestURI(), Key: s.Reader(r)}
	shown := s.drafts.shownBy(r)
	placed := shown == nil
	own := func(selector string) *goquery.Selection {
		return document.Find(content).Find(selector).FilterFunction(func(_ int, found *goquery.Selection) bool {
			return found.Closest(sandbox).Length() == 0
		})
	}

	seen := map[string]int{}
	for _, form := range own("form:has(" + function + ")").EachIter() {
		named := form.Find(function)
		link := web.Page(named.AttrOr("data-action-function-pkgpath-value", "")) + "$help&func=" + named.AttrOr("data-action-function-name-value", "")
		seen[link]++
		slot := fmt.Sprint(seen[link])
		rewireForm(form, render("fields", formFields{sender: sender, Target: link, Slot: slot}))
		if !placed && shown.target.link == link && shown.slot == slot {
			refill(form, shown)
			showAnswer(form, shown, sender)
			placed = true
		}
	}
	for _, link := range own("a[href]").EachIter() {
		href := link.AttrOr("href", "")
		if _, isAction := parseTarget(href); !isAction {
			continue
		}
		rewireLink(link, href)
		if !placed && shown.target.link == href {
			block := link.Closest("p, table, ul, ol, h1, h2, h3, h4, h5, h6").AfterHtml(draftForm(shown, sender))
			showAnswer(block.Next(), shown, sender)
			placed = block.Length() > 0
		}
	}
	if !placed { // the page has changed or is an error, and what was typed must still show
		top := document.Find("main").PrependHtml(`<div class="c-center"><div class="c-realm-view">` + draftForm(shown, sender) + `</div></div>`)
		showAnswer(top.Find("form").First(), shown, sender)
	}
	document.Find("body").PrependHtml(render("links", sender))
}

// rewireForm also takes off the marks by which gnoweb's scripts and wallets take a form over.
func rewireForm(form *goquery.Selection, fields string) {
	form.Find(".command").Remove()
	form.Find("*").AddSelection(form).RemoveAttr("data-controller").RemoveAttr("data-action")
	form.Find("[disabled]").RemoveAttr("disabled") // or the browser would leave it out
	form.Find(`input[type="submit"]`).SetAttr("value", "Submit")
	form.SetAttr("action", callPath).PrependHtml(fields)
}

// rewireLink makes a link a button, so that following a URL starts nothing.
func rewireLink(link *goquery.Selection, href string) {
	link.Find(".tooltip").Remove()
	node := link.Get(0)
	node.Data, node.DataAtom = "button", atom.Button
	node.Attr = []html.Attribute{
		{Key: "class", Val: "gnoforum-link"}, {Key: "form", Val: linksFormID}, {Key: "name", Val: targetField}, {Key: "value", Val: href},
	}
}

// refill puts back what was typed.
func refill(form *goquery.Selection, typed *draft) {
	choose := func(option *goquery.Selection, name, attribute string) {
		if option.RemoveAttr(attribute); slices.Contains(typed.values[name], option.AttrOr("value", "")) {
			option.SetAttr(attribute, "")
		}
	}
	for _, field := range form.Find("[data-action-function-param-value]").EachIter() {
		switch name := field.AttrOr("name", ""); {
		case field.Is("textarea"):
			field.Empty()
			field.Get(0).AppendChild(&html.Node{Type: html.TextNode, Data: typed.values.Get(name)})
		case field.Is("select"):
			for _, option := range field.Find("option").EachIter() {
				choose(option, name, "selected")
			}
		case field.Is(`[type="checkbox"], [type="radio"]`):
			choose(field, name, "checked")
		default:
			field.SetAttr("value", typed.values.Get(name))
		}
	}
}

// showAnswer puts a refusal above Submit, or a price and its button in place of it.
func showAnswer(form *goquery.Selection, shown *draft, reader sender) {
	answer := answerTo(shown, reader)
	submit := form.Find(`input[type="submit"]`).Parent().BeforeHtml(render("answer", answer))
	if answer.Price != "" {
		submit.Remove()
	}
	form.ParentsFiltered("details").SetAttr("open", "")
}
