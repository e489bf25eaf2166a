package node

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"
)

func TestTheStoreClosesAfterARunningQuery(t *testing.T) {
	store, err := openStore(t.TempDir())
	require.NoError(t, err)
	require.NoError(t, store.Set([]byte("key"), []byte("value")))
	query, err := store.NewSnapshot()
	require.NoError(t, err)

	closed := make(chan error, 1)
	go func() { closed <- store.Close() }()
	time.Sleep(50 * time.Millisecond) // lets Close get ahead
	require.Empty(t, closed)
	value, err := query.Get([]byte("key"))
	require.NoError(t, err)
	require.Equal(t, "value", string(value))
	require.NoError(t, query.Close())
	require.NoError(t, <-closed)
}
