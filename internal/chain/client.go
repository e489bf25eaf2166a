package chain

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"log"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/gnolang/gno/gno.land/pkg/gnoland/ugnot"
	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/amino"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/std"
)

// maxQueryGas is the most gas that a node gives a query.
const maxQueryGas = 3_000_000_000

// Client talks to one node. It is safe for concurrent use.
type Client struct {
	Remote   string
	ChainID  string
	BlockGas int64 // the most gas that a transaction can have
	Options

	// SkipEstimates offers BlockGas for every transaction instead of simulating
	// it first: twice as fast, and far dearer, so it suits only local chains.
	SkipEstimates bool

	ctx   context.Context
	node  *endpoint
	turns *sync.Map // a *turn for each key
}

// Options say how a client bears a bad network.
type Options struct {
	Patience time.Duration // how long to go on trying a query or a transaction
	Log      *log.Logger   // takes word of trouble that lasts
}

// Dial connects to a node, with the default patience and no log.
func Dial(ctx context.Context, remote string) (*Client, error) {
	return Options{Patience: DefaultPatience}.Dial(ctx, remote)
}

// Dial connects to a node and learns its chain id and gas limit.
func (o Options) Dial(ctx context.Context, remote string) (*Client, error) {
	node, err := newEndpoint(remote)
	if err != nil {
		return nil, err
	}
	o.Log = cmp.Or(o.Log, log.New(io.Discard, "", 0))
	client := &Client{Remote: remote, Options: o, ctx: context.WithoutCancel(ctx), node: node, turns: &sync.Map{}}
	var status struct {
		Node struct{ Network string } `json:"node_info"`
	}
	if err := client.read(ctx, "status", rpcParams{}, &status); err != nil {
		return nil, err
	}
	var consensus struct {
		Params struct {
			Block struct {
				MaxGas int64 `json:",string"`
			}
		} `json:"consensus_params"`
	}
	if err := client.read(ctx, "consensus_params", rpcParams{}, &consensus); err != nil {
		return nil, err
	}
	client.ChainID, client.BlockGas = status.Node.Network, consensus.Params.Block.MaxGas
	if client.BlockGas <= 0 { // the chain sets no limit
		client.BlockGas = maxQueryGas
	}
	return client, nil
}

// WithContext returns the same client, but for stopping when the context ends.
func (c *Client) WithContext(ctx context.Context) *Client {
	bound := *c
	bound.ctx = ctx
	return &bound
}

// Render returns a realm's page as markdown.
func (c *Client) Render(pkgPath, path string) (string, error) {
	return c.query("vm/qrender", pkgPath+":"+path)
}

// Eval evaluates an expression in a package and returns its values, strings
// unquoted. Expr writes the expression for a call with string arguments.
func (c *Client) Eval(pkgPath, expression string) ([]string, error) {
	printed, err := c.query("vm/qeval", pkgPath+"."+expression)
	if err != nil {
		return nil, err
	}
	return parseValues(printed), nil
}

// EvalJSON evaluates an expression that gives JSON, and decodes that.
func (c *Client) EvalJSON(pkgPath, expression string, into any) error {
	values, err := c.Eval(pkgPath, expression)
	if err != nil {
		return err
	}
	if err := json.Unmarshal([]byte(strings.Join(values, "\n")), into); err != nil {
		return fmt.Errorf("decoding %s.%s: %w", pkgPath, expression, err)
	}
	return nil
}

// JSON decodes what a realm's JSON function gives for a path.
func (c *Client) JSON(pkgPath, path string, into any) error {
	return c.EvalJSON(pkgPath, Expr("JSON", path), into)
}

// Expr writes a call whose arguments are strings, whatever they contain.
func Expr(function string, args ...string) string {
	quoted := make([]string, len(args))
	for i, arg := range args {
		quoted[i] = strconv.Quote(arg)
	}
	return function + "(" + strings.Join(quoted, ", ") + ")"
}

// Balance returns an address's ugnot.
func (c *Client) Balance(address crypto.Address) (int64, error) {
	var coins std.Coins
	err := c.queryAmino("bank/balances/"+address.String(), &coins)
	return coins.AmountOf(ugnot.Denom), err
}

// Package says whether a path is live, parked for approval or absent.
func (c *Client) Package(pkgPath string) (vm.PackageMeta, error) {
	var meta vm.PackageMeta
	data, err := c.query("vm/"+vm.QueryPackageMetaJSON, pkgPath)
	if err != nil {
		return meta, err
	}
	err = json.Unmarshal([]byte(data), &meta)
	return meta, err
}

// Functions returns the signatures of a package's exported functions.
func (c *Client) Functions(pkgPath string) (vm.FunctionSignatures, error) {
	var signatures vm.FunctionSignatures
	data, err := c.query("vm/qfuncs", pkgPath)
	if err != nil {
		return nil, err
	}
	err = amino.UnmarshalJSON([]byte(data), &signatures)
	return signatures, err
}

// File returns a published file or, given a package's path, its file names, one a line.
func (c *Client) File(path string) (string, error) { return c.query("vm/qfile", path) }

func (c *Client) query(path, data string) (string, error) {
	answer, err := c.queryOutcome(path, []byte(data))
	return string(answer.ResponseBase.Data), err
}

func (c *Client) queryOutcome(path string, data []byte) (outcome, error) {
	var result struct{ Response outcome }
	if err := c.read(c.ctx, "abci_query", rpcParams{Path: path, Data: data}, &result); err != nil {
		return outcome{}, err
	}
	return result.Response, result.Response.refusal()
}

func (c *Client) queryAmino(path string, into any) error {
	data, err := c.query(path, "")
	if err != nil || data == "" {
		return err
	}
	return amino.UnmarshalJSON([]byte(data), into)
}
