package watch

import (
	"context"
	"fmt"
	"slices"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/forum"
)

// A handover is a passed proposal with one of these messages, which void other proposals.
const (
	setSeat = "SetSeat"
	freeze  = "Freeze"
)

func isHandover(message string) bool { return message == setSeat || message == freeze }

func (p proposal) will(message string) bool {
	return p.Status == "passed" && slices.Contains(p.calls, message)
}

func (p proposal) handsOver() bool { return p.will(setSeat) || p.will(freeze) }

func (p proposal) voids(other proposal) bool {
	return !other.Void && slices.ContainsFunc(other.calls, func(message string) bool {
		return p.will(setSeat) && other.dao.Path == p.dao.Path || p.will(freeze) && message != "Spend"
	})
}

// yieldsTo reports whether a handover has to let another decided proposal go first.
// Of two that void each other one is lost, which had better not be one that does more.
func (p proposal) yieldsTo(other proposal) bool {
	doesMore := slices.ContainsFunc(other.calls, func(message string) bool { return !isHandover(message) })
	return p.voids(other) && (doesMore || !other.voids(p))
}

// makeWayFor concludes the votes that a handover yields to, and fails if one is left.
// It goes round again after any progress, since ending one vote can free another.
func (w *Watcher) makeWayFor(ctx context.Context, handover proposal) error {
	for ctx.Err() == nil {
		ahead, err := w.aheadOf(handover)
		if err != nil || len(ahead) == 0 {
			return err
		}
		var left []error
		for _, other := range ahead {
			if err := w.concludeAhead(ctx, other, handover); err != nil {
				left = append(left, fmt.Errorf("it would void %s: %w", other, err))
			}
		}
		if len(left) == len(ahead) {
			return left[0]
		}
	}
	return ctx.Err()
}

// concludeAhead reports a wait as a refusal, so that it is not taken for an outage.
func (w *Watcher) concludeAhead(ctx context.Context, other, handover proposal) error {
	if other.yieldsTo(handover) {
		return &chain.Refusal{Message: "that one would void it in turn; execute the one that should hold"}
	}
	ended, err := w.concluder(other.dao)(ctx, other.ID)
	if err == nil && !ended {
		return &chain.Refusal{Message: "that one cannot end yet, and its page says why"}
	}
	return err
}

func (w *Watcher) aheadOf(handover proposal) (ahead []proposal, err error) {
	daos := []forum.DAO{handover.dao}
	if handover.will(freeze) {
		court, count, err := w.seated(forum.CourtSeat)
		if err != nil {
			return nil, err
		}
		if count > 0 {
			daos = append(daos, court)
		}
	}
	for _, dao := range daos {
		ids, err := dao.Decided()
		if err != nil {
			return nil, err
		}
		for _, id := range ids {
			other, err := w.read(dao, id)
			if err != nil {
				return nil, err
			}
			if itself := dao.Path == handover.dao.Path && id == handover.ID; !itself && handover.yieldsTo(other) {
				ahead = append(ahead, other)
			}
		}
	}
	return ahead, nil
}
