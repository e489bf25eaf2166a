package watch

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/gnoforum/gnoforum/internal/forum"
)

var seats = []string{forum.DAOSeat, forum.CourtSeat}

// concluder executes a DAO's passed proposals and closes its failed ones.
func (w *Watcher) concluder(dao forum.DAO) visitor {
	return func(ctx context.Context, id uint64) (bool, error) {
		found, err := w.read(dao, id)
		if err == nil && found.Status == "passed" && found.handsOver() {
			if err = w.makeWayFor(ctx, found); err == nil {
				found, err = w.read(dao, id)
			}
		}
		switch {
		case err != nil:
			return false, err
		case !found.ready():
			return found.Ended != 0, nil
		}
		err = w.conclude(found)
		return err == nil, err
	}
}

// proposal is a DAO's proposal, with the names of its messages for the forum.
type proposal struct {
	forum.Proposal
	dao   forum.DAO
	calls []string
}

func (w *Watcher) read(dao forum.DAO, id uint64) (proposal, error) {
	stored, err := dao.Proposal(id)
	found := proposal{Proposal: stored, dao: dao}
	for _, message := range stored.Messages {
		if name, forForum := strings.CutPrefix(message.Type, w.Forum.Path+"."); forForum {
			found.calls = append(found.calls, name)
		}
	}
	return found, err
}

func (p proposal) String() string { return fmt.Sprintf("proposal %d of %s", p.ID, p.dao.Path) }

func (p proposal) ready() bool { return p.CanExecute || p.CanClose }

func (p proposal) handsOver() bool {
	return slices.Contains(p.calls, "SetSeat") || slices.Contains(p.calls, "Freeze")
}

// voids reports whether executing a handover would make another proposal void.
func (p proposal) voids(other proposal) bool {
	return slices.ContainsFunc(other.calls, func(name string) bool {
		return slices.Contains(p.calls, "SetSeat") && other.dao.Path == p.dao.Path || slices.Contains(p.calls, "Freeze") && name != "Spend"
	})
}

func (w *Watcher) conclude(p proposal) error {
	function, outcome := "Execute", "executed"
	if p.CanClose {
		function, outcome = "Close", "closed"
	}
	if _, err := p.dao.Client.Call(w.Account, p.dao.Call(function, decimal(p.Module), decimal(p.ID))); err != nil {
		return err
	}
	w.Log.Printf("%s %s", outcome, p)
	return nil
}

// makeWayFor concludes the decided votes that a handover would void, and fails if one is left.
// It goes round again after any progress, since ending one vote can free another.
func (w *Watcher) makeWayFor(ctx context.Context, handover proposal) error {
	for ctx.Err() == nil {
		threatened, err := w.threatenedBy(handover)
		if err != nil || len(threatened) == 0 {
			return err
		}
		var left []error
		for _, other := range threatened {
			if err := w.concludeNow(other); err != nil {
				left = append(left, fmt.Errorf("it would void %s: %w", other, err))
			}
		}
		if len(left) == len(threatened) {
			return left[0]
		}
	}
	return ctx.Err()
}

// concludeNow reads a proposal afresh, as the end of another may have changed it.
func (w *Watcher) concludeNow(p proposal) error {
	p, err := w.read(p.dao, p.ID)
	if err != nil || p.Ended != 0 {
		return err
	}
	if !p.ready() {
		return errors.New("that one cannot end yet, and its page says why")
	}
	return w.conclude(p)
}

func (w *Watcher) threatenedBy(handover proposal) (threatened []proposal, err error) {
	for _, seat := range seats {
		dao, count, err := w.seated(seat)
		if err != nil {
			return nil, err
		}
		if count == 0 {
			continue
		}
		ids, err := dao.Decided()
		if err != nil {
			return nil, err
		}
		for _, id := range ids {
			other, err := w.read(dao, id)
			if err != nil {
				return nil, err
			}
			if !other.Void && !other.handsOver() && handover.voids(other) {
				threatened = append(threatened, other)
			}
		}
	}
	return threatened, nil
}
