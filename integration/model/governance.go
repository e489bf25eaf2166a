package model

import "slices"

type setting struct {
	initial int64
	parse   func(typed string) int64
}

var forumSettings = map[string]setting{
	"thread_deposit":          {0, parseAmount},
	"post_deposit":            {0, parseAmount},
	"flag_deposit":            {0, parseAmount},
	"appeal_deposit":          {0, parseAmount},
	"posting_stake":           {0, parseAmount},
	"moderator_stake":         {0, parseAmount},
	"moderator_penalty":       {0, parseAmount},
	"hide_flags":              {3, parseCount},
	"propose_score":           {5, parseCount},
	"flags_per_day":           {20, parseLimit},
	"appeal_window":           {7 * day, parsePeriod},
	"unstake_delay":           {7 * day, parsePeriod},
	"post_lifetime":           {30 * day, parsePeriod},
	"case_lifetime":           {14 * day, parsePeriod},
	"community_creation":      {0, func(typed string) int64 { return oneOf(typed, "anyone", "lead") }},
	"max_communities":         {1_000_000, parseLimit},
	"max_threads_in_category": {1_000_000, parseLimit},
	"max_posts_in_thread":     {1_000_000, parseLimit},
}

func (c *call) setLead() {
	need(c.forumRank(c.by) >= lead, "the rank is too low")
	who := c.accountOrNobody(0)
	needChange(who != c.lead)
	c.lead, c.deputy = who, nobody
}

func (c *call) setDeputy() {
	who := c.accountOrNobody(0)
	need(c.forumRank(c.by) >= lead || c.by == c.deputy && who == nobody, "the rank is too low")
	needChange(who != c.deputy)
	need(who == nobody || c.forumRank(who) < c.forumRank(c.by), "the account is not of lower rank")
	c.deputy = who
}

func (c *call) setSeat() {
	name, realm := c.key(0), account(c.typed(1))
	oneOf(name, "dao", "court")
	need(slices.Contains(daoRealms, realm) && realm.seat() == name, "the realm has not registered for this seat")
	old := c.seats[name]
	need(!c.frozen || name == "dao" && old.holder == nobody, "the forum is frozen") // only a DAO can spend the treasury
	if old.holder == nobody {
		need(c.forumRank(c.by) >= lead, "the rank is too low")
	} else {
		need(c.by == old.holder, "only its holder passes a seat on")
		needChange(realm != old.holder)
		c.note("seat passed on")
	}
	c.seats[name] = seat{holder: realm, term: old.term + 1}
	c.daos[realm].hasSat = true
	c.treasury, c.wallet(realm).credit = c.treasury+c.wallet(realm).credit, 0
}

func (c *call) setSetting() {
	key, byDAO := c.key(0), c.forumRank(c.by) == theDAO
	need(c.forumRank(c.by) >= deputy, "the rank is too low")
	rule, known := forumSettings[key]
	need(known, "no such setting")
	need(byDAO || !c.setByDAO[key], "the DAO has set it")
	value := rule.parse(c.typed(1))
	needChange(value != c.settings[key] || byDAO != c.setByDAO[key])
	c.settings[key], c.setByDAO[key] = value, byDAO
}

func (c *call) freeze() {
	need(c.forumRank(c.by) == theDAO || c.by == c.lead && c.seats["dao"].holder == nobody, "the rank is too low")
	needChange(!c.frozen)
	decided := c.pendingVotes(func(v *proposal) bool { return v.message.name == "Appeal" && c.binds(v) })
	need(len(decided) == 0 || c.enacting != nil && c.standing(c.enacting) == "open", "the court has decided an appeal")
	c.frozen = true
}
