package index

import (
	"context"
	"database/sql"
	"encoding/json"
	"errors"
	"fmt"
)

// record has the fields that the index reads, of the four sections of the export that it reads.
type record struct {
	ID, ParentID, CommunityID, CategoryID, ThreadID, FirstPostID, PostID int64
	Number, Edits, Sanction, HiddenRank, NSFWRank                        int64
	Author, Title, Text                                                  string
	NSFW, Deleted, Erased                                                bool
}

// span is a stretch of one section. Most of its records have not changed.
type span struct {
	Section string
	Records []json.RawMessage
}

var sections = map[string]func(*batch, record) error{
	"categories": (*batch).category,
	"threads":    (*batch).thread,
	"posts":      (*batch).post,
	"versions":   (*batch).version,
}

// apply stores spans and the position after them, or nothing.
func (s *store) apply(ctx context.Context, spans []span, after position) error {
	tx, err := s.db.BeginTx(ctx, nil)
	if err != nil {
		return err
	}
	defer tx.Rollback() //nolint:errcheck // it does nothing after Commit
	b := &batch{ctx: ctx, tx: tx}
	for _, span := range spans {
		if err := b.span(span); err != nil {
			return err
		}
	}
	saved, err := json.Marshal(after)
	if err != nil {
		return err
	}
	if _, err := tx.ExecContext(ctx, `REPLACE INTO position VALUES (1, ?)`, string(saved)); err != nil {
		return err
	}
	if err := tx.Commit(); err != nil {
		return err
	}
	if s.position = after; b.overwrote {
		return s.dropLog(ctx)
	}
	return nil
}

type batch struct {
	ctx       context.Context
	tx        *sql.Tx
	overwrote bool // some words have gone
}

func (b *batch) span(s span) error {
	store, wanted := sections[s.Section]
	if !wanted {
		return nil
	}
	for _, encoded := range s.Records {
		var r record
		if err := json.Unmarshal(encoded, &r); err != nil {
			return fmt.Errorf("a record of %s: %w", s.Section, err)
		}
		if err := store(b, r); err != nil {
			return err
		}
	}
	return nil
}

func (b *batch) category(r record) error {
	_, err := b.tx.ExecContext(b.ctx, `REPLACE INTO categories VALUES (?, ?, ?, ?)`, r.ID, r.ParentID, r.HiddenRank != 0 || r.Deleted, r.NSFWRank != 0)
	return err
}

func (b *batch) thread(r record) error {
	if _, err := b.tx.ExecContext(b.ctx, `REPLACE INTO threads VALUES (?, ?, ?, ?, ?)`, r.ID, r.CategoryID, r.CommunityID, r.Sanction == 0, r.NSFW); err != nil {
		return err
	}
	title := words(r.Title)
	before, known, err := b.lookUp(`SELECT words FROM titles WHERE post = ?`, r.FirstPostID)
	if err != nil || known && before == title {
		return err
	}
	b.overwrote = b.overwrote || known
	if _, err := b.tx.ExecContext(b.ctx, `REPLACE INTO titles VALUES (?, ?)`, r.FirstPostID, title); err != nil {
		return err
	}
	_, err = b.tx.ExecContext(b.ctx, `UPDATE words SET title = ? WHERE rowid = ?`, title, r.FirstPostID)
	return err
}

func (b *batch) post(r record) error {
	version := r.Edits + 1
	if r.Erased {
		version = 0
	}
	_, err := b.tx.ExecContext(b.ctx, `REPLACE INTO posts VALUES (?, ?, ?, ?, ?, ?)`, r.ID, r.ThreadID, r.Author, version, r.Sanction == 0 && !r.Deleted && !r.Erased, r.NSFW)
	if err != nil || r.Text == "" && !r.Erased { // a long text follows, among the versions
		return err
	}
	return b.setText(r.ID, r.Text)
}

func (b *batch) version(r record) error {
	present, _, err := b.lookUp(`SELECT version FROM posts WHERE id = ?`, r.PostID)
	if err != nil || present != fmt.Sprint(r.Number) {
		return err
	}
	return b.setText(r.PostID, r.Text)
}

func (b *batch) setText(postID int64, text string) error {
	body := words(text)
	before, known, err := b.lookUp(`SELECT body FROM words WHERE rowid = ?`, postID)
	switch {
	case err != nil || known && before == body:
	case known:
		b.overwrote = true
		_, err = b.tx.ExecContext(b.ctx, `UPDATE words SET body = ? WHERE rowid = ?`, body, postID)
	default:
		_, err = b.tx.ExecContext(b.ctx, `INSERT INTO words (rowid, title, body, author)
			VALUES (?1, (SELECT words FROM titles WHERE post = ?1), ?2, (SELECT '@' || author FROM posts WHERE id = ?1))`, postID, body)
	}
	return err
}

func (b *batch) lookUp(query string, id int64) (value string, found bool, err error) {
	err = b.tx.QueryRowContext(b.ctx, query, id).Scan(&value)
	if errors.Is(err, sql.ErrNoRows) {
		return "", false, nil
	}
	return value, err == nil, err
}
