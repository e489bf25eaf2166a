package laws

import "slices"

// A repost shows another thread, which other people control. Whatever they do
// there, its clearance covers all that its judges saw of it, and nothing else.
var repostIsJudgedAsShown = law{
	name: "3 a repost is judged as it was shown", histories: 6,
	premises: []string{"a repost is protected", "a repost shows new words"},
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
		// What is on the page for each ballot is what the voters saw.
		var seen [][]string
		edited := false
		for _, who := range shuffled(w, w.membersOf(m.realm)) {
			if w.chance(40) {
				edited = w.meddle(source) || edited
			}
			if page := wordsIn(w.page(m)); w.vote(m, who, yes) {
				seen = append(seen, page)
			}
		}
		if !w.carry(m, yes) || !w.post(w.focus).readable() {
			return
		}
		judged := w.repostWords()
		w.expect(edited || !w.fork().takeDown(w.lead(), hide), "a vote does not protect a repost", "%s", judged)
		for range 4 {
			if !w.fork().takeDown(w.lead(), hide) {
				w.reach("a repost is protected")
				unseen := filter(w.repostWords(), func(word string) bool {
					return slices.ContainsFunc(seen, func(page []string) bool { return !slices.Contains(page, word) })
				})
				w.expect(len(unseen) == 0, "a vote protects what the voters were not shown", "%s", unseen)
			} else if !slices.Equal(judged, w.repostWords()) {
				w.reach("a repost shows new words")
			}
			w.meddle(source)
		}
	},
}

// meddle has the source's author, or its staff, do something to it.
func (w *world) meddle(source with) (edited bool) {
	function := pick(w, "EditPost", "EditThreadTitle", "SetNSFW", "SetNSFW", "ModerateThread", "DeleteThread", "RestoreThread", "RestoreThread")
	if slices.Contains(revising, function) {
		return w.do(author, function, source)
	}
	w.do(admin, function, source)
	return false
}

// repostWords are the titles and texts on the page of the focus.
func (w *world) repostWords() []string {
	return filter(wordsIn(w.ask(w.forum, "Render", "thread/"+w.thread)), ofKinds("title", "text", "remark"))
}
