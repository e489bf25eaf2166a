package watch

import (
	"context"
	"strconv"

	"github.com/gnoforum/gnoforum/internal/forum"
)

// concluder executes a DAO's passed proposals and closes its failed ones.
func (w *Watcher) concluder(dao forum.DAO) visitor {
	return func(_ context.Context, id uint64) (bool, error) {
		proposal, err := dao.Proposal(id)
		function, outcome := "Execute", "executed"
		switch {
		case err != nil:
			return false, err
		case proposal.CanClose:
			function, outcome = "Close", "closed"
		case !proposal.CanExecute:
			return proposal.Status != "open", nil
		}
		if _, err := dao.Client.Call(w.Account, dao.Call(function, decimal(proposal.Module), decimal(id))); err != nil {
			return false, err
		}
		w.Log.Printf("%s proposal %d of %s", outcome, id, dao.Path)
		return true, nil
	}
}

// settle runs every batch of a case that is due.
func (w *Watcher) settle(ctx context.Context, id uint64) (bool, error) {
	found, err := w.Forum.Case(id)
	if err != nil || !found.Due {
		return found.Settled, err
	}
	for ctx.Err() == nil {
		receipt, err := w.Forum.Client.Call(w.Account, w.Forum.Call("Settle", decimal(id)))
		if err != nil {
			return false, err
		}
		if left := receipt.Value(); left == "0" {
			w.Log.Printf("settled case %d", id)
			return true, nil
		}
	}
	return false, nil
}

func decimal(number uint64) string { return strconv.FormatUint(number, 10) }
