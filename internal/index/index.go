// Package index keeps a full-text index of a forum, in SQLite. It reads the raw
// records, withheld text too, so all that it ever gives out is the ids of posts.
// It holds nothing that the chain does not, and can be deleted at any time.
package index

import (
	"context"
	"errors"
	"log"
	"sync/atomic"
	"time"

	"github.com/gnoforum/gnoforum/internal/forum"
)

// A search waits this long for the index to read the latest block.
const catchUpWait = time.Second

// ErrNotReady is the answer while the index is being built, or cannot follow the chain.
var ErrNotReady = errors.New("the search index is not ready")

// Index is the index of one forum.
type Index struct {
	forum forum.Forum
	dir   string
	log   *log.Logger

	ready   atomic.Pointer[store]
	waiting chan chan struct{} // each is closed after a round that began later
	damaged chan error         // what a search found wrong with the database
}

// New returns an index that is kept in a folder. It answers once Follow has caught up.
func New(f forum.Forum, dir string, logger *log.Logger) *Index {
	const mostWaiting = 256
	return &Index{forum: f, dir: dir, log: logger, waiting: make(chan chan struct{}, mostWaiting), damaged: make(chan error, 1)}
}

// Ready says whether the index covers the whole forum.
func (i *Index) Ready() bool { return i.ready.Load() != nil }

// Search first has the index catch up, so that a reader finds what they have just posted.
func (i *Index) Search(ctx context.Context, search Search) (Results, error) {
	caughtUp := make(chan struct{})
	select {
	case i.waiting <- caughtUp:
		select {
		case <-caughtUp:
		case <-time.After(catchUpWait):
		}
	default:
	}
	ready := i.ready.Load()
	if ready == nil {
		return Results{}, ErrNotReady
	}
	results, err := ready.search(ctx, search)
	if isDamaged(err) {
		select {
		case i.damaged <- err:
		default:
		}
	}
	return results, err
}
