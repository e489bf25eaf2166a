package upgrade

import (
	"encoding/json"

	"github.com/gnoforum/gnoforum/internal/backup/records"
)

// newestFirst is that order of a community's replies or threads.
const newestFirst = 1

// patch is a record whose other fields pass through untouched.
type patch map[string]json.RawMessage

func set[T uint64 | bool | []uint64](record patch, name string, value T) {
	record[name], _ = json.Marshal(value) // these always encode
}

// rewrite gives a record the fields that are new, or whose meaning has changed.
func (s *survey) rewrite(text string) (section, rewritten string, err error) {
	var old struct {
		Section, Address                       string
		ID                                     uint64
		Deleted                                bool
		NewestRepliesFirst, NewestThreadsFirst bool
	}
	var record patch
	if err := json.Unmarshal([]byte(text), &old); err != nil {
		return "", "", err
	}
	if err := json.Unmarshal([]byte(text), &record); err != nil {
		return "", "", err
	}
	switch old.Section {
	case "accounts":
		account := s.account(old.Address)
		set(record, "posts", account.Posts)
		set(record, "liveCases", account.LiveCases)
		set(record, "seated", account.Seated)
	case "categories":
		for name, newest := range map[string]bool{"replyOrder": old.NewestRepliesFirst, "threadOrder": old.NewestThreadsFirst} {
			if newest {
				set[uint64](record, name, newestFirst)
			}
		}
	case "threads":
		s.rewriteThread(record, s.threads[old.ID], old.Deleted)
	case "posts":
		if p := s.posts[old.ID]; p != nil && p.RulingIDs != nil {
			set(record, "rulingIds", p.RulingIDs)
			set(record, "sanction", p.Sanction)
		}
	case "cases":
		s.rewriteCase(record, s.cases[old.ID])
	}
	delete(record, "section")
	return old.Section, records.Line(old.Section, record), nil
}

func (s *survey) rewriteThread(record patch, t *thread, deleted bool) {
	set(record, "lastPostId", t.lastPost)
	set(record, "lastPostAt", t.lastPostAt)
	set(record, "score", t.score)
	if opening := s.posts[t.opening]; opening != nil && opening.lightened {
		if set(record, "sanction", opening.Sanction); !deleted {
			delete(record, "deletedAt")
			delete(record, "lifetime")
		}
	}
}

func (s *survey) rewriteCase(record patch, k *courtCase) {
	if len(k.sanctions) > 0 {
		set(record, "rulingId", k.sanctions[len(k.sanctions)-1].ID)
	} else if p := s.posts[k.PostID]; p != nil && k.Verdict == records.Live {
		set(record, "concealed", p.Sanction == records.Hidden)
	}
	if appeal := k.pending(); appeal != nil {
		set(record, "pendingAppeals", []uint64{appeal.Number})
	}
}
