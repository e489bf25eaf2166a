package chain

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"sync/atomic"
	"time"

	"github.com/cenkalti/backoff/v5"
	rpcclient "github.com/gnolang/gno/tm2/pkg/bft/rpc/client"
	rpctypes "github.com/gnolang/gno/tm2/pkg/bft/rpc/lib/types"
)

// DefaultPatience is a new client's Patience.
const DefaultPatience = time.Minute

// firstTimeout leaves time to make a lost request again. It doubles each time,
// in case the node is only slow.
func (c *Client) firstTimeout() time.Duration { return c.Patience / 4 }

// moment is how long to wait for what a block or two should cure.
func (c *Client) moment() time.Duration { return c.Patience / 10 }

// pacer spaces out the tries of one operation.
type pacer struct {
	client  *Client
	started time.Time
	pauses  *backoff.ExponentialBackOff
	told    bool
}

func (c *Client) newPacer() *pacer {
	pauses := backoff.NewExponentialBackOff()
	pauses.InitialInterval, pauses.MaxInterval = 20*time.Millisecond, c.moment()/3
	return &pacer{client: c, started: time.Now(), pauses: pauses}
}

// pause waits for the next try, and reports whether there is time for one
// within the limit. Trouble that lasts is logged, once.
func (p *pacer) pause(ctx context.Context, limit time.Duration, cause error) bool {
	c := p.client
	pause := max(p.pauses.NextBackOff(), c.node.gate.Wait())
	next := time.Since(p.started) + pause
	if next >= limit || ctx.Err() != nil {
		return false
	}
	if next > c.moment()/3 && !p.told {
		p.told = true
		c.Log.Printf("%v; waiting up to %s", cause, limit.Round(time.Second))
	}
	select {
	case <-ctx.Done():
		return false
	case <-time.After(pause):
		return true
	}
}

// insist repeats a request that changes nothing until it brings a result.
func (c *Client) insist(ctx context.Context, request rpctypes.RPCRequest) (json.RawMessage, error) {
	pace, timeout := c.newPacer(), c.firstTimeout()
	var cause *fault
	for {
		left := c.Patience - time.Since(pace.started)
		result, failure := c.node.ask(ctx, request, min(timeout, left))
		if failure == nil {
			return result, nil
		}
		timedOut := errors.Is(failure, errTimedOut)
		if cutShort := timedOut && (left < timeout || ctx.Err() != nil); cause == nil || !cutShort {
			cause = failure
		}
		if timedOut {
			timeout *= 2
		}
		if failure.lasting || !pace.pause(ctx, c.Patience, cause) {
			break
		}
	}
	if errors.Is(ctx.Err(), context.Canceled) {
		return nil, ctx.Err()
	}
	return nil, cause
}

// read makes a request that changes nothing, and decodes its result. It leaves
// gno's own decoder out, which refuses whatever a later node has added.
func (c *Client) read(ctx context.Context, method string, params rpcParams, into any) error {
	result, err := c.insist(ctx, newRequest(method, params))
	if err != nil {
		return err
	}
	return c.decode(method, result, into)
}

func (c *Client) decode(method string, result json.RawMessage, into any) error {
	if err := json.Unmarshal(result, into); err != nil {
		return fmt.Errorf("the node at %s answered %s in a form that this release cannot read: %w", c.Remote, method, err)
	}
	return nil
}

// rpcParams has the parameters of every method that the client uses.
type rpcParams struct {
	Path   string `json:"path,omitempty"`
	Data   []byte `json:"data,omitempty"`
	Height int64  `json:"height,omitempty,string"`
	Hash   []byte `json:"hash,omitempty"`
	Tx     []byte `json:"tx,omitempty"`
}

var lastRequestID atomic.Uint64

// requestIDPrefix keeps a stale answer to an earlier run from passing for ours.
var requestIDPrefix = strconv.FormatInt(time.Now().UnixNano(), 36) + "-"

func newRequest(method string, params rpcParams) rpctypes.RPCRequest {
	encoded, err := json.Marshal(params)
	if err != nil {
		panic(err) // strings, bytes and a number always encode
	}
	id := requestIDPrefix + strconv.FormatUint(lastRequestID.Add(1), 10)
	return rpctypes.NewRPCRequest(rpctypes.JSONRPCStringID(id), method, encoded)
}

// RPC returns gno's client of the node, for queries that are repeated as ours are.
func (c *Client) RPC() *rpcclient.RPCClient {
	return rpcclient.NewRPCClient(insistent{c}, rpcclient.WithRequestTimeout(c.Patience))
}

type insistent struct{ client *Client }

func (i insistent) SendRequest(ctx context.Context, request rpctypes.RPCRequest) (*rpctypes.RPCResponse, error) {
	result, err := i.client.insist(ctx, request)
	if err != nil {
		return nil, err
	}
	return &rpctypes.RPCResponse{JSONRPC: request.JSONRPC, ID: request.ID, Result: result}, nil
}

func (i insistent) SendBatch(ctx context.Context, requests rpctypes.RPCRequests) (rpctypes.RPCResponses, error) {
	responses := make(rpctypes.RPCResponses, len(requests))
	for index, request := range requests {
		response, err := i.SendRequest(ctx, request)
		if err != nil {
			return nil, err
		}
		responses[index] = *response
	}
	return responses, nil
}

func (insistent) Close() error { return nil }
