package watch

import (
	"context"
	"strconv"
)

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
