package forum

import (
	"encoding/json"
	"fmt"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// Stats are the highest ids given so far.
type Stats struct {
	Posts, Threads, Cases, Categories uint64
}

// Post is a post as a reader sees it who asks for everything.
type Post struct {
	Text         string
	Status       string
	NSFW         bool
	Versions     int
	LabelCleared bool // a moderator took the label off this version
	Erased       bool
	Opening      bool
	ThreadTitle  string
}

// Case is how far a moderation case has come.
type Case struct {
	Settled bool
	Due     bool // Settle would work now
}

// Stats reads the forum's totals.
func (f Forum) Stats() (Stats, error) { return view[Stats](f.Client, f.Path, "stats") }

// Post reads a post, even a hidden or labelled one.
func (f Forum) Post(id uint64) (Post, error) {
	return view[Post](f.Client, f.Path, fmt.Sprintf("post/%d?nsfw=1&show=1", id))
}

// Case reads a case.
func (f Forum) Case(id uint64) (Case, error) {
	return view[Case](f.Client, f.Path, fmt.Sprintf("case/%d", id))
}

// view reads a page of a realm's JSON. A page that is an error decodes into
// zero values, which would pass for facts.
func view[T Stats | Post | Case | Proposal | daoHome](client *chain.Client, realm, path string) (T, error) {
	var value T
	var page json.RawMessage
	if err := client.JSON(realm, path, &page); err != nil {
		return value, err
	}
	var failure struct{ Error string }
	if err := json.Unmarshal(page, &failure); err == nil && failure.Error != "" {
		return value, &chain.Refusal{Message: failure.Error}
	}
	err := json.Unmarshal(page, &value)
	return value, err
}
