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
		return p.will(setSeat) && other.dao.Path == p.dao.Path || p.will(freeze) && message != "Spend" && message != freeze
	})
}

func (p proposal) doesMore() bool {
	return slices.ContainsFunc(p.calls, func(message string) bool { return !isHandover(message) })
}

// yieldsTo reports whether a handover has to let another decided proposal go first. Of one
// DAO's handovers only the first may take effect, so those that do more lead, then the oldest.
func (p proposal) yieldsTo(other proposal) bool {
	switch {
	case !other.handsOver() || other.dao.Path != p.dao.Path:
		return p.voids(other)
	case other.doesMore() != p.doesMore():
		return other.doesMore()
	}
	return other.ID < p.ID || other.doesMore() && p.voids(other)
}

// makeWayFor concludes the votes that a handover yields to, and fails if one is left.
// It goes round again after any progress, since ending one vote can free another.
func (w *Watcher) makeWayFor(ctx context.Context, handover proposal) error {
	for ctx.Err() == nil {
		ahead, err := w.aheadOf(handover)
		if err != nil {
			return fmt.Errorf("cannot tell which votes it would void: %w", err)
		}
		if len(ahead) == 0 {
			return nil
		}
		var left []error
		for _, other := range ahead {
			if err := w.concludeAhead(ctx, other, handover); err != nil {
				left = append(left, fmt.Errorf("%s has to end first: %w", other, err))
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
		return &chain.Refusal{Message: "each is in the other's way"}
	}
	ended, err := w.concluder(other.dao)(ctx, other.ID)
	if err == nil && !ended {
		return &chain.Refusal{Message: "it cannot yet, and its page says why"}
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
