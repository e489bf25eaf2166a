package index

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"time"

	"github.com/gofrs/flock"

	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	lockFile = "gnoforum-search.lock"
	pause    = time.Second // between looks at the chain, and between attempts
)

// Follow builds the index and keeps it up to date until the context ends. No
// failure stops it: the index is not ready while one lasts.
func (i *Index) Follow(ctx context.Context) {
	i.forum = i.forum.WithContext(ctx)
	for reported := ""; ; {
		err := i.followLocked(ctx, func() { reported = "" })
		if ctx.Err() != nil {
			return
		}
		if err.Error() != reported {
			reported = err.Error()
			i.log.Printf("The forum's own search answers for now: %v", err)
		}
		select {
		case <-ctx.Done():
			return
		case <-time.After(pause):
		}
	}
}

func (i *Index) followLocked(ctx context.Context, recovered func()) error {
	if err := os.MkdirAll(i.dir, 0o700); err != nil {
		return err
	}
	lock := flock.New(filepath.Join(i.dir, lockFile))
	if locked, err := lock.TryLock(); err != nil {
		return err
	} else if !locked {
		return fmt.Errorf("another gnoforum is using the index in %s; each needs its own", i.dir)
	}
	defer lock.Close()

	opened, err := openStore(ctx, i.dir, i.forum.Path)
	if err == nil {
		err = i.followInto(ctx, opened, recovered)
		i.ready.Store(nil)
		err = errors.Join(err, opened.db.Close())
	}
	if errors.Is(err, errUseless) || isDamaged(err) {
		return errors.Join(err, removeStore(i.dir))
	}
	return err
}

// followInto returns only with an error.
func (i *Index) followInto(ctx context.Context, s *store, recovered func()) error {
	started := time.Now()
	seen, err := i.round(ctx, s, chain.Block{})
	if err != nil {
		return err
	}
	i.ready.Store(s)
	i.log.Printf("The search index is ready, after %.1f s.", time.Since(started).Seconds())
	recovered()
	for err == nil {
		var waiting []chan struct{}
		select {
		case <-ctx.Done():
			return ctx.Err()
		case damage := <-i.damaged:
			return damage
		case first := <-i.waiting:
			for waiting = append(waiting, first); len(i.waiting) > 0; {
				waiting = append(waiting, <-i.waiting)
			}
		case <-time.After(pause):
		}
		if seen, err = i.round(ctx, s, seen); err != nil {
			i.ready.Store(nil)
		}
		for _, caughtUp := range waiting {
			close(caughtUp)
		}
	}
	return err
}

// round reads what has changed, if there is a block after the one seen, and returns that block.
func (i *Index) round(ctx context.Context, s *store, seen chain.Block) (chain.Block, error) {
	if err := s.checkFile(); err != nil {
		return seen, err
	}
	tip, err := i.forum.Client.Tip(ctx)
	if err != nil || tip.Time.Equal(seen.Time) {
		return seen, err
	}
	if reset, err := i.forum.Client.WasReset(ctx, s.position.Block, tip); err != nil {
		return seen, err
	} else if reset {
		return seen, fmt.Errorf("%w, since the chain was reset", errUseless)
	}
	// A pass of many pages misses what is written behind it, so go on until one page holds all.
	for whole := false; !whole; {
		first := s.position.Cursor == ""
		if err := i.readPage(ctx, s); err != nil {
			return seen, err
		}
		whole = first && s.position.Cursor == ""
	}
	return tip, nil
}

func (i *Index) readPage(ctx context.Context, s *store) (err error) {
	var page struct {
		Revision    uint64
		Spans       []span
		Next, Error string
	}
	at := s.position
	if err := i.forum.Client.EvalJSON(i.forum.Path, chain.Expr("Changes", fmt.Sprint(at.Since), at.Cursor), &page); err != nil {
		return err
	}
	switch {
	case page.Error != "":
		return fmt.Errorf("%w, since the forum says: %s", errUseless, page.Error)
	case page.Revision < max(at.Since, at.Began):
		return errors.New("the node is behind what the index has read")
	case page.Revision == at.Since && len(page.Spans) == 0:
		return nil
	case at.Cursor == "":
		at.Began = page.Revision
	}
	if at.Cursor = page.Next; at.Cursor == "" {
		at.Since = at.Began
	}
	if at.Block, err = i.forum.Client.Tip(ctx); err != nil {
		return err
	}
	return s.apply(ctx, page.Spans, at)
}
