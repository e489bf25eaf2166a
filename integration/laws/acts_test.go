package laws

import (
	"cmp"
	"fmt"
)

// The verbs of rulings. A function's name goes on with Post or Thread.
const (
	hide    = "Moderate"
	remove  = "Delete"
	restore = "Restore"
)

var statusAfter = map[string]string{hide: "hidden", remove: "removed", restore: "visible"}

// ruling is the function, and the arguments, for a verb on the focus.
func (w *world) ruling(verb string) (string, with) {
	if w.focus == w.opening {
		return verb + "Thread", with{"threadID": w.thread}
	}
	return verb + "Post", with{"postID": w.focus}
}

func (w *world) rule(by person, verb string) bool {
	function, given := w.ruling(verb)
	return w.enact(by, function, given)
}

// takeDown reports whether the focus now bears a new ruling. An author's own deletion is none.
func (w *world) takeDown(by person, verb string) bool {
	before := w.post(w.focus)
	if verb == remove && by == w.writer || !w.rule(by, verb) {
		return false
	}
	after := w.post(w.focus)
	return after.takenDown() && after.Reason != before.Reason
}

// takeDownBy has the first of some people who can do so take the focus down.
func (w *world) takeDownBy(verb string, people ...person) bool {
	for _, who := range people {
		if w.takeDown(who, verb) {
			return true
		}
	}
	return false
}

// flag reports whether the focus has an open case, after up to so many more flags.
func (w *world) flag(count int) bool {
	for _, who := range shuffled(w, flaggers) {
		if count > 0 && w.do(who, "FlagPost", with{"postID": w.focus}) {
			count--
		}
	}
	return w.focusCase().Status == "open"
}

func (w *world) appeal() (motion, error) {
	proposalID, refused := w.call(w.writer, "Appeal", cmp.Or(string(w.post(w.focus).CaseID), "0"), w.word("plea"))
	return motion{w.seat(court), proposalID}, refused
}

// write starts a thread with a reply, and makes one of the two the focus.
func (w *world) write(writer person, opening bool) bool {
	starter, replier := pick(w, neighbour, owner, writer), writer
	if opening {
		starter, replier = writer, pick(w, neighbour, author)
	}
	threadID, refused := w.take(w.draw(starter, w.forum, "CreatePoll", with{"categoryID": board, "duration": "30d"}))
	if refused != nil {
		return false
	}
	replyID, refused := w.call(replier, "CreatePost", threadID, "0", w.word("text"))
	if refused != nil {
		return false
	}
	w.thread, w.reply, w.writer = threadID, replyID, writer
	w.opening = string(read[thread](w, w.forum, "thread/"+threadID).FirstPostID)
	if w.focus = w.reply; opening {
		w.focus = w.opening
	}
	return w.do(writer, "Attach", with{"postID": w.focus})
}

// revive makes the focus visible. If it is past restoring, a new post takes its place.
func (w *world) revive() bool {
	for _, by := range []person{w.lead(), dao} {
		if p := w.post(w.focus); p.takenDown() && !p.Erased {
			w.rule(by, restore)
		}
	}
	// A restored post is cleared, which would leave lower ranks nothing to rule on.
	if w.post(w.focus).CaseID != "" && w.focusCase().Status != "open" && w.chance(80) {
		w.do(w.writer, "EditPost", with{"postID": w.focus})
	}
	return w.post(w.focus).Status == "visible" || w.write(w.writer, w.focus == w.opening)
}

// alive replaces a focus that is gone for good.
func (w *world) alive() bool {
	p := w.post(w.focus)
	return !p.Erased && p.Status != "deleted" || w.write(w.writer, w.focus == w.opening)
}

// A question is a way to bring the focus before a DAO, and the answer that it is to get.
type question struct {
	name   string
	before person
	choice string
	open   func(*world) (motion, bool)
}

var (
	restoring   = question{"the DAO restores", dao, yes, proposeRestoring}
	dismissing  = question{"the DAO dismisses", dao, yes, proposeDismissing}
	sparing     = question{"the DAO votes a take-down down", dao, no, proposeOnFlags}
	upholding   = question{"the DAO upholds flags", dao, yes, proposeOnFlags}
	overturning = question{"the court overturns", court, yes, bringAppeal}
	confirming  = question{"the court confirms", court, no, bringAppeal}
	hiding      = question{"the DAO hides", dao, yes, func(w *world) (motion, bool) { return w.proposeRuling(hide) }}
	removing    = question{"the DAO removes", dao, yes, func(w *world) (motion, bool) { return w.proposeRuling(remove) }}
	bundling    = question{"the DAO passes several messages", dao, yes, proposeBundle}
)

// proposeBundle puts a ruling beside another message, in either module. It names a thread by its opening post.
func proposeBundle(w *world) (motion, bool) {
	verb, realm := pick(w, hide, remove), w.seat(dao)
	if w.chance(50) && (w.post(w.focus).takenDown() || w.takeDownBy(verb, owner, admin)) {
		verb = restore
	}
	messages := shuffled(w, []string{
		fmt.Sprintf(`{"type":"%sPost","payload":{"postId":%s,"reason":"%s"}}`, verb, w.focus, w.word("motion")),
		fmt.Sprintf(`{"type":"MuteUser","payload":{"communityId":%s,"account":"%s","duration":"1h"}}`, home, pick(w, neighbour, moderator)),
	})
	proposalID, refused := w.take(step{pick(w, w.membersOf(realm)...), realm, "ProposeJSON", []string{pick(w, "0", "1"), proposalOf(messages)}})
	return motion{realm, proposalID}, refused == nil
}

func (w *world) proposeRuling(verb string) (motion, bool) {
	function, given := w.ruling(verb)
	return w.propose(dao, function, given)
}

func proposeRestoring(w *world) (motion, bool) {
	if !w.post(w.focus).takenDown() && !w.takeDownBy(pick(w, hide, remove), shuffled(w, staff)...) {
		return motion{}, false
	}
	return w.proposeRuling(restore)
}

func proposeDismissing(w *world) (motion, bool) {
	if !w.revive() || !w.flag(1) {
		return motion{}, false
	}
	return w.propose(dao, "DismissFlags", with{"postID": w.focus})
}

// proposeOnFlags gives the proposal of an open case: the one that its flags opened, or a member's.
func proposeOnFlags(w *world) (motion, bool) {
	if !w.revive() || !w.flag(pick(w, 1, 3)) {
		return motion{}, false
	}
	c := w.focusCase()
	m := motion{w.seat(dao), string(c.ProposalID)}
	if m.id == "" || w.proposal(m).Status != "open" {
		var proposed bool
		if m, proposed = w.proposeRuling(pick(w, hide, remove)); !proposed {
			return m, false
		}
	}
	p := w.proposal(m)
	return m, p.CaseID == c.ID && p.Status == "open"
}

// bringAppeal appeals a new ruling on a post that was visible.
func bringAppeal(w *world) (motion, bool) {
	if !w.revive() || !w.takeDownBy(pick(w, hide, remove), shuffled(w, append(staff, dao))...) {
		return motion{}, false
	}
	m, refused := w.appeal()
	return m, refused == nil
}
