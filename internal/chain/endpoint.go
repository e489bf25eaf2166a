package chain

import (
	"bytes"
	"cmp"
	"context"
	"crypto/tls"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"net"
	"net/http"
	"net/url"
	"slices"
	"strings"
	"sync/atomic"
	"time"

	rpctypes "github.com/gnolang/gno/tm2/pkg/bft/rpc/lib/types"

	"github.com/gnoforum/gnoforum/internal/throttle"
)

// invalidRequestCodes are JSON-RPC's codes for a request that was never run.
var invalidRequestCodes = []int{-32700, -32600, -32601, -32602}

// endpoint makes single requests of a node. gno's own client hides what a
// caller needs to try again safely: whether the request left, and Retry-After.
type endpoint struct {
	remote, url string
	http        http.Client
	gate        throttle.Gate
	answered    atomic.Bool // until then, a failure to connect means a wrong address
}

// fault is a request's failure to bring a result.
type fault struct {
	error
	lasting bool // the same request would fail again
	unheard bool // the node certainly did nothing
}

func (f *fault) Unwrap() error { return f.error }

// newEndpoint takes an address as gnokey does.
func newEndpoint(remote string) (*endpoint, error) {
	scheme, rest, found := strings.Cut(remote, "://")
	if !found {
		scheme, rest = "tcp", remote
	}
	transport := &http.Transport{MaxIdleConnsPerHost: 16, IdleConnTimeout: time.Minute}
	switch socket := rest; scheme {
	case "tcp":
		scheme = "http"
	case "unix":
		scheme, rest = "http", "localhost"
		transport.DialContext = func(ctx context.Context, _, _ string) (net.Conn, error) {
			return new(net.Dialer).DialContext(ctx, "unix", socket)
		}
	}
	address, err := url.Parse(scheme + "://" + rest)
	if err != nil || address.Host == "" || scheme != "http" && scheme != "https" {
		return nil, fmt.Errorf("invalid node address %q; give host:port, or a URL that starts with https:// or http://", remote)
	}
	stay := func(*http.Request, []*http.Request) error { return http.ErrUseLastResponse }
	return &endpoint{remote: remote, url: address.String(), http: http.Client{Transport: transport, CheckRedirect: stay}}, nil
}

// ask makes one request, and returns its result.
func (e *endpoint) ask(ctx context.Context, request rpctypes.RPCRequest, timeout time.Duration) (json.RawMessage, *fault) {
	if wait := e.gate.Wait(); wait > 0 {
		return nil, &fault{error: fmt.Errorf("the node at %s asks for no requests for %s more", e.remote, wait.Round(time.Second)), unheard: true}
	}
	ctx, cancel := context.WithTimeout(ctx, timeout)
	defer cancel()
	response, err := e.post(ctx, request)
	if err != nil {
		return nil, e.silence(err)
	}
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		return nil, e.statusFault(response)
	}
	body, err := io.ReadAll(response.Body)
	if err != nil {
		return nil, e.silence(err)
	}

	var reply rpctypes.RPCResponse
	if err := json.Unmarshal(body, &reply); err != nil && reply.Error == nil {
		return nil, &fault{error: fmt.Errorf("the node at %s answered with something other than JSON-RPC: %.40q", e.remote, body)}
	}
	e.answered.Store(true)
	anonymous := reply.ID == nil || reply.ID.String() == "" // the node could not read the request
	switch {
	case reply.Error != nil && (anonymous || reply.ID == request.ID):
		return nil, e.rpcFault(reply.Error)
	case reply.ID != request.ID:
		return nil, &fault{error: fmt.Errorf("the node at %s answered another request than the one made", e.remote)}
	case !bytes.HasPrefix(reply.Result, []byte("{")):
		return nil, &fault{error: fmt.Errorf("the node at %s answered with no result", e.remote)}
	}
	return reply.Result, nil
}

func (e *endpoint) post(ctx context.Context, request rpctypes.RPCRequest) (*http.Response, error) {
	encoded, err := json.Marshal(request)
	if err != nil {
		return nil, err
	}
	post, err := http.NewRequestWithContext(ctx, http.MethodPost, e.url, bytes.NewReader(encoded))
	if err != nil {
		return nil, err
	}
	post.Header.Set("Content-Type", "application/json")
	return e.http.Do(post)
}

func (e *endpoint) silence(err error) *fault {
	var network *net.OpError
	var wrapper *url.Error
	unheard := errors.As(err, &network) && network.Op == "dial" || errors.As(err, new(*tls.CertificateVerificationError)) || errors.Is(err, http.ErrSchemeMismatch)
	switch {
	case errors.Is(err, context.DeadlineExceeded):
		err = errTimedOut
	case errors.Is(err, io.EOF), errors.Is(err, io.ErrUnexpectedEOF):
		err = errors.New("the connection was closed")
	case errors.As(err, &wrapper):
		err = wrapper.Err
	}
	return &fault{error: fmt.Errorf("no answer from the node at %s: %w", e.remote, err), unheard: unheard, lasting: unheard && !e.answered.Load()}
}

var errTimedOut = errors.New("the request timed out")

// statusFault reads a status, which comes from a gateway: a node answers 200.
func (e *endpoint) statusFault(response *http.Response) *fault {
	status, detail := response.StatusCode, ""
	if wait := throttle.Asked(response.Header); wait > 0 {
		e.gate.Shut(wait)
		detail = fmt.Sprintf(", and asks for a wait of %s", wait)
	}
	if location := response.Header.Get("Location"); location != "" {
		detail = fmt.Sprintf(", and points to %q", location)
	}
	passing := status >= http.StatusInternalServerError || status == http.StatusRequestTimeout
	return &fault{
		error:   fmt.Errorf("the node at %s answered %d %s%s", e.remote, status, http.StatusText(status), detail),
		unheard: !passing,
		lasting: !passing && status != http.StatusTooManyRequests,
	}
}

// rpcFault sorts a node's errors by their words, since most share one code.
func (e *endpoint) rpcFault(answer *rpctypes.RPCError) *fault {
	text := strings.TrimPrefix(cmp.Or(answer.Data, answer.Message), "error on broadcastTxCommit: ")
	failure := &fault{error: fmt.Errorf("the node at %s answered: %s", e.remote, text)}
	switch {
	case strings.Contains(text, "mempool is full"):
		failure.error, failure.unheard = fmt.Errorf("the node at %s %w: %s", e.remote, errNodeIsFull, text), true
	case strings.Contains(text, "already exists in cache"), text == "request timeout":
		failure.error = fmt.Errorf("the node at %s has the transaction, but has put it in no block yet", e.remote)
	case strings.HasPrefix(text, "Could not find"):
		failure.error, failure.lasting = fmt.Errorf("the node at %s %w: %s", e.remote, ErrNotKept, text), true
	case strings.Contains(text, "Tx too large"), slices.Contains(invalidRequestCodes, answer.Code):
		failure.unheard, failure.lasting = true, true
	}
	return failure
}

var errNodeIsFull = errors.New("has no room for a transaction now")

// ErrNotKept is a node's answer that it does not have a block or a transaction.
var ErrNotKept = errors.New("has no such record")
