package network

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/gnoforum/gnoforum/integration/harness"
	"github.com/gnoforum/gnoforum/internal/chain"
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
