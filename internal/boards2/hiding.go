package boards2

import "github.com/gnoforum/gnoforum/internal/backup/records"

// hide tells of a post that flags hid as a case that a moderator's ruling has
// settled, which any moderator can undo. boards2 keeps neither the time nor the
// order of flags, so the ruling bears the post's last change and its first flagger by address.
func (f *forum) hide(o origin, thread *records.Thread, post *records.Post) {
	when := max(o.createdAt, o.updatedAt)
	k := records.Case{
		ID: nextID(f.cases), PostID: post.ID, CommunityID: thread.CommunityID, Author: post.Author, OpenedAt: when, LapsesAt: when,
		Version: 1, Rulings: 1, RulingID: nextID(f.rulings), Verdict: records.Upheld,
	}
	entry := records.Entry{
		ID: nextID(f.log), Time: when, Actor: o.community.Owner, Rank: records.Moderator, Event: "PostModerated", Reason: "Hidden in boards2",
		CommunityID: thread.CommunityID, CategoryID: thread.CategoryID, ThreadID: thread.ID, PostID: post.ID, CaseID: k.ID,
	}
	if o.isThread() {
		k.TitleVersion, entry.Event, thread.Sanction = 1, "ThreadModerated", records.Hidden
	}
	for _, flag := range o.flags {
		reason := asReason(flag.reason)
		if reason != flag.reason {
			f.notef("%s: the reason that %s gave is now one line of at most %d characters.", o, flag.user, maxReason)
		}
		if k.Flags++; k.Flags == 1 {
			entry.Actor, entry.Reason = flag.user, reason
		}
		f.flags = append(f.flags, records.Flag{CaseID: k.ID, Number: k.Flags, Flagger: flag.user, Time: when, Weight: 1, Reason: reason})
	}
	k.Score, k.SettledFlags = k.Flags, k.Flags

	f.cases, f.log = append(f.cases, k), append(f.log, entry)
	f.rulers = append(f.rulers, records.Ruler{CaseID: k.ID, Account: entry.Actor, Rulings: []uint64{1}})
	f.rulings = append(f.rulings, records.Ruling{
		ID: k.RulingID, PostID: post.ID, CaseID: k.ID, Sanction: records.Hidden, Rank: entry.Rank, Time: when, By: entry.Actor, LogID: entry.ID,
	})
	post.CaseID, post.RulingIDs, post.Sanction, post.SanctionRank = k.ID, []uint64{k.RulingID}, records.Hidden, entry.Rank
	thread.ModeratedPosts++
	actor := f.account(entry.Actor)
	actor.Actions, actor.LastActionAt = actor.Actions+1, max(actor.LastActionAt, when)
}
