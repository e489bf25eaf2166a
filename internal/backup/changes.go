package backup

import (
	"context"
	"errors"
	"fmt"
	"iter"
	"log"
	"math"
	"strconv"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
)

// patience is how many passes in a row may be no shorter than the shortest yet.
const patience = 50

// changes is a page of what a forum's Changes gives.
type changes struct {
	Revision uint64
	Spans    []span
	Next     string
	Error    string
}

// span says that the section's records strictly between two keys are now these.
type span struct {
	Section       string
	After, Before fields // nil where it is open
	Records       []fields
}

// follower keeps a replica up with a forum that is being written to.
type follower struct {
	ask      func(since uint64, cursor string) (changes, error)
	sections []Section
	replica  *replica
	meter    *meter
	log      *log.Logger
}

// followed yields a forum's records as of one moment. It keeps its replica in a folder of parent.
func followed(ctx context.Context, from forum.Forum, index Index, parent string, logger *log.Logger) iter.Seq2[record, error] {
	f := follower{sections: index.Sections, meter: newMeter(logger, "copied", index.records()), log: logger}
	f.ask = func(since uint64, cursor string) (page changes, err error) {
		err = from.Client.EvalJSON(from.Path, chain.Expr("Changes", strconv.FormatUint(since, 10), cursor), &page)
		return page, err
	}
	return func(yield func(record, error) bool) {
		var err error
		if f.replica, err = newReplica(parent); err != nil {
			yield(record{}, err)
			return
		}
		defer f.replica.discard() //nolint:errcheck // at worst a temporary folder stays
		if err = f.catchUp(ctx); err == nil {
			err = f.replica.each(func(r record) bool { return yield(r, nil) })
		}
		if err != nil {
			yield(record{}, err)
		}
	}
}

// pass is one reading of all that has changed since a revision.
type pass struct {
	pages          int
	oldest, newest uint64 // of the revisions that its pages bore
}

// catchUp copies everything, and then what changed meanwhile, until no write
// falls within a pass. Passes shrink as long as reading is faster than writing.
// A node behind a balancer can lag, so the last pass must also be the newest.
func (f follower) catchUp(ctx context.Context) error {
	var since, newest uint64
	for passes, shortest, stalled := 1, math.MaxInt, 0; stalled < patience; passes++ {
		p, err := f.copySince(ctx, since)
		if err != nil {
			return err
		}
		if newest = max(newest, p.newest); p.oldest == newest {
			if passes > 1 {
				f.log.Printf("caught up with the forum in %d passes", passes)
			}
			return nil
		}
		if since, stalled = p.oldest, stalled+1; p.pages < shortest {
			shortest, stalled = p.pages, 0
		}
	}
	return errors.New("the forum changes faster than this node gives its changes; export from a nearer node")
}

func (f follower) copySince(ctx context.Context, since uint64) (pass, error) {
	p := pass{oldest: math.MaxUint64}
	for cursor := ""; p.pages == 0 || cursor != ""; p.pages++ {
		if err := ctx.Err(); err != nil {
			return p, err
		}
		page, err := f.ask(since, cursor)
		if err == nil && page.Error != "" {
			err = errors.New(page.Error)
		}
		for i := 0; err == nil && i < len(page.Spans); i++ {
			err = f.apply(page.Spans[i])
		}
		if err != nil {
			return p, fmt.Errorf("copying the forum: %w", err)
		}
		cursor, p.oldest, p.newest = page.Next, min(p.oldest, page.Revision), max(p.newest, page.Revision)
	}
	return p, nil
}

func (f follower) apply(s span) error {
	position, err := find(f.sections, s.Section)
	if err != nil {
		return err
	}
	records, err := f.sections[position].normalizeExported(append([]fields{s.After, s.Before}, s.Records...)...)
	if err != nil {
		return err
	}
	after, before := &records[0], &records[1]
	if s.After == nil {
		after = nil
	}
	if s.Before == nil {
		before = nil
	}
	f.meter.add(len(s.Records))
	return f.replica.replace(position, after, before, records[2:])
}
