package watch

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/google/renameio/v2"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// blocksPerRound bounds the catching up between two saves of the cursor.
const blocksPerRound = 1000

// editEvents change a post's wording. A poll comes with its thread, and never changes.
var editEvents = []string{"PostTextUpdated", "ThreadTitleUpdated", "AttachmentAdded", "AttachmentArchiveSet", "AttachmentDeleted"}

// cursor is all that the watcher remembers. Losing it costs only time: the
// watcher then looks at everything again.
type cursor struct {
	Realm     string            `json:"realm"`
	Block     chain.Block       `json:"block"` // the last one searched for edits
	Posts     queue             `json:"posts"`
	Cases     queue             `json:"cases"`
	Proposals map[string]*queue `json:"proposals"` // by the DAO's path

	ClassifyAfter time.Time `json:"classifyAfter,omitzero"` // the end of a wait that the classifier asked for
}

func newCursor(realm string) *cursor {
	return &cursor{Realm: realm, Posts: queue{Next: 1}, Cases: queue{Next: 1}, Proposals: map[string]*queue{}}
}

func loadCursor(file, realm string) (*cursor, error) {
	saved, err := os.ReadFile(file)
	if errors.Is(err, fs.ErrNotExist) {
		return newCursor(realm), os.MkdirAll(filepath.Dir(file), 0o700)
	}
	if err != nil {
		return nil, err
	}
	loaded := newCursor("")
	if err := json.Unmarshal(saved, loaded); err != nil || loaded.Realm == "" || loaded.Proposals == nil {
		return nil, fmt.Errorf("%s is not a cursor; name another -cursor, or delete it to start from the first post", file)
	}
	if loaded.Realm != realm {
		return nil, fmt.Errorf("%s is the cursor of %s; name another -cursor", file, loaded.Realm)
	}
	return loaded, nil
}

func (c *cursor) save(file string) error {
	encoded, err := json.Marshal(c)
	if err != nil {
		return err
	}
	return renameio.WriteFile(file, append(encoded, '\n'), 0o600)
}

// followEdits reopens the posts that were edited since the cursor's block, and
// reports whether more blocks remain.
func (w *Watcher) followEdits(ctx context.Context, tip chain.Block) (bool, error) {
	if w.cursor.Block.Height == 0 {
		w.cursor.Block = tip // every post is still to be read, in its latest version
	}

	last := min(tip.Height, w.cursor.Block.Height+blocksPerRound)
	for height := w.cursor.Block.Height + 1; height <= last; height++ {
		events, err := w.Forum.Client.BlockEvents(ctx, height)
		if errors.Is(err, chain.ErrNotKept) {
			err = fmt.Errorf("%w; if it has pruned that block, delete %s to start from the first post", err, w.CursorFile)
		}
		if err != nil {
			return false, fmt.Errorf("reading block %d: %w", height, err)
		}
		for _, event := range events {
			isEdit := event.Realm == w.Forum.Path && slices.Contains(editEvents, event.Type)
			if id, err := strconv.ParseUint(event.Attrs["postId"], 10, 64); isEdit && err == nil {
				w.cursor.Posts.reopen(id)
			}
		}
	}
	reached, err := w.Forum.Client.BlockAt(ctx, last)
	if err != nil {
		return false, err
	}
	w.cursor.Block = reached
	return last < tip.Height, nil
}

// checkSameChain starts again if the chain was reset: its ids mean other posts now.
func (w *Watcher) checkSameChain(ctx context.Context, tip chain.Block) error {
	if reset, err := w.Forum.Client.WasReset(ctx, w.cursor.Block, tip); !reset {
		return err
	}
	w.Log.Printf("this is not the chain that the cursor followed; starting from the first post")
	w.cursor = newCursor(w.Forum.Path)
	return nil
}
