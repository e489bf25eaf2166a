package laws

import (
	"encoding/json"
	"regexp"
	"slices"
	"strings"

	"github.com/gnoforum/gnoforum/integration/simulator"
)

// id is a number of the JSON as a call takes it, and "" for null.
type id = json.Number

type helpPage struct {
	Lead, Deputy, DAO, Court string
	Frozen                   bool
	Settings                 map[string]string
}

type statistics struct{ Categories, Threads, Posts, Cases, Treasury int64 }

type post struct {
	ThreadID, CategoryID, CaseID                        id
	Author, Text, ThreadTitle, Status, Withheld, Reason string
	Opening, Erased, NSFW                               bool
	Deposit                                             int64
	Attachments                                         []struct {
		Index     id
		URL, Name string
		Archived  bool
	}
}

func (p post) readable() bool  { return p.Text != "" }
func (p post) takenDown() bool { return p.Status == "hidden" || p.Status == "removed" }

type thread struct {
	FirstPostID id
	Author      string
	Deposit     int64
	Poll        struct {
		Question string
		Options  []string
	}
}

type moderationCase struct {
	ID, PostID, ProposalID, AppealID id
	Author, Status                   string
	Live, Settled, Due               bool
	OpenedAt, RuledAt, AppealUntil   int64
	FlagList                         []struct{ Reason string }
}

type account struct{ Credit, Stake, StakeMaturesAt int64 }

type member struct {
	Address, Role string
	CategoryIDs   []id
	Permissions   []string
}

type logEntry struct {
	ID                  id
	Rank, Event, Reason string
	Details             map[string]string
}

type proposal struct {
	ID, Module, CaseID                    id
	Status                                string
	Void, Automatic, CanExecute, CanClose bool
	VotingEnds, Ended                     int64
	Votes                                 struct{ Yes, No, Abstain int }
}

// listing is a page of any of the lists.
type listing struct {
	Pages     int
	Entries   []logEntry
	Cases     []moderationCase
	Proposals []proposal
	Members   []member
}

func (w *world) ask(realm, function, argument string) string {
	query := simulator.Query{Realm: realm, Function: function, Argument: argument}
	if _, known := w.answers[query]; !known {
		w.tally.reads++
		answers, err := w.chain.Read(query)
		w.expect(err == nil, "a page fails", "%v: %.600v", query, err)
		w.answers[query] = answers[0]
	}
	return w.answers[query]
}

func decode[T any](w *world, answer string) (value T) {
	err := json.Unmarshal([]byte(answer), &value)
	w.expect(err == nil, "the JSON has another shape", "%v in %s", err, answer)
	return value
}

func read[T any](w *world, realm, path string) T { return decode[T](w, w.ask(realm, "JSON", path)) }

func (w *world) help() helpPage             { return read[helpPage](w, w.forum, "help") }
func (w *world) stats() statistics          { return read[statistics](w, w.forum, "stats") }
func (w *world) post(postID string) post    { return read[post](w, w.forum, "post/"+postID) }
func (w *world) account(who person) account { return read[account](w, w.forum, "user/"+who.String()) }
func (w *world) caseAt(caseID id) moderationCase {
	return read[moderationCase](w, w.forum, "case/"+string(caseID))
}

// focusCase is the latest case of the focus, or the zero value.
func (w *world) focusCase() moderationCase {
	if caseID := w.post(w.focus).CaseID; caseID != "" {
		return w.caseAt(caseID)
	}
	return moderationCase{}
}

// pagesOf gives the path of each page of a list.
func (w *world) pagesOf(realm, path string) []string {
	paths := []string{path}
	for page := 2; page <= read[struct{ Pages int }](w, realm, path).Pages && !strings.Contains(path, "?"); page++ {
		paths = append(paths, path+"?page="+text(page))
	}
	return paths
}

func (w *world) list(realm, path string) (all listing) {
	for _, page := range w.pagesOf(realm, path) {
		l := read[listing](w, realm, page)
		all.Entries, all.Cases = append(all.Entries, l.Entries...), append(all.Cases, l.Cases...)
		all.Proposals, all.Members = append(all.Proposals, l.Proposals...), append(all.Members, l.Members...)
	}
	return all
}

var anyWord = regexp.MustCompile(`(text|title|poll|file|remark|plea|reason|decree|flag|place|slug|abroad|motion)\d+x`)

// wordsIn gives the words in a text, sorted, each once.
func wordsIn(texts ...string) []string {
	words := anyWord.FindAllString(strings.Join(texts, " "), -1)
	slices.Sort(words)
	return slices.Compact(words)
}

func kindOf(word string) string { return strings.TrimRight(word[:len(word)-1], "0123456789") }

// content is what a reader gets of the focus at its own address: text, title, poll and attachments.
func (w *world) content() []string {
	p := w.post(w.focus)
	texts := []string{p.Text}
	for _, attachment := range p.Attachments {
		if !attachment.Archived {
			texts = append(texts, attachment.URL, attachment.Name)
		}
	}
	if p.Opening {
		poll := read[thread](w, w.forum, "thread/"+w.thread+"?nsfw=1").Poll
		texts = slices.Concat(texts, poll.Options, []string{poll.Question, p.ThreadTitle})
	}
	return wordsIn(texts...)
}

// unrevised is whether the focus is as it was when its latest case opened.
func (w *world) unrevised() bool { return w.revisedAt < w.focusCase().OpenedAt }
