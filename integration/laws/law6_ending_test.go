package laws

import (
	"strings"

	"github.com/gnolang/gno/gnovm/pkg/gnolang"
)

// Everything ends. From any state, with only time passing and a stranger calling
// Execute, Close and Settle, every case settles, and every coin reaches someone
// who can withdraw it. Whatever a page, due or Can says is possible, is.
var everythingEnds = law{
	name: "6 everything ends", histories: 9,
	premises: []string{"a live case", "a seat changes hands", "a freeze", "an import", "a former realm is tipped", "Can says yes", "Can says no", "a case is due"},
	property: func(w *world, turn int) {
		if w.chance(50) {
			w.do(owner, "SetRewardShare", nil)
			w.write(w.writer, w.chance(50))
		}
		if w.chance(50) {
			w.unstake(pick(w, moderator, admin))
		}
		w.wander(10)
		if w.chance(70) {
			pick(w, bringAppeal, bringAppeal, proposeOnFlags)(w)
		}
		if w.chance(50) {
			w.takeDownBy(remove, shuffled(w, managers)...)
		}
		w.wander(4)
		if w.chance(50) {
			if m, proposed := w.proposeRuling(pick(w, hide, remove)); proposed {
				w.decide(m, pick(w, yes, no))
			}
		}
		w.expectOffersKept()
		switch turn % 3 {
		case 0:
			for _, holder := range shuffled(w, []person{dao, court}) {
				if w.passSeat(holder) {
					w.reach("a seat changes hands")
				}
			}
			w.do(neighbour, "Tip", nil)
		case 1:
			if w.enact(dao, "Freeze", nil) {
				w.reach("a freeze")
			}
		case 2:
			if turn%2 == 0 && w.enact(dao, "Freeze", nil) {
				w.upgradeAndTipThePast()
			} else {
				w.move()
			}
		}
		w.wander(6)
		w.expectOffersKept()
		w.expectEndingsKept()
		w.expectCanIsTrue(pick(w, moderator, admin), "posts.moderate")
		w.expectCanIsTrue(pick(w, members...), pick(w, "posts.moderate", "posts.label", "topics.archive", "topics.create", "posts.create"))
		w.expectCanIsTrue(stranger, pick(w, "topics.create", "posts.create", "posts.label"))
		w.endEveryCase()
		w.fork().expectNoVoteBinds()
		w.expectEveryCoinLeaves()
	},
}

func (w *world) unstake(who person) bool {
	w.try(who, "Unstake")
	w.waitUntil(w.account(who).StakeMaturesAt + 1)
	return w.try(who, "Withdraw")
}

// endEveryCase does only what a stranger can, for up to a year.
func (w *world) endEveryCase() {
	for round := range 24 {
		for _, m := range w.pending() {
			if p := w.proposal(m); p.CanExecute || p.CanClose {
				// A governing message may no longer apply; its proposal then expires.
				refused := w.finish(m)
				w.expect(refused == nil || p.CanExecute && p.Module != "0", "a proposal that is said to be ready cannot end", "%v: %v", m, refused)
			}
		}
		unsettled := w.unsettled()
		if len(unsettled) == 0 && len(w.pending()) == 0 {
			return
		}
		if round == 0 && len(unsettled) > 0 {
			w.reach("a live case")
		}
		settledOne := false
		for _, c := range unsettled {
			if w.caseAt(c.ID).Due {
				w.reach("a case is due")
				_, refused := w.call(stranger, "Settle", string(c.ID))
				w.expect(refused == nil, "a case that is due cannot be settled", "case %s: %v", c.ID, refused)
				settledOne = true
			}
		}
		if !settledOne {
			w.wait(15 * day)
		}
	}
	w.expect(false, "a case never ends", "%s, with %v pending", w.ask(w.forum, "JSON", "case"), w.pending())
}

// unsettled are the cases that are still to end. A frozen forum records no verdict, so
// there a case has ended once it is neither live nor due.
func (w *world) unsettled() []moderationCase {
	return filter(w.list(w.forum, "case").Cases, func(c moderationCase) bool {
		return !c.Settled && (!w.help().Frozen || c.Live || w.caseAt(c.ID).Due)
	})
}

// expectNoVoteBinds asks that votes which have ended no longer keep an author from their own post.
func (w *world) expectNoVoteBinds() {
	if w.post(w.focus).readable() && !w.help().Frozen {
		function, given := w.ruling(remove)
		_, refused := w.take(w.draw(w.writer, w.forum, function, given))
		w.expect(refused == nil, "an author cannot delete their post when all has ended", "%v", refused)
	}
}

// expectEveryCoinLeaves has everyone take what is theirs, and the DAO spend the rest.
func (w *world) expectEveryCoinLeaves() {
	stats := w.stats()
	for _, path := range numbered("thread/", stats.Threads, "") {
		if t := read[thread](w, w.forum, path); t.Deposit > 0 {
			w.try(w.authorOf(t.Author), "ReleaseThread", path[len("thread/"):])
		}
	}
	for _, postID := range numbered("", stats.Posts, "") {
		if p := w.post(postID); p.Deposit > 0 {
			w.try(w.authorOf(p.Author), "ReleasePost", postID)
		}
	}
	holders := filter(everyone, func(who person) bool { a := w.account(who); return a.Stake+a.Credit > 0 })
	for _, who := range holders {
		w.try(who, "Unstake")
	}
	w.wait(91 * day)
	for _, who := range holders {
		w.try(who, "Withdraw")
	}
	balance := func() int64 { return w.chain.Balance(gnolang.DerivePkgCryptoAddr(w.forum)) }
	treasury := w.stats().Treasury
	w.expect(balance() == treasury, "coins are stranded", "the forum holds %d, and the treasury %d", balance(), treasury)
	if treasury > 0 {
		w.enact(dao, "Spend", with{"account": stranger.String(), "amount": text(treasury)})
		w.try(stranger, "Withdraw")
		w.expect(balance() == 0, "the treasury cannot be spent", "%d is left", balance())
	}
}

// authorOf falls back on a stranger where a page withholds the author.
func (w *world) authorOf(address string) person {
	if who, known := personAt[address]; known {
		return who
	}
	return stranger
}

// expectEndingsKept takes up each Execute and Close on offer. Only a governing message may fail.
func (w *world) expectEndingsKept() {
	for _, m := range w.pending() {
		p := w.proposal(m)
		offered := strings.Contains(w.page(m), "func=Execute") || strings.Contains(w.page(m), "func=Close")
		w.expect(offered == (p.CanExecute || p.CanClose), "a proposal's page and JSON disagree", "%v", m)
		if offered && (p.CanClose || p.Module == "0") {
			refused := w.fork().finish(m)
			w.expect(refused == nil, "a proposal that is said to be ready cannot end", "%v: %v", m, refused)
		}
	}
}

var usesOf = map[string][]string{
	"topics.create": {"CreateThread"}, "posts.create": {"CreatePost"}, "topics.archive": {"SetThreadArchived"},
	"posts.moderate": {"ModerateThread", "WarnAuthor"}, "posts.label": {"SetNSFW"},
}

// expectCanIsTrue tries a permission on a new, flagged thread of someone else's.
func (w *world) expectCanIsTrue(who person, permission string) {
	w = w.fork()
	w.afterCall = nil
	w.try(judge, "Stake")
	threadID, refused := w.call(judge, "CreateThread", board, w.word("title"), w.word("text"))
	postID := text(w.stats().Posts)
	if refused != nil || !w.do(juror, "FlagPost", with{"postID": postID}) {
		return
	}
	if w.chance(25) {
		if m, proposed := w.propose(dao, "SetCategoryHidden", with{"categoryID": board, "hidden": "true"}); proposed {
			w.decide(m, pick(w, yes, no))
		}
	}
	can := w.ask(w.forum, "Can", who.String()+" "+permission+" "+board) == "true"
	w.reach(map[bool]string{true: "Can says yes", false: "Can says no"}[can])
	uses := usesOf[permission]
	// A no is about hiding and warning, which a hidden category bars. It does not bar a dismissal.
	if can && permission == "posts.moderate" {
		uses = append([]string{"DismissFlags"}, uses...)
	}
	for _, function := range uses {
		trial := w.fork()
		given := with{"categoryID": board, "threadID": threadID, "postID": postID, "replyTo": "0", "archived": "true", "nsfw": "true"}
		_, refused := trial.take(trial.draw(who, w.forum, function, given))
		trial.expect(can == (refused == nil), "Can is wrong about "+function, "it says %t for the %s, and the call: %v", can, string(who), refused)
	}
}
