package backup

import (
	"errors"
	"fmt"
	"os"

	"github.com/cockroachdb/pebble"
)

// replica is a forum's records in the order of an export. It is on disk, so
// that memory does not grow with the forum.
type replica struct {
	dir string
	db  *pebble.DB
}

func newReplica(parent string) (*replica, error) {
	dir, err := os.MkdirTemp(parent, ".gnoforum-export-")
	if err != nil {
		return nil, fmt.Errorf("cannot keep a working copy beside the file: %w", err)
	}
	db, err := pebble.Open(dir, &pebble.Options{DisableWAL: true}) // it need not outlive a crash
	if err != nil {
		return nil, errors.Join(err, os.RemoveAll(dir))
	}
	return &replica{dir: dir, db: db}, nil
}

func (r *replica) discard() error { return errors.Join(r.db.Close(), os.RemoveAll(r.dir)) }

// replace makes these the section's only records strictly between two keys. A nil bound is the section's end.
func (r *replica) replace(section int, after, before *record, records []record) error {
	place := func(of *record) []byte { return append([]byte{byte(section)}, of.key...) }
	from, to := []byte{byte(section)}, []byte{byte(section + 1)}
	if after != nil {
		from = append(place(after), 0)
	}
	if before != nil {
		to = place(before)
	}
	batch := r.db.NewBatch()
	defer batch.Close()
	err := batch.DeleteRange(from, to, nil)
	for i := 0; err == nil && i < len(records); i++ {
		err = batch.Set(place(&records[i]), []byte(records[i].line), nil)
	}
	if err != nil {
		return err
	}
	return batch.Commit(pebble.NoSync)
}

// each visits the records in order, until visit returns false.
func (r *replica) each(visit func(record) bool) error {
	cursor, err := r.db.NewIter(nil)
	if err != nil {
		return err
	}
	for more := cursor.First(); more && visit(record{line: string(cursor.Value())}); {
		more = cursor.Next()
	}
	return cursor.Close()
}
