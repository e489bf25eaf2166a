package integration

import (
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
)

const notebookRealm = `package notebook

import (
	"chain"
	"chain/runtime/unsafe"
	"time"

	"gno.land/r/sys/users"
)

var note string

func Write(cur realm, text string) (string, int) {
	if text == "no" {
		panic("notebook: \"no\" is refused; write something else")
	}
	note = text
	chain.Emit("Written", "sent", unsafe.OriginSend().String())
	return note, len(note)
}

func Now() int64 { return time.Now().Unix() }

func Owner(name string) string {
	user, _ := users.ResolveName(name)
	return user.Addr().String()
}

func Render(string) string { return note }
`

// The measurements of every other test rest on what the client reports.
func TestClientReportsWhatTheChainDid(t *testing.T) {
	c := harness.Start(t, harness.Options{WithoutForum: true, Usernames: []string{"writer"}})
	notebook, _ := c.Publish(t, "gno.land/r/test/notebook", map[string]string{"notebook.gno": notebookRealm})
	writer := c.Account(t, "writer")

	t.Run("values, events and costs", func(t *testing.T) {
		text := "two\nlines (with \"quotes\") " + strings.Repeat("é", 20_000)
		receipt := c.Must(t, writer, notebook.Msg("Write", ""), notebook.Msg("Write", text).Paying(7))
		require.Equal(t, []string{"", "0", text, strconv.Itoa(len(text))}, receipt.Values)
		require.Equal(t, chain.Event{Realm: notebook.Path, Type: "Written", Attrs: map[string]string{"sent": "7ugnot"}}, receipt.Events[1])
		require.InDelta(t, len(text), receipt.Bytes, 200)
		require.Equal(t, text, notebook.Eval(t, `Render("")`))

		freed := notebook.Call(t, writer, "Write", "short")
		require.InDelta(t, -len(text), freed.Bytes, 200)
		balance, err := c.Balance(writer.Address)
		require.NoError(t, err)
		require.Equal(t, harness.AccountFunds-7-receipt.Fee-receipt.Deposit-freed.Fee-freed.Deposit, balance)
	})

	t.Run("a refusal is its one line", func(t *testing.T) {
		require.Equal(t, `notebook: "no" is refused; write something else`, notebook.Refused(t, writer, "Write", "no"))
		_, err := c.Call(writer, notebook.Msg("Write", "x").Paying(2*harness.AccountFunds))
		require.ErrorContains(t, err, "insufficient account funds")
		_, err = c.Call(chain.DevAccount("unfunded"), notebook.Msg("Write", "x"))
		require.ErrorContains(t, err, "send it coins first")
	})

	t.Run("an estimate pays little more than the gas used", func(t *testing.T) {
		careful, err := chain.Dial(t.Context(), c.Remote)
		require.NoError(t, err)
		receipt, err := careful.Call(writer, notebook.Msg("Write", "estimated"))
		require.NoError(t, err)
		require.InEpsilon(t, 2*receipt.Gas/1000, receipt.Fee, 0.3)
	})

	t.Run("names and time", func(t *testing.T) {
		require.Equal(t, writer.String(), notebook.Eval(t, `Owner("writer")`))
		due := time.Now().Add(time.Second).Unix()
		c.PassTime(t, time.Second)
		now, err := strconv.ParseInt(notebook.Eval(t, "Now()"), 10, 64)
		require.NoError(t, err)
		require.GreaterOrEqual(t, now, due)
	})

	t.Run("gnokey and gnoweb", func(t *testing.T) {
		output, err := c.Gnokey(t, writer, notebook.Msg("Write", `sent by "gnokey"`))
		require.NoError(t, err, output)
		require.Contains(t, harness.Get(t, notebook.Web(t)), "sent by &quot;gnokey&quot;")
	})
}
