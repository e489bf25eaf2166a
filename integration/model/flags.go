package model

import (
	"cmp"
	"slices"
)

const trustedWeight = 3

type raisedFlag struct {
	by              account
	weight, deposit int64
	revision        int
	reason          string
}

func (k *dispute) flaggedBy(who account) bool {
	return slices.ContainsFunc(k.flags, func(raised raisedFlag) bool { return raised.by == who })
}

func (k *dispute) flaggedSince(revision int) bool {
	return slices.ContainsFunc(k.flags, func(raised raisedFlag) bool { return raised.revision > revision })
}

// letsLapse is for a case that has ended. Whoever dismissed it was shown only
// the revision that it opened on.
func (k *dispute) letsLapse(raised raisedFlag) bool {
	return k.verdict == "lapsed" || (k.verdict == "dismissed" && raised.revision != k.revision)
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
	reason := c.optional(1, shortLength)
	c.needVoice(in)
	c.needUnbound(p)
	need(c.by != p.author, "the author")
	need(!p.deleted && len(p.rulings) == 0, "the post is deleted, or has a ruling")
	need(c.inVisibleThread(p), "the thread is hidden or removed")
	need(c.hiddenBy(in) == none, "the category is hidden")
	need(!slices.ContainsFunc(c.cases, func(k *dispute) bool {
		return k.post == p.id && slices.ContainsFunc(k.flags, func(raised raisedFlag) bool {
			return raised.by == c.by && raised.revision == p.revision && !k.letsLapse(raised)
		})
	}), "it has flagged this version")
	k := c.caseFor(p)
	need(k.open(), "the case has a ruling")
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
	k.flags = plus(k.flags, raisedFlag{by: c.by, weight: weight, deposit: c.send, revision: p.revision, reason: reason})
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
	if enough && !p.hiddenByFlags && p.clearedBy == none && c.rankIn(p.author, c.placeOf(p)) < moderator {
		p.hiddenByFlags = true
		c.follow(p)
		c.tell(p.author, "ruling", p)
		c.note("hidden by flags")
	}
}

func (c *call) proposeIfScored(k *dispute, p *post) {
	holder, enough := c.seats["dao"].holder, c.settings["propose_score"] > 0 && k.score >= c.settings["propose_score"]
	if !enough || holder == nobody || c.now >= k.lapsesAt || p.clearedBy >= theDAO || c.awaited(k) != nil || c.placeIsBound(p) {
		return
	}
	running := c.pendingVotes(func(v *proposal) bool { return v.automatic && v.realm == holder && c.now < v.votingEnds })
	if count(running, func(v *proposal) bool { return c.dispute(v.dispute).community == k.community }) >= 4 {
		return
	}
	content := newMessage("DeletePost", p.id)
	if c.opens(p) {
		content = newMessage("ModerateThread", p.thread)
	}
	k.proposal = c.openFor(k, "dao", content).link()
	c.note("automatic proposal")
}

// inVisibleThread does not hold a thread's own status against its opening post.
func (f *forum) inVisibleThread(p *post) bool {
	return f.opens(p) || f.opening(f.threadOf(p)).takenDown() == visible
}

// queue lists the open cases of visible threads, of one community or, for 0, of all.
func (f *forum) queue(community int) []*dispute {
	open := filter(f.cases, func(k *dispute) bool {
		p := f.post(k.post)
		inSight := f.hiddenBy(f.placeOf(p)) == none && f.inVisibleThread(p)
		return k.open() && !f.frozen && inSight && (community == 0 || community == k.community)
	})
	slices.SortFunc(open, func(a, b *dispute) int {
		return cmp.Or(cmp.Compare(b.score, a.score), cmp.Compare(a.scoredAt, b.scoredAt))
	})
	return open
}
