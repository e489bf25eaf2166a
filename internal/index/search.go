package index

import (
	"context"
	"encoding/json"
	"fmt"
	"math"
)

const (
	// The realm takes 20 ids, but finding their snippets is most of a search's time.
	pageSize = 10

	// Matches are ranked this many at a time, the newest lot first, so that a
	// word that is in every post costs little more than any other.
	lot = 500
)

// The conditions after the match only keep pages full. What a reader may see is for the realm to decide.
const matches = `
WITH RECURSIVE unlisted (id) AS (
  SELECT id FROM categories WHERE hidden
  UNION SELECT id FROM categories WHERE nsfw AND NOT ?3
  UNION SELECT categories.id FROM unlisted JOIN categories ON categories.parent = unlisted.id
)
SELECT words.rowid
FROM words CROSS JOIN posts ON posts.id = words.rowid CROSS JOIN threads ON threads.id = posts.thread
WHERE words MATCH ?1 AND words.rowid <= ?2
  AND posts.listed AND threads.listed AND (?4 = 0 OR threads.community = ?4)
  AND (?3 OR NOT (posts.nsfw OR threads.nsfw)) AND threads.category NOT IN unlisted
ORDER BY words.rowid DESC LIMIT ?5`

// bm25 first counts a term's matches in the whole index, which is slow for a phrase
// of common words. So a lot is ranked apart, by the words alone.
const ranking = `
SELECT rowid FROM words
WHERE words MATCH ?1 AND rowid BETWEEN ?2 AND ?3 AND +rowid IN (SELECT value FROM json_each(?4))
ORDER BY bm25(words, 4.0, 1.0, 0.0), rowid DESC`

// Search is what a reader asks for.
type Search struct {
	Words       string // as typed; see HasWords
	Author      string // an address, or "" for anyone
	CommunityID int64  // 0 for any
	NSFW        bool
	After       string // the Next of the page before; anything else gives the first page
}

// Results are one page of a search, the best first.
type Results struct {
	PostIDs []int64
	Next    string // "" on the last page
}

func (s *store) search(ctx context.Context, search Search) (Results, error) {
	// A page is given by the newest post of its lot, and how many of that lot came before.
	const token = "%d-%d"
	var newest int64
	var skip int
	if _, err := fmt.Sscanf(search.After, token, &newest, &skip); err != nil || skip < 0 {
		newest, skip = math.MaxInt64, 0
	}
	found, err := s.matches(ctx, search, newest)
	if err != nil || skip >= min(len(found), lot) {
		return Results{}, err
	}

	var results Results
	if newest = found[0]; len(found) > lot {
		results.Next, found = fmt.Sprintf(token, found[lot], 0), found[:lot]
	}
	list, err := json.Marshal(found)
	if err != nil {
		return Results{}, err
	}
	if found, err = s.ids(ctx, ranking, looseExpression(search.Words), found[len(found)-1], newest, string(list)); err != nil {
		return Results{}, err
	}
	if results.PostIDs = found[min(skip, len(found)):]; len(results.PostIDs) > pageSize {
		results.Next, results.PostIDs = fmt.Sprintf(token, newest, skip+pageSize), results.PostIDs[:pageSize]
	}
	return results, nil
}

// matches returns a lot and the match after it, the newest first.
func (s *store) matches(ctx context.Context, search Search, newest int64) ([]int64, error) {
	sought := expression(search.Words)
	if search.Author != "" {
		sought += ` "@` + words(search.Author) + `"`
	}
	return s.ids(ctx, matches, sought, newest, search.NSFW, search.CommunityID, lot+1)
}

func (s *store) ids(ctx context.Context, query string, args ...any) (found []int64, err error) {
	rows, err := s.db.QueryContext(ctx, query, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	for rows.Next() {
		var id int64
		if err := rows.Scan(&id); err != nil {
			return nil, err
		}
		found = append(found, id)
	}
	return found, rows.Err()
}
