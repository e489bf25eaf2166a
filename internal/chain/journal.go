package chain

import (
	"crypto/sha256"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/gnolang/gno/tm2/pkg/amino"
	"github.com/gnolang/gno/tm2/pkg/std"
	"github.com/google/renameio/v2"
)

// entry notes the signed forms of some messages whose outcome is not known.
// Those that can still take effect share a sequence number, so at most one will.
type entry struct {
	Sequence uint64  `json:"sequence"`
	Offers   []offer `json:"offers"`

	file string // "" when the account keeps no journal
}

// offer is one signed transaction. It is not kept itself: anyone could send it.
type offer struct {
	Hash []byte `json:"hash"`
	Fee  int64  `json:"fee"`
}

// openEntry finds what an earlier run left of these messages from this key.
func openEntry(chainID string, from Account, messages []std.Msg) (entry, error) {
	if from.journal == "" {
		return entry{}, nil
	}
	identity, err := amino.Marshal(std.Tx{Msgs: messages, Memo: chainID + " " + from.key.GetAddress().String()})
	if err != nil {
		return entry{}, err
	}
	opened := entry{file: filepath.Join(from.journal, fmt.Sprintf("%x.json", sha256.Sum256(identity)))}
	saved, err := os.ReadFile(opened.file)
	if errors.Is(err, fs.ErrNotExist) {
		return opened, nil
	}
	if err == nil {
		err = json.Unmarshal(saved, &opened)
	}
	if err != nil {
		return entry{}, fmt.Errorf("%s, the note of an unfinished transaction, cannot be read (%w); see whether that took effect, then delete the file", opened.file, err)
	}
	return opened, nil
}

func (e *entry) save() error {
	if e.file == "" {
		return nil
	}
	encoded, err := json.Marshal(e)
	if err == nil {
		err = os.MkdirAll(filepath.Dir(e.file), 0o700)
	}
	if err == nil {
		err = renameio.WriteFile(e.file, append(encoded, '\n'), 0o600)
	}
	if err != nil {
		return fmt.Errorf("noting the transaction before sending it: %w", err)
	}
	return nil
}

func (e *entry) remove() error {
	if err := os.Remove(e.file); e.file != "" && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	return nil
}
