package watch

import (
	"context"
	"errors"
	"maps"
	"slices"
	"time"

	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	// intake is how many new items a round takes on, so that a long backlog
	// is saved in steps.
	intake = 100
	// outageAfter failures in a row end the round's work on a queue.
	outageAfter = 3
	// longestWait is how many intervals an unfinished item waits at most.
	longestWait = 12
)

// queue follows items that are numbered in sequence. Every item before Next
// is either finished or in Open, so none can be skipped.
type queue struct {
	Next uint64   `json:"next"`
	Open []uint64 `json:"open,omitempty"`

	waits map[uint64]wait
}

type wait struct {
	until     time.Time
	intervals int
}

// doubled returns the next wait, which starts now.
func (w wait) doubled(interval time.Duration) wait {
	intervals := min(max(1, 2*w.intervals), longestWait)
	return wait{until: time.Now().Add(time.Duration(intervals) * interval), intervals: intervals}
}

// visitor does what an item needs now, and reports whether it will ever need more.
type visitor func(ctx context.Context, id uint64) (finished bool, err error)

// halt is a visitor's failure that ends the round's work on its queue.
type halt struct{ error }

// reopen has an item visited in the next round, whatever became of it before.
func (q *queue) reopen(id uint64) {
	if id < q.Next && !slices.Contains(q.Open, id) {
		q.Open = append(q.Open, id)
	}
	delete(q.waits, id)
}

// work takes on items up to, not including, end, and visits those that are due.
// It returns each failure by its item.
func (q *queue) work(ctx context.Context, end uint64, interval time.Duration, visit visitor) map[uint64]error {
	if q.waits == nil {
		// What an earlier run left open is due, but is not new and uses up no intake.
		q.waits = map[uint64]wait{}
		for _, id := range q.Open {
			q.waits[id] = wait{}
		}
	}
	for len(q.Open)-len(q.waits) < intake && q.Next < end {
		q.Open = append(q.Open, q.Next)
		q.Next++
	}

	failures, finished, unanswered := map[uint64]error{}, map[uint64]bool{}, 0
	for _, id := range q.due() {
		if ctx.Err() != nil || unanswered == outageAfter {
			break
		}
		done, err := visit(ctx, id)
		if finished[id] = done && err == nil; !finished[id] {
			q.waits[id] = q.waits[id].doubled(interval)
		}
		if err != nil {
			failures[id] = err
		}
		if errors.As(err, new(halt)) {
			break
		}
		if unanswered++; err == nil || chain.IsRefusal(err) {
			unanswered = 0
		}
	}
	q.Open = slices.DeleteFunc(q.Open, func(id uint64) bool { return finished[id] })
	maps.DeleteFunc(q.waits, func(id uint64, _ wait) bool { return finished[id] })
	return failures
}

// due lists untried items first, then those that have waited longest.
func (q *queue) due() []uint64 {
	now := time.Now()
	due := slices.DeleteFunc(slices.Clone(q.Open), func(id uint64) bool { return q.waits[id].until.After(now) })
	slices.SortStableFunc(due, func(a, b uint64) int { return q.waits[a].until.Compare(q.waits[b].until) })
	return due
}
