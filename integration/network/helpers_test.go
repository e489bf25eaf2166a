package network

import (
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/gnoland"
	"github.com/gnolang/gno/tm2/pkg/amino"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/classify/openaitest"
)

// stormPatience is short, since each reply that never comes takes a quarter of it.
const stormPatience = 8 * time.Second

func dial(t *testing.T, remote string) *chain.Client {
	t.Helper()
	client, err := chain.Dial(t.Context(), remote)
	require.NoError(t, err)
	return client
}

func newThread(t *testing.T, c *harness.Chain, slug string) string {
	t.Helper()
	community := c.Forum.Call(t, c.Lead, "CreateCommunity", slug, slug, "", "open").Value()
	return c.Forum.Call(t, c.Lead, "CreateThread", community, "Title", "Text").Value()
}

func balance(t *testing.T, c *harness.Chain, account chain.Account) int64 {
	t.Helper()
	ugnot, err := c.Balance(account.Address)
	require.NoError(t, err)
	return ugnot
}

// transactions counts those of an account that reached a block, failed ones too.
func transactions(t *testing.T, client *chain.Client, account chain.Account) uint64 {
	t.Helper()
	result, err := client.RPC().ABCIQuery(t.Context(), "auth/accounts/"+account.String(), nil)
	require.NoError(t, err)
	var state gnoland.GnoAccount
	require.NoError(t, amino.UnmarshalJSON(result.Response.Data, &state))
	return state.Sequence
}

// operator runs the tool with one key, through a proxy.
type operator struct {
	chain.Account
	proxy *harness.Proxy
	home  string
}

func newOperator(t *testing.T, c *harness.Chain, name string, mischief harness.Mischief) operator {
	t.Helper()
	account := c.Account(t, name)
	return operator{Account: account, proxy: harness.NewProxy(t, c.Remote, mischief), home: harness.Keybase(t, account)}
}

func (o operator) command(t *testing.T, name string, args ...string) *exec.Cmd {
	t.Helper()
	args = append([]string{name, "-remote", o.proxy.URL, "-home", o.home, "-patience", stormPatience.String()}, args...)
	command := harness.Command(t, "gnoforum", append(args, o.Name)...)
	command.Env = append(os.Environ(), "OPENAI_API_KEY="+openaitest.Key)
	return command
}

func (o operator) start(t *testing.T, name string, args ...string) *harness.Process {
	t.Helper()
	return harness.Spawn(t, o.command(t, name, args...))
}

// crashOnBroadcast kills the tool as its nth transaction leaves, and lets that arrive.
func (o operator) crashOnBroadcast(t *testing.T, nth int, name string, args ...string) {
	t.Helper()
	sent, killed := make(chan struct{}), make(chan struct{})
	o.proxy.Set(harness.OnBroadcast(harness.Pass, append(slices.Repeat([]harness.Mischief{harness.Pass}, nth-1), func(x *harness.Exchange) {
		close(sent)
		<-killed
		x.Forward()
	})...))
	process := o.start(t, name, args...)
	defer close(killed)
	select {
	case <-sent:
		process.Kill()
	case <-time.After(3 * time.Minute):
		t.Fatalf("%s sent too little:\n%s", name, process.Output(t))
	}
}

// finish runs a command until it succeeds, and returns its standard output. A
// run may give up, as on a busy machine, but only by blaming the network.
func (o operator) finish(t *testing.T, name string, args ...string) string {
	t.Helper()
	for run := 1; ; run++ {
		command := o.command(t, name, args...)
		var log strings.Builder
		command.Stderr = &log
		output, err := command.Output()
		if err == nil {
			return string(output)
		}
		require.Regexp(t, `gnoforum: .*(the node at|tasks failed)`, log.String())
		require.Less(t, run, 10, log.String())
		t.Logf("run %d gave up:\n%s", run, &log)
	}
}

// rewriting passes every request, and replaces text in the replies.
func rewriting(pattern, replacement string) harness.Mischief {
	expression := regexp.MustCompile(pattern)
	return func(x *harness.Exchange) { x.Reply(expression.ReplaceAll(x.Forward(), []byte(replacement))) }
}
