//go:build browser

package browser

import (
	"cmp"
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
)

// A visitor has a browser tab and a terminal.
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

func (v *visitor) open(url string) { v.tab.MustNavigate(url).MustWaitLoad() }

func (v *visitor) reload() { v.open(v.tab.MustInfo().URL) }

func (v *visitor) find(selector, words string) *rod.Element {
	v.t.Helper()
	element, err := v.tab.Sleeper(rod.NotFoundSleeper).ElementR(selector, regexp.QuoteMeta(words))
	require.NoError(v.t, err, "no %s with %q in:\n%s", selector, words, v.text())
	return element
}

// follow clicks the first link of the realm's page that has the words.
func (v *visitor) follow(words string) {
	v.t.Helper()
	loaded := v.tab.WaitNavigation(proto.PageLifecycleEventNameLoad)
	v.find("md-renderer a", words).MustClick()
	loaded()
}

func (v *visitor) text() string { return v.tab.MustElement("main").MustText() }

func (v *visitor) sees(words string) {
	v.t.Helper()
	require.Contains(v.t, v.text(), words)
}

// submit fills in the form of a function, and runs the command that the page
// then gives, as the holder of a key. Pairs are a field's name and what to type.
func (v *visitor) submit(key, function string, pairs ...string) (output string, err error) {
	v.t.Helper()
	form := v.tab.MustElement(`form:has([data-action-function-name-value="` + function + `"])`)
	if form.MustMatches("details:not([open]) *") {
		form.MustParents("details").First().MustElement("summary").MustClick()
	}
	fill(form, pairs)
	form.MustElement(`input[type="submit"]`).MustClick()
	form.MustElement(".command").MustWaitVisible()
	return v.run(form, form, key)
}

// call is submit on gnoweb's page for one function, where a prefilled link leads.
func (v *visitor) call(key string, pairs ...string) (output string, err error) {
	v.t.Helper()
	function := v.tab.MustElement(`[data-controller="action-function"]`)
	fill(function, pairs)
	return v.run(v.tab.MustElement("body"), function, key)
}

func fill(form *rod.Element, pairs []string) {
	for i := 0; i < len(pairs); i += 2 {
		field := form.MustElement(`[data-action-function-param-value="` + pairs[i] + `"]`)
		if field.MustMatches("select") {
			field.MustSelect(pairs[i+1])
		} else {
			field.MustSelectAllText().MustInput(pairs[i+1])
		}
		// gnoweb drops a change that another follows within 50 ms.
		field.MustEval(`() => new Promise(done => setTimeout(done, 200))`)
	}
}

func (v *visitor) run(header, function *rod.Element, key string) (string, error) {
	header.MustElement(`[data-action-header-target="mode"]`).MustSelect("Mode: Fast")
	header.MustElement(`[data-action-header-target="address"]`).MustSelectAllText().MustInput(key)
	command := function.MustElement(`[data-action-function-mode-value="fast"]`)
	command.MustWait(`key => this.textContent.trim().endsWith(key)`, key)

	// The command is run as it is; this only finds the keys and answers the prompt.
	const gnokey = `gnokey() { echo | "$GNOKEY" "$1" "$2" -home "$KEYS" -insecure-password-stdin "${@:3}"; }` + "\n"
	shell := exec.CommandContext(v.t.Context(), "bash", "-c", gnokey+command.MustProperty("textContent").Str())
	shell.Env = append(os.Environ(), "GNOKEY="+harness.Program(v.t, "gnokey"), "KEYS="+v.dev.Home)
	output, err := shell.CombinedOutput()
	return string(output), err
}

// does is submit for a call that has to succeed. It reloads the page.
func (v *visitor) does(key, function string, pairs ...string) {
	v.t.Helper()
	output, err := v.submit(key, function, pairs...)
	require.NoError(v.t, err, output)
	v.reload()
}
