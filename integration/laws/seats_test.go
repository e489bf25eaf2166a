package laws

import "strings"

// seatings turn on who holds a seat, or sits on the bench.
var seatings = []scenario{
	{"the one judge who is no party can pass an appeal", author, false, func(w *world) {
		w.admit(w.seat(dao), []person{juror})
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		w.require(w.vote(appeal, judge, yes) && !w.vote(appeal, judge, yes), "a judge votes, once")
		removal, _ := w.proposeRuling(remove)
		w.require(w.decideAmong(removal, yes, []person{lead, owner, juror}), "the other judges pass a removal")
		w.expect(strings.Contains(w.page(appeal), "cast the same vote again"), "the page does not say what is left to do", "%s", w.page(appeal))
		w.expect(!w.vote(appeal, owner, no) && !w.vote(appeal, judge, no), "a party votes, or a vote changes", "%+v", w.proposal(appeal))
		w.require(w.vote(appeal, judge, yes), "the judge votes again")
		w.expectInEitherOrder("visible", appeal, removal)
	}},
	{"a judge who has become a party cannot repeat a vote", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		w.require(w.vote(appeal, owner, no), "the owner votes")
		w.mustTakeDown(owner, hide)
		w.mustTakeDown(lead, hide)
		w.expect(!w.vote(appeal, owner, no), "a party votes on the appeal", "%+v", w.proposal(appeal))
	}},
	{"a bench that has all become parties can pass an appeal", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		w.require(w.vote(appeal, owner, yes), "the owner votes")
		w.mustTakeDown(owner, hide)
		w.must(lead, "SetDeputy", judge.String())
		w.mustTakeDown(judge, hide)
		w.must(lead, "SetDeputy", juror.String())
		w.mustTakeDown(juror, remove)
		w.mustTakeDown(lead, remove)
		w.expect(partiesMayVote.MatchString(w.page(appeal)) && w.decide(appeal, yes), "the court cannot pass an appeal", "%s", w.page(appeal))
	}},
	{"a party's earlier vote is not taken for a yes", author, false, func(w *world) {
		bench := w.seat(court)
		w.require(w.carry(motion{bench, w.mustAt(bench, lead, "ProposeUpdateSettings", "0", "3", "", "", "", "")}, yes), "it takes three of the four")
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		w.require(w.vote(appeal, owner, "abstain"), "the owner abstains")
		w.mustTakeDown(owner, hide)
		w.mustTakeDown(lead, hide)
		w.expect(partiesMayVote.MatchString(w.page(appeal)) && w.decide(appeal, yes), "the court cannot pass an appeal", "%s", w.page(appeal))
	}},
	{"a judge who rules loses a vote already cast", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		w.require(w.vote(appeal, owner, no), "the owner votes")
		w.mustTakeDown(owner, hide)
		w.require(w.vote(appeal, judge, yes), "a judge votes")
		w.expect(w.proposal(appeal).Votes.No == 0 && !strings.Contains(w.page(appeal), "**no**"), "a party's vote counts", "%s", w.page(appeal))
	}},
	{"the parties lose their vote when the court can do without them again", author, false, func(w *world) {
		w.require(w.passSeat(court), "the lead alone is the court")
		w.admit(w.seat(court), []person{owner})
		first, _ := w.proposeRuling(hide)
		w.require(w.decideAmong(first, yes, []person{lead, voter}) && w.finish(first) == nil, "the lead is among those who hide")
		appeal := w.mustAppeal()
		repeat, _ := w.proposeRuling(hide)
		w.require(w.decideAmong(repeat, yes, []person{owner, voter}) && w.vote(appeal, owner, yes), "the other judge passes a repeat, and votes")
		w.mustFinish(repeat)
		w.expect(!w.vote(appeal, lead, no), "a party votes on the appeal", "the lead")
		w.expect(w.decide(appeal, yes), "the court cannot pass an appeal", "%+v", w.proposal(appeal))
	}},
	{"a judge who votes and then rules has no vote on that ruling", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		first := w.mustAppeal()
		w.require(w.vote(first, judge, yes) && w.vote(first, owner, no), "two judges vote")
		w.mustTakeDown(owner, remove)
		w.wait(4 * day)
		w.mustFinish(first)
		second := w.mustAppeal()
		w.expect(!w.vote(second, owner, no), "a party votes on the appeal", "the owner")
		w.require(w.carry(second, yes), "the others overturn")
		w.expectStatus("hidden", "the judge's own ruling outlasts its appeal")
	}},
	{"a full list of rulers gives no party a vote", author, false, func(w *world) {
		const listed = 256
		w.mustTakeDown(moderator, hide)
		appeal := w.mustAppeal()
		for i := range listed - 1 {
			who := person("deputy" + text(i))
			w.require(w.chain.Fund(who.address(), funds) == nil, "the deputy can pay for storage")
			w.must(lead, "SetDeputy", who.String())
			w.must(who, "RestorePost", w.focus, "")
			w.must(who, "ModeratePost", w.focus, "Why")
		}
		w.must(lead, "SetDeputy", judge.String())
		w.mustTakeDown(judge, remove)
		w.mustTakeDown(lead, hide)
		w.expect(!w.vote(appeal, judge, no), "a party votes on the appeal", "whose removal was lightened")
		second := w.mustAppeal()
		w.require(w.rule(dao, restore), "the DAO restores")
		w.expect(!w.vote(appeal, judge, no) && !w.vote(second, lead, no), "a party votes on the appeal", "whose ruling was lifted")
	}},
	{"a DAO that is seated after a freeze can spend its share of tips", author, false, func(w *world) {
		w.importIntoNext()
		w.must(owner, "SetRewardShare", home, realmAddress(w.daos[0])+":10")
		w.must(author, "Stake")
		w.must(neighbour, "Tip", w.must(author, "CreatePost", w.thread, "0", w.word("text")))
		w.must(lead, "Freeze", "")
		w.must(lead, "SetSeat", "dao", w.daos[0])
		w.expectEveryCoinLeaves()
	}},
	{"no page promises an appeal while there is no court", author, false, func(w *world) {
		w.mustTakeDown(moderator, hide)
		w.importIntoNext()
		for _, path := range []string{"case/1", "case", "user/" + author.String(), "user/" + author.String() + "/inbox"} {
			page := w.ask(w.forum, "Render", path)
			w.expect(!strings.Contains(page, "can appeal") && !strings.Contains(page, "can be appealed"), "a page promises an appeal", "%s", page)
		}
		w.expectOffersKept()
	}},
	{"pages offer nothing that only the DAO, or a lead who has left, could do", author, false, func(w *world) {
		w.require(w.enact(dao, "MuteUser", with{"account": neighbour.String(), "duration": "30d"}), "the DAO mutes")
		w.require(w.enact(dao, "SetSetting", with{"key": "hide_flags", "value": "7"}), "the DAO sets")
		w.must(lead, "SetSetting", "community_creation", "lead")
		w.must(lead, "SetCommunitySetting", home, "nsfw", "true")
		w.must(lead, "MuteUser", home, stranger.String(), "", "")
		w.must(lead, "SetCategoryArchived", annex, "true")
		w.mustTakeDown(lead, hide)
		w.expectOffersKept()
		for _, heir := range []string{"", realmAddress(w.seat(dao)), realmAddress(w.seat(court))} {
			trial := w.fork()
			trial.must(lead, "SetLead", heir)
			trial.expectOffersKept()
		}
		w.must(lead, "SetLead", stranger.String())
		w.expect(len(offersOn(w.ask(w.forum, "Render", "c/home/muted"))) == 2, "a muted lead can be unmuted", "there should be only Subscribe and MuteUser")
	}},
	{"the lead's own post offers nothing that only the lead could do to another's", author, false, func(w *world) {
		w.must(lead, "Stake")
		w.require(w.write(lead, false) && w.flag(1), "the lead's reply is flagged")
		w.expect(strings.Contains(w.ask(w.forum, "Render", "post/"+w.focus+"/moderate"), "WarnAuthor"), "others cannot warn the lead", "")
		w.must(lead, "SetCategoryHidden", board, "true", "Why")
		w.expectOffersKept()
	}},
	{"a DAO that has left its seat is no lead to offer forms to", author, false, func(w *world) {
		w.mustTakeDown(lead, hide)
		w.must(lead, "SetLead", realmAddress(w.seat(dao)))
		w.require(w.passSeat(dao), "the seat passes")
		w.expectOffersKept()
	}},
	{"a lead who owns a community is offered an owner's renamings", author, false, func(w *world) {
		w.must(lead, "SetDeputy", "")
		w.must(owner, "TransferCommunity", home, lead.String())
		for range 8 {
			w.must(lead, "RenameCommunity", home, w.word("slug"))
		}
		w.expectOffersKept()
	}},
	{"the DAO of a frozen forum offers only what that still takes", author, false, func(w *world) {
		w.require(w.enact(dao, "Freeze", nil), "the DAO freezes the forum")
		page := w.ask(w.seat(dao), "Render", "propose") + w.ask(w.seat(dao), "Render", "propose?post="+w.focus)
		w.expect(strings.Contains(page, "ProposeSpend") && !strings.Contains(page, "ProposeDeletePost"), "the forms are not those that work", "%s", page)
	}},
	{"a title can be taken off a realm that has since been seated", author, false, func(w *world) {
		heir := realmAddress(firstSite.daos[2])
		w.must(owner, "SetUserTitle", home, heir, w.word("place"))
		w.require(w.passSeat(dao), "the seat passes")
		w.expect(!w.try(owner, "SetUserTitle", home, heir, ""), "an owner acts on the DAO", "")
		w.must(deputy, "SetUserTitle", home, heir, "")
	}},
}
