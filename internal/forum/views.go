package forum

import "fmt"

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
func (f Forum) Stats() (Stats, error) { return Read[Stats](f.Client, f.Path, "stats") }

// Frozen reports whether the forum is read-only for good.
func (f Forum) Frozen() (bool, error) {
	help, err := Read[struct{ Frozen bool }](f.Client, f.Path, "help")
	return help.Frozen, err
}

// Post reads a post, even a hidden or labelled one.
func (f Forum) Post(id uint64) (Post, error) {
	return Read[Post](f.Client, f.Path, fmt.Sprintf("post/%d?nsfw=1&show=1", id))
}

// Case reads a case.
func (f Forum) Case(id uint64) (Case, error) {
	return Read[Case](f.Client, f.Path, fmt.Sprintf("case/%d", id))
}
