package harness

import (
	"errors"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"github.com/gnolang/gno/gnovm/pkg/gnolang"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/web"
)

// Realm is one realm on a chain.
type Realm struct {
	Client *chain.Client
	Path   string
}

// Realm returns the realm at a path.
func (c *Chain) Realm(pkgPath string) Realm { return Realm{Client: c.Client, Path: pkgPath} }

// Address returns the address that holds the realm's coins.
func (r Realm) Address() crypto.Address { return gnolang.DerivePkgCryptoAddr(r.Path) }

// Msg describes a call, to add coins to or to send with others.
func (r Realm) Msg(function string, args ...string) chain.Call {
	return chain.Call{Realm: r.Path, Func: function, Args: args}
}

// Call makes a call that has to succeed.
func (r Realm) Call(t testing.TB, from chain.Account, function string, args ...string) chain.Receipt {
	t.Helper()
	return must(t, r.Client, from, r.Msg(function, args...))
}

// Refused makes a call that has to be refused, and returns the message.
func (r Realm) Refused(t testing.TB, from chain.Account, function string, args ...string) string {
	t.Helper()
	_, err := r.Client.Call(from, r.Msg(function, args...))
	var refusal *chain.Refusal
	require.ErrorAs(t, err, &refusal, "%s was not refused", function)
	return refusal.Message
}

// Render returns a page as markdown.
func (r Realm) Render(t testing.TB, path string) string {
	t.Helper()
	page, err := r.Client.Render(r.Path, path)
	requireAccepted(t, err, "Render "+path)
	return page
}

// JSON decodes the JSON of a path.
func (r Realm) JSON(t testing.TB, path string, into any) {
	t.Helper()
	requireAccepted(t, r.Client.JSON(r.Path, path, into), "JSON "+path)
}

// Eval returns the first value of an expression.
func (r Realm) Eval(t testing.TB, expression string) string {
	t.Helper()
	values, err := r.Client.Eval(r.Path, expression)
	requireAccepted(t, err, expression)
	require.NotEmpty(t, values, expression)
	return values[0]
}

// Web serves gnoweb until the test ends, and returns the realm's URL there.
// Add ":" and a path for its other pages.
func (r Realm) Web(t testing.TB) string {
	t.Helper()
	handler, err := web.Handler(r.Client, web.Config{Home: r.Path})
	require.NoError(t, err)
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return server.URL + web.Page(r.Path)
}

// Get returns the body of a page, which has to answer 200.
func Get(t testing.TB, url string) string {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	require.NoError(t, err)
	response, err := http.DefaultClient.Do(request)
	require.NoError(t, err)
	body, err := io.ReadAll(response.Body)
	require.NoError(t, errors.Join(err, response.Body.Close()))
	require.Equal(t, http.StatusOK, response.StatusCode, url)
	return string(body)
}

func must(t testing.TB, client *chain.Client, from chain.Account, calls ...chain.Call) chain.Receipt {
	t.Helper()
	receipt, err := client.Call(from, calls...)
	requireAccepted(t, err, calls[0].Func+" by "+from.Name)
	return receipt
}

// requireAccepted shows a refusal with the node's log, for its stack trace.
func requireAccepted(t testing.TB, err error, what string) {
	t.Helper()
	var refusal *chain.Refusal
	if errors.As(err, &refusal) {
		t.Fatalf("%s: %s\n%.3000s", what, refusal.Message, refusal.Log)
	}
	require.NoError(t, err, what)
}

// WritingFunctions returns the parameter names of each function that a
// transaction can call, as the node reports them.
func (r Realm) WritingFunctions(t testing.TB) map[string][]string {
	t.Helper()
	signatures, err := r.Client.Functions(r.Path)
	require.NoError(t, err)
	functions := map[string][]string{}
	for _, signature := range signatures {
		if len(signature.Params) == 0 || !strings.Contains(signature.Params[0].Type, "realm") {
			continue
		}
		functions[signature.FuncName] = nil
		for _, parameter := range signature.Params[1:] {
			functions[signature.FuncName] = append(functions[signature.FuncName], parameter.Name)
		}
	}
	return functions
}
