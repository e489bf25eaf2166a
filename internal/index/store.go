package index

import (
	"context"
	"database/sql"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"path/filepath"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"

	"github.com/gnoforum/gnoforum/internal/chain"
)

const (
	// layout rises with any change to the schema or to words, and the index is then built anew.
	layout = 1

	storeFile   = "gnoforum-search.db"
	connections = 4
	pragmas     = "_pragma=journal_mode(WAL)&_pragma=synchronous(NORMAL)&_pragma=secure_delete(ON)&_pragma=busy_timeout(10000)&_pragma=cache_size(-8000)"
)

//go:embed schema.sql
var schema string

// errUseless is the cause of every error that building the index anew would mend.
var errUseless = errors.New("the search index is being built anew")

// position is how far the chain has been read.
type position struct {
	Realm string      `json:"realm"`
	Block chain.Block `json:"block"` // one that came after all that was read

	// All up to the revision Since is in. A pass over what came later has
	// reached Cursor, and began when the forum was at the revision Began.
	Since  uint64 `json:"since"`
	Cursor string `json:"cursor"`
	Began  uint64 `json:"began"`
}

// store is the index's database.
type store struct {
	db       *sql.DB
	file     string
	opened   fs.FileInfo
	position position
}

func openStore(ctx context.Context, dir, realm string) (_ *store, err error) {
	s := &store{position: position{Realm: realm}}
	if s.file, err = filepath.Abs(filepath.Join(dir, storeFile)); err != nil {
		return nil, err
	}
	if s.db, err = sql.Open("sqlite", (&url.URL{Scheme: "file", Path: s.file, RawQuery: pragmas}).String()); err != nil {
		return nil, err
	}
	s.db.SetMaxOpenConns(connections)
	s.db.SetMaxIdleConns(connections)
	if err := s.load(ctx, realm); err != nil {
		return nil, errors.Join(err, s.db.Close())
	}
	return s, nil
}

func (s *store) load(ctx context.Context, realm string) (err error) {
	var found int
	if err := s.db.QueryRowContext(ctx, `PRAGMA user_version`).Scan(&found); err != nil {
		return err
	}
	if found != 0 && found != layout {
		return fmt.Errorf("%w, since another release made it", errUseless)
	}
	if _, err := s.db.ExecContext(ctx, fmt.Sprintf("PRAGMA user_version = %d; %s", layout, schema)); err != nil {
		return err
	}
	if s.opened, err = os.Stat(s.file); err != nil {
		return err
	}
	var saved []byte
	switch err := s.db.QueryRowContext(ctx, `SELECT json FROM position`).Scan(&saved); {
	case errors.Is(err, sql.ErrNoRows):
		return nil
	case err != nil:
		return err
	case json.Unmarshal(saved, &s.position) != nil || s.position.Realm != realm:
		return fmt.Errorf("%w, since it was of another forum", errUseless)
	}
	return s.dropLog(ctx) // a kill may have come between an erasure and that
}

// checkFile notices that the index was deleted: an open file would live on unseen.
func (s *store) checkFile() error {
	if present, err := os.Stat(s.file); err != nil || !os.SameFile(present, s.opened) {
		return fmt.Errorf("%w, since it was deleted", errUseless)
	}
	return nil
}

// dropLog empties the write-ahead log, which holds pages as they were before an erasure.
func (s *store) dropLog(ctx context.Context) error {
	_, err := s.db.ExecContext(ctx, `PRAGMA wal_checkpoint(TRUNCATE)`)
	return err
}

func isDamaged(err error) bool {
	var failure *sqlite.Error
	if !errors.As(err, &failure) {
		return false
	}
	const primaryCode = 0xff
	code := failure.Code() & primaryCode
	return code == sqlite3.SQLITE_CORRUPT || code == sqlite3.SQLITE_NOTADB
}

// removeStore leaves the folder, and whatever else is in it.
func removeStore(dir string) error {
	for _, suffix := range []string{"-wal", "-shm", ""} {
		if err := os.Remove(filepath.Join(dir, storeFile+suffix)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	return nil
}
