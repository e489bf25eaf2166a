package laws

import "slices"

// A repost shows another thread, which other people control. Whatever they do
// there, and whenever, its clearance holds, and covers only what its judges saw.
var repostIsJudgedAsShown = law{
	name: "3 a repost is judged as it was shown", histories: 6,
	premises: []string{"a repost is cleared"},
	property: func(w *world, turn int) {
		if !w.write(author, true) {
			return
		}
		source := with{"postID": w.focus, "threadID": w.thread}
		w.repostAsFocus(stranger)
		m, opened := inTurn(turn, overturning, restoring, dismissing).open(w)
		if !opened {
			return
		}
		var seen [][]string // at each ballot
		for _, who := range shuffled(w, w.membersOf(m.realm)) {
			w.meddle(source)
			if page := wordsIn(w.page(m)); w.vote(m, who, yes) {
				seen = append(seen, page)
			}
		}
		if w.meddle(source); !w.carry(m, yes) || !w.post(w.focus).readable() {
			return
		}
		w.reach("a repost is cleared")
		for range 4 {
			w.expect(!w.fork().takeDown(w.lead(), hide), "a vote does not protect a repost", "%s", w.repostWords())
			unseen := filter(w.repostWords(), func(word string) bool {
				return slices.ContainsFunc(seen, func(page []string) bool { return !slices.Contains(page, word) })
			})
			w.expect(len(unseen) == 0, "a vote protects what the voters were not shown", "%s", unseen)
			w.meddle(source)
		}
	},
}

// meddle may have the source's author, or its staff, do something to it.
func (w *world) meddle(source with) {
	switch w.dice.IntN(3) {
	case 0:
		w.do(author, pick(w, "EditPost", "EditThreadTitle"), source)
	case 1:
		w.do(admin, pick(w, "SetNSFW", "SetNSFW", "ModerateThread", "DeleteThread", "RestoreThread", "RestoreThread"), source)
	}
}

// repostWords are the titles and texts on the page of the focus.
func (w *world) repostWords() []string {
	return filter(wordsIn(w.ask(w.forum, "Render", "thread/"+w.thread)), ofKinds("title", "text", "remark"))
}
