package laws

import (
	"slices"
	"strings"
)

// Any text can be taken down. Whatever someone outside the DAOs can put on a
// page, a higher rank can take off it. An appeal's statement goes when its post
// is erased. Nothing written in a hidden community shows outside it.
var anyTextCanGo = law{
	name: "9 any text can be taken down", histories: 2,
	premises: []string{"an appealed post is erased", "reasons are redacted", "an echoed reason is redacted", "a community is hidden"},
	property: func(w *world, turn int) {
		w.wander(6)
		w.scribble()
		if turn%2 == 0 {
			w.takeDownEverything()
		} else if w.enact(pick(w, w.lead(), dao), "SetCategoryHidden", with{"categoryID": home, "hidden": "true"}) {
			w.reach("a community is hidden")
			w.scribble()
			w.expectNothingOutside()
		}
	},
}

var (
	postKinds      = []string{"text", "title", "poll", "file"}
	recordKinds    = []string{"reason", "flag", "plea"}
	communityKinds = []string{"place", "slug"}
)

// scribble writes free text by every function that takes some, and ends with an appeal.
func (w *world) scribble() {
	for _, function := range shuffled(w, w.functions(w.forum)) {
		var given with
		if function == "SetCategoryHidden" {
			given = with{"categoryID": annex} // the community stays as it is, hidden or not
		}
		s := w.draw(pick(w, w.callers(function)...), w.forum, function, given)
		if len(wordsIn(s.args...)) > 0 && !slices.Contains(takingDown, function) && forumMoves[function].weight > 0 {
			_, _ = w.take(s) // some are refused, and say nothing
		}
	}
	if m, appealed := bringAppeal(w); appealed && w.chance(70) {
		w.carry(m, no)
	}
}

func (w *world) everyRoute() []route {
	routes := slices.Concat(w.sharedRoutes(), w.threadRoutes(), w.communityRoutes(), w.recordRoutes(), w.voteRoutes())
	return slices.Concat(routes, w.postRoutes(w.opening, "?show=1"), w.postRoutes(w.reply, "?show=1"))
}

func (w *world) takeDownEverything() {
	w.endEveryCase()
	appealed := w.focusCase().AppealID != ""
	spared := w.removeEveryPost()
	w.endEveryCase()
	banned := slices.Concat(postKinds, []string{"remark"})
	if len(spared) == 0 {
		banned = append(banned, "plea")
		if appealed {
			w.reach("an appealed post is erased")
		}
	}
	w.expectNowhere("a text outlasts its erased post", func(word string) bool { return ofKinds(banned...)(word) && !slices.Contains(spared, word) },
		w.recordRoutes(), w.voteRoutes())

	w.fork().expectRedactionToStopAtItsRank()
	w.redactEverything()
	banned = slices.Concat(banned, recordKinds, []string{"decree"})
	w.expectNowhere("a text cannot be taken down", func(word string) bool { return ofKinds(banned...)(word) && !slices.Contains(spared, word) }, w.everyRoute())
}

// removeEveryPost returns the words of those that the court cleared, which no rank is above.
func (w *world) removeEveryPost() (spared []string) {
	for _, postID := range slices.Backward(numbered("", w.stats().Posts, "")) {
		p := w.post(postID)
		function, given := "DeletePost", with{"postID": postID, "threadID": string(p.ThreadID), "reason": "Gone"}
		if p.Opening {
			function = "DeleteThread"
		}
		if p.Erased || w.enact(w.lead(), function, given) || w.enact(dao, function, given) && w.post(postID).Status == "removed" {
			continue
		}
		overturned := slices.ContainsFunc(w.list(w.forum, "log").Entries, func(e logEntry) bool { return rankNamed(e.Rank) == rankNamed("court") })
		w.expect(overturned, "a post cannot be removed", "%+v", p)
		for _, path := range []string{"post/" + postID + "?show=1", "post/" + postID + "/history?show=1", "thread/" + string(p.ThreadID) + "?show=1&nsfw=1"} {
			spared = append(spared, wordsIn(w.ask(w.forum, "JSON", path))...)
		}
	}
	return spared
}

// expectRedactionToStopAtItsRank has the lead repeat a lower rank's words. All other
// texts differ, so only here could a redaction mistake one for another.
func (w *world) expectRedactionToStopAtItsRank() {
	echo := w.word("reason")
	mute := func(by person) bool { return w.try(by, "MuteUser", home, stranger.String(), "", echo) }
	shown := func() bool { return strings.Contains(w.ask(w.forum, "Render", "c/home/muted"), echo) }
	if !mute(deputy) || !mute(w.lead()) || !shown() {
		return
	}
	for _, entry := range w.list(w.forum, "log").Entries {
		if entry.Reason == echo && w.try(deputy, "Redact", "log/"+string(entry.ID), "Abuse") {
			w.reach("an echoed reason is redacted")
		}
	}
	w.expect(shown(), "a lower rank blanks a higher one's reason", "%s", echo)
}

func (w *world) redactEverything() {
	var subjects []string
	for _, entry := range w.list(w.forum, "log").Entries {
		if len(wordsIn(entry.Reason)) > 0 {
			subjects = append(subjects, "log/"+string(entry.ID))
		}
	}
	for _, c := range w.list(w.forum, "case").Cases {
		path := "case/" + string(c.ID)
		subjects = append(subjects, numbered(path+"/flag/", int64(len(w.caseAt(c.ID).FlagList)), "")...)
		subjects = append(subjects, path+"/appeal")
	}
	for _, subject := range subjects {
		given := with{"subject": subject, "reason": "Abuse"}
		if w.enact(w.lead(), "Redact", given) || strings.HasPrefix(subject, "log/") && w.enact(dao, "Redact", given) {
			w.reach("reasons are redacted")
		}
	}
}

// expectNothingOutside leaves out a pending appeal, which the court has to read.
func (w *world) expectNothingOutside() {
	inside := ofKinds(slices.Concat(postKinds, recordKinds, communityKinds)...)
	w.expectNowhere("a hidden community's text shows outside it", inside, w.sharedRoutes(), w.routes("log", "flags", "case", "stats"))
	w.expectNowhere("hiding a community leaves its own texts up", ofKinds("place"), w.communityRoutes(), w.threadRoutes(), w.postRoutes(w.focus, ""))
	w.endEveryCase()
	w.expectNowhere("a hidden community's text shows in a case or a vote", inside, w.recordRoutes(), w.voteRoutes())
}
