package model

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
)

// drawer makes up arguments that suit the state of a forum.
type drawer struct {
	*forum
	dice *rand.Rand

	// author is who wrote the last post or thread drawn.
	author account
}

func pick[T any](dice *rand.Rand, items []T) T { return items[dice.IntN(len(items))] }

func (d *drawer) chance(percent int) bool       { return d.dice.IntN(100) < percent }
func (d *drawer) either(items ...string) string { return pick(d.dice, items) }

// favour prefers an item that is of interest, then a recent one, so that acts pile up on a few.
func favour[T any](d *drawer, items []*T, ofInterest func(*T) bool) (id int) {
	if len(items) == 0 || d.chance(2) {
		return (len(items) + 1) * d.dice.IntN(2)
	}
	if interesting := filter(items, ofInterest); len(interesting) > 0 && d.chance(50) {
		return slices.Index(items, pick(d.dice, interesting)) + 1
	}
	return max(d.dice.IntN(len(items)), d.dice.IntN(len(items))) + 1
}

func (d *drawer) aPost() string {
	id := favour(d, d.posts, func(p *post) bool { return d.liveCase(p) != nil })
	if id >= 1 && id <= len(d.posts) {
		d.author = d.post(id).author
	}
	return strconv.Itoa(id)
}

func (d *drawer) aThread() string {
	id := favour(d, d.threads, func(t *thread) bool { return t.poll != nil || d.liveCase(d.opening(t)) != nil })
	if id >= 1 && id <= len(d.threads) {
		d.author = d.opening(d.thread(id)).author
	}
	return strconv.Itoa(id)
}

func (d *drawer) aCase() string {
	id := favour(d, d.cases, func(k *dispute) bool { return !k.settled() })
	if id >= 1 && id <= len(d.cases) {
		d.author = d.post(d.dispute(id).post).author
	}
	return strconv.Itoa(id)
}

func (d *drawer) aCategory() string {
	return strconv.Itoa(favour(d, d.categories, func(in *category) bool { return in.community == 1 }))
}

func (d *drawer) aCommunity() string {
	if d.chance(60) {
		return "1"
	}
	return strconv.Itoa(favour(d, d.categories, func(in *category) bool { return in.parent == 0 }))
}

func (d *drawer) anAccount() string {
	who := pick(d.dice, people)
	if d.chance(10) {
		return d.either("", "@") + string(who)
	}
	return who.typed()
}

// aPayee is now and then a realm, whose coins go to the treasury.
func (d *drawer) aPayee() string {
	if sat := filter(daoRealms, func(realm account) bool { return d.daos[realm].hasSat }); d.chance(15) {
		return pick(d.dice, plus(sat, forumRealm)).typed()
	}
	return d.anAccount()
}

func (d *drawer) aSubject() string {
	return d.either("case/"+d.aCase()+"/appeal", "case/"+d.aCase()+"/flag/"+d.upTo(3), "Case/"+d.aCase()+"/flag/1", "post/1")
}

func (d *drawer) several(item func() string) string {
	var items []string
	for range pick(d.dice, []int{0, 1, 1, 1, 1, 2, 2, 3}) {
		items = append(items, item())
	}
	return strings.Join(items, d.either(",", ", ", "\n"))
}

// word is a text that no other step writes, and that anyText finds.
func (d *drawer) word(kind string) string {
	word := kind + strconv.Itoa(d.dice.IntN(1e9)) + "x"
	switch d.dice.IntN(40) {
	case 0:
		return d.either("", " ", word+"\x00")
	case 1:
		return "\ufeff " + word + "\r\n"
	}
	return word
}

func (d *drawer) aReason() string {
	if d.chance(8) {
		return d.either("", "", strings.Repeat("é", shortLength), strings.Repeat("é", shortLength+1))
	}
	return "why"
}

// mostly is true more often than not.
func (d *drawer) mostly() string { return strconv.FormatBool(d.chance(60)) }

// rarely is for what stops other steps until it is undone.
func (d *drawer) rarely() string { return strconv.FormatBool(d.chance(20)) }

func (d *drawer) upTo(most int) string { return strconv.Itoa(d.dice.IntN(most + 1)) }

func (d *drawer) aDuration() string {
	return d.either("90s", "1h", "12h", "1d", "2d", "4d", "7d", "20d", "90d", "91d", "soon")
}

func (d *drawer) anAmount() string {
	if d.chance(15) {
		return d.either("0", "0", "-5", "lots")
	}
	return strconv.Itoa(1+d.dice.IntN(400)) + d.either("", "ugnot")
}

func (d *drawer) aSetting() []string {
	key := d.either(
		"thread_deposit", "post_deposit", "flag_deposit", "appeal_deposit", "posting_stake", "moderator_stake", "moderator_penalty",
		"hide_flags", "propose_score", "flags_per_day", "appeal_window", "unstake_delay", "post_lifetime", "case_lifetime",
		"community_creation", "max_communities", "max_threads_in_category", "max_posts_in_thread", "no_such_key")
	return []string{key, d.valueOf(key)}
}

func (d *drawer) valueOf(key string) string {
	switch key {
	case "hide_flags":
		return d.upTo(3)
	case "propose_score":
		return d.upTo(9)
	case "flags_per_day", "max_communities", "max_threads_in_category", "max_posts_in_thread":
		return d.either("2", "3", "5", "20")
	case "appeal_window", "unstake_delay", "post_lifetime", "case_lifetime":
		return d.aDuration()
	case "community_creation":
		return d.either("anyone", "Lead", "nobody")
	}
	return d.anAmount()
}

func (d *drawer) aCommunitySetting() []string {
	return strings.SplitN(d.either(
		"kind=open", "kind=open", "KIND=Restricted", "kind=closed", "kind=secret", "nsfw=true", "nsfw=false", "nsfw=false",
		"require_username=true", "require_username=false", "min_balance=0", "min_balance=5000ugnot", "min_balance=2000000000000",
		"post_interval=0", "post_interval=1h", "comment_display=newest", "comment_display=oldest", "feed_display=newest",
		"about=Words", "about=", "rules=Be **kind**", "flag_text=Think first", "language=en", "bg_color=#aabbcc", "colour=red",
		"tags=help, news,#Bug", "tags=help news bug idea meta misc", "tags=help", "tags=", "tags=no", "voting=posters", "voting=anyone",
		"min_balance_denom=/gno.land/r/club:token", "min_balance_denom=", "min_balance_denom=GNOT", "comment_display=top", "feed_display=trending",
	), "=", 2)
}

func (d *drawer) aSeat() []string {
	if d.chance(10) {
		return []string{d.either("dao", "court", "throne"), "gno.land/r/gnoforum/typo"}
	}
	realm := pick(d.dice, daoRealms)
	return []string{realm.seat(), string(realm)}
}

// aDAO is mostly the seat's holder.
func (d *drawer) aDAO(seat string) account {
	if holder := d.seats[seat].holder; holder != nobody && d.chance(90) {
		return holder
	}
	return pick(d.dice, filter(daoRealms, func(realm account) bool { return realm.seat() == seat }))
}

// aProposal returns a module and an id.
func (d *drawer) aProposal(realm account) []string {
	proposals := d.daos[realm].proposals
	id := favour(d, proposals, func(p *proposal) bool { return p.endedAs == "" }) - 1
	if id < 0 || id >= len(proposals) || d.chance(3) {
		return []string{d.upTo(1), strconv.Itoa(id)}
	}
	return []string{strconv.Itoa(proposals[id].module), strconv.Itoa(id)}
}

// aWait mostly ends at a deadline, or a second short of it.
func (d *drawer) aWait() string {
	ahead := filter(d.deadlines(), func(at int64) bool { return at > d.now && at < forever })
	if len(ahead) == 0 || d.chance(30) {
		return strconv.Itoa(pick(d.dice, []int{1, 90, hour, day, 3 * day}))
	}
	slices.Sort(ahead)
	at := min(pick(d.dice, ahead), pick(d.dice, ahead))
	return strconv.FormatInt(max(1, at-d.now-int64(d.dice.IntN(3)/2)), 10)
}

func (f *forum) deadlines() (times []int64) {
	for _, k := range f.cases {
		if !k.ended() {
			times = append(times, k.lapsesAt, f.appealDeadline(k))
		}
	}
	for _, t := range f.threads {
		times = append(times, t.pollEnds, t.deletedAt+t.lifetime)
	}
	for _, m := range f.members {
		times = append(times, m.mutedUntil)
	}
	for _, w := range f.wallets {
		times = append(times, w.maturesAt, w.flagsSince+day)
	}
	for _, d := range f.daos {
		for _, p := range d.proposals {
			if p.endedAs == "" {
				times = append(times, p.votingEnds, p.lastVoteAt+executionWindow)
			}
		}
	}
	return times
}
