package laws

import (
	"fmt"
	"slices"
	"strings"
)

// waits are what can go wrong while a decided vote awaits its Execute or Close.
var waits = []scenario{
	{"the deputy cannot shorten the lifetime of posts under a passed removal", author, true, func(w *world) {
		m, _ := w.proposeRuling(remove)
		w.require(w.decide(m, yes), "the removal passes")
		w.must(deputy, "SetSetting", "post_lifetime", "1s")
		w.mustFinish(m)
		w.wait(8 * day)
		w.must(stranger, "Settle", "1")
		w.expect(!w.try(deputy, "ReleasePost", w.reply), "a call before Execute changes the result", "the deposit of post %s", w.reply)
		w.wait(23 * day)
		w.must(deputy, "ReleasePost", w.reply)
	}},
	{"a move buries no cleared post under a vote on a category", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		w.require(w.rule(lead, restore), "the lead restores")
		empty := w.must(owner, "CreateCategory", home, w.word("category"), "")
		m, _ := w.propose(dao, "SetCategoryHidden", with{"categoryID": empty, "hidden": "true"})
		w.try(moderator, "MoveThread", w.thread, empty)
		w.require(w.carry(m, yes), "the DAO hides the category")
		w.expect(w.post(w.focus).readable(), "a lower rank takes a cleared post out of sight", "post %s", w.focus)
	}},
	{"only a passed hiding of a category stops its staff, and Can says so", author, false, func(w *world) {
		for _, vote := range []struct {
			hidden, choice string
			stops          bool
		}{{"true", yes, true}, {"true", no, false}, {"false", yes, false}} {
			trial := w.fork()
			if vote.hidden == "false" {
				trial.must(owner, "SetCategoryHidden", home, "true", "Why")
			}
			m, _ := trial.propose(dao, "SetCategoryHidden", with{"categoryID": home, "hidden": vote.hidden})
			trial.require(trial.decide(m, vote.choice), "the vote is decided")
			can := trial.ask(trial.forum, "Can", lead.String()+" posts.moderate "+board) == "true"
			told := strings.Contains(trial.ask(trial.forum, "Render", "post/"+w.focus+"/moderate"), "A vote is decided")
			trial.expect(can != vote.stops && told == vote.stops && trial.rule(lead, remove) == can, "a vote on a category stops the wrong calls", "%+v", vote)
		}
	}},
	{"nothing done before Execute shows a post in a place that the DAO took down", author, false, func(w *world) {
		content := w.content()
		for message, given := range map[string]with{"SetCategoryHidden": {"categoryID": home, "hidden": "true"}, "DeleteThread": {"threadID": w.thread}} {
			for _, detour := range []func(*world){
				func(w *world) { w.rule(moderator, hide) },
				func(w *world) { w.try(moderator, "ModerateAuthor", home, author.String(), "0", "Spam") },
				func(w *world) { w.flagIntoProposal() },
			} {
				trial := w.fork()
				m, _ := trial.propose(dao, message, given)
				trial.require(trial.decide(m, yes), "the vote passes")
				detour(trial)
				trial.mustFinish(m)
				trial.try(author, "Appeal", "1", "Why")
				page := trial.ask(trial.forum, "Render", "post/"+w.focus+"?show=1")
				shown := filter(content, func(word string) bool { return strings.Contains(page, word) })
				trial.expect(len(shown) == 0, "a call before Execute changes the result", "%s: %s", message, shown)
			}
		}
	}},
	{"a vote that bars a release does not abandon the post", author, false, func(w *world) {
		w.must(personAt[w.post(w.opening).Author], "DeleteThread", w.thread, "")
		w.wait(17 * day)
		stuck := w.mustProposeBundle("1", `{"type":"SetNSFW","payload":{"postId":`+w.focus+`,"nsfw":true}}`,
			`{"type":"Spend","payload":{"account":"`+lead.String()+`","amount":"5ugnot"}}`)
		w.require(w.decide(stuck, yes) && w.finish(stuck) != nil && !w.try(author, "ReleasePost", w.focus), "a vote is stuck")
		w.wait(15 * day)
		for _, end := range []func(*world){
			func(w *world) { w.mustFinish(stuck) },
			func(w *world) { w.require(w.passSeat(dao), "the seat passes") },
		} {
			trial := w.fork()
			end(trial)
			trial.expect(!trial.try(stranger, "ReleasePost", w.focus), "a deposit is lost with no ruling", "post %s", w.focus)
			trial.must(author, "ReleasePost", w.focus)
		}
	}},
	{"canExecute is true only when Execute works", author, false, func(w *world) {
		var motions []motion
		for i := range 6 {
			m, _ := w.propose(dao, "SetNSFW", with{"postID": w.focus, "nsfw": inTurn(i, "true", "false")})
			w.require(w.decide(m, yes), "the DAO votes on the label")
			motions = append(motions, m)
		}
		w.expectEndingsKept()
		w.expect(w.proposal(motions[4]).CanExecute && !w.proposal(motions[5]).CanExecute, "the limit is not four earlier votes", "")
		w.mustFinish(motions[4])
		const label = `{"type":"SetNSFW","payload":{"postId":%s,"nsfw":true}}`
		bundle := w.mustProposeBundle("0", fmt.Sprintf(label, w.focus), fmt.Sprintf(label, w.opening))
		removal, _ := w.proposeRuling(remove)
		w.require(w.decide(bundle, yes) && w.decide(removal, yes), "the DAO votes twice more")
		w.expectEndingsKept()
		w.require(w.enact(dao, "Freeze", nil), "the forum is frozen")
		w.expectEndingsKept()
	}},
	{"a vote that cannot be executed defeats no later one", author, false, func(w *world) {
		stuck := w.mustProposeBundle("1",
			fmt.Sprintf(`{"type":"SetNSFW","payload":{"postId":%s,"nsfw":true}}`, w.focus),
			fmt.Sprintf(`{"type":"Spend","payload":{"account":"%s","amount":"5ugnot"}}`, lead),
		)
		w.require(w.decide(stuck, yes), "the DAO votes to spend what it lacks")
		w.expectRemovalOutlasts()
	}},
	{"a vote whose handler is removed defeats no later one", author, false, func(w *world) {
		stuck, _ := w.propose(dao, "SetNSFW", with{"postID": w.focus, "nsfw": "true"})
		removal := motion{w.seat(dao), w.mustAt(w.seat(dao), lead, "ProposeRemoveHandler", "SetNSFW")}
		w.require(w.decide(stuck, yes) && w.carry(removal, yes), "the handler goes")
		w.expectEndingsKept()
		w.expectRemovalOutlasts()
	}},
	{"a freeze waits for an appeal that has passed", author, false, func(w *world) {
		w.mustTakeDown(owner, remove)
		appeal := w.mustAppeal()
		freeze, _ := w.propose(dao, "Freeze", nil)
		w.require(w.decide(appeal, yes) && w.decide(freeze, yes), "both pass")
		w.expect(!w.proposal(freeze).CanExecute && w.finish(freeze) != nil, "the DAO defeats the court", "by a freeze")
		w.mustFinish(appeal)
		w.mustFinish(freeze)
		w.expectStatus("visible", "the DAO defeats the court")
	}},
	{"the court prevails over a vote on the revision that it heard", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		removal, _ := w.proposeRuling(remove)
		w.require(w.rule(moderator, restore), "the moderator relents")
		w.require(w.vote(removal, voter, yes), "a member votes to remove")
		w.must(author, "EditPost", w.focus, w.word("text"))
		w.require(w.decide(appeal, yes) && w.decide(removal, yes), "both pass")
		w.expectInEitherOrder("visible", appeal, removal)
	}},
	{"the court's clearance does not shield a later edit from a vote", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		removal, _ := w.proposeRuling(remove)
		w.require(w.carry(appeal, yes), "the court overturns")
		w.must(author, "EditPost", w.focus, w.word("text"))
		w.require(w.carry(removal, yes), "the DAO removes what it now sees")
		w.expectStatus("removed", "a passed removal does nothing")
	}},
	{"a payment is not offered while the DAO lacks the coins", author, false, func(w *world) {
		m, _ := w.propose(dao, "Spend", with{"account": stranger.String(), "amount": "1"})
		w.require(w.decide(m, yes), "the DAO votes to spend")
		w.expect(!w.proposal(m).CanExecute, "a proposal that is said to be ready cannot end", "%v", m)
		w.flag(1)
		w.must(moderator, "DismissFlags", w.focus, "")
		w.expect(w.proposal(m).CanExecute && w.finish(m) == nil, "a funded payment is held up", "%v", m)
	}},
	{"a vote lightens a removal whether it comes before the court or after", author, false, func(w *world) {
		w.mustTakeDown(admin, remove)
		w.wait(6 * day)
		w.mustTakeDown(lead, remove)
		w.wait(2 * day)
		appeal := w.mustAppeal()
		hiding, _ := w.proposeRuling(hide)
		w.require(w.decide(appeal, yes) && w.decide(hiding, yes), "both pass")
		w.expectInEitherOrder("hidden", appeal, hiding)
	}},
	{"a vote to hide lifts no removal of an edit that nobody could read", author, false, func(w *world) {
		m, _ := w.proposeRuling(hide)
		w.must(author, "EditPost", w.focus, w.word("text"))
		w.mustTakeDown(lead, remove)
		w.require(w.carry(m, yes), "the DAO hides")
		w.expectStatus("removed", "a vote lifts a ruling on what its voters never saw")
	}},
	{"those who clear a label can read the post", author, false, func(w *world) {
		content := w.content()
		w.must(moderator, "SetNSFW", w.focus, "true", "Lewd")
		w.mustTakeDown(admin, remove)
		m, _ := w.propose(dao, "SetNSFW", with{"postID": w.focus, "nsfw": "false"})
		unseen := filter(content, func(word string) bool { return !slices.Contains(wordsIn(w.page(m)), word) })
		w.expect(len(unseen) == 0, "a vote protects what the voters were not shown", "%s", unseen)
	}},
	{"no proposal bars its own later messages", author, false, func(w *world) {
		freeze, removal := `{"type":"Freeze","payload":{}}`, fmt.Sprintf(`{"type":"DeletePost","payload":{"postId":%s,"reason":"Why"}}`, w.focus)
		_, refused := w.take(step{lead, w.seat(dao), "ProposeJSON", []string{"1", proposalOf([]string{freeze, removal})}})
		w.expect(refused != nil, "a proposal is taken that can never be executed", "%s", freeze)
		w.require(w.carry(w.mustProposeBundle("1", removal, freeze), yes), "the other order works")
	}},
	{"a vote to hide covers a removed edit that its page shows", author, false, func(w *world) {
		w.mustTakeDown(admin, remove)
		m, _ := w.proposeRuling(hide)
		w.require(w.rule(admin, restore), "the admin relents")
		w.must(author, "EditPost", w.focus, w.word("text"))
		w.mustTakeDown(admin, remove)
		w.require(w.carry(m, yes), "the DAO hides")
		w.expectStatus("hidden", "a lower rank defeats the vote")
	}},
	{"a judge who has become a party cannot change a vote", author, false, func(w *world) {
		settings := motion{w.seat(court), w.mustAt(w.seat(court), lead, "ProposeUpdateSettings", "0", "", "", "", "", "true")}
		w.require(w.carry(settings, yes), "the court allows revoting")
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		w.require(w.vote(appeal, owner, "abstain"), "the owner abstains")
		w.mustTakeDown(owner, remove)
		w.expect(!w.vote(appeal, owner, no), "a party votes on the appeal", "the owner")
	}},
	{"a removal that is lifted abandons no deposit sooner", author, true, func(w *world) {
		w.must(lead, "SetSetting", "post_lifetime", "1d")
		reply := w.must(neighbour, "CreatePost", w.thread, "0", w.word("text"))
		w.mustTakeDown(admin, remove)
		w.wait(2 * day)
		w.must(author, "DeleteThread", w.thread, "")
		w.must(admin, "RestoreThread", w.thread, "")
		w.expect(!w.try(stranger, "ReleasePost", reply), "a ruling that does not stand costs a bystander", "post %s", reply)
	}},
	{"a thread that may come back abandons no deposit", author, true, func(w *world) {
		w.must(lead, "SetSetting", "post_lifetime", "1d")
		reply := w.must(neighbour, "CreatePost", w.thread, "0", w.word("text"))
		w.mustTakeDown(admin, remove)
		w.wait(2 * day)
		w.expect(!w.try(admin, "ReleasePost", reply), "a ruling that may not stand costs a bystander", "post %s", reply)
		w.endEveryCase()
		w.must(admin, "ReleasePost", reply)
	}},
	{"the court's page says at once that the parties vote", author, false, func(w *world) {
		w.require(w.passSeat(court), "the lead alone is the court")
		w.mustTakeDown(owner, hide)
		appeal := w.mustAppeal()
		w.mustTakeDown(lead, hide)
		w.expectRecusal(appeal, []person{author, owner, lead})
		w.require(w.tally.reached["the court needs the parties"] == 1, "no other judge is left")
	}},
	{"a vote to hide clears no removed text that its voters could not read", author, true, func(w *world) {
		content, blind := w.content(), w.fork()
		m := blind.flagIntoProposal()
		blind.mustTakeDown(lead, remove)
		blind.require(blind.carry(m, yes), "the DAO hides")
		blind.expect(blind.rule(lead, remove), "a vote protects what the voters were not shown", "%s", content)

		w.mustTakeDown(lead, remove)
		m, _ = w.proposeRuling(hide)
		unseen := filter(content, func(word string) bool { return !slices.Contains(wordsIn(w.page(m)), word) })
		w.expect(len(unseen) == 0, "a vote protects what the voters were not shown", "%s", unseen)
		w.require(w.rule(lead, restore) && w.rule(lead, remove) && w.carry(m, yes), "the DAO hides")
		w.expect(!w.rule(lead, remove), "a lower rank undoes a lighter ruling", "%s", content)
	}},
}

// expectRemovalOutlasts passes a removal behind a vote that can only expire.
func (w *world) expectRemovalOutlasts() {
	m, proposed := w.proposeRuling(remove)
	w.require(proposed && w.decide(m, yes), "the DAO votes to remove")
	w.expect(!w.proposal(m).CanExecute, "a proposal that is said to be ready cannot end", "%v", m)
	w.wait(20 * day)
	w.mustFinish(m)
	w.expectStatus("removed", "the later vote is defeated")
}

func (w *world) expectInEitherOrder(status string, one, other motion) {
	w.inEitherOrder(one, other, func(trial *world) { trial.expectStatus(status, "the order of Execute decides the result") })
}

func (w *world) inEitherOrder(one, other motion, check func(*world)) {
	for _, order := range [][]motion{{one, other}, {other, one}} {
		trial := w.fork()
		trial.mustFinish(order[0])
		trial.mustFinish(order[1])
		check(trial)
	}
}
