package backup

import (
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"hash"
)

const (
	headerSection = "header"
	endSection    = "end"
)

// header is the file's first line.
type header struct {
	Section string `json:"section"`
	Format  int    `json:"format"`
	Realm   string `json:"realm"`
	Chain   string `json:"chain"`
	Digest  string `json:"digest,omitempty"` // added on the way to the realm
}

// end is the file's last line.
type end struct {
	Section string `json:"section"`
	Records int    `json:"records"`
	Digest  string `json:"digest,omitempty"`
}

func encodeFrame[T header | end](frame T) string {
	line, err := json.Marshal(frame)
	if err != nil {
		panic(err) // strings and numbers always encode
	}
	return string(line)
}

func decodeFrame[T header | end](line string, frame *T) error {
	err := json.Unmarshal([]byte(line), frame)
	var mistyped *json.UnmarshalTypeError
	if errors.As(err, &mistyped) {
		return fmt.Errorf("the field %q has a %.40s where a plain %s belongs", mistyped.Field, mistyped.Value, mistyped.Type)
	}
	return err
}

// tally counts and digests records. The digest is the same however the file was saved.
type tally struct {
	records int
	digest  hash.Hash
}

func newTally() tally { return tally{digest: sha256.New()} }

func (t *tally) add(r record) {
	t.records++
	t.digest.Write([]byte(r.line + "\n"))
}

func (t *tally) end() end {
	return end{Section: endSection, Records: t.records, Digest: hex.EncodeToString(t.digest.Sum(nil))}
}
