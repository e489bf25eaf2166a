package model

import "slices"

type status int

const (
	visible status = iota
	hidden
	removed
	deleted
)

func (s status) String() string { return [...]string{"visible", "hidden", "removed", "deleted"}[s] }

// ruling hides or removes a post for as long as the post lists it.
type ruling struct {
	id, dispute int
	revision    int
	to          status
	by          rank
	rulers      []account // who answer for it: its maker, or the DAO's members who voted yes
	since       int64     // from when their stakes answer for it
	swept       bool
	replaces    []ruling // the removals that it lightened
	overruled   bool     // by an appeal, but for those
	decidedAt   int64
	appealUntil int64
	hearing     string // "" until it is appealed; then inCourt, and then how the vote ended
}

// takenDown is what moderation has made of a post, whatever its author did.
func (p *post) takenDown() (heaviest status) {
	if p.hiddenByFlags {
		return hidden
	}
	for _, r := range p.rulings {
		heaviest = max(heaviest, r.to)
	}
	return heaviest
}

func (p *post) status() status {
	if p.deleted {
		return deleted
	}
	return p.takenDown()
}

func (p *post) moderated() bool { return p.status() == hidden || p.status() == removed }

// takenBy is the rank that it takes to restore a post.
func (p *post) takenBy() rank { return highest(p.rulings) }

func (p *post) takenToBy(to status) rank {
	return highest(filter(p.rulings, func(r ruling) bool { return r.to == to }))
}

func highest(rulings []ruling) (by rank) {
	for _, r := range rulings {
		by = max(by, r.by)
	}
	return by
}

func (p *post) lift(lifted func(ruling) bool) {
	p.rulings = slices.DeleteFunc(slices.Clone(p.rulings), lifted)
}

// sight is how much of a post, as it is now, its judge saw.
type sight int

const (
	stale    sight = iota
	ownWords       // a repost without its source
	whole
)

func (s sight) onlyIf(current bool) sight {
	if current {
		return s
	}
	return stale
}

// clear protects from lower ranks what a judge saw of a post, and leaves no more of it.
func (p *post) clear(seen sight, by rank) {
	if seen != stale && by > p.clearedBy {
		p.clearedBy = by
		p.showAs(seen, by)
	}
}

// showAs leaves a repost as its highest judge saw it.
func (p *post) showAs(seen sight, by rank) {
	if by >= max(p.detachedBy, p.clearedBy) && (p.nsfw || by >= p.labelledBy) {
		if p.detachedBy = none; seen == ownWords {
			p.detachedBy = by
		}
	}
}

// pin stops a repost from following its source's edits.
func (f *forum) pin(p *post) {
	if source := f.threadOf(p).repostOf; source != 0 && f.opens(p) && p.pinned.titles == 0 {
		p.pinned = pin{len(f.thread(source).titles), len(f.opening(f.thread(source)).texts)}
	}
}

func (f *forum) lacksSource(p *post) bool {
	source := f.threadOf(p).repostOf
	return source != 0 && f.opens(p) && !f.mayRead(reader{listing: true}, f.opening(f.thread(source)))
}

func (f *forum) staffSee(p *post) sight {
	if f.lacksSource(p) || p.detachedBy != none && p.lastCase == 0 {
		return ownWords
	}
	return whole
}

func (f *forum) erase(p *post) {
	p.erased, p.statements = true, nil
	if f.opens(p) {
		f.threadOf(p).tags = nil
	}
}

// follow brings a post's thread and case into step with its rulings.
func (f *forum) follow(p *post) {
	f.redate(p)
	t := f.threadOf(p)
	if p.status() != visible && t.answer == p.id {
		t.answer = 0
	}
	if !f.opens(p) {
		return
	}
	if p.status() != visible {
		f.unpin(t)
	}
	if p.status() < removed {
		t.deletedAt, t.lifetime = 0, 0
	} else if t.wasRemoved && p.takenDown() != removed {
		t.deletedAt = 0
	}
	if t.wasRemoved = p.takenDown() == removed; p.status() >= removed && t.deletedAt == 0 {
		t.deletedAt, t.lifetime = f.now, max(t.lifetime, f.settings["post_lifetime"])
	}
}
