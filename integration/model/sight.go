package model

import "strings"

// reader is what a request is entitled to beyond the ordinary.
type reader struct {
	show     bool // it asks for hidden text
	evidence int  // the case whose page it is
	thread   int  // the one whose address it is, or that of one of its posts
	listing  bool // it is a list, a feed or a search, and does not ask for NSFW
}

// readable is every piece of text that a reader may be given.
func (f *forum) readable(r reader) map[string]bool {
	texts := map[string]bool{}
	for _, in := range f.categories {
		if !in.deleted && f.hiddenBy(in) == none && (!r.listing || !f.nsfwCommunity(in)) {
			texts[in.title], texts[in.description] = true, true
		}
	}
	for _, p := range f.posts {
		if !f.mayRead(r, p) {
			continue
		}
		pieces := [][]string{p.texts}
		if t := f.threadOf(p); f.opens(p) {
			pieces = append(pieces, t.titles, t.poll)
		}
		for _, file := range p.attachments {
			texts[file.name] = !file.deleted
		}
		for _, piece := range pieces {
			for _, text := range piece {
				word, _, _ := strings.Cut(text, ",") // mentions follow it
				texts[word] = true
			}
		}
	}
	return texts
}

func (f *forum) mayRead(r reader, p *post) bool {
	if p.erased {
		return false
	}
	if r.evidence != 0 && r.evidence == p.lastCase && f.liveCase(p) != nil && f.pleadedFor(p) {
		return true
	}
	opening, in := f.opening(f.threadOf(p)), f.placeOf(p)
	if r.listing && (p.nsfw || opening.nsfw || f.nsfwCommunity(in)) {
		return false
	}
	shown := func(s status) bool { return s == visible || s == hidden && r.show }
	// What a higher rank cleared stays readable at its own address, and so on request does what is under a vote.
	outranks := func(by rank) bool {
		return r.thread == p.thread && (p.clearedBy > by || r.show && len(f.votesOn(p)) > 0)
	}
	return shown(p.status()) &&
		(shown(opening.takenDown()) || outranks(opening.takenBy()) || r.show && outranks(opening.takenToBy(removed))) &&
		(f.hiddenBy(in) == none || outranks(f.hiddenBy(in)))
}

func (f *forum) nsfwCommunity(in *category) bool { return f.communityOf(in).labelledBy != none }
