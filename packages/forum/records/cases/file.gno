package cases

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// A File is all that bears on one post.
type File struct {
	Post    *records.Post
	Case    *Case     // the live one, or nil
	Rulings []*Ruling // in force, oldest first
	Appeals []*Appeal // that have not ended, oldest first
	Motions []*Motion
}

// LoadFile gathers a post's file.
func LoadFile(db store.DB, forum *records.Forum, post *records.Post) *File {
	f := &File{Post: post, Case: LiveCase(db, post), Rulings: LoadRulings(db, post.Rulings...), Motions: Motions(db, forum, post.ID, 0)}
	if f.Case != nil {
		f.Appeals = LoadAppeals(db, f.Case.ID, f.Case.Pending...)
	}
	return f
}

// A Standing is what moderation has made of a post.
type Standing struct {
	Sanction uint64  // the heaviest in force
	Ruling   *Ruling // the highest that imposes it; nil if none does, or flags do
	Rank     uint64  // that it takes to lift every sanction
	Cleared  uint64  // the rank that cleared the post as it is now
}

// Standing is the one place that derives a post's standing.
func (f *File) Standing() (s Standing) {
	if f.Case.IsOpen() && f.Case.Concealed {
		s.Sanction = records.Hidden
	}
	for _, r := range f.Rulings {
		if r.Sanction == records.Visible {
			if r.Revision == f.Post.Revision && r.Rank > s.Cleared {
				s.Cleared = r.Rank
			}
			continue
		}
		if r.Rank > s.Rank {
			s.Rank = r.Rank
		}
		if s.Ruling == nil || r.Sanction > s.Sanction || (r.Sanction == s.Sanction && r.Rank > s.Ruling.Rank) {
			s.Sanction, s.Ruling = r.Sanction, r
		}
	}
	return s
}

// RankOf is the highest rank that imposes a sanction, or 0.
func (f *File) RankOf(sanction uint64) (rank uint64) {
	for _, r := range f.Rulings {
		if r.Sanction == sanction && r.Rank > rank {
			rank = r.Rank
		}
	}
	return rank
}

// RemovalRank is the highest rank that has removed a post, or 0. Its Rank may be
// that of a higher one which only hid it.
func RemovalRank(db store.DB, post *records.Post) uint64 {
	return (&File{Rulings: LoadRulings(db, post.Rulings...)}).RankOf(records.Removed)
}

// Sanctions are the rulings of a case that still hide or remove the post.
func (f *File) Sanctions(k *Case) (rulings []*Ruling) {
	for _, r := range f.Rulings {
		if r.Case == k.ID && r.Sanction != records.Visible {
			rulings = append(rulings, r)
		}
	}
	return rulings
}

// Status is that of one of the post's cases.
func (f *File) Status(k *Case) uint64 {
	switch {
	case k.IsOpen():
		return Open
	case len(k.Pending) > 0:
		return Appealed
	case k.Live():
		return Upheld
	case k.Verdict == Upheld && len(f.Sanctions(k)) == 0:
		return Overturned
	}
	return k.Verdict
}

// Plea returns a motion of the DAO or the court to clear the post, or nil.
func (f *File) Plea() *Motion {
	for _, motion := range f.Motions {
		if motion.Ask == For || motion.Ask == OnAppeal {
			return motion
		}
	}
	return nil
}

// Wait says why the live case cannot be settled yet, or gives "".
func (f *File) Wait(db store.DB, forum *records.Forum, now uint64) string {
	switch k := f.Case; {
	case len(f.InCourt(forum)) > 0:
		return "its appeal is pending"
	case Binding(f.Motions, now) != nil:
		return Binding(f.Motions, now).Name() + " awaits Execute or Close"
	case f.Deadline(forum, now) != 0:
		return "its ruling can still be appealed"
	case k.IsOpen() && now < k.Lapses:
		return "it has no ruling and has not lapsed"
	case f.Plea() != nil, k.IsOpen() && AwaitedVote(db, forum, k) != nil:
		return "its proposal is live"
	}
	return ""
}

// HoldsDeposits reports whether a case of a frozen forum has any left to move.
func (f *File) HoldsDeposits(k *Case) bool {
	for _, appeal := range f.Appeals {
		if appeal.Case == k.ID && appeal.Deposit != 0 {
			return true
		}
	}
	return k.Settled+k.Refunded < k.Flags
}
