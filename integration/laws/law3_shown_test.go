package laws

import (
	"regexp"
	"slices"
	"strings"
)

// A decision covers what its makers were shown: text, title, poll and
// attachments. Whatever changes those for a reader makes a new revision, which
// nobody has judged.
var decisionCoversWhatWasShown = law{
	name: "3 a decision covers what was shown", histories: 8,
	premises: []string{"a vote protects a post", "a revision after the decision", "a revision during the vote"},
	property: func(w *world, turn int) {
		w.wander(6)
		w.clearTheFloor()
		// From a post that the lead could hide, any protection is the vote's.
		if !w.revive() || !w.fork().takeDown(w.lead(), hide) {
			return
		}
		if w.chance(60) {
			w.do(w.writer, "SetAttachmentArchived", with{"postID": w.focus, "index": "1", "archived": "true"})
		}
		q := inTurn(turn, sparing, overturning, dismissing, restoring)
		if q.name == restoring.name && !w.takeDownToRestore() {
			return
		}
		m, opened := q.open(w)
		if !opened {
			return
		}
		// The first voter sees the page as it is now.
		shown := w.shownToVoters(m)
		w.vote(m, pick(w, w.membersOf(m.realm)...), q.choice)
		if turn%3 != 1 && w.revise() {
			w.reach("a revision during the vote")
			w.fork().expectLaterRulingStands(m, q.choice)
		}
		if w.carry(m, q.choice) && w.post(w.focus).readable() && !w.fork().takeDown(w.lead(), hide) {
			w.reach("a vote protects a post")
			w.tryEachRevision()
			w.expectShown(shown)
		}
	},
}

var showIt = regexp.MustCompile(`\[Show it\]\([^:]*:([^)]*)\)`)

// shownToVoters is a vote's page. That may not quote a hidden community, so there
// it includes what the page tells voters to open.
func (w *world) shownToVoters(m motion) string {
	page := w.page(m)
	if read[struct{ Hidden bool }](w, w.forum, "category/"+home).Hidden {
		for _, link := range showIt.FindAllStringSubmatch(page, -1) {
			page += w.ask(w.forum, "Render", link[1])
		}
	}
	return page
}

// takeDownToRestore may leave an appeal pending on an earlier revision.
func (w *world) takeDownToRestore() bool {
	if w.chance(50) {
		if _, appealed := bringAppeal(w); !appealed || !w.revive() || !w.revise() {
			return false
		}
	}
	return w.takeDownBy(pick(w, hide, remove), moderator, owner, w.lead())
}

// revise has the writer change the focus in one of the ways that there are.
func (w *world) revise() bool {
	return slices.ContainsFunc(shuffled(w, revising), func(function string) bool {
		s := w.draw(w.writer, w.forum, function, with{"postID": w.focus})
		if !w.aimsAtFocus(s) {
			return false
		}
		_, refused := w.take(s)
		return refused == nil
	})
}

func (w *world) expectLaterRulingStands(m motion, choice string) {
	if w.takeDown(w.lead(), remove) && w.carry(m, choice) {
		w.expectStatus("removed", "a vote lifts a ruling on what its voters never saw")
	}
}

func (w *world) expectShown(page string) {
	unseen := filter(w.content(), func(word string) bool { return !strings.Contains(page, word) })
	w.expect(len(unseen) == 0, "a vote protects what the voters were not shown", "%s", unseen)
}

// tryEachRevision makes each call from the same protected post.
func (w *world) tryEachRevision() {
	judged := w.content()
	for _, s := range w.deck(15) {
		after := w.fork()
		s = after.draw(w.writer, s.realm, s.function, with{"postID": w.focus, "archived": pick(w, "true", "false", "false")})
		if _, refused := after.take(s); refused == nil && after.post(w.focus).readable() && !slices.Equal(after.content(), judged) {
			after.reach("a revision after the decision")
			after.expectUnjudged(w.lead(), s.function)
		}
	}
}

func (w *world) expectUnjudged(ruler person, after string) {
	trial := w.fork()
	function, given := w.ruling(hide)
	_, refused := trial.take(trial.draw(ruler, w.forum, function, given))
	trial.expect(refused == nil && trial.post(w.focus).takenDown(), "staff cannot act on a post after "+after, "%v", refused)
}
