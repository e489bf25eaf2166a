package laws

import (
	"slices"
	"testing"
)

// A scenario starts from a thread with a poll and a reply. Its focus has an attachment.
type scenario struct {
	name    string
	writer  person
	opening bool
	script  func(*world)
}

func TestScenarios(t *testing.T) {
	s := setStage(t)
	for _, sc := range slices.Concat(scenarios, detours, waits, crossings, lightenings, reposts, evidences, seatings) {
		t.Run(sc.name, func(t *testing.T) {
			w := s.start(0, newTally())
			if v := attempt(func() {
				w.require(w.write(sc.writer, sc.opening), "the posts are written")
				sc.script(w)
			}); v != nil {
				t.Error(v)
			}
		})
	}
}

var scenarios = []scenario{
	{"a case ends after the court passes on its seat", author, false, func(w *world) {
		w.mustTakeDown(owner, hide)
		w.mustAppeal()
		w.mustTakeDown(owner, remove)
		w.require(w.passSeat(court), "the seat passes")
		w.endEveryCase()
		w.expectEveryCoinLeaves()
	}},
	{"a no vote binds before it is closed", author, false, func(w *world) {
		m := w.flagIntoProposal()
		w.require(w.decide(m, no), "the DAO votes no")
		w.rule(owner, remove)
		w.mustFinish(m)
		w.expectStatus("visible", "the owner defeats the vote")
	}},
	{"a yes vote binds before it is executed", owner, false, func(w *world) {
		m := w.flagIntoProposal()
		w.require(w.decide(m, yes), "the DAO votes yes")
		w.do(owner, "DismissFlags", with{"postID": w.focus})
		w.mustFinish(m)
		w.expectStatus("removed", "the owner defeats the vote")
	}},
	{"settling does not beat a passed restoration", author, false, func(w *world) {
		content := w.content()
		w.mustTakeDown(owner, remove)
		m, proposed := w.proposeRuling(restore)
		w.require(proposed && w.decide(m, yes), "the DAO votes to restore")
		w.wait(8 * day)
		w.try(owner, "Settle", "1")
		w.mustFinish(m)
		w.expectInSight(content, "Settle")
	}},
	{"a restored thread cannot be buried in a hidden category", author, true, func(w *world) {
		content := w.content()
		w.mustTakeDown(owner, hide)
		w.require(w.carry(w.mustAppeal(), yes), "the court overturns")
		pit := w.must(owner, "CreateCategory", home, "Pit", "")
		w.try(owner, "MoveThread", w.thread, pit)
		w.must(owner, "SetCategoryHidden", pit, "true", "Out of sight")
		w.expectInSight(content, "SetCategoryHidden")
		w.expectOnItsPage(content)
	}},
	{"the DAO's hiding replaces an owner's removal", author, false, func(w *world) {
		w.mustTakeDown(owner, remove)
		w.require(w.rule(dao, hide), "the DAO hides")
		w.endEveryCase()
		w.expectStatus("hidden", "the removal stands")
	}},
	{"a won appeal leaves the DAO's earlier hiding", author, false, func(w *world) {
		w.mustTakeDown(dao, hide)
		earlier := w.post(w.focus)
		w.endEveryCase()
		w.mustTakeDown(owner, remove)
		w.expectHiddenAgain(w.mustAppeal(), earlier)
		w.expectStatus("hidden", "the appeal was not carried")
	}},
	{"an attachment brought back is unjudged", author, false, func(w *world) {
		w.must(author, "SetAttachmentArchived", w.focus, "1", "true")
		w.require(w.carry(w.flagIntoProposal(), no), "the DAO votes no")
		w.must(author, "SetAttachmentArchived", w.focus, "1", "false")
		w.expectUnjudged(moderator, "SetAttachmentArchived")
	}},
	{"voters are shown a thread's poll", author, true, func(w *world) {
		w.expectShown(w.page(w.flagIntoProposal()))
	}},
	{"voters are shown a post that flags hid", author, false, func(w *world) {
		content := w.content()
		for _, who := range trusted {
			w.must(who, "FlagPost", w.focus, w.word("flag"))
		}
		m := motion{w.seat(dao), string(w.focusCase().ProposalID)}
		page := w.page(m)
		w.require(w.carry(m, no), "the DAO votes no")
		w.expectInSight(content, "Close")
		w.expectShown(page)
	}},
	{"a file attached between two votes is unjudged", author, false, func(w *world) {
		w.must(author, "SetAttachmentArchived", w.focus, "1", "true")
		w.mustTakeDown(owner, hide)
		m, proposed := w.proposeRuling(restore)
		w.require(proposed && w.vote(m, voter, yes), "a member votes to restore")
		brought := w.try(author, "SetAttachmentArchived", w.focus, "1", "false") || w.do(author, "Attach", with{"postID": w.focus})
		w.require(w.carry(m, yes), "the DAO restores")
		if brought && w.post(w.focus).readable() {
			w.expectUnjudged(lead, "SetAttachmentArchived")
		}
	}},
	{"pending appeals do not take an author's turn", author, false, func(w *world) {
		w.require(w.flood(), "eight appeals are pending")
		w.mustTakeDown(owner, remove)
		w.fork().mustAppeal()
		w.expectAppealUntil(w.focusCase().RuledAt+w.appealWindow(), w.rank(owner), false)
	}},
	{"an appeal's statement goes with its post", author, false, func(w *world) {
		w.mustTakeDown(dao, remove)
		m := w.mustAppeal()
		w.require(slices.ContainsFunc(wordsIn(w.page(m)), ofKinds("plea")) && w.carry(m, no), "the court reads the statement, and confirms")
		w.endEveryCase()
		w.expectNowhere("the statement stays", ofKinds("plea"), w.recordRoutes(), w.voteRoutes())
	}},
	{"a mute's reason stays inside a hidden community", author, false, func(w *world) {
		w.must(lead, "SetCategoryHidden", home, "true", "Abuse")
		w.try(owner, "MuteUser", home, stranger.String(), "", w.word("reason"))
		w.expectNothingOutside()
	}},
	{"the DAO's share of tips follows its seat", author, false, func(w *world) {
		w.must(owner, "SetRewardShare", home, realmAddress(w.seat(dao))+":10")
		w.require(w.write(author, false) && w.passSeat(dao), "a post is written, and the seat passes")
		w.must(neighbour, "Tip", w.focus)
		w.expectEveryCoinLeaves()
	}},
	{"a moderator without a stake cannot moderate", author, false, func(w *world) {
		w.require(w.unstake(moderator), "the stake is withdrawn")
		w.expectCanIsTrue(moderator, "posts.moderate")
		w.require(w.tally.reached["Can says no"] == 1, "Can says no")
	}},
	{"a category of deleted posts can be deleted", author, true, func(w *world) {
		w.must(personAt[w.post(w.reply).Author], "DeletePost", w.reply, "")
		w.must(author, "DeleteThread", w.thread, "")
		w.must(owner, "DeleteCategory", board)
		w.expectEveryCoinLeaves()
	}},
}

func (w *world) mustTakeDown(by person, verb string) {
	w.require(w.takeDown(by, verb), "the "+string(by)+" can rule")
}

func (w *world) mustAppeal() motion {
	m, refused := w.appeal()
	w.expect(refused == nil, "the appeal is refused", "%v", refused)
	return m
}

func (w *world) mustFinish(m motion) {
	refused := w.finish(m)
	w.expect(refused == nil, "a decided vote can no longer be carried out", "%v", refused)
}

// flagIntoProposal has five guests flag the focus, which opens a proposal and hides nothing.
func (w *world) flagIntoProposal() motion {
	for _, who := range []person{stranger, neighbour, voter, judge, juror} {
		w.must(who, "FlagPost", w.focus, w.word("flag"))
	}
	return motion{w.seat(dao), string(w.focusCase().ProposalID)}
}
