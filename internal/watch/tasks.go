package watch

import (
	"context"
	"strconv"

	"github.com/gnoforum/gnoforum/internal/forum"
)

// label classifies a post's latest version. An edit reopens the post.
func (w *Watcher) label(ctx context.Context, id uint64) (bool, error) {
	post, err := w.Forum.Post(id)
	if err != nil || post.NSFW || post.LabelCleared || post.Erased || post.Status == "deleted" {
		return true, err
	}
	if post.Text == "" {
		return false, nil // withheld, but it may be restored
	}
	text := post.Text
	if post.Opening {
		text = post.ThreadTitle + "\n\n" + text
	}
	verdict, err := w.Classifier.Classify(ctx, text)
	if err != nil || !verdict.NSFW {
		return true, err
	}

	// The author or a moderator may have acted while the classifier was thinking.
	if latest, err := w.Forum.Post(id); err != nil || latest != post {
		return false, err
	}
	if _, err := w.Forum.Client.Call(w.Account, w.Forum.Call("SetNSFW", decimal(id), "true", verdict.Reason)); err != nil {
		return false, err
	}
	w.Log.Printf("labelled post %d (%s)", id, verdict.Reason)
	return true, nil
}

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
