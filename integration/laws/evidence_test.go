package laws

import (
	"regexp"
	"slices"
	"strings"
)

// The author can change a post between its flags. A dismissal then costs the flags
// on the text that its makers were shown, and no others.
var dismissalCostsWhatWasShown = law{
	name: "3 a dismissal costs only the flags on what was shown", histories: 6,
	premises: []string{"a flag on text that is not shown", "a flag on text that is shown"},
	property: func(w *world, turn int) {
		if !w.write(author, w.chance(50)) {
			return
		}
		flagged := w.flagBetweenEdits()
		if len(flagged) == 0 {
			return
		}
		page, before := w.ask(w.forum, "Render", "case/"+string(w.focusCase().ID)+"?show=1"), w.stats().Treasury
		if !w.dismissInTurn(turn) {
			return
		}
		var charged int64
		for _, who := range flaggers {
			switch text, did := flagged[who]; {
			case did && strings.Contains(page, text):
				w.reach("a flag on text that is shown")
				charged += flagDeposit
			case did:
				w.reach("a flag on text that is not shown")
				w.expect(text != w.post(w.focus).Text || w.fork().try(who, "FlagPost", w.focus, ""), "a flag that nobody judged cannot be raised again", "%s", who)
			}
		}
		lost := w.stats().Treasury - before
		w.expect(lost == charged, "a dismissal costs other flags than those on what was shown", "%d, not %d", lost, charged)
	},
}

// flagBetweenEdits gives the text that each flagger saw.
func (w *world) flagBetweenEdits() map[person]string {
	flagged := map[person]string{}
	for _, who := range shuffled(w, flaggers) {
		if w.chance(40) || len(flagged) == 0 {
			w.try(author, "EditPost", w.focus, w.word("text"))
		}
		if text := w.post(w.focus).Text; text != "" && w.do(who, "FlagPost", with{"postID": w.focus}) {
			flagged[who] = text
		}
	}
	return flagged
}

func (w *world) dismissInTurn(turn int) bool {
	if by := inTurn(turn, moderator, dao, ""); by != "" {
		return w.enact(by, "DismissFlags", with{"postID": w.focus})
	}
	m := motion{w.seat(dao), string(w.focusCase().ProposalID)}
	return m.id != "" && w.carry(m, no) && w.focusCase().Status == "dismissed"
}

// Between a ruling and its appeal, nothing that the author does to the post takes
// from what the court is shown.
var courtSeesWhatWasRuledOn = law{
	name: "3 the court is shown what was ruled on", histories: 4,
	premises: []string{"the author acts before appealing"},
	property: func(w *world, turn int) {
		if !w.write(author, turn%4 != 0) {
			return
		}
		if turn%2 == 1 {
			w.repostAsFocus(author)
		}
		if !w.takeDown(pick(w, admin, deputy), pick(w, hide, remove)) {
			return
		}
		whole := w.fork().evidenceInCourt()
		deletion, _ := w.ruling(remove)
		for _, function := range append([]string{deletion}, revising...) {
			after := w.fork()
			if s := after.draw(author, w.forum, function, with{"postID": w.focus, "threadID": w.thread}); after.aimsAtFocus(s) {
				if _, refused := after.take(s); refused == nil {
					after.reach("the author acts before appealing")
					shown := after.evidenceInCourt()
					lost := filter(whole, func(word string) bool { return !slices.Contains(shown, word) })
					after.expect(len(lost) == 0, "the court is shown less after "+function, "%s", lost)
				}
			}
		}
	},
}

func (w *world) evidenceInCourt() []string {
	return filter(wordsIn(w.page(w.mustAppeal())), ofKinds("title", "text", "remark", "poll", "file"))
}

var showThem = regexp.MustCompile(`\[Show them\]\([^:]*:([^)]*)\)`)

var evidences = []scenario{
	{"judges are told of flags on a later version", author, false, func(w *world) {
		w.must(trusted[0], "FlagPost", w.focus, "")
		w.must(author, "EditPost", w.focus, w.word("text"))
		m := w.flagIntoProposal()
		for _, page := range []string{w.page(m), w.ask(w.forum, "Render", "case/1?show=1")} {
			w.expect(strings.Contains(page, "It was flagged again after it changed"), "a page leaves out the later flags", "%s", page)
		}
	}},
	{"a case leads to an attachment that was archived after its flag", author, false, func(w *world) {
		files := filter(w.content(), ofKinds("file"))
		w.must(stranger, "FlagPost", w.focus, "")
		w.must(author, "SetAttachmentArchived", w.focus, "1", "true")
		link := showThem.FindStringSubmatch(w.ask(w.forum, "Render", "case/1"))
		w.require(link != nil && len(files) > 0, "the case links to its attachments")
		w.expect(slices.Contains(wordsIn(w.ask(w.forum, "Render", link[1])), files[0]), "the link does not show the attachment", "%s", link[1])
	}},
	{"the court is told that it lacks the source of a repost", author, true, func(w *world) {
		source := w.thread
		w.repostAsFocus(stranger)
		w.mustTakeDown(moderator, hide)
		w.must(author, "DeleteThread", source, "")
		page := w.page(w.mustAppeal())
		w.expect(strings.Contains(page, "may have seen that thread"), "the court takes a repost for empty", "%s", page)
	}},
	{"undoing a sweep clears a flagged post, as restoring it does", author, false, func(w *world) {
		w.flagIntoProposal()
		w.must(moderator, "ModerateAuthor", home, author.String(), "0", "Spam")
		w.must(moderator, "RestoreAuthor", home, author.String(), "0", "")
		w.expectStatus("visible", "the flags still hide it")
		w.expect(w.stats().Treasury == 0, "its flaggers pay", "%d", w.stats().Treasury)
	}},
}
