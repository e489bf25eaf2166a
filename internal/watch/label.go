package watch

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/gnoforum/gnoforum/internal/chain"
	"github.com/gnoforum/gnoforum/internal/classify"
)

var errChanged = errors.New("the post has changed")

// label classifies a post's latest wording. An edit reopens the post.
func (w *Watcher) label(ctx context.Context, id uint64) (bool, error) {
	post, err := w.Forum.Wording(id)
	if err != nil || post.NSFW || post.LabelCleared || post.Erased || post.Status == "deleted" {
		return true, err
	}
	if post.Withheld != "" {
		return false, nil // it may be restored
	}
	verdict, err := w.classify(ctx, post.Words)
	if err != nil || !verdict.NSFW {
		return true, err
	}

	// The author or a moderator may have acted while the classifier was thinking.
	unchanged := func(chain.Receipt) error {
		latest, err := w.Forum.Wording(id)
		if err == nil && latest != post {
			return errChanged
		}
		return err
	}
	receipt, err := w.Forum.Client.CallIf(w.Account, unchanged, w.Forum.Call("SetNSFW", decimal(id), "true", verdict.Reason))
	switch {
	case errors.Is(err, errChanged), chain.IsRefusal(err) && errors.Is(unchanged(receipt), errChanged):
		return false, nil
	case chain.IsRefusal(err):
		if frozen, _ := w.Forum.Frozen(); frozen {
			return true, nil // it will never take a label
		}
		return false, err
	case err != nil, receipt.Earlier: // that label may have been of an earlier wording
		return false, err
	}
	w.Log.Printf("labelled post %d (%s)", id, verdict.Reason)
	return true, nil
}

// classify gives a classifier that is unavailable a rest from every post.
func (w *Watcher) classify(ctx context.Context, words string) (classify.Verdict, error) {
	verdict, err := w.Classifier.Classify(ctx, words)
	var unavailable *classify.Unavailable
	if !errors.As(err, &unavailable) {
		w.rest = wait{}
		return verdict, err
	}
	w.rest = w.rest.doubled(w.Interval)
	if unavailable.Wait > 0 {
		w.cursor.ClassifyAfter = time.Now().Add(unavailable.Wait)
	}
	return verdict, halt{fmt.Errorf("%w; all posts wait %s", err, time.Until(w.classifyAfter()).Round(100*time.Millisecond))}
}

func (w *Watcher) classifyAfter() time.Time {
	if w.rest.until.After(w.cursor.ClassifyAfter) {
		return w.rest.until
	}
	return w.cursor.ClassifyAfter
}

func (w *Watcher) mayClassify() bool { return !time.Now().Before(w.classifyAfter()) }
