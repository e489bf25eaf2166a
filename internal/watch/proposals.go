package watch

import (
	"context"
	"fmt"
	"strings"
	"time"

	"github.com/gnoforum/gnoforum/internal/forum"
)

// proposal is a DAO's proposal, with the names of its messages for the forum.
type proposal struct {
	forum.Proposal
	dao   forum.DAO
	calls []string
}

func (p proposal) String() string { return fmt.Sprintf("proposal %d of %s", p.ID, p.dao.Path) }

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

// concluder executes a DAO's passed proposals and closes its failed ones.
func (w *Watcher) concluder(dao forum.DAO) visitor {
	return func(ctx context.Context, id uint64) (bool, error) {
		found, err := w.read(dao, id)
		if err == nil && found.handsOver() {
			if err := w.makeWayFor(ctx, found); err != nil {
				return false, fmt.Errorf("held back; it expires at %s unless someone calls Execute: %w", time.Unix(found.Expires, 0).UTC().Format(time.RFC3339), err)
			}
			found, err = w.read(dao, id)
		}
		function, outcome := "Execute", "executed"
		switch {
		case err != nil:
			return false, err
		case found.CanClose:
			function, outcome = "Close", "closed"
		case !found.CanExecute:
			return found.Ended != 0, nil
		}
		if _, err := dao.Client.Call(w.Account, dao.Call(function, decimal(found.Module), decimal(id))); err != nil {
			return false, err
		}
		w.Log.Printf("%s %s", outcome, found)
		return true, nil
	}
}
