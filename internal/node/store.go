package node

import (
	"fmt"
	"sync"
	"sync/atomic"
	"time"

	"github.com/gnolang/gno/tm2/pkg/db"
	"github.com/gnolang/gno/tm2/pkg/db/memdb"
	"github.com/gnolang/gno/tm2/pkg/db/pebbledb"
)

// lastQueries is the time that running queries have to end once the node has stopped.
const lastQueries = 15 * time.Second

func openStore(dir string) (db.DB, error) {
	if dir == "" {
		return memdb.NewMemDB(), nil
	}
	store, err := pebbledb.NewPebbleDB("chain", dir)
	if err != nil {
		return nil, fmt.Errorf("opening the chain in %s: %w", dir, err)
	}
	return &patientStore{DB: store}, nil
}

// patientStore closes only after its snapshots. A query reads one, and goes on
// after its sender has left and the node has stopped.
type patientStore struct {
	db.DB
	snapshots atomic.Int64
}

func (s *patientStore) NewSnapshot() (db.Snapshot, error) {
	snapshot, err := s.DB.NewSnapshot()
	if err != nil {
		return nil, err
	}
	s.snapshots.Add(1)
	return countedSnapshot{snapshot, sync.OnceFunc(func() { s.snapshots.Add(-1) })}, nil
}

func (s *patientStore) Close() error {
	for deadline := time.Now().Add(lastQueries); s.snapshots.Load() > 0 && time.Now().Before(deadline); {
		time.Sleep(10 * time.Millisecond)
	}
	return s.DB.Close()
}

type countedSnapshot struct {
	db.Snapshot
	closed func()
}

func (s countedSnapshot) Close() error {
	defer s.closed()
	return s.Snapshot.Close()
}
