// Package throttle keeps a client from calling a server that has asked it to wait.
package throttle

import (
	"net/http"
	"strconv"
	"sync"
	"time"
)

// longest keeps one absurd header from stopping a program for good.
const longest = time.Hour

// Gate remembers until when a server wants no requests. The zero value is open.
type Gate struct {
	mutex sync.Mutex
	until time.Time
}

// Shut shuts the gate for a while, unless it is shut for longer already.
func (g *Gate) Shut(wait time.Duration) {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	if until := time.Now().Add(min(wait, longest)); until.After(g.until) {
		g.until = until
	}
}

// Wait returns how much longer the gate is shut: 0 when it is open.
func (g *Gate) Wait() time.Duration {
	g.mutex.Lock()
	defer g.mutex.Unlock()
	return max(0, time.Until(g.until))
}

// Asked returns the wait that a reply's headers ask for: 0 when there is none.
func Asked(header http.Header) time.Duration {
	value := header.Get("Retry-After")
	if date, err := http.ParseTime(value); err == nil {
		now, err := http.ParseTime(header.Get("Date")) // the server's clock may differ from ours
		if err != nil {
			now = time.Now()
		}
		return max(0, min(date.Sub(now), longest))
	}
	return max(span(value, time.Second), span(header.Get("Retry-After-Ms"), time.Millisecond))
}

func span(number string, unit time.Duration) time.Duration {
	if count, err := strconv.ParseFloat(number, 64); err == nil && count > 0 {
		return time.Duration(min(count*float64(unit), float64(longest)))
	}
	return 0
}
