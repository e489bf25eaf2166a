// Package chain sends transactions and queries to a gno.land node.
package chain

import (
	"context"
	"encoding/json"
	"fmt"
	"strconv"
	"strings"

	"github.com/gnolang/gno/gno.land/pkg/gnoclient"
	"github.com/gnolang/gno/gno.land/pkg/gnoland/ugnot"
	"github.com/gnolang/gno/gno.land/pkg/sdk/vm"
	"github.com/gnolang/gno/tm2/pkg/amino"
	rpcclient "github.com/gnolang/gno/tm2/pkg/bft/rpc/client"
	"github.com/gnolang/gno/tm2/pkg/crypto"
	"github.com/gnolang/gno/tm2/pkg/std"
)

// Client talks to one node. It is safe for concurrent use, as long as each
// account sends one transaction at a time.
type Client struct {
	Remote   string
	ChainID  string
	BlockGas int64 // the most gas that a transaction can have

	// SkipEstimates offers BlockGas for every transaction instead of simulating
	// it first: twice as fast, and far dearer, so it suits only local chains.
	SkipEstimates bool

	gno gnoclient.Client
}

// Dial connects to a node and learns its chain id and gas limit.
func Dial(ctx context.Context, remote string) (*Client, error) {
	rpc, err := rpcclient.NewHTTPClient(remote)
	if err != nil {
		return nil, fmt.Errorf("invalid node address %q: %w", remote, err)
	}
	client := &Client{Remote: remote, gno: gnoclient.Client{RPCClient: rpc}}
	status, err := rpc.Status(ctx, nil)
	if err != nil {
		return nil, client.unreachable(err)
	}
	params, err := rpc.ConsensusParams(ctx, nil)
	if err != nil {
		return nil, client.unreachable(err)
	}
	client.ChainID = status.NodeInfo.Network
	client.BlockGas = params.ConsensusParams.Block.MaxGas
	return client, nil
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
	result, err := c.gno.Query(gnoclient.QueryCfg{Path: path, Data: []byte(data)})
	if result == nil {
		return "", c.unreachable(err)
	}
	if err := refusalIn(result.Response.ResponseBase); err != nil {
		return "", err
	}
	return string(result.Response.Data), nil
}

func (c *Client) queryAmino(path string, into any) error {
	data, err := c.query(path, "")
	if err != nil || data == "" {
		return err
	}
	return amino.UnmarshalJSON([]byte(data), into)
}

func (c *Client) unreachable(err error) error {
	return fmt.Errorf("no answer from the node at %s: %w", c.Remote, err)
}
