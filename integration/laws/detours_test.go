package laws

import (
	"fmt"
	"slices"
	"strings"
)

// detours are ways round a law that take too exact an order for a random history to find soon.
var detours = []scenario{
	{"raising the rank of an archived file keeps a clearance", author, false, func(w *world) {
		w.must(author, "SetAttachmentArchived", w.focus, "1", "true")
		w.mustTakeDown(moderator, hide)
		w.require(w.rule(owner, restore), "the owner restores")
		w.must(owner, "SetAttachmentArchived", w.focus, "1", "true")
		w.expect(!w.rule(moderator, hide), "a lower rank hides what a higher one cleared", "%+v", w.post(w.focus))
	}},
	{"a dismissal leaves a ruling on a later revision", author, false, func(w *world) {
		m, proposed := proposeDismissing(w)
		w.require(proposed && w.vote(m, voter, yes), "a member votes to dismiss")
		w.must(author, "EditPost", w.focus, w.word("text"))
		w.mustTakeDown(lead, remove)
		w.require(w.decideAmong(m, yes, nil), "the clock passes the proposal")
		_ = w.finish(m) // it may be refused instead
		w.expectStatus("removed", "a vote lifts a ruling on what its voters never saw")
	}},
	{"staff cannot make a revision to get a label back", author, false, func(w *world) {
		w.must(moderator, "SetNSFW", w.focus, "true", "Lewd")
		w.require(w.enact(dao, "SetNSFW", with{"postID": w.focus, "nsfw": "false"}), "the DAO clears the label")
		w.try(moderator, "SetAttachmentArchived", w.focus, "1", "true")
		w.try(moderator, "SetAttachmentArchived", w.focus, "1", "false")
		w.try(moderator, "SetNSFW", w.focus, "true", "Lewd")
		w.expect(!w.post(w.focus).NSFW, "a lower rank labels a cleared post", "after archiving its attachment")
	}},
	{"the DAO cannot label what the court has voted to clear", author, false, func(w *world) {
		w.mustTakeDown(owner, hide)
		m := w.mustAppeal()
		w.require(w.decide(m, yes), "the court votes yes")
		w.enact(dao, "SetNSFW", with{"postID": w.focus, "nsfw": "true"})
		w.mustFinish(m)
		w.expect(!w.post(w.focus).NSFW, "a lower rank labels a cleared post", "before the court's Execute")
	}},
	{"an appeal lost with the court's seat can be made again", author, false, func(w *world) {
		w.loseAppeal(func() { w.require(w.passSeat(court), "the seat passes") })
	}},
	{"an appeal lost in an import can be made again", author, false, func(w *world) { w.loseAppeal(w.move) }},
	{"whoever rules during an appeal has no vote on it", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		m := w.mustAppeal()
		w.mustTakeDown(owner, remove)
		w.expectRecusal(m, []person{author, moderator, owner})
		w.require(w.tally.reached["the court can do without the parties"] == 1, "the other judges suffice")
	}},
	{"an admin can neither stall nor reopen the DAO's case", author, false, func(w *world) {
		w.mustTakeDown(dao, hide)
		for round := range 6 {
			w.wait(6 * day)
			w.rule(admin, hide)
			w.rule(admin, remove)
			if trial := w.fork(); round == 1 {
				if m, refused := trial.appeal(); refused == nil && trial.carry(m, yes) {
					trial.expectStatus("hidden", "an appeal lifts a ruling whose window had ended")
				}
			}
		}
		c := w.caseAt("1")
		w.expect(c.Due || c.Settled, "a lower rank keeps a case from ending", "%+v", c)
	}},
	{"a ruler cannot lower the penalty after the court's vote", author, false, func(w *world) {
		w.mustTakeDown(lead, hide)
		m := w.mustAppeal()
		w.require(w.decide(m, yes), "the court votes yes")
		w.must(lead, "SetSetting", "moderator_penalty", "0")
		w.try(lead, "Stake")
		w.mustFinish(m)
		w.endEveryCase()
		credit := w.account(author).Credit
		w.expect(credit >= moderatorStake, "the author is not paid the penalty", "the credit is %d", credit)
	}},
	{"an author's stake does not escape a passed take-down", author, false, func(w *world) {
		w.expectStakeAnswers(func(w *world) {
			w.must(author, "Unstake")
			w.wait(8 * day)
			w.try(author, "Withdraw")
		})
	}},
	{"a later case of a bundle locks no voter's matured stake", author, false, func(w *world) {
		earlier := w.focus
		w.flag(1)
		w.must(owner, "Unstake")
		w.wait(8 * day)
		w.require(w.write(author, false), "a second post is written")
		const message = `{"type":"ModeratePost","payload":{"postId":%s,"reason":"Both"}}`
		m := w.mustProposeBundle("0", fmt.Sprintf(message, earlier), fmt.Sprintf(message, w.focus))
		w.require(w.vote(m, owner, yes) && w.carry(m, yes), "the DAO hides both")
		w.require(w.enact(dao, "RestorePost", with{"postID": earlier}), "the earlier case ends")
		w.must(owner, "Withdraw")
		w.expect(w.account(owner).Stake == 0, "a later case locks a matured stake", "%+v", w.account(owner))
	}},
	{"a vote that has expired dates no other's case", author, false, func(w *world) {
		m, proposed := w.proposeRuling(hide)
		w.require(proposed && w.decide(m, yes), "the DAO votes to hide")
		w.wait(15 * day)
		w.must(author, "Unstake")
		w.wait(8 * day)
		w.mustTakeDown(dao, remove)
		w.endEveryCase()
		w.expect(w.account(author).Stake == usualStake, "a later case takes a matured stake", "%+v", w.account(author))
	}},
	{"an owner's reasons stay inside the community that it hid", author, false, func(w *world) {
		for _, hidden := range []string{"true", "false", "true"} {
			w.must(owner, "SetCategoryHidden", home, hidden, w.word("reason"))
		}
		w.expectNothingOutside()
	}},
	{"the old forum's share of tips is not stranded by an import", author, false, func(w *world) {
		w.must(owner, "SetRewardShare", home, realmAddress(w.forum)+":10")
		w.require(w.write(author, false), "a post is written")
		w.move()
		w.must(neighbour, "Tip", w.focus)
		w.expectEveryCoinLeaves()
	}},
	{"a vote to hide lifts no removal of a later revision", author, false, func(w *world) {
		m, proposed := w.proposeRuling(hide)
		w.require(proposed && w.vote(m, voter, yes), "a member votes to hide")
		w.must(author, "EditPost", w.focus, w.word("text"))
		w.mustTakeDown(lead, remove)
		w.require(w.carry(m, yes), "the DAO hides")
		w.expectStatus("removed", "a vote lifts a ruling on what its voters never saw")
	}},
	{"whoever has passed a take-down has no vote on the appeal", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		m, proposed := w.proposeRuling(remove)
		w.require(proposed && w.decideAmong(m, yes, []person{lead, owner}), "the DAO votes to remove")
		w.expectRecusal(appeal, []person{author, moderator, lead, owner})
		w.require(w.tally.reached["the court can do without the parties"] == 1, "the other judges suffice")
	}},
	{"voters can read a post in a hidden category", author, true, func(w *world) {
		content, m := w.content(), w.flagIntoProposal()
		for _, category := range []string{board, home} {
			w.must(owner, "SetCategoryHidden", category, "true", "Out of sight")
			pages := []string{w.page(m)}
			if address := "post/" + w.focus + "?show=1"; strings.Contains(pages[0], address) {
				pages = append(pages, w.ask(w.forum, "Render", address), w.ask(w.forum, "Render", "thread/"+w.thread+"?show=1"))
			}
			unseen := filter(content, func(word string) bool { return !slices.Contains(wordsIn(pages...), word) })
			w.expect(len(unseen) == 0, "a vote protects what the voters were not shown", "category %s: %s", category, unseen)
		}
	}},
	{"a cleared post of a hidden community shows only at its own address", author, false, func(w *world) {
		w.mustTakeDown(owner, hide)
		content := wordsIn(w.ask(w.forum, "JSON", "post/"+w.focus+"?show=1"))
		w.require(w.rule(dao, restore), "the DAO restores")
		w.must(lead, "SetCategoryHidden", home, "true", "Abuse")
		w.expectStatus("visible", "the post is not restored")
		w.expectNowhere("a hidden community's text shows in a case or a vote", among(content), w.recordRoutes(), w.voteRoutes())
	}},
	{"Can knows that the lead has hidden the category", author, false, func(w *world) {
		w.must(lead, "SetCategoryHidden", board, "true", "Abuse")
		can := w.ask(w.forum, "Can", moderator.String()+" posts.moderate "+board) == "true"
		w.expect(can == w.rule(moderator, hide), "Can is wrong about ModeratePost", "it says %t", can)
	}},
}

// loseAppeal lets something take an appeal from the court, early in the window.
func (w *world) loseAppeal(upheaval func()) {
	w.mustTakeDown(owner, remove)
	w.mustAppeal()
	upheaval()
	for _, m := range w.pending() {
		w.mustFinish(m)
	}
	w.try(owner, "Settle", "1")
	w.require(w.carry(w.mustAppeal(), yes), "the court overturns")
	w.expectStatus("visible", "the post was erased unheard")
}

// expectStakeAnswers has the DAO pass a removal, which costs the same whatever comes before Execute.
func (w *world) expectStakeAnswers(meanwhile func(*world)) {
	m, proposed := w.proposeRuling(remove)
	w.require(proposed && w.decide(m, yes), "the DAO votes to remove")
	cost := func(w *world) int64 {
		w.mustFinish(m)
		w.endEveryCase()
		return w.stats().Treasury
	}
	prompt := cost(w.fork())
	meanwhile(w)
	late := cost(w)
	w.expect(late == prompt && late >= postingStake, "a passed removal costs less if it is executed late", "%d, and not %d", late, prompt)
}

func (w *world) repostAsFocus(by person) {
	w.try(by, "Stake")
	w.thread = w.must(by, "Repost", w.thread, annex, w.word("remark"))
	w.opening = text(w.stats().Posts)
	w.focus, w.writer = w.opening, by
}
