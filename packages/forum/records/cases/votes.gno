package cases

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// What a vote asks of a post or a category.
const (
	Against  = iota // the DAO is to take it down, or hide a category
	For             // the DAO is to clear it, or its label
	OnAppeal        // the court is
	Aside           // the DAO is to label it, or to show a category
	Muting          // it is to mute or unmute someone in a community, which that does not bind
	Passing         // Against, listed again while the vote passes
)

// A Vote is a proposal, of the DAO or of the court, that has not been executed
// or closed. The forum keeps it so that the result binds without being told.
type Vote struct {
	Seat, Term, Proposal uint64 // the seat is records.DAO or records.Court

	Decided  uint64   // when it is, if nobody else votes; Forever if it then has no result
	Passes   bool     // that result
	Voters   []string // who have voted yes, while it is a take-down that passes
	Window   uint64   // to appeal such a take-down, at the last ballot
	Lifetime uint64   // of the posts in a thread that it removes, then too
	Case     uint64   // that awaits it
	Appeal   uint64
	Slot     uint64 // the end of its voting, if the forum opened it for flags
	Panel    uint64 // once it is being executed

	// For each subject: what is asked, a post or else a category, and the
	// revision that the voters are shown.
	Asks, Posts, Categories, Revisions []uint64
	Condemned                          []uint64 // the revision of each at the first yes, if there has been one
	Lightens                           []uint64 // posts that it would hide, and that were removed when it opened
	Rulings                            uint64   // how many the forum had when it opened
	Messages                           uint64   // how many named a subject

	// For each standing ballot whose voter was not shown the source of some repost:
	// who cast it, 1 if it is a yes, and a bit for each such subject.
	Blind             []string
	BlindYes, BlindTo []uint64
}

func (v *Vote) Layout() (table int, key, fields []any) {
	return tables.Vote, []any{"seat", &v.Seat, "term", &v.Term, "proposal", &v.Proposal}, []any{
		"decided", &v.Decided, "passes", &v.Passes, "case", &v.Case, "appeal", &v.Appeal, "slot", &v.Slot, "panel", &v.Panel,
		"asks", &v.Asks, "posts", &v.Posts, "categories", &v.Categories, "revisions", &v.Revisions, "rulings", &v.Rulings,
		"voters", &v.Voters, "window", &v.Window, "lifetime", &v.Lifetime, "condemned", &v.Condemned,
		"messages", &v.Messages, "lightens", &v.Lightens, "blind", &v.Blind, "blindYes", &v.BlindYes, "blindTo", &v.BlindTo,
	}
}

// LoadVote returns a vote of a seat's present holder, and whether it is stored.
func LoadVote(db store.DB, forum *records.Forum, seat, proposalID uint64) (*Vote, bool) {
	vote := &Vote{Seat: seat, Term: forum.DAOTerm, Proposal: proposalID}
	if seat == records.Court {
		vote.Term = forum.CourtTerm
	}
	return vote, db.Load(vote)
}

// AwaitedVote returns the DAO's vote that a case awaits, or nil.
func AwaitedVote(db store.DB, forum *records.Forum, k *Case) *Vote {
	if k.Proposal == 0 || forum.Frozen {
		return nil
	}
	if vote, stored := LoadVote(db, forum, records.DAO, k.Proposal-1); stored && vote.Case == k.ID {
		return vote
	}
	return nil
}

// Revision is that of a post when the vote opened. The vote can clear no other.
func (v *Vote) Revision(post *records.Post) uint64 {
	return v.revisionIn(v.Revisions, post)
}

// Condemns is the revision of a post that a take-down rules on: the oldest that
// any of those who voted for it was shown.
func (v *Vote) Condemns(post *records.Post) uint64 {
	if v.Condemned == nil {
		return v.Revision(post)
	}
	return v.revisionIn(v.Condemned, post)
}

// Forestalled reports whether the court has cleared the revision that a take-down rules on.
func (v *Vote) Forestalled(post *records.Post) bool {
	return v.Condemns(post) < post.Acquitted
}

func (v *Vote) revisionIn(revisions []uint64, post *records.Post) uint64 {
	for i, revision := range revisions {
		if v.Posts[i] == post.ID {
			return revision
		}
	}
	return post.Revision
}

// A Motion finds a vote by its subject. However many a subject has, the first
// of each kind is the one that is decided soonest.
type Motion struct {
	Post, Category, Ask, Term, Decided, Proposal uint64
}

func (m *Motion) Layout() (table int, key, fields []any) {
	return tables.Motion, []any{"post", &m.Post, "category", &m.Category, "ask", &m.Ask, "term", &m.Term, "decided", &m.Decided, "proposal", &m.Proposal}, nil
}

// Motion is that of the vote's subject at an index.
func (v *Vote) Motion(i int) *Motion {
	return &Motion{v.Posts[i], v.Categories[i], v.Asks[i], v.Term, v.Decided, v.Proposal}
}

// Name is the vote as refusals and pages write it.
func (m *Motion) Name() string {
	if m.Ask == OnAppeal {
		return "proposal " + ui.Number(m.Proposal) + " of the court"
	}
	return "proposal " + ui.Number(m.Proposal) + " of the DAO"
}

// Motions returns the first motion of each kind on a post, or else a category.
func Motions(db store.DB, forum *records.Forum, postID, categoryID uint64) (motions []*Motion) {
	if forum.Frozen || len(store.Match(db, &Motion{Post: postID, Category: categoryID}, 2, 1)) == 0 {
		return nil
	}
	for ask, term := range []uint64{forum.DAOTerm, forum.DAOTerm, forum.CourtTerm, forum.DAOTerm} {
		if motion := firstMotion(db, &Motion{Post: postID, Category: categoryID, Ask: uint64(ask), Term: term}); motion != nil {
			motions = append(motions, motion)
		}
	}
	return motions
}

// firstMotion returns the first with a probe's subject, ask and term, or nil.
func firstMotion(db store.DB, probe *Motion) (first *Motion) {
	for _, row := range store.Match(db, probe, 4, 1) {
		first = &Motion{}
		store.Decode(row, first)
	}
	return first
}

// Listing finds a vote of the court among all of them, whatever its post.
func (v *Vote) Listing() *Motion {
	return &Motion{Ask: OnAppeal, Term: v.Term, Decided: v.Decided, Proposal: v.Proposal}
}

// DecidedAppeal returns an appeal that awaits Execute or Close, or nil.
func DecidedAppeal(db store.DB, forum *records.Forum, now uint64) *Motion {
	return Binding(Motions(db, forum, 0, 0), now)
}

// TakeDowns are those of a post that have passed and await Execute.
func TakeDowns(db store.DB, forum *records.Forum, postID, now uint64) (passed []*Vote) {
	for _, row := range store.Match(db, &Motion{Post: postID, Ask: Passing, Term: forum.DAOTerm}, 4, limits.PassedTakeDowns) {
		motion := &Motion{}
		if store.Decode(row, motion); motion.Decided <= now {
			vote, _ := LoadVote(db, forum, records.DAO, motion.Proposal)
			passed = append(passed, vote)
		}
	}
	return passed
}

// Covering returns a passed vote, not yet executed, that hides a place or takes
// down a thread there; or nil. The thread may be nil.
func Covering(db store.DB, forum *records.Forum, place *records.Place, thread *records.Thread, now uint64) *Motion {
	var probes []*Motion
	if thread != nil {
		probes = append(probes, &Motion{Post: thread.FirstPost})
	}
	for _, category := range place.Chain {
		probes = append(probes, &Motion{Category: category.ID})
	}
	for _, probe := range probes {
		probe.Ask, probe.Term = Passing, forum.DAOTerm
		if motion := firstMotion(db, probe); motion != nil && motion.Decided <= now {
			return motion
		}
	}
	return nil
}

// Binding returns a motion whose vote is decided, or nil.
func Binding(motions []*Motion, now uint64) *Motion {
	for _, motion := range motions {
		if motion.Decided <= now {
			return motion
		}
	}
	return nil
}
