package dev

import (
	"cmp"
	"context"
	"fmt"
	"net"
)

const loopback = "127.0.0.1"

// claimPorts fails before the slow work if either address is taken. It returns
// gnoweb's listener; the node opens its own.
func (c *Config) claimPorts(ctx context.Context) (net.Listener, error) {
	rpc, err := listen(ctx, "-rpc", &c.RPC)
	if err != nil {
		return nil, err
	}
	defer rpc.Close()
	return listen(ctx, "-web", &c.Web)
}

// listen completes an address that has no host: loopback, not every interface.
func listen(ctx context.Context, flag string, address *string) (net.Listener, error) {
	host, port, err := net.SplitHostPort(*address)
	if err != nil {
		return nil, fmt.Errorf("%s %q is not an address like %s:8000", flag, *address, loopback)
	}
	*address = net.JoinHostPort(cmp.Or(host, loopback), port)
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", *address)
	if err != nil {
		return nil, fmt.Errorf("%w; stop what is using it, or choose another address with %s", err, flag)
	}
	return listener, nil
}
