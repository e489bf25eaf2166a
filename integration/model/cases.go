package model

import "slices"

// dispute is a case.
type dispute struct {
	id, post, community int
	revision            int // of the post, when the case opened
	openedAt, lapsesAt  int64

	flags         []raisedFlag
	score         int64
	scoredAt      int // how many flags the forum had had by then
	flagsSettled  int
	flagsRefunded int // beyond those, after the forum froze

	rulers      []account // all who have ruled in it
	lightenedBy rank      // the highest that has taken a ruling back and left another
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

// locked reports whether a live case holds an account's stake.
func (f *forum) locked(who account) bool {
	return slices.ContainsFunc(f.cases, func(k *dispute) bool {
		party := f.post(k.post).author == who || slices.Contains(k.rulers, who)
		return !k.ended() && party && f.wallet(who).atStake(k.openedAt)
	})
}
