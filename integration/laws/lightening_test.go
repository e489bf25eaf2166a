package laws

import (
	"fmt"
	"slices"
	"strings"
)

// confirmRemovalAfter has the court confirm a removal while the appeal that it
// returns, against a hiding, is heard.
func (w *world) confirmRemovalAfter(hider person) motion {
	w.require(w.takeDownBy(hide, hider), "the post is hidden")
	appeal := w.mustAppeal()
	w.mustTakeDown(admin, remove)
	w.require(w.carry(w.mustAppeal(), no), "the court confirms the removal")
	return appeal
}

func confirmedRemovalIsLightened(hider person) func(*world) {
	return func(w *world) {
		appeal := w.confirmRemovalAfter(hider)
		hiding, _ := w.proposeRuling(hide)
		w.require(w.decide(appeal, yes) && w.decide(hiding, yes), "both pass")
		w.expectInEitherOrder("hidden", appeal, hiding)
	}
}

// lightenings have a hiding replace a removal.
var lightenings = []scenario{
	{"an appeal on another version lets no vote lighten an unseen edit", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		w.mustAppeal()
		m, _ := w.proposeRuling(hide)
		w.editRemovedUnderAppeal()
		w.require(w.carry(m, yes), "the DAO hides")
		w.expectStatus("removed", "a vote lifts a ruling on what its voters never saw")
	}},
	{"a hiding falls with the removals that two appeals would have lifted", author, false, func(w *world) {
		w.must(lead, "SetSetting", "appeal_window", "1d")
		w.mustTakeDown(moderator, hide)
		first := w.mustAppeal()
		w.mustTakeDown(admin, remove)
		w.wait(day)
		w.must(author, "SetAttachmentArchived", w.focus, "1", "true")
		w.mustTakeDown(lead, remove)
		second := w.mustAppeal()
		hiding, _ := w.proposeRuling(hide)
		for _, decided := range [][]motion{{first, second}, {second, first}} {
			trial := w.fork()
			trial.require(trial.decide(decided[0], yes), "one appeal passes")
			trial.wait(hour)
			trial.require(trial.decide(decided[1], yes) && trial.decide(hiding, yes), "the rest pass")
			for turn := range 3 {
				ending := trial.fork()
				for _, m := range slices.Insert(slices.Clone(decided), turn, hiding) {
					ending.mustFinish(m)
				}
				ending.expectStatus("visible", "the order of Execute decides the result")
			}
		}
	}},
	{"an appeal on an older version lifts no hiding that the court confirms", author, false, func(w *world) {
		w.mustTakeDown(admin, remove)
		first := w.mustAppeal()
		w.must(author, "SetAttachmentArchived", w.focus, "1", "true")
		w.mustTakeDown(deputy, hide)
		second := w.mustAppeal()
		w.mustTakeDown(lead, remove)
		w.require(w.carry(w.mustAppeal(), yes) && w.carry(first, yes) && w.carry(second, no), "the court decides all three")
		w.expectStatus("hidden", "an appeal lifts a ruling that was not appealed")
	}},
	{"a vote to lighten bars another removal, though an appeal lifted the first", author, false, func(w *world) {
		w.mustTakeDown(admin, remove)
		appeal := w.mustAppeal()
		w.must(author, "SetAttachmentArchived", w.focus, "1", "true")
		hiding, _ := w.proposeRuling(hide)
		w.require(w.decide(hiding, yes) && w.decide(appeal, yes), "both pass")
		w.expectOrderDecidesNothing(appeal, hiding)
	}},
	{"a vote to lighten bars another removal, though an earlier vote hid the post", author, false, func(w *world) {
		first, _ := w.proposeRuling(hide)
		w.mustTakeDown(admin, remove)
		second, _ := w.proposeRuling(hide)
		w.require(w.carry(first, yes) && w.carry(second, yes), "both pass")
		w.expect(!w.rule(admin, remove), "a lower rank undoes the vote", "post %s", w.focus)
	}},
	{"a vote to hide a post and take off its label bars no removal", author, false, func(w *world) {
		w.must(moderator, "SetNSFW", w.focus, "true", "Why")
		w.require(w.carry(w.mustProposeBundle("0",
			fmt.Sprintf(`{"type":"SetNSFW","payload":{"postId":%s,"nsfw":false}}`, w.focus),
			fmt.Sprintf(`{"type":"ModeratePost","payload":{"postId":%s,"reason":"Why"}}`, w.focus),
		), yes), "it passes")
		w.expect(w.rule(lead, remove), "a hiding clears the post", "post %s", w.focus)
	}},
	{"a removed reply can be lightened in a hidden thread", author, false, func(w *world) {
		w.mustTakeDown(admin, remove)
		w.must(lead, "ModerateThread", w.thread, "Why")
		w.require(w.rule(lead, hide), "the lead hides")
		w.expectStatus("hidden", "a heavier ruling from below stands")
	}},
	{"one rank's lightening takes no other's turn", author, false, func(w *world) {
		m, _ := w.proposeRuling(hide)
		w.mustTakeDown(admin, remove)
		w.require(w.carry(m, yes), "the DAO hides")
		w.mustTakeDown(admin, remove)
		w.require(w.rule(lead, hide), "the lead hides")
		w.expectStatus("hidden", "a heavier ruling from below stands")
	}},
	{"a thread's removal does not borrow the rank of its hiding", author, false, func(w *world) {
		text := w.post(w.focus).Text
		w.mustTakeDown(moderator, hide)
		w.require(w.rule(deputy, restore), "the deputy clears the reply")
		w.must(lead, "ModerateThread", w.thread, "Why")
		w.must(admin, "DeleteThread", w.thread, "Why")
		w.expect(strings.Contains(w.ask(w.forum, "Render", "post/"+w.focus+"?show=1"), text), "a lower rank buries what a higher one cleared", "%s", text)
	}},
	{"a post takes five like rulings, and no sixth displaces one", author, false, func(w *world) {
		for turn := range 6 {
			w.must(author, "SetAttachmentArchived", w.focus, "1", inTurn(turn, "true", "false"))
			w.expect(w.rule(dao, hide) == (turn < 5), "the DAO's limit is not five", "at %d", turn)
		}
		w.endEveryCase()
		for turn := range 6 {
			w.mustTakeDown(admin, remove)
			w.expect(w.rule(lead, hide) == (turn < 5), "the lead's limit is not five", "at %d", turn)
			w.must(author, "SetAttachmentArchived", w.focus, "1", inTurn(turn, "true", "false"))
			if turn < 5 {
				w.endEveryCase()
			}
		}
		for _, c := range w.list(w.forum, "case").Cases {
			w.expect(c.Status == "upheld", "a ruling is displaced", "%+v", c)
		}
		w.require(w.rule(dao, restore) && w.rule(dao, hide), "restoring makes room")
	}},
	{"a lightening cuts short no time to appeal", author, false, func(w *world) {
		w.mustTakeDown(deputy, remove)
		w.must(deputy, "SetSetting", "appeal_window", "1s")
		w.mustTakeDown(deputy, hide)
		w.wait(6 * day)
		w.mustAppeal()
	}},
	{"a lightened reply is not buried with its thread or its category", author, false, func(w *world) {
		text := w.post(w.focus).Text
		w.mustTakeDown(admin, remove)
		w.mustTakeDown(dao, hide)
		w.must(admin, "DeleteThread", w.thread, "Why")
		w.must(admin, "SetCategoryHidden", board, "true", "Why")
		w.expect(strings.Contains(w.ask(w.forum, "Render", "post/"+w.focus+"?show=1"), text), "a lower rank buries what a higher one lightened", "%s", text)
	}},
	{"a removed thread can be lightened under a higher hiding", author, true, func(w *world) {
		w.mustTakeDown(deputy, hide)
		w.mustTakeDown(admin, remove)
		w.require(w.rule(owner, hide), "the owner hides")
		w.expectStatus("hidden", "a heavier ruling from below stands")
	}},
	{"whoever lightens a removal is a party to the appeal", author, false, func(w *world) {
		w.mustTakeDown(lead, hide)
		w.mustTakeDown(admin, remove)
		w.mustTakeDown(owner, hide)
		w.expect(!w.vote(w.mustAppeal(), owner, no), "a party votes on the appeal", "the owner")
	}},
	{"a confirmed removal that is lightened outlasts an appeal against a moderator", author, false, confirmedRemovalIsLightened(moderator)},
	{"a confirmed removal that is lightened outlasts an appeal against the DAO", author, false, confirmedRemovalIsLightened(dao)},
	{"a confirmed removal that its maker lightens outlasts an appeal", author, false, func(w *world) {
		appeal := w.confirmRemovalAfter(moderator)
		w.mustTakeDown(admin, hide)
		w.require(w.carry(appeal, yes), "the first appeal passes")
		w.expectStatus("hidden", "an appeal lifts a ruling that the court confirmed")
	}},
}
