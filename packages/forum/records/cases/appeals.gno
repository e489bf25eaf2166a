package cases

import (
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// Appealable are the rulings of the live case that the author may put to the
// court now. An appeal that no court has any more used up no right.
func (f *File) Appealable(forum *records.Forum, now uint64) (rulings []*Ruling) {
	if f.Case == nil {
		return nil
	}
	for _, r := range f.Sanctions(f.Case) {
		open := r.Hearing == Unappealed || r.Hearing == Pending
		for _, appeal := range f.InCourt(forum) {
			open = open && !records.Contains(appeal.Rulings, r.ID)
		}
		if open && now < r.Deadline {
			rulings = append(rulings, r)
		}
	}
	return rulings
}

// Deadline is when the author's right to appeal ends; 0 if it has.
func (f *File) Deadline(forum *records.Forum, now uint64) (deadline uint64) {
	for _, r := range f.Appealable(forum, now) {
		if r.Deadline > deadline {
			deadline = r.Deadline
		}
	}
	return deadline
}

// InCourt are the appeals that the court is hearing.
func (f *File) InCourt(forum *records.Forum) (appeals []*Appeal) {
	for _, appeal := range f.Appeals {
		if appeal.InCourt(forum) {
			appeals = append(appeals, appeal)
		}
	}
	return appeals
}

// Lifts reports whether an appeal that passes lifts a ruling. A hiding stands
// while any removal that it replaced would have.
func (a *Appeal) Lifts(db store.DB, r *Ruling) bool {
	return records.Contains(a.Rulings, r.ID) || (a.Overrules(r) && r.Hearing != Confirmed && a.Leaves(db, r) == nil)
}

// Overrules reports whether a ruling came after those appealed, on what the court
// is shown. The court clears that, so nobody can get round it by ruling again.
func (a *Appeal) Overrules(r *Ruling) bool {
	return r.Overruled || (r.ID > a.Rulings[len(a.Rulings)-1] && r.Revision <= a.Contested.Revision)
}

// Leaves returns the removals that a hiding replaced and the appeal would not lift.
func (a *Appeal) Leaves(db store.DB, hiding *Ruling) (rulingIDs []uint64) {
	for _, removal := range LoadRulings(db, hiding.Replaces...) {
		if !a.Lifts(db, removal) {
			rulingIDs = append(rulingIDs, removal.ID)
		}
	}
	return rulingIDs
}

// Renew dates a case that opened on a revision which the court has acquitted: from
// the oldest of its rulings that stand, as if that had opened a new case.
func (f *File) Renew() {
	if f.Case.Flagged.Revision >= f.Post.Acquitted {
		return
	}
	var first uint64
	for _, r := range f.Sanctions(f.Case) {
		decided := r.Time
		if r.Decided != 0 {
			decided = r.Decided
		}
		if first == 0 || decided < first {
			first = decided
		}
	}
	f.Case.Renewed = first
}

// Contested is the version of a withheld post that its case shows: the present
// one if the DAO is asked to clear it, or else what the latest appeal contests.
func (f *File) Contested(forum *records.Forum, thread *records.Thread) (at Snapshot, shown bool) {
	if plea := f.Plea(); plea != nil && plea.Ask == For {
		return SnapshotOf(thread, f.Post), true
	}
	for _, appeal := range f.InCourt(forum) {
		at, shown = appeal.Contested, true
	}
	return at, shown
}
