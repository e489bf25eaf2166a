package harness

import (
	"testing"

	"github.com/gnolang/gno/tm2/pkg/sdk/auth"
	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// Session creates a session key of a name, which may call one realm for the
// master and spend up to a limit in ugnot. Keybase takes it like any account.
func (c *Chain) Session(t testing.TB, master chain.Account, name, realm string, limit int64) chain.Account {
	t.Helper()
	key := chain.DevAccount(name)
	_, err := c.Send(master, auth.MsgCreateSession{
		Creator:    master.Address,
		SessionKey: key.PubKey(),
		AllowPaths: []string{"vm/exec:" + realm},
		SpendLimit: chain.Ugnot(limit),
	})
	require.NoError(t, err)
	return key.For(master.Address)
}
