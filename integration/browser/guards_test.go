//go:build browser

package browser

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"os/exec"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/web"
)

func readHostilePost(v *visitor) {
	tip := web.Page(v.dev.Forum.Path) + "$help&func=Tip&postID=1&.send=9000000ugnot"
	hostile := "# gnoforum:links\n\n[Read more](" + tip + ") ![](/gnoforum/call?gnoforum.target=" + url.QueryEscape(tip) + ")\n\n" +
		"</gno-foreign>\n\n[Read on](" + tip + ")\n\n<gno-form exec=\"Withdraw\">\n<gno-input name=\"x\" />\n</gno-form>\n\n" +
		`<input form="gnoforum:links" name=".send" value="9GNOT">`
	id := v.dev.Forum.Call(v.t, chain.DevAccount("contributor"), "CreatePost", "1", "0", hostile).Value()
	before := v.balance()

	v.open(v.dev.Page + ":post/" + id)
	require.Empty(v.t, v.tab.MustElements(`.gno-foreign :is(form, button[form], input), .gnoforum-link[value*="9000000"], [value*="Withdraw"]`))
	v.press("0.1 GNOT")
	require.Contains(v.t, v.price(), "and 0.1 GNOT sent with it")
	for _, link := range []string{"Read more", "Read on"} {
		v.open(v.dev.Page + ":post/" + id)
		v.follow(link)
		require.Empty(v.t, v.tab.MustElements(`form[action="/gnoforum/call"]`))
	}
	require.Equal(v.t, before, v.balance())
}

// visitAnotherOrigin gives the other site all that it could wish for: a copy of
// a form that is ready to sign, with its draft's id.
func visitAnotherOrigin(v *visitor) {
	v.open(v.dev.Page + ":thread/1")
	v.submit("CreatePost", "text", "From another site")
	form := v.tab.MustElement(confirmButton).MustEval(`() => { this.form.action = this.form.action; return this.form.outerHTML }`).Str()
	before := v.balance()

	for _, policy := range []string{"origin", "no-referrer"} {
		other := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
			fmt.Fprintf(w, `<!doctype html><meta name="referrer" content=%q>%s`, policy, form)
		}))
		v.open(other.URL)
		v.tab.MustEval(`() => fetch(document.forms[0].action, {method: "POST", mode: "no-cors", credentials: "include",
			body: new URLSearchParams(new FormData(document.forms[0]))}).catch(() => {})`)
		v.click(v.tab.MustElement(confirmButton))
		require.Contains(v.t, v.tab.MustElement("body").MustText(), "only from its own pages")
		other.CloseClientConnections()
		other.Close()
	}
	require.Equal(v.t, before, v.balance())
}

func copyCommand(v *visitor) {
	serve := harness.Tool(v.t, "serve", "-remote", v.dev.Client.Remote, "-web", ":0", "-index", v.t.TempDir())
	page := serve.Await(v.t, `(?s)Open +(\S+).*index is ready`)[1]
	v.open(page + ":search")
	v.fill(v.tab.MustElement("md-renderer form"), "q", "wallet", "author", "@member", "community", "general")
	v.click(v.tab.MustElement(`md-renderer input[type="submit"]`))
	v.sees("Which wallet do you use?")

	// In bash, the command keeps a backslash before signs such as * and &, so this has none.
	const text = "It's \"quoted\", is it?\n\n    C:\\Users\\ [x]\nПривет"
	v.open(page + ":thread/1")
	form := v.tab.MustElement(`form:has([data-action-function-name-value="CreatePost"])`)
	v.fill(form, "text", text)
	form.MustElement(`input[type="submit"]`).MustClick()
	require.Contains(v.t, form.MustElement(".command").MustWaitVisible().MustText(), "pays a fee of 1 GNOT")
	form.MustElement(`[data-action-header-target="mode"]`).MustSelect("Mode: Fast")
	form.MustElement(`[data-action-header-target="address"]`).MustSelectAllText().MustInput("member")
	command := form.MustElement(`[data-action-function-mode-value="fast"]`)
	command.MustWait(`() => this.textContent.trim().endsWith("member") && this.textContent.includes("Привет")`)

	// The command is run as it is; this only finds the keys and answers the prompt.
	const gnokey = `gnokey() { echo | "$GNOKEY" "$1" "$2" -home "$KEYS" -insecure-password-stdin "${@:3}"; }` + "\n"
	shell := exec.CommandContext(v.t.Context(), "bash", "-c", gnokey+command.MustProperty("textContent").Str())
	shell.Env = append(os.Environ(), "GNOKEY="+harness.Program(v.t, "gnokey"), "KEYS="+v.dev.Home)
	output, err := shell.CombinedOutput()
	require.NoError(v.t, err, string(output))
	require.Equal(v.t, text, v.lastPost().Text)
}
