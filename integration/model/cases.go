package model

import "slices"

// dispute is a case.
type dispute struct {
	id, post, community int
	revision            int // of the post, when the case opened
	openedAt, lapsesAt  int64
	renewedAt           int64 // when a ruling came after all others were lifted

	flags         []raisedFlag
	score         int64
	scoredAt      int // how many flags the forum had had by then
	flagsSettled  int
	flagsRefunded int // beyond those, after the forum froze

	rulers      []account // all who have ruled in it
	made        []ruling  // whether or not they stand
	lightenedBy []rank    // those that have replaced a removal with a hiding
	unsweptBy   []rank    // those that have undone a sweep and left another ruling
	appeals     []appeal  // those that have not ended
	proposal    link      // the DAO's latest
	lastAppeal  link

	verdict   string // "" while it is live; its flags may be settled later
	verdictBy rank
}

func (k *dispute) ended() bool { return k.verdict != "" }

// open is true of a live case until its first ruling.
func (k *dispute) open() bool { return k != nil && !k.ended() && k.rulers == nil }

func (k *dispute) settled() bool { return k.ended() && k.flagsSettled == len(k.flags) }

func (k *dispute) flagsLeft() []raisedFlag { return k.flags[k.flagsSettled+k.flagsRefunded:] }

// redate moves a case's claim on the stake past what the court has acquitted.
func (f *forum) redate(p *post) {
	k := f.liveCase(p)
	if k == nil || k.revision >= p.acquitted {
		return
	}
	if left := f.rulingsOf(k); len(left) > 0 {
		k.renewedAt = slices.MinFunc(left, func(a, b ruling) int { return int(a.decidedAt - b.decidedAt) }).decidedAt
	}
}

// rulingsOf gives those of a case that stand.
func (f *forum) rulingsOf(k *dispute) []ruling {
	return filter(f.post(k.post).rulings, func(r ruling) bool { return r.dispute == k.id })
}

func (f *forum) statusOf(k *dispute) string {
	switch {
	case k.open():
		return "open"
	case len(k.appeals) > 0:
		return "appealed"
	case !k.ended():
		return "upheld"
	case k.verdict == "upheld" && len(f.rulingsOf(k)) == 0:
		return "overturned"
	}
	return k.verdict
}

func (f *forum) liveCase(p *post) *dispute {
	if p.lastCase == 0 || f.dispute(p.lastCase).ended() {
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
		openedAt: f.now, lapsesAt: f.now + f.settings["case_lifetime"],
	}
	f.cases, p.lastCase = append(f.cases, k), k.id
	return k
}

// locked reports whether a live case, or a passed take-down, holds an account's stake.
func (f *forum) locked(who account) bool {
	atStake := f.wallet(who).atStake
	return slices.ContainsFunc(f.cases, func(k *dispute) bool {
		since, ruled := answersSince(who, k.made)
		return !k.ended() && (f.post(k.post).author == who && atStake(k.openedAt) || ruled && atStake(since))
	}) || slices.ContainsFunc(f.condemnations(who), func(v *proposal) bool { return atStake(v.decidedAt()) })
}

// answersSince is the earliest time from which an account's stake answers for one of some rulings.
func answersSince(who account, rulings []ruling) (since int64, ruled bool) {
	since = forever
	for _, r := range rulings {
		if slices.Contains(r.rulers, who) {
			since, ruled = min(since, r.since), true
		}
	}
	return since, ruled
}
