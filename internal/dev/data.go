package dev

import (
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gofrs/flock"
	"github.com/google/renameio/v2"

	"github.com/gnoforum/gnoforum/internal/source"
)

const (
	noteFile = "gnoforum.json"
	lockFile = "gnoforum.lock"
)

// data is the -data folder and its note of what is deployed. Without a folder
// it keeps the note in memory.
type data struct {
	Ready  bool   `json:"ready"` // false until the first start has finished
	Forum  string `json:"forum"`
	Digest string `json:"digest"`

	dir  string
	lock *flock.Flock
}

func openData(dir string) (*data, error) {
	d := &data{dir: dir}
	if dir == "" {
		return d, nil
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, err
	}
	d.lock = flock.New(filepath.Join(dir, lockFile))
	if locked, err := d.lock.TryLock(); err != nil {
		return nil, err
	} else if !locked {
		return nil, fmt.Errorf("another gnoforum dev is using %s", dir)
	}
	if err := d.load(); err != nil {
		return nil, errors.Join(err, d.close())
	}
	return d, nil
}

// load discards a chain only if the note says that it was never handed over.
func (d *data) load() error {
	file := filepath.Join(d.dir, noteFile)
	note, err := os.ReadFile(file)
	_, chainErr := os.Stat(d.chainDir())
	switch {
	case errors.Is(err, fs.ErrNotExist) && chainErr == nil:
		return fmt.Errorf("%s exists but %s does not; give -data another folder", d.chainDir(), file)
	case errors.Is(err, fs.ErrNotExist):
		return d.save()
	case err != nil:
		return err
	}
	if err := json.Unmarshal(note, d); err != nil {
		return fmt.Errorf("%s is damaged: %w", file, err)
	}
	if d.Ready && chainErr != nil {
		return fmt.Errorf("the chain is gone (%w); delete %s to start a new one", chainErr, file)
	}
	if d.Ready {
		return nil
	}
	return os.RemoveAll(d.chainDir())
}

func (d *data) chainDir() string {
	if d.dir == "" {
		return ""
	}
	return filepath.Join(d.dir, "gnoforum-chain")
}

func (d *data) markReady(release source.Release) error {
	d.Ready, d.Forum, d.Digest = true, release.Path(source.ForumDir), release.Digest()
	return d.save()
}

func (d *data) save() error {
	if d.dir == "" {
		return nil
	}
	note, err := json.Marshal(d)
	if err != nil {
		return err
	}
	return renameio.WriteFile(filepath.Join(d.dir, noteFile), append(note, '\n'), 0o600)
}

func (d *data) close() error {
	if d.lock == nil {
		return nil
	}
	return d.lock.Unlock()
}
