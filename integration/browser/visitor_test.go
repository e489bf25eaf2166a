//go:build browser

package browser

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"testing"
	"time"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/launcher"
	"github.com/go-rod/rod/lib/proto"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

const confirmButton = `.gnoforum-answer input[type="submit"]`

// A visitor has a browser tab.
type visitor struct {
	t   *testing.T
	dev *harness.Dev
	tab *rod.Page
}

func newVisitor(t *testing.T, dev *harness.Dev) *visitor {
	t.Helper()
	chromium, err := exec.LookPath(cmp.Or(os.Getenv("CHROMIUM"), "chromium"))
	require.NoError(t, err, "install Chromium, or set CHROMIUM to its path")
	process := launcher.New().Bin(chromium).Leakless(false).NoSandbox(os.Geteuid() == 0).
		Set("disable-gpu").Set("disable-quic").Set("disable-component-update").Set("hide-scrollbars").
		Set("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
	control, err := process.Launch()
	require.NoError(t, err)
	browser := rod.New().ControlURL(control).WithPanic(func(cause any) { require.FailNow(t, "in the browser", "%v", cause) }).MustConnect()
	t.Cleanup(func() {
		process.Kill()
		process.Cleanup()
	})
	return &visitor{t: t, dev: dev, tab: browser.MustPage().Timeout(3 * time.Minute)}
}

// navigate waits for the new page that an action leads to. Rod's WaitNavigation will
// not do: it has Chromium repeat the old page's events, and may take that load for the new one's.
func (v *visitor) navigate(action func()) {
	v.t.Helper()
	var arrived, loaded bool
	wait := v.tab.EachEvent(
		func(event *proto.PageFrameNavigated) { arrived = arrived || event.Frame.ParentID == "" },
		func(*proto.PageLoadEventFired) bool { loaded = arrived; return loaded },
	)
	action()
	wait()
	require.True(v.t, loaded, "no new page was loaded")
}

// open leaves the present page first, since a change of the fragment alone loads nothing.
func (v *visitor) open(url string) {
	v.t.Helper()
	v.navigate(func() { v.tab.MustNavigate("about:blank") })
	v.navigate(func() { v.tab.MustNavigate(url) })
}

func (v *visitor) url() string { return v.tab.MustInfo().URL }

func (v *visitor) find(selector, words string) *rod.Element {
	v.t.Helper()
	element, err := v.tab.Sleeper(rod.NotFoundSleeper).ElementR(selector, regexp.QuoteMeta(words))
	require.NoError(v.t, err, "no %s with %q in:\n%s", selector, words, v.text())
	return element
}

// click waits for the page that the element leads to.
func (v *visitor) click(element *rod.Element) {
	v.t.Helper()
	element.MustEval(`() => this.scrollIntoView({block: "center", behavior: "instant"})`) // clear of the sticky header
	v.navigate(func() { element.Sleeper(rod.DefaultSleeper).MustClick() })
}

// follow clicks the first link of the realm's page that has the words.
func (v *visitor) follow(words string) {
	v.t.Helper()
	v.click(v.find("md-renderer a", words))
}

// press is follow for an action link.
func (v *visitor) press(words string) {
	v.t.Helper()
	v.click(v.find(".gnoforum-link", words))
}

// becomes chooses a development key in the header.
func (v *visitor) becomes(key string) {
	v.t.Helper()
	v.find(".gnoforum-keys summary", "You are").MustClick()
	v.click(v.find(".gnoforum-keys button", key))
	v.find(".gnoforum-keys summary", key)
}

func (v *visitor) text() string { return v.tab.MustElement("main").MustText() }

func (v *visitor) sees(words string) {
	v.t.Helper()
	require.Contains(v.t, v.text(), words)
}

func (v *visitor) form(function string) *rod.Element {
	v.t.Helper()
	forms := v.tab.MustElements(fmt.Sprintf(`form:has([value$="func=%s"], [value*="func=%[1]s&"])`, function))
	require.NotEmpty(v.t, forms, "no form for %s in:\n%s", function, v.text())
	return forms.First()
}

// submit fills in the form of a function, and presses its button. Pairs are a
// field's name and what to type.
func (v *visitor) submit(function string, pairs ...string) {
	v.t.Helper()
	form := v.form(function)
	if form.MustMatches("details:not([open]) *") {
		form.MustParents("details").First().MustElement("summary").MustClick()
	}
	v.fill(form, pairs...)
	v.click(form.MustElement(`input[type="submit"]`))
}

func (v *visitor) fill(form *rod.Element, pairs ...string) {
	for i := 0; i < len(pairs); i += 2 {
		if field := form.MustElement(`[name="` + pairs[i] + `"]`); field.MustMatches("select") {
			field.MustSelect(pairs[i+1])
		} else {
			field.MustSelectAllText().MustInput(pairs[i+1])
		}
	}
}

// typed returns what a field of the form that was submitted holds.
func (v *visitor) typed(name string) string {
	return v.tab.MustElement(`form:has(.gnoforum-answer) [name="` + name + `"]`).MustProperty("value").Str()
}

func (v *visitor) refusal(function string) string {
	return v.form(function).MustElement(".gnoforum-refusal").MustText()
}

func (v *visitor) price() string {
	v.t.Helper()
	return v.find(".gnoforum-price", "will cost").MustText()
}

// confirm presses the button under a price, for a call that has to succeed.
func (v *visitor) confirm() {
	v.t.Helper()
	v.price()
	v.click(v.tab.MustElement(confirmButton))
	v.find(".gnoforum-sent", "cost")
}

func (v *visitor) does(function string, pairs ...string) {
	v.t.Helper()
	v.submit(function, pairs...)
	v.confirm()
}

type post struct {
	ID            uint64
	Text, Author  string
	Tips, Deposit int64
}

// lastPost reads the newest post from the chain.
func (v *visitor) lastPost() (last post) {
	var stats struct{ Posts uint64 }
	v.dev.Forum.JSON(v.t, "stats", &stats)
	v.dev.Forum.JSON(v.t, fmt.Sprint("post/", stats.Posts), &last)
	return last
}

// balance is that of the key that a visitor starts as.
func (v *visitor) balance() int64 {
	balance, err := v.dev.Client.Balance(chain.DevAccount("member").Address)
	require.NoError(v.t, err)
	return balance
}
