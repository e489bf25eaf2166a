package model

import (
	"cmp"
	"slices"
)

const trustedWeight = 3

// dispute is a case.
type dispute struct {
	id, post, community int
	revision            int // of the post, when the case opened
	status              string
	lapsesAt            int64

	flags         []raisedFlag
	score         int64
	scoredAt      int // how many flags the forum had had by then
	flagsSettled  int
	flagsRefunded int  // beyond those, after the forum froze
	ended         bool // the post's coins have moved; flags may be left

	ruledBy             rank
	rulers              []account // all, whose stakes it locks
	heard               []account // those whose rulings have gone to the court, which has not decided
	unheard             []account // those who have ruled since
	window, appealUntil int64
	appealedRevision    int
	appeals             int
	overdue             bool // its appeal waited so long that it takes no room
	ruledSinceBy        rank
	verdict             string // a later restoration changes the status, never this
	appealed            bool   // the latest ruling has had its appeal
	confirmed           bool
	undecided           bool
	proposal            link
	appealLink          link
	appealDeposit       int64
}

type raisedFlag struct {
	by              account
	weight, deposit int64
	revision        int
}

func (k *dispute) settled() bool { return k.ended && k.flagsSettled == len(k.flags) }

func (k *dispute) flagsLeft() []raisedFlag { return k.flags[k.flagsSettled+k.flagsRefunded:] }

func (k *dispute) flaggedBy(who account) bool {
	return slices.ContainsFunc(k.flags, func(raised raisedFlag) bool { return raised.by == who })
}

func (f *forum) liveCase(p *post) *dispute {
	if p.lastCase == 0 || f.dispute(p.lastCase).ended {
		return nil
	}
	return f.dispute(p.lastCase)
}

func (f *forum) caseFor(p *post) *dispute {
	if k := f.liveCase(p); k != nil {
		return k
	}
	k := &dispute{
		id: len(f.cases) + 1, post: p.id, community: f.placeOf(p).community, revision: p.revision,
		status: "open", lapsesAt: f.now + f.settings["case_lifetime"],
	}
	f.cases, p.lastCase = append(f.cases, k), k.id
	return k
}

// locked reports whether a live case holds an account's stake.
func (f *forum) locked(who account) bool {
	return slices.ContainsFunc(f.cases, func(k *dispute) bool {
		return !k.ended && (f.post(k.post).author == who || slices.Contains(k.rulers, who))
	})
}

func (f *forum) flagWeight(who account, in *category) int64 {
	here, everywhere := f.member(in.community, who), f.member(0, who)
	settled, upheld := here.flagsSettled+everywhere.flagsSettled, here.flagsUpheld+everywhere.flagsUpheld
	switch {
	case settled >= 5 && upheld*100 < settled*30:
		return 0
	case settled >= 5 && upheld*100 >= settled*70, f.rankIn(who, in) >= contributor:
		return trustedWeight
	}
	return 1
}

func (c *call) flagPost() {
	p := c.post(c.number(0))
	in := c.placeOf(p)
	c.optional(1, shortLength)
	c.needVoice(in)
	need(c.by != p.author, "the author")
	need(!p.deleted && p.takenBy == none, "the post is deleted, or has a ruling")
	need(c.inVisibleThread(p), "the thread is hidden or removed")
	need(c.hiddenBy(in) == none, "the category is hidden")
	need(!slices.ContainsFunc(c.cases, func(k *dispute) bool {
		return k.post == p.id && k.status != "lapsed" && slices.ContainsFunc(k.flags, func(raised raisedFlag) bool {
			return raised.by == c.by && raised.revision == p.revision
		})
	}), "it has flagged this version")
	k := c.caseFor(p)
	need(k.status == "open", "the case has a ruling")
	need(!k.flaggedBy(c.by), "once a case")
	c.countFlag()
	c.pay(c.settings["flag_deposit"])

	weight := c.flagWeight(c.by, in)
	c.flagsRaised++
	if weight > 0 || len(k.flags) == 0 {
		k.score, k.scoredAt = k.score+weight, c.flagsRaised
	}
	if weight == 0 {
		c.note("flag of no weight")
	}
	k.flags = plus(k.flags, raisedFlag{by: c.by, weight: weight, deposit: c.send, revision: p.revision})
	c.hideIfTrusted(k, p)
	c.proposeIfScored(k, p)
	c.returns(k.id)
}

func (c *call) countFlag() {
	w := c.wallet(c.by)
	if c.now >= w.flagsSince+day {
		w.flagsSince, w.flagsToday = c.now, 0
	}
	w.flagsToday++
	need(w.flagsToday <= c.settings["flags_per_day"], "too many flags today")
}

func (c *call) hideIfTrusted(k *dispute, p *post) {
	trusted := int64(count(k.flags, func(raised raisedFlag) bool { return raised.weight == trustedWeight }))
	enough := c.settings["hide_flags"] > 0 && trusted >= c.settings["hide_flags"]
	if enough && p.takenDown == visible && p.clearedBy == none && c.rankIn(p.author, c.placeOf(p)) < moderator {
		c.takeDown(p, hidden, none)
		c.note("hidden by flags")
	}
}

func (c *call) proposeIfScored(k *dispute, p *post) {
	holder, enough := c.seats["dao"].holder, c.settings["propose_score"] > 0 && k.score >= c.settings["propose_score"]
	if !enough || holder == nobody || c.now >= k.lapsesAt || p.clearedBy >= theDAO || c.awaits(k.proposal) {
		return
	}
	running := count(c.cases, func(other *dispute) bool {
		return other.community == k.community && c.beingVoted(other.proposal) && c.linked(other.proposal).automatic
	})
	if running >= 4 {
		return
	}
	content := newMessage("DeletePost", p.id)
	if c.opens(p) {
		content = newMessage("ModerateThread", p.thread)
	}
	k.proposal = c.openFor(k, "dao", content)
	c.note("automatic proposal")
}

// inVisibleThread does not hold a thread's own status against its opening post.
func (f *forum) inVisibleThread(p *post) bool {
	return f.opens(p) || f.opening(f.threadOf(p)).takenDown == visible
}

// queue lists the open cases of visible threads, of one community or, for 0, of all.
func (f *forum) queue(community int) []*dispute {
	open := filter(f.cases, func(k *dispute) bool {
		p := f.post(k.post)
		inSight := f.hiddenBy(f.placeOf(p)) == none && f.inVisibleThread(p)
		return k.status == "open" && !f.frozen && inSight && (community == 0 || community == k.community)
	})
	slices.SortFunc(open, func(a, b *dispute) int {
		return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(a.scoredAt, b.scoredAt))
	})
	return open
}
