package model

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
)

func (g *generator) call(by account, function string, args ...string) step {
	return step{by: by, realm: forumRealm, function: function, args: args, send: g.priceOf(function)}
}

// ifAllowed takes one call of each move for which it finds an allowed one.
func (g *generator) ifAllowed(take func(step), names ...string) {
	for _, name := range names {
		if s, found := g.allowed(moveNamed(name)); found {
			take(s)
		}
	}
}

// opening fills the seats, turns the coins on and gives every rank a holder.
func (g *generator) opening(take func(step)) {
	for _, realm := range []account{daoRealm, courtRealm} {
		if g.chance(88) {
			take(g.call(deployer, "SetSeat", realm.seat(), string(realm)))
		}
		for range g.dice.IntN(3) {
			g.carry(take, step{by: deployer, realm: realm, function: "ProposeAddMember", args: []string{pick(g.dice, people).typed(), g.either("1", "2")}})
		}
	}
	for _, key := range []string{
		"thread_deposit", "post_deposit", "flag_deposit", "appeal_deposit", "moderator_penalty", "posting_stake", "moderator_stake",
		"hide_flags", "propose_score", "appeal_window", "case_lifetime", "post_lifetime",
	} {
		if g.chance(75) {
			take(g.call(deployer, "SetSetting", key, g.valueOf(key)))
		}
	}
	for _, who := range people {
		if g.chance(85) {
			take(step{by: who, realm: forumRealm, function: "Stake", send: 400 + g.dice.Int64N(600)})
		}
	}
	take(g.call(deployer, "SetDeputy", people[1].typed()))
	take(g.call(people[2], "CreateCommunity", "first", "First", "", "open"))
	take(g.call(people[2], "SetRole", "1", people[3].typed(), "admin"))
	take(g.call(people[2], "SetRole", "1", people[4].typed(), "moderator"))
	take(g.call(people[2], "SetRole", "1", people[5].typed(), "contributor"))
	if g.chance(70) {
		take(g.call(people[2], "SetCommunitySetting", "1", "tags", "help news bug idea meta misc"))
	}
	g.ifAllowed(take, "CreateCategory", "SetCategoryModerator", "CreateThread", "CreateThread", "CreatePost", "CreatePost")
}

// carry proposes something, and sees it through.
func (g *generator) carry(take func(step), proposing step) {
	before := len(g.daos[proposing.realm].proposals)
	if take(proposing); len(g.daos[proposing.realm].proposals) > before {
		g.pass(take, link{realm: proposing.realm, id: before})
	}
}

func (g *generator) voteFor(take func(step), l link) {
	for _, voter := range slices.Sorted(maps.Keys(g.linked(l).weights)) {
		if g.standing(g.linked(l)) == "open" {
			take(step{by: voter, realm: l.realm, function: "Vote", args: []string{id(l.id), "yes", ""}})
		}
	}
}

func (g *generator) pass(take func(step), l link) {
	g.voteFor(take, l)
	take(step{by: pick(g.dice, people), realm: l.realm, function: "Execute", args: []string{id(g.linked(l).module), id(l.id)}})
}

func (g *generator) carryAProposal(take func(step)) {
	m := pick(g.dice, filter(moves, func(m move) bool { return strings.Contains(m.name, ".Propose") }))
	if s, found := g.allowed(m); found && s.function != "ProposeFreeze" {
		g.carry(take, s)
	}
}

// pileOn has the crowd flag one post.
func (g *generator) pileOn(take func(step)) {
	if s, found := g.allowed(moveNamed("FlagPost")); found {
		for _, s.by = range crowd {
			take(s)
		}
	}
}

// newReply returns the post that it made, if it could.
func (g *generator) newReply(take func(step)) *post {
	before := len(g.posts)
	if g.ifAllowed(take, "CreatePost"); len(g.posts) == before {
		return nil
	}
	return g.posts[before]
}

// strikeOut has the court overturn three rulings of one moderator.
func (g *generator) strikeOut(take func(step)) {
	for range 3 {
		p := g.newReply(take)
		if p == nil {
			return
		}
		take(g.call(people[4], "ModeratePost", id(p.id), "why"))
		take(g.call(p.author, "Appeal", id(len(g.cases)), "why"))
		if k := g.liveCase(g.post(p.id)); k != nil && len(k.appeals) > 0 {
			g.pass(take, k.lastAppeal)
		}
	}
}

// contest has staff rule on one post again and again, and its author appeal each time.
func (g *generator) contest(take func(step)) {
	p := g.newReply(take)
	for round := 0; p != nil && round < 4; round++ {
		take(g.call(pick(g.dice, people[:5]), g.either("ModeratePost", "DeletePost"), id(p.id), "why"))
		take(g.call(p.author, "Appeal", id(g.post(p.id).lastCase), "why"))
		if g.chance(60) {
			take(g.call(pick(g.dice, people[:3]), "RestorePost", id(p.id), "why"))
		}
	}
}

// crossVotes has the DAO decide twice on one post, and execute in either order.
func (g *generator) crossVotes(take func(step)) {
	s, found := g.allowed(moveNamed("dao.ProposeModeratePost"))
	var votes []link
	for i := 0; found && i < 2; i++ {
		next := link{s.realm, len(g.daos[s.realm].proposals)}
		if s.function = "Propose" + g.either("ModeratePost", "DeletePost", "RestorePost", "DismissFlags"); g.allows(s) {
			take(s)
			g.voteFor(take, next)
			votes = slices.Insert(votes, g.dice.IntN(len(votes)+1), next)
		}
	}
	for _, l := range votes {
		g.pass(take, l)
	}
}

// spam has one author write more posts than one call sweeps away.
func (g *generator) spam(take func(step)) {
	s, found := g.allowed(moveNamed("CreatePost"))
	if !found {
		return
	}
	for range sweepBatch + 1 {
		s.args = []string{s.args[0], "0", g.word("text")}
		take(s)
	}
	for _, function := range []string{"ModerateAuthor", "RestoreAuthor"}[:1+g.dice.IntN(2)] {
		first := g.call(people[2], function, "1", s.by.typed(), "0", "why")
		_, v := g.apply(first)
		take(first)
		take(g.call(people[2], function, "1", s.by.typed(), cmp.Or(v.result, "0"), "why"))
	}
}

// earnARecord has five flags of one account dismissed, or upheld and settled.
func (g *generator) earnARecord(take func(step)) {
	flagger, judge := pick(g.dice, people[5:]), pick(g.dice, people[:5])
	ruling, first := g.either("DismissFlags", "ModeratePost"), len(g.cases)
	for range 5 {
		if p := g.newReply(take); p != nil {
			take(g.call(flagger, "FlagPost", id(p.id), "why"))
			take(g.call(judge, ruling, id(p.id), "why"))
		}
	}
	if ruling == "ModeratePost" {
		take(g.call(deployer, wait, strconv.FormatInt(g.settings["appeal_window"], 10)))
		for _, k := range g.cases[first:] {
			take(g.call(judge, "Settle", id(k.id)))
		}
	}
}

// closing freezes the forum, tries some moves there, and has each owner take
// its coins back.
func (g *generator) closing(take func(step)) {
	holder := g.seats["dao"].holder
	byMember := func(function string, args ...string) step {
		return step{by: slices.Min(slices.Collect(maps.Keys(g.daos[holder].weights))), realm: holder, function: function, args: args}
	}
	switch {
	case g.frozen:
	case holder == nobody && g.lead != nobody:
		take(g.call(g.lead, "Freeze", "elsewhere"))
	case holder != nobody:
		g.carry(take, byMember("ProposeFreeze", "elsewhere"))
	}
	if !g.frozen {
		return
	}
	for range 15 {
		g.oneMove(take)
	}
	g.takeCoinsBack(take)
	if g.seats["dao"].holder == nobody {
		take(g.call(g.lead, "SetSeat", "dao", string(daoRealm)))
	}
	if holder = g.seats["dao"].holder; g.treasury > 0 {
		g.carry(take, byMember("ProposeSpend", deployer.typed(), strconv.FormatInt(g.treasury, 10)))
		take(g.call(deployer, "Withdraw"))
	}
}

func (g *generator) takeCoinsBack(take func(step)) {
	whileAllowed := func(s step) {
		for range 2 {
			if g.allows(s) {
				take(s)
			}
		}
	}
	for _, k := range g.cases {
		whileAllowed(g.call(deployer, "Settle", id(k.id)))
	}
	for _, p := range g.posts {
		if g.opens(p) {
			whileAllowed(g.call(p.author, "ReleaseThread", id(p.thread)))
		} else {
			whileAllowed(g.call(p.author, "ReleasePost", id(p.id)))
		}
	}
	for _, who := range slices.Concat(people, crowd) {
		whileAllowed(g.call(who, "Unstake"))
		whileAllowed(g.call(who, "Withdraw"))
	}
}
