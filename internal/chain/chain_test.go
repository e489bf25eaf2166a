package chain

import (
	"bytes"
	"os"
	"testing"

	gnochain "github.com/gnolang/gno/gnovm/stdlibs/chain"
	"github.com/gnolang/gno/tm2/pkg/amino"
	abci "github.com/gnolang/gno/tm2/pkg/bft/abci/types"
	"github.com/gnolang/gno/tm2/pkg/crypto/keys"
	"github.com/gnolang/gno/tm2/pkg/sdk"
	"github.com/gnolang/gno/tm2/pkg/sdk/bank"
	"github.com/gnolang/gno/tm2/pkg/std"
	"github.com/stretchr/testify/require"
	"github.com/zondax/hid"
)

func TestASimulationMayHoldUnknownTypes(t *testing.T) {
	encoded := amino.MustMarshal(sdk.Result{GasWanted: 9, GasUsed: 7, ResponseBase: abci.ResponseBase{
		Error:  std.OutOfGasError{},
		Data:   []byte("(5 int)\n"),
		Events: []abci.Event{bank.TransferEvent{From: "a"}, gnochain.StorageDepositEvent{BytesDelta: 3, FeeDelta: std.NewCoin("ugnot", 300)}},
	}})
	encoded = bytes.ReplaceAll(encoded, []byte("Transfer"), []byte("Invented"))
	encoded = bytes.ReplaceAll(encoded, []byte("OutOfGas"), []byte("Invented"))

	result, err := decodeSimulation(encoded)
	require.NoError(t, err)
	require.Equal(t, Receipt{Values: []string{"5"}, Gas: 7, Bytes: 3, Deposit: 300}, result.receipt())
	require.EqualError(t, result.refusal(), "std.InventedError")
	_, err = decodeSimulation(encoded[:len(encoded)/2])
	require.Error(t, err)
}

func TestHeadroomCoversAFullBlock(t *testing.T) {
	for amount := int64(1); amount < 1000; amount++ {
		afterFullBlock := amount + max(1, amount*30/70/10) // with gno's default target and compressor
		require.GreaterOrEqual(t, withHeadroom(std.GasPrice{Gas: 1000, Price: std.NewCoin("ugnot", amount)}).Price.Amount, afterFullBlock)
	}
}

func TestAddressesAreTakenAsGnokeyTakesThem(t *testing.T) {
	for remote, want := range map[string]string{
		"127.0.0.1:1": "http://127.0.0.1:1", "tcp://127.0.0.1:1": "http://127.0.0.1:1",
		"https://localhost/rpc": "https://localhost/rpc", "unix://node.sock": "http://localhost",
	} {
		node, err := newEndpoint(remote)
		require.NoError(t, err)
		require.Equal(t, want, node.url)
	}
	for _, remote := range []string{"", "ws://localhost", "http://", "local host"} {
		_, err := newEndpoint(remote)
		require.ErrorContains(t, err, "invalid node address", remote)
	}
}

type onLedger struct{ keys.Info }

func (onLedger) GetType() keys.KeyType { return keys.TypeLedger }

func TestALedgerKeyNeedsABuildThatCanReachIt(t *testing.T) {
	account := DevAccount("device")
	account.key = onLedger{account.key}
	if _, err := account.Unlock(""); hid.Supported() {
		require.NoError(t, err)
	} else {
		require.ErrorContains(t, err, "build it with CGO_ENABLED=1")
	}
}

func TestADamagedJournalStopsOnlyItsOwnTransaction(t *testing.T) {
	from := DevAccount("sender").WithJournal(t.TempDir())
	open := func(function string) (entry, error) {
		return openEntry("dev", from, messagesOf(from, []Call{{Func: function}}))
	}
	noted, err := open("One")
	require.NoError(t, err)
	require.NoError(t, os.WriteFile(noted.file, []byte(`{"sequence":`), 0o600))
	_, err = open("One")
	require.ErrorContains(t, err, noted.file)
	_, err = open("Other")
	require.NoError(t, err)
}
