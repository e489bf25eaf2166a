// Package watch does a forum's routine work: it labels NSFW posts, executes or
// closes decided proposals, and settles cases that are due.
package watch

import (
	"context"
	"errors"
	"fmt"
	"log"
	"maps"
	"slices"
	"time"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/classify"
	"github.com/gnoforum/gnoforum/internal/forum"
)

// Watcher follows one forum.
type Watcher struct {
	Forum      forum.Forum
	Account    chain.Account // needs posts.label and coins for gas
	Classifier classify.Classifier
	CursorFile string
	Interval   time.Duration
	Log        *log.Logger

	cursor *cursor
	rest   wait // after the classifier was unavailable
}

// progress is what a round left undone.
type progress struct {
	backlog  bool
	failures int
}

// Run works until the context ends, riding out every failure but that of its cursor file.
func (w *Watcher) Run(ctx context.Context) error {
	for {
		if _, err := w.catchUp(ctx); err != nil {
			return err
		}
		select {
		case <-ctx.Done():
			return nil
		case <-time.After(w.Interval):
		}
	}
}

// RunOnce does what there is to do now, and fails if any of it did.
func (w *Watcher) RunOnce(ctx context.Context) error {
	failures, err := w.catchUp(ctx)
	if err == nil && !w.mayClassify() {
		err = fmt.Errorf("no post is classified before %s, as the classifier is unavailable", w.classifyAfter().Format(time.RFC3339))
	}
	if failures > 0 {
		return errors.Join(err, fmt.Errorf("%d of the tasks failed; the next run tries them again", failures))
	}
	return errors.Join(err, ctx.Err())
}

// catchUp works in rounds until there is no backlog or something fails.
func (w *Watcher) catchUp(ctx context.Context) (failures int, err error) {
	if w.cursor == nil {
		if w.cursor, err = loadCursor(w.CursorFile, w.Forum.Path); err != nil {
			return 0, err
		}
	}
	for ctx.Err() == nil {
		var round progress
		if err := w.round(ctx, &round); err != nil && ctx.Err() == nil {
			w.Log.Print(err)
			round.failures++
		}
		if err := w.cursor.save(w.CursorFile); err != nil {
			return round.failures, fmt.Errorf("saving the cursor: %w", err)
		}
		if !round.backlog || round.failures > 0 {
			return round.failures, nil
		}
		w.Log.Printf("catching up: at post %d, block %d", w.cursor.Posts.Next-1, w.cursor.Block.Height)
	}
	return 0, nil
}

func (w *Watcher) round(ctx context.Context, round *progress) error {
	tip, err := w.Forum.Client.Tip(ctx)
	if err != nil {
		return err
	}
	if err := w.checkSameChain(ctx, tip); err != nil {
		return err
	}
	// A block or a DAO that cannot be read holds up nothing else.
	round.backlog, err = w.followEdits(ctx, tip)
	unread := []error{err}
	stats, err := w.Forum.Stats()
	if err != nil {
		return err
	}
	work := func(kind string, q *queue, end uint64, visit visitor) {
		failures := q.work(ctx, end, w.Interval, visit)
		if ctx.Err() != nil {
			return
		}
		for _, id := range slices.Sorted(maps.Keys(failures)) {
			w.Log.Printf("%s %d: %v; will try again", kind, id, failures[id])
		}
		round.failures += len(failures)
		round.backlog = round.backlog || q.Next < end
	}

	// Proposals come first: a decided one blocks labels and settling until it is concluded.
	for _, seat := range []string{forum.DAOSeat, forum.CourtSeat} {
		dao, count, err := w.seated(seat)
		if unread = append(unread, err); count == 0 {
			continue
		}
		if w.cursor.Proposals[dao.Path] == nil {
			w.cursor.Proposals[dao.Path] = &queue{}
		}
		work(dao.Path+" proposal", w.cursor.Proposals[dao.Path], count, w.concluder(dao))
	}
	if w.mayClassify() {
		work("post", &w.cursor.Posts, stats.Posts+1, w.label)
	}
	work("case", &w.cursor.Cases, stats.Cases+1, w.settle)
	return errors.Join(unread...)
}

// seated returns the DAO in a seat and its number of proposals, 0 for an empty seat.
func (w *Watcher) seated(seat string) (forum.DAO, uint64, error) {
	path, err := w.Forum.Seat(seat)
	if err != nil || path == "" {
		return forum.DAO{}, 0, err
	}
	dao := forum.DAO{Client: w.Forum.Client, Path: path}
	count, err := dao.ProposalCount()
	return dao, count, err
}
