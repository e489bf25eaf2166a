package upgrade

import (
	"encoding/json"
	"slices"

	"github.com/gnoforum/gnoforum/internal/backup/records"
	"github.com/gnoforum/gnoforum/internal/textfile"
)

// thumbDown is the place of the one reaction that lowers a score.
const thumbDown = 7

// survey is what the new fields and sections are made from.
type survey struct {
	forum    string // its address
	accounts map[string]*account
	threads  map[uint64]*thread
	posts    map[uint64]*post // only those that moderation has touched
	cases    map[uint64]*courtCase
	story    []entry // the log's turns of moderation
	latest   uint64  // of all the times at which something was done

	rulings []*records.Ruling // by id, from 1
	panels  []records.Panel
}

type account struct {
	records.Account
	listed bool // the file has a record of it
}

type thread struct {
	opening              uint64
	lastPost, lastPostAt uint64
	score                uint64
}

type post struct {
	records.Post
	line      int
	inForce   []*records.Ruling
	lightened bool // its sanction is not that of format 1
}

type courtCase struct {
	records.Case
	AppealUntil, AppealWindow                               uint64
	AppealedVersion, AppealedTitleVersion, AppealedRevision uint64

	line      int
	answering []records.Ruler // format 1's rulers
	sanctions []*records.Ruling
	appeals   []*records.Appeal
	rulers    []records.Ruler
}

type share struct{ Accounts []string }

type entry struct {
	records.Entry
	line int
}

func newSurvey(forum string) *survey {
	return &survey{forum: forum, accounts: map[string]*account{}, threads: map[uint64]*thread{}, posts: map[uint64]*post{}, cases: map[uint64]*courtCase{}}
}

func (s *survey) account(address string) *account {
	if s.accounts[address] == nil {
		s.accounts[address] = &account{Account: records.Account{Address: address}}
	}
	return s.accounts[address]
}

func (s *survey) note(line textfile.Line) error {
	var head struct{ Section string }
	if err := json.Unmarshal([]byte(line.Text), &head); err != nil {
		return err
	}
	switch head.Section {
	case "accounts":
		return with(line.Text, func(a records.Account) { s.account(a.Address).listed = true })
	case "shares":
		return with(line.Text, s.noteShare)
	case "threads":
		return with(line.Text, func(t records.Thread) { s.threads[t.ID] = &thread{opening: t.FirstPostID} })
	case "posts":
		return with(line.Text, func(p records.Post) { s.notePost(p, line.Number) })
	case "cases":
		return with(line.Text, func(k courtCase) { k.line, s.cases[k.ID] = line.Number, &k })
	case "rulers":
		return with(line.Text, func(r records.Ruler) {
			if k := s.cases[r.CaseID]; k != nil {
				k.answering = append(k.answering, r)
			}
		})
	case "log":
		return with(line.Text, func(e records.Entry) { s.noteEntry(e, line.Number) })
	}
	return nil
}

func with[T records.Account | share | records.Thread | records.Post | courtCase | records.Ruler | records.Entry](text string, use func(T)) error {
	var record T
	err := json.Unmarshal([]byte(text), &record)
	if err == nil {
		use(record)
	}
	return err
}

// The old forum could never withdraw its share of a tip.
func (s *survey) noteShare(given share) {
	if slices.Contains(given.Accounts, s.forum) {
		s.account(s.forum).Seated = true
	}
}

// Format 1 counted every post, and let any reply be a thread's last.
func (s *survey) notePost(p records.Post, line int) {
	s.latest = max(s.latest, p.CreatedAt, p.EditedAt)
	visible := p.Sanction == records.Visible && !p.Deleted
	if visible {
		s.account(p.Author).Posts++
	}
	if t := s.threads[p.ThreadID]; t != nil {
		if p.ID == t.opening {
			t.score = score(p.Reactions)
		}
		if (visible || p.ID == t.opening) && p.ID > t.lastPost {
			t.lastPost, t.lastPostAt = p.ID, p.CreatedAt
		}
	}
	if p.CaseID != 0 || p.ClearedRank != 0 {
		p.Text = ""
		s.posts[p.ID] = &post{Post: p, line: line}
	}
}

func score(reactions []uint64) uint64 {
	var up, down uint64
	for kind, count := range reactions {
		if kind == thumbDown {
			down += count
		} else {
			up += count
		}
	}
	return up - min(up, down)
}

func (s *survey) noteEntry(e records.Entry, line int) {
	s.latest = max(s.latest, e.Time)
	if e.Rank >= records.DAO && e.Actor != "" {
		s.account(e.Actor).Seated = true
	}
	if e.Event == "SeatSet" && e.Account != "" {
		s.account(e.Account).Seated = true
	}
	if turns[e.Event] != nil {
		e.Reason = ""
		s.story = append(s.story, entry{e, line})
	}
}
