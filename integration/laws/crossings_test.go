package laws

import (
	"fmt"
	"strings"
)

// editRemovedUnderAppeal leaves an appeal on the first version, and the lead's
// removal of an edit, whose text it returns.
func (w *world) editRemovedUnderAppeal() (edit string) {
	w.require(w.rule(moderator, restore), "the moderator relents")
	edit = w.word("text")
	w.must(author, "EditPost", w.focus, edit)
	w.mustTakeDown(lead, remove)
	return edit
}

// editUnderAppeal leaves a visible edit, and returns an appeal on the first version.
func (w *world) editUnderAppeal() motion {
	w.mustTakeDown(moderator, hide)
	appeal := w.mustAppeal()
	w.require(w.rule(moderator, restore), "the moderator relents")
	w.must(author, "EditPost", w.focus, w.word("text"))
	return appeal
}

// crossings have a vote of the DAO meet an appeal, or a ruling meet a deletion.
var crossings = []scenario{
	{"the DAO is shown the edit that it would restore, though another version is appealed", author, false, func(w *world) {
		appealed := w.post(w.focus).Text
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		edit := w.editRemovedUnderAppeal()
		m, _ := w.proposeRuling(restore)
		w.expect(strings.Contains(w.page(m), edit), "the DAO is not shown what it restores", "%s", w.page(m))
		w.expect(strings.Contains(w.page(appeal), appealed) && !strings.Contains(w.page(appeal), edit), "the court is shown another version", "%s", w.page(appeal))
	}},
	{"a vote on an edit is not lost in one on the appealed version", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		first, _ := w.proposeRuling(hide)
		w.require(w.vote(first, voter, yes), "a member votes to hide")
		w.require(w.rule(moderator, restore), "the moderator relents")
		w.must(author, "EditPost", w.focus, w.word("text"))
		w.require(w.carry(first, yes), "the DAO hides the first version")
		second, _ := w.proposeRuling(hide)
		w.require(w.decide(appeal, yes) && w.decide(second, yes), "both pass")
		w.expectInEitherOrder("hidden", appeal, second)
	}},
	{"the DAO is not shown the appealed version in place of the one that it rules on", author, false, func(w *world) {
		appealed := w.post(w.focus).Text
		w.mustTakeDown(moderator, hide)
		w.mustAppeal()
		w.editRemovedUnderAppeal()
		m, _ := w.proposeRuling(remove)
		w.expect(!strings.Contains(w.page(m), appealed), "the DAO is shown another version", "%s", w.page(m))
	}},
	{"a removal from below does not turn a vote to the appealed version", author, false, func(w *world) {
		w.editUnderAppeal()
		m, _ := w.proposeRuling(hide)
		w.mustTakeDown(admin, remove)
		w.require(w.carry(m, yes), "the DAO hides")
		w.expectStatus("hidden", "a lower rank defeats the vote")
	}},
	{"the order of an appeal and a removal of an edit decides no stake", author, false, func(w *world) {
		w.must(author, "Unstake")
		w.wait(6 * day)
		appeal := w.editUnderAppeal()
		removal, _ := w.proposeRuling(remove)
		w.wait(day + hour)
		w.require(w.decide(appeal, yes) && w.decide(removal, yes), "both pass")
		w.inEitherOrder(appeal, removal, func(trial *world) { trial.expectStakeKept(trial.account(author).Stake) })
	}},
	{"the end of an appeal lets no author delete their way out of a passed removal", author, false, func(w *world) {
		appeal := w.editUnderAppeal()
		removal, _ := w.proposeRuling(remove)
		w.require(w.vote(removal, voter, yes), "a member votes to remove")
		w.must(author, "DeletePost", w.focus, "")
		w.require(w.decide(removal, yes), "the removal passes")
		for _, choice := range []string{yes, no} {
			trial := w.fork()
			trial.require(trial.decide(appeal, choice), "the court decides")
			trial.expectOrderDecidesNothing(appeal, removal)
		}
	}},
	{"a removal lightened beside a won appeal costs the same in either order", author, false, func(w *world) {
		appeal := w.appealAsTheStakeMatures()
		w.mustTakeDown(admin, remove)
		m, _ := w.proposeRuling(hide)
		w.wait(day + hour)
		w.require(w.decide(appeal, yes) && w.decide(m, yes), "both pass")
		w.expectOrderDecidesNothing(appeal, m)
	}},
	{"a partial restoration beside a won appeal costs the same in either order", author, false, func(w *world) {
		appeal := w.appealAsTheStakeMatures()
		w.mustTakeDown(admin, hide)
		m, _ := w.proposeRuling(restore)
		w.wait(day + hour)
		w.must(author, "SetAttachmentArchived", w.focus, "1", "false")
		w.mustTakeDown(deputy, hide)
		w.require(w.decide(appeal, yes) && w.decide(m, yes), "both pass")
		w.expectOrderDecidesNothing(appeal, m)
	}},
	{"a removal lightened beside a second won appeal costs the same in either order", author, false, func(w *world) {
		first := w.appealAsTheStakeMatures()
		w.mustTakeDown(admin, remove)
		w.require(w.carry(first, yes), "the first appeal passes")
		w.wait(6 * day)
		w.mustTakeDown(owner, remove)
		w.wait(day + hour)
		second := w.mustAppeal()
		m, _ := w.proposeRuling(hide)
		w.require(w.decide(second, yes) && w.decide(m, yes), "both pass")
		w.expectOrderDecidesNothing(second, m)
	}},
	{"undoing a sweep leaves the turn to lighten", author, false, func(w *world) {
		w.must(deputy, "ModerateAuthor", home, author.String(), "0", "Why")
		w.mustTakeDown(lead, hide)
		w.must(deputy, "RestoreAuthor", home, author.String(), "0", "")
		w.mustTakeDown(admin, remove)
		_, refusal := w.call(deputy, "RestorePost", w.focus, "")
		w.expect(strings.Contains(fmt.Sprint(refusal), "was hidden at lead rank"), "a refusal names the wrong ruling", "%v", refusal)
		w.mustTakeDown(deputy, hide)
		w.endEveryCase()
		w.expect(w.post(w.focus).Status == "hidden", "a lighter ruling from above does not replace a heavier one", "%s", w.post(w.focus).Status)
	}},
	{"a second won appeal costs no matured stake", author, false, func(w *world) {
		appeal := w.appealAsTheStakeMatures()
		m, _ := w.proposeRuling(hide)
		w.wait(day + hour)
		w.require(w.carry(m, yes) && w.carry(appeal, yes), "both pass")
		stake := w.account(author).Stake
		w.wait(6 * day)
		w.mustTakeDown(admin, remove)
		w.wait(2 * day)
		w.require(w.carry(w.mustAppeal(), yes), "the removal is overturned")
		w.expectStakeKept(stake)
	}},
	{"rejected proposals hide no passed removal from the court", author, false, func(w *world) {
		var rejected []motion
		for range 8 {
			m, _ := w.proposeRuling(hide)
			rejected = append(rejected, m)
		}
		appeal := w.editUnderAppeal()
		removal, _ := w.proposeRuling(remove)
		w.require(w.vote(removal, owner, yes), "a judge votes to remove")
		w.must(author, "DeletePost", w.focus, "")
		for _, m := range rejected {
			w.require(w.decide(m, no), "a hiding is voted down")
		}
		w.wait(hour)
		w.require(w.decide(removal, yes), "the removal passes")
		w.expect(!w.vote(appeal, owner, no), "a party votes on the appeal", "the owner")
	}},
	{"a restoration that is executed late costs no matured stake", author, false, func(w *world) {
		w.must(author, "Unstake")
		w.wait(6 * day)
		w.mustTakeDown(moderator, hide)
		restoration, _ := w.proposeRuling(restore)
		w.require(w.decide(restoration, yes), "the restoration passes")
		w.wait(2 * day)
		removal, _ := w.proposeRuling(remove)
		w.require(w.decide(removal, yes), "the removal passes")
		appealed := w.fork()
		appealed.mustAppeal()
		for _, trial := range []*world{w.fork(), appealed} {
			trial.mustFinish(removal)
			trial.expectStakeKept(trial.account(author).Stake)
		}
	}},
	{"a removal that is lifted keeps the longer lifetime of a deletion", author, true, func(w *world) {
		reply := w.must(neighbour, "CreatePost", w.thread, "0", w.word("text"))
		w.must(stranger, "FlagPost", w.focus, "Why")
		w.must(author, "DeleteThread", w.thread, "")
		w.must(lead, "SetSetting", "post_lifetime", "1d")
		w.must(admin, "DeleteThread", w.thread, "Why")
		w.must(admin, "RestoreThread", w.thread, "")
		w.wait(2 * day)
		w.expect(!w.try(admin, "ReleasePost", reply), "a ruling that does not stand costs a bystander", "post %s", reply)
	}},
	{"a proposal that names one post twice clears no source that it does not quote", author, true, func(w *world) {
		source, reply, text := w.focus, w.reply, w.post(w.focus).Text
		w.repostAsFocus(stranger)
		for _, label := range [][]string{{w.focus, "true"}, {source, "true"}, {w.focus, "false"}, {source, "false"}} {
			w.must(moderator, "SetNSFW", label[0], label[1], "Why")
		}
		other := w.must(neighbour, "CreateThread", board, w.word("title"), w.word("text"))
		m := w.mustProposeBundle("0",
			fmt.Sprintf(`{"type":"RestoreThread","payload":{"threadId":%s}}`, other),
			fmt.Sprintf(`{"type":"DismissFlags","payload":{"postId":%d}}`, w.stats().Posts),
			fmt.Sprintf(`{"type":"DismissFlags","payload":{"postId":%s}}`, reply),
			fmt.Sprintf(`{"type":"SetNSFW","payload":{"postId":%s,"nsfw":false}}`, w.focus),
		)
		quoted := strings.Contains(w.page(m), text)
		w.require(w.carry(m, yes), "it passes")
		w.expect(quoted || !strings.Contains(strings.Join(w.repostWords(), " "), text), "a vote protects what the voters were not shown", "%s", text)
	}},
}

// appealAsTheStakeMatures appeals a hiding a day before the author's stake matures, then revises the post.
func (w *world) appealAsTheStakeMatures() motion {
	w.must(author, "Unstake")
	w.wait(6 * day)
	w.mustTakeDown(moderator, hide)
	appeal := w.mustAppeal()
	w.must(author, "SetAttachmentArchived", w.focus, "1", "true")
	return appeal
}

// expectStakeKept ends every case, which must leave the author a matured stake whole.
func (w *world) expectStakeKept(stake int64) {
	w.endEveryCase()
	w.expect(stake > 0 && w.account(author).Stake == stake, "a matured stake is lost to a later decision", "%d", stake)
}
