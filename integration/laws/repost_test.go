package laws

import (
	"maps"
	"slices"
)

// A repost shows another thread, which other people control. Whatever they do
// there, and whenever, its clearance holds, and covers what its judges saw, no
// more and no less.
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
		w.fork().expectSourceHeld(source)
		ballots := map[person][]string{} // the page at each that stands
		for _, who := range shuffled(w, w.membersOf(m.realm)) {
			w.meddle(source)
			if page := wordsIn(w.page(m)); w.vote(m, who, yes) {
				ballots[who] = page
			}
			if m.realm == w.seat(court) && who == owner && w.dice.IntN(2) == 0 && w.proposal(m).Status == "open" && w.rule(owner, hide) {
				delete(ballots, owner)
			}
		}
		seen := slices.Collect(maps.Values(ballots))
		if w.meddle(source); !w.carry(m, yes) || !w.post(w.focus).readable() {
			return
		}
		w.reach("a repost is cleared")
		w.fork().expectSourceKept(source, seen)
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

// expectSourceHeld asks that no revision of a repost under a vote lets its source change it.
func (w *world) expectSourceHeld(source with) {
	w.rule(w.lead(), restore)
	w.try(w.writer, "EditPost", w.focus, w.word("remark"))
	later := w.word("text")
	w.try(author, "EditPost", source["postID"], later)
	w.expect(!slices.Contains(w.repostWords(), later), "a repost changes under its voters", "%s", later)
}

// expectSourceKept asks that a repost shows the text that was on all its voters'
// pages, once nothing withholds its source.
func (w *world) expectSourceKept(source with, pages [][]string) {
	w.try(w.lead(), "RestoreThread", source["threadID"], "")
	w.try(w.lead(), "SetNSFW", source["postID"], "false", "")
	lost := filter(filter(pages[0], ofKinds("text")), func(word string) bool {
		return !slices.Contains(w.repostWords(), word) && !slices.ContainsFunc(pages, func(page []string) bool { return !slices.Contains(page, word) })
	})
	w.expect(len(lost) == 0, "a lower rank strips a cleared repost", "%s", lost)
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

var reposts = []scenario{
	{"a repost's clearance does not cover a later source", author, true, func(w *world) {
		source := w.focus
		w.repostAsFocus(author)
		w.mustTakeDown(moderator, hide)
		w.require(w.carry(w.mustAppeal(), yes), "the court overturns")
		unjudged := w.word("text")
		w.must(author, "EditPost", source, unjudged)
		if slices.Contains(wordsIn(w.ask(w.forum, "Render", "thread/"+w.thread)), unjudged) {
			w.expectUnjudged(owner, "an edit of its source")
		}
	}},
	{"an edit of a repost's source defeats no passed restoration", author, true, func(w *world) {
		source := w.focus
		w.repostAsFocus(stranger)
		removal, _ := w.proposeRuling(remove)
		restoration, _ := w.proposeRuling(restore)
		w.require(w.decide(removal, yes) && w.decide(restoration, yes), "the DAO changes its mind")
		w.must(author, "EditPost", source, w.word("text"))
		w.mustFinish(removal)
		w.mustFinish(restoration)
		w.expectStatus("visible", "an edit elsewhere defeats the vote")
	}},
	{"a cleared label covers no source that the voters lacked", author, true, func(w *world) {
		source := w.thread
		w.repostAsFocus(stranger)
		w.must(moderator, "SetNSFW", w.focus, "true", "Lewd")
		w.must(moderator, "ModerateThread", source, "Why")
		m, _ := w.propose(dao, "SetNSFW", with{"postID": w.focus, "nsfw": "false"})
		seen := wordsIn(w.page(m))
		w.require(w.carry(m, yes), "the DAO clears the label")
		w.must(moderator, "RestoreThread", source, "")
		unseen := filter(w.repostWords(), func(word string) bool { return !slices.Contains(seen, word) })
		w.expect(len(unseen) == 0, "a vote protects what the voters were not shown", "%s", unseen)
	}},
	{"what a dissenter lacked takes nothing from a repost", author, true, func(w *world) {
		m, whole := w.appealWithABlindBallot(juror, no)
		w.expectOverturnedWhole(m, whole)
	}},
	{"what a recused judge lacked takes nothing from a repost", author, true, func(w *world) {
		m, whole := w.appealWithABlindBallot(owner, yes)
		w.mustTakeDown(owner, hide)
		w.expectOverturnedWhole(m, whole)
	}},
	{"a higher rank gives back the source that a lower one left out", author, true, func(w *world) {
		source := w.focus
		w.repostAsFocus(stranger)
		whole := w.repostWords()
		for _, label := range [][]string{{w.focus, "true"}, {source, "true"}, {w.focus, "false"}, {source, "false"}} {
			w.must(moderator, "SetNSFW", label[0], label[1], "Why")
		}
		blind, stripped := w.fork(), w.repostWords()
		blind.must(moderator, "SetNSFW", w.focus, "true", "Why")
		blind.must(lead, "SetNSFW", w.focus, "false", "")
		blind.expect(slices.Equal(blind.repostWords(), stripped), "a label's clearance covers what no page showed", "%s", blind.repostWords())

		w.mustTakeDown(moderator, hide)
		w.require(w.carry(w.mustAppeal(), yes), "the court overturns")
		w.expect(slices.Equal(w.repostWords(), whole), "a lower rank strips a cleared repost", "%s", w.repostWords())
	}},
	{"a case keeps the source that was flagged", author, true, func(w *world) {
		source := w.focus
		w.repostAsFocus(author)
		w.flag(1)
		later := w.word("text")
		w.must(author, "EditPost", source, later)
		w.must(author, "EditPost", w.focus, w.word("remark"))
		w.expect(!slices.Contains(wordsIn(w.ask(w.forum, "Render", "case/1")), later), "the evidence is replaced", "%s", later)
	}},
	{"an edit under a vote does not free a repost's source", author, true, func(w *world) {
		source := w.focus
		w.repostAsFocus(stranger)
		w.proposeRuling(hide)
		w.must(stranger, "EditPost", w.focus, w.word("remark"))
		shown := w.repostWords()
		w.must(author, "EditPost", source, w.word("text"))
		w.expect(slices.Equal(w.repostWords(), shown), "a repost changes under its voters", "%s", w.repostWords())
	}},
	{"undoing a sweep clears an author's repost of their own thread", author, true, func(w *world) {
		w.repostAsFocus(author)
		whole := w.repostWords()
		w.must(moderator, "ModerateAuthor", home, author.String(), "0", "Spam")
		w.must(lead, "RestoreAuthor", home, author.String(), "0", "")
		w.expect(!w.rule(admin, remove) && slices.Equal(w.repostWords(), whole), "a lower rank takes down a restored repost", "%s", w.repostWords())
	}},
	{"undoing a sweep clears no source that it leaves withheld", author, true, func(w *world) {
		source, thread := w.focus, w.thread
		w.repostAsFocus(author)
		w.must(moderator, "ModerateAuthor", home, author.String(), "0", "Spam")
		for _, withhold := range []func(*world){
			func(w *world) {
				w.must(moderator, "RestoreThread", thread, "")
				w.must(author, "SetAttachmentArchived", source, "1", "true")
				for _, who := range trusted {
					w.must(who, "FlagPost", source, "Why")
				}
			},
			func(w *world) {
				m, _ := w.propose(dao, "SetNSFW", with{"postID": source, "nsfw": "true"})
				w.require(w.decide(m, no), "a vote binds the source")
			},
			func(w *world) { w.must(moderator, "SetNSFW", source, "true", "Lewd") },
		} {
			trial := w.fork()
			withhold(trial)
			trial.must(lead, "RestoreAuthor", home, author.String(), "0", "")
			shown := trial.repostWords()
			trial.clearTheFloor()
			trial.try(lead, "RestoreThread", thread, "")
			trial.try(lead, "DismissFlags", source, "")
			trial.try(lead, "SetNSFW", source, "false", "")
			trial.expect(slices.Equal(trial.repostWords(), shown), "a clearance covers what no page showed", "%s", trial.repostWords())
		}
	}},
}

// appealWithABlindBallot appeals for a repost of the focus, and has one judge vote
// while the source is withheld. It also returns the repost's words.
func (w *world) appealWithABlindBallot(by person, choice string) (motion, []string) {
	source := w.focus
	w.repostAsFocus(stranger)
	whole := w.repostWords()
	w.mustTakeDown(moderator, hide)
	m := w.mustAppeal()
	w.must(moderator, "SetNSFW", source, "true", "Lewd")
	w.require(w.vote(m, by, choice), "a judge votes")
	w.must(moderator, "SetNSFW", source, "false", "")
	return m, whole
}

func (w *world) expectOverturnedWhole(m motion, whole []string) {
	w.require(w.carry(m, yes), "the others overturn")
	w.expect(slices.Equal(w.repostWords(), whole), "a lower rank strips a cleared repost", "%s", w.repostWords())
}
