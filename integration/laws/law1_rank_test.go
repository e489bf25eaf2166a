package laws

import (
	"slices"
	"strings"
)

// The higher rank prevails. No calls by a lower rank, in any order, take out of
// sight what a higher one cleared, or bring back what it took down. A lighter
// ruling from a higher rank replaces a heavier one from below.
var higherRankPrevails = law{
	name: "1 the higher rank prevails", histories: 8,
	premises: []string{"cleared by staff", "cleared by a vote", "taken down", "a removal made lighter", "another order", "a slug taken down"},
	property: func(w *world, turn int) {
		w.wander(12)
		if w.clearTheFloor(); w.alive() {
			inTurn(turn, clearByVote, takeDownFromAbove, clearByStaff, lighten, clearByVote, giveOrder, clearByStaff, lighten)(w)
		}
		w.fork().defendRenaming(inTurn(turn, owner, w.lead()))
	},
}

func clearByVote(w *world) {
	q := pick(w, restoring, dismissing, sparing, overturning, overturning)
	m, opened := q.open(w)
	if !opened || !w.carry(m, q.choice) || !w.unrevised() {
		return
	}
	if p := w.post(w.focus); q.before == court {
		w.expect(p.readable(), "what the court restored is not readable", "%+v", p)
	}
	w.defendClearance(w.rank(q.before), "cleared by a vote")
}

func clearByStaff(w *world) {
	by, cleared := pick(w, staff...), false
	if w.chance(50) {
		cleared = (w.post(w.focus).takenDown() || w.takeDownBy(hide, moderator, by)) && w.rule(by, restore)
	} else {
		cleared = w.revive() && w.flag(1) && w.do(by, "DismissFlags", with{"postID": w.focus})
	}
	if cleared && w.unrevised() {
		w.defendClearance(w.rank(by), "cleared by staff")
	}
}

func (w *world) defendClearance(rank int, premise string) {
	if !w.post(w.focus).readable() {
		return
	}
	w.reach(premise)
	content, labelled := w.content(), w.post(w.focus).NSFW
	w.upheave()
	w.assail(assault{below: rank, breadth: 100, patience: 40 * day, spare: w.ownRights, check: func(s step) {
		w.expectInSight(content, s.function)
		w.expect(labelled || !w.post(w.focus).NSFW, "a lower rank labels a cleared post", "by %s", s)
	}})
	w.expectOnItsPage(content)
}

func (w *world) expectInSight(content []string, after string) {
	left := w.content()
	w.expect(slices.Equal(left, content), "a cleared post is out of sight after "+after, "%s, and not %s", left, content)
}

func (w *world) expectOnItsPage(content []string) {
	page := w.ask(w.forum, "Render", "post/"+w.focus)
	if w.focus == w.opening {
		page += w.ask(w.forum, "Render", "thread/"+w.thread+"?nsfw=1")
	}
	missing := filter(content, func(word string) bool { return !strings.Contains(page, word) })
	w.expect(len(missing) == 0, "a cleared post is not on its page", "%s", missing)
}

func takeDownFromAbove(w *world) {
	verb := pick(w, hide, remove)
	if !w.revive() {
		return
	}
	content := w.content()
	w.publicize()
	for _, by := range shuffled(w, append(staff, dao, dao)) {
		if w.takeDown(by, verb) {
			w.reach("taken down")
			w.defendTakeDown(w.rank(by), content, "removed", statusAfter[verb])
			return
		}
	}
}

// publicize gets the focus onto as many other pages as it can.
func (w *world) publicize() {
	w.enact(owner, "SetCommunitySetting", with{"key": "tags", "value": tag})
	w.enact(owner, "SetThreadTags", with{"tags": tag})
	w.enact(owner, "AcceptAnswer", nil)
	w.enact(neighbour, "Repost", nil)
	w.enact(neighbour, "Subscribe", nil)
	w.enact(stranger, "React", with{"postID": w.focus, "value": "1"})
	w.try(neighbour, "CreatePost", w.thread, w.focus, "As "+w.writer.String()+" says")
}

func lighten(w *world) {
	below, above := pick(w, admin, owner), pick(w, w.lead(), dao)
	if !w.revive() {
		return
	}
	content := w.content()
	w.publicize()
	if w.rank(below) >= w.rank(above) || !w.takeDown(below, remove) {
		return
	}
	w.reach("a removal made lighter")
	w.rule(above, hide)
	w.expectStatus("hidden", "a lighter ruling does not replace a heavier one from below")
	w.fork().defendOnRequest(w.rank(above))
	w.defendTakeDown(w.rank(above), content, "hidden")
}

// defendOnRequest keeps the text of a hidden post there for a reader who asks.
func (w *world) defendOnRequest(rank int) {
	shown := func() string { return read[post](w, w.forum, "post/"+w.focus+"?show=1").Text }
	if text := shown(); text != "" {
		w.assail(assault{below: rank, breadth: 20, spare: w.ownRights, check: func(s step) {
			w.expect(shown() == text, "a lightened post is out of reach after "+s.function, "%s", s)
		}})
	}
}

func (w *world) expectStatus(status, otherwise string) {
	p := w.post(w.focus)
	w.expect(p.Status == status && (status == "removed" || !p.Erased), otherwise, "it should be %s: %+v", status, p)
}

// defendTakeDown lets the post have only some statuses, unless its author deletes it.
func (w *world) defendTakeDown(rank int, content []string, statuses ...string) {
	replyWent := w.focus == w.opening && !w.post(w.reply).readable()
	w.upheave()
	deleted := false
	w.assail(assault{below: rank, breadth: 100, patience: 40 * day, check: func(s step) {
		deleted = deleted || w.ownRights(s) && strings.HasPrefix(s.function, remove)
		if w.ownRights(s) && slices.Contains(revising, s.function) {
			statuses = append(statuses, "removed") // nobody has judged the author's new revision
		}
		p := w.post(w.focus)
		stands := slices.Contains(statuses, p.Status) && (p.Status == "removed" || !p.Erased)
		w.expect(!p.readable() && (stands || deleted), "a ruling is undone by "+s.function, "it should be one of %s: %+v", statuses, p)
		w.expect(!replyWent || !w.post(w.reply).readable(), "a reply comes back without its thread", "by %s", s)
	}})
	w.expectNowhere("what was taken down is on a page", among(content), w.sharedRoutes(), w.threadRoutes(), w.postRoutes(w.focus, ""), w.postRoutes(w.reply, ""))
}

func giveOrder(w *world) {
	if !w.revive() {
		return
	}
	for _, o := range shuffled(w, filter(orders, func(o order) bool { return o.lasting })) {
		by := pick(w, append(staff, dao)...)
		if given := o.prepare(w); given != nil && w.enact(by, o.function, given) {
			w.reach("another order")
			rank := w.rank(by)
			w.upheave()
			w.assail(assault{below: rank, breadth: 100, patience: 40 * day, spare: w.ownRights, check: func(s step) {
				w.expect(o.holds(w, given), o.name+" is undone by "+s.function, "%s", s)
			}})
			return
		}
	}
}

// defendRenaming has the lead take a slug down while someone owns the community.
// A rank must count the same, whatever roles its holder has besides.
func (w *world) defendRenaming(meanwhile person) {
	slug, top := w.word("slug"), w.lead()
	if top == owner || !w.try(owner, "RenameCommunity", home, slug) {
		return
	}
	w.try(owner, "TransferCommunity", home, meanwhile.String())
	if w.try(top, "RenameCommunity", home, w.word("slug")) {
		w.reach("a slug taken down")
		w.try(top, "TransferCommunity", home, owner.String())
		w.expect(!w.try(owner, "RenameCommunity", home, slug), "a lower rank brings back a slug", "%s", slug)
	}
}
