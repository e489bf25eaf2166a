package model

import "slices"

// item is something that concerns an account or, for a request to join, a
// community's moderators.
type item struct {
	kind      string
	to, actor account
	post      int
	community int
	at        int64
}

// tell puts an item about a post in an inbox.
func (c *call) tell(who account, kind string, p *post) {
	c.items = plus(c.items, item{kind: kind, to: who, actor: c.by, post: p.id})
}

// inbox is newest first. It leaves out an account's own acts.
func (f *forum) inbox(who account) []item {
	return filter(reversed(f.items), func(i item) bool { return i.actor != who && f.concerns(i, who) })
}

func (f *forum) concerns(i item, who account) bool {
	switch {
	case i.to == nobody:
		in := f.categories[i.community-1]
		waiting := slices.ContainsFunc(in.requests, func(r request) bool { return r.by == i.actor && r.at == i.at })
		return waiting && !in.deleted && in.hiddenBy == none && f.member(in.id, who).role >= moderator
	case i.to == who && slices.Contains([]string{"reply", "mention", "accepted"}, i.kind):
		return f.mayRead(reader{}, f.post(i.post))
	}
	return i.to == who
}
