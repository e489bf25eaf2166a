package harness

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"net/http"
	"net/http/httptest"
	"strings"
	"sync"
	"testing"
)

// Proxy stands on loopback between the tool and a node, and does to each
// request whatever its Mischief says.
type Proxy struct {
	URL string // for -remote

	node      string
	life      context.Context
	mutex     sync.Mutex
	mischief  Mischief
	lastReply []byte
}

// Mischief handles one request in the node's place.
type Mischief func(*Exchange)

// Exchange is one JSON-RPC request on its way through a proxy.
type Exchange struct {
	Method string
	Path   string // of a query, such as "vm/qeval"

	id      json.RawMessage
	body    []byte
	proxy   *Proxy
	writer  http.ResponseWriter
	waiting context.Context
}

// NewProxy starts a proxy that ends with the test.
func NewProxy(t testing.TB, remote string, mischief Mischief) *Proxy {
	t.Helper()
	p := &Proxy{node: "http://" + strings.TrimPrefix(remote, "http://"), life: t.Context(), mischief: mischief}
	server := httptest.NewServer(http.HandlerFunc(p.serve))
	t.Cleanup(func() {
		server.CloseClientConnections()
		server.Close()
	})
	p.URL = server.URL
	return p
}

// Set changes what the proxy does from now on.
func (p *Proxy) Set(mischief Mischief) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.mischief = mischief
}

func (p *Proxy) serve(w http.ResponseWriter, r *http.Request) {
	body, err := io.ReadAll(r.Body)
	var request struct {
		ID     json.RawMessage
		Method string
		Params struct{ Path string }
	}
	if err != nil || json.Unmarshal(body, &request) != nil {
		http.Error(w, "not one JSON-RPC request", http.StatusBadRequest)
		return
	}
	p.mutex.Lock()
	mischief := p.mischief
	p.mutex.Unlock()
	mischief(&Exchange{Method: request.Method, Path: request.Params.Path, id: request.ID, body: body, proxy: p, writer: w, waiting: r.Context()})
}

// IsBroadcast says whether the request carries a transaction.
func (x *Exchange) IsBroadcast() bool { return strings.HasPrefix(x.Method, "broadcast_tx") }

// Forward gives the node the request, and returns its reply: nil if it is gone.
func (x *Exchange) Forward() []byte {
	request, err := http.NewRequestWithContext(x.proxy.life, http.MethodPost, x.proxy.node, bytes.NewReader(x.body))
	if err != nil {
		return nil
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil
	}
	defer response.Body.Close()
	reply, _ := io.ReadAll(response.Body) // a part of one is more mischief
	return reply
}

// Reply answers 200 with a body.
func (x *Exchange) Reply(body []byte) {
	x.proxy.mutex.Lock()
	x.proxy.lastReply = body
	x.proxy.mutex.Unlock()
	x.writer.Header().Set("Content-Type", "application/json")
	_, _ = x.writer.Write(body) // the tool may have left
}

// ReplyError answers as a node does when a request fails.
func (x *Exchange) ReplyError(text string) {
	reply, _ := json.Marshal(map[string]any{ // all of it encodes
		"jsonrpc": "2.0", "id": x.id, "error": map[string]any{"code": -32603, "message": "Internal error", "data": text},
	})
	x.Reply(reply)
}

// ReplyStatus answers as a gateway does, with a Retry-After unless that is "".
func (x *Exchange) ReplyStatus(status int, retryAfter string) {
	if retryAfter != "" {
		x.writer.Header().Set("Retry-After", retryAfter)
	}
	http.Error(x.writer, http.StatusText(status), status)
}
