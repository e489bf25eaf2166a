package node

import (
	"maps"
	"slices"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/gnoland"
	"github.com/gnolang/gno/gno.land/pkg/gnoland/ugnot"
	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	abci "github.com/gnolang/gno/tm2/pkg/bft/abci/types"
	bft "github.com/gnolang/gno/tm2/pkg/bft/types"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/std"

	"github.com/gnoforum/gnoforum/internal/source"
)

const (
	// ChainID is the id of every local chain.
	ChainID = "dev"
	// BlockGas is the gas limit of a block, as on mainnet.
	BlockGas = 3_000_000_000

	// Funds is each funded account's opening balance, in ugnot.
	Funds = 1_000_000_000_000_000

	registrarPath = "gno.land/r/sys/users/init"
)

// Genesis describes a new chain.
type Genesis struct {
	Imports []string                  // packages of the gno module; their own imports follow
	Funded  []crypto.Address          // the first may send coins even when transfers are locked
	Names   map[string]crypto.Address // registered in r/sys/users, which they bring along

	// Mainnet's three restrictions.
	LockTransfers bool
	Runners       []crypto.Address // if any, only they may use `maketx run`
	Approvers     []crypto.Address // if any, a new package is parked until one enables it
}

// Document returns the genesis document of a chain with one validator. Its
// transactions are unsigned.
func (g Genesis) Document(validator crypto.PubKey) (*bft.GenesisDoc, error) {
	state := gnoland.DefaultGenState()
	for _, address := range g.Funded {
		state.Balances = append(state.Balances, gnoland.Balance{Address: address, Amount: std.NewCoins(std.NewCoin(ugnot.Denom, Funds))})
	}
	if g.LockTransfers {
		state.Bank.Params.RestrictedDenoms = []string{ugnot.Denom}
		state.Auth.Params.UnrestrictedAddrs = append([]crypto.Address{publisher}, g.Funded[:min(1, len(g.Funded))]...)
		state.Balances = append(state.Balances, gnoland.Balance{Address: publisher, Amount: std.NewCoins(std.NewCoin(ugnot.Denom, Funds))})
	}
	state.VM.Params.RunSubmitters = g.Runners
	if len(g.Approvers) > 0 {
		state.VM.Params.CodeSubmissionPolicy = vm.CodeSubmissionPolicyInert
		state.VM.Params.PkgApprovers = g.Approvers
	}

	messages, err := g.messages()
	if err != nil {
		return nil, err
	}
	for _, message := range messages {
		state.Txs = append(state.Txs, gnoland.TxWithMetadata{Tx: std.Tx{
			Msgs:       []std.Msg{message},
			Fee:        std.NewFee(BlockGas, std.NewCoin(ugnot.Denom, 1)),
			Signatures: make([]std.Signature, 1),
		}})
	}

	return &bft.GenesisDoc{
		GenesisTime: time.Now(),
		ChainID:     ChainID,
		ConsensusParams: abci.ConsensusParams{Block: &abci.BlockParams{
			MaxTxBytes:   1_000_000,
			MaxDataBytes: 2_000_000,
			MaxGas:       BlockGas,
			TimeIotaMS:   1, // any more, and fast blocks would run ahead of the clock
		}},
		Validators: []bft.GenesisValidator{{Address: validator.Address(), PubKey: validator, Power: 1, Name: "local"}},
		AppState:   state,
	}, nil
}

// publisher owns the genesis packages; nobody has its key.
var publisher = crypto.AddressFromPreimage([]byte("gnoforum genesis"))

func (g Genesis) messages() ([]std.Msg, error) {
	imports := slices.Clone(g.Imports)
	if len(g.Names) > 0 {
		imports = append(imports, registrarPath)
	}
	packages, err := source.Outside(imports...)
	if err != nil {
		return nil, err
	}
	var messages []std.Msg
	for _, pkg := range packages {
		messages = append(messages, vm.MsgAddPackage{Creator: publisher, Package: pkg.MemPackage()})
	}
	for _, name := range slices.Sorted(maps.Keys(g.Names)) {
		messages = append(messages, vm.NewMsgCall(publisher, nil, registrarPath, "RegisterUser", []string{name, g.Names[name].String()}))
	}
	return messages, nil
}
