package web

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"regexp"
	"strings"
	"time"
)

// The limits of gno.land's own gnoweb. Its command is a main package, so they
// and its headers cannot be imported.
const (
	timeout        = time.Minute
	maxHeaderBytes = 64 << 10
)

const (
	loopback = "127.0.0.1"
	// lastRequests is the time that a call being sent has to reach its reader.
	lastRequests = 5 * time.Second
)

// DefaultImageHosts are the outside hosts whose images gno.land shows.
const DefaultImageHosts = "imgur.com,*.imgur.com,github.com,*.github.io,*.githubusercontent.com"

var hostPattern = regexp.MustCompile(`^(\*|(\*\.)?[\w-]+(\.[\w-]+)*(:\d+)?)$`)

// Policy is what a page may load from elsewhere.
type Policy struct {
	ImageHosts string // separated by commas
	Node       string // gnoweb's pages for functions query it from the browser
}

// Secure adds the headers that a public site needs.
func Secure(next http.Handler, policy Policy) (http.Handler, error) {
	images := []string{"'self'", "data:"}
	for host := range strings.FieldsFuncSeq(policy.ImageHosts, func(r rune) bool { return r == ',' || r == ' ' }) {
		if host = strings.TrimPrefix(host, "https://"); !hostPattern.MatchString(host) {
			return nil, fmt.Errorf("%q is not a host for images; write it like example.org or *.example.org", host)
		}
		images = append(images, "https://"+host)
	}
	node := strings.TrimPrefix(strings.TrimRight(policy.Node, "/"), "tcp://")
	if !strings.Contains(node, "://") {
		node = "http://" + node
	}
	content := "default-src 'self'; img-src " + strings.Join(images, " ") + "; connect-src 'self' " + node + "/abci_query; " +
		"form-action 'self'; base-uri 'none'; object-src 'none'; frame-ancestors 'none'"
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		header := w.Header()
		header.Set("Content-Security-Policy", content)
		header.Set("Referrer-Policy", "no-referrer")
		header.Set("Strict-Transport-Security", "max-age=31536000")
		header.Set("X-Content-Type-Options", "nosniff")
		header.Set("X-Frame-Options", "DENY")
		next.ServeHTTP(w, r)
	}), nil
}

// Resolve reads the address that a flag gave. One with no host is completed to
// loopback, not to every interface.
func Resolve(flag string, address *string) (*net.TCPAddr, error) {
	if host, port, err := net.SplitHostPort(*address); err == nil {
		*address = net.JoinHostPort(cmp.Or(host, loopback), port)
		if resolved, err := net.ResolveTCPAddr("tcp", *address); err == nil {
			return resolved, nil
		}
	}
	return nil, fmt.Errorf("%s %q is not an address like %s:8000", flag, *address, loopback)
}

// Listen claims the address that a flag gave.
func Listen(ctx context.Context, flag string, address *string) (net.Listener, error) {
	resolved, err := Resolve(flag, address)
	if err != nil {
		return nil, err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", resolved.String())
	if err != nil {
		return nil, fmt.Errorf("%w; stop what is using it, or choose another address with %s", err, flag)
	}
	return listener, nil
}

// Serve answers requests until the context ends. A request's own context ends
// while there is still time to write that the node did not answer.
func Serve(ctx context.Context, listener net.Listener, handler http.Handler) error {
	bounded := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		ctx, cancel := context.WithTimeout(r.Context(), timeout*3/4)
		defer cancel()
		handler.ServeHTTP(w, r.WithContext(ctx))
	})
	server := &http.Server{Handler: bounded, ReadTimeout: timeout, WriteTimeout: timeout, IdleTimeout: timeout, MaxHeaderBytes: maxHeaderBytes}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, cancel := context.WithTimeout(context.WithoutCancel(ctx), lastRequests)
	defer cancel()
	if err := server.Shutdown(grace); !errors.Is(err, context.DeadlineExceeded) {
		return err
	}
	return server.Close()
}
