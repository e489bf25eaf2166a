package model

import "slices"

// longestWait is how long after its window an appeal needs room.
const longestWait = 30 * day

// docket is the appeals of one author, or of one community, before one court.
type docket struct {
	term, community int
	author          account
}

// spell is a time during which a docket was full. A docket that fills again
// before those who waited have had their window is still in the same spell.
type spell struct{ since, until int64 }

func (d docket) room() int {
	if d.author != nobody {
		return 3
	}
	return 8
}

func (f *forum) docketsOf(k *dispute) []docket {
	term := f.seats["court"].term
	return []docket{{term: term, author: f.post(k.post).author}, {term: term, community: k.community}}
}

// occupyDockets refuses a new appeal that finds no room.
func (c *call) occupyDockets(k *dispute) {
	for _, d := range c.docketsOf(k) {
		var votesEnd []int64
		for _, other := range c.cases {
			if c.beingVoted(other.appealLink) && !other.overdue && slices.Contains(c.docketsOf(other), d) {
				votesEnd = append(votesEnd, c.linked(other.appealLink).votingEnds)
			}
		}
		need(len(votesEnd) <= d.room(), "too many appeals are pending")
		if len(votesEnd) < d.room() {
			continue
		}
		full := spell{c.crowded[d].since, slices.Min(votesEnd)}
		if c.now >= c.crowded[d].until+k.window {
			full.since = c.now
		}
		c.crowded[d] = full
		c.note("a docket of appeals is full")
	}
}

func (f *forum) vacateDockets(k *dispute) {
	for _, d := range f.docketsOf(k) {
		if full := f.crowded[d]; f.beingVoted(k.appealLink) && !k.overdue && full.until > f.now {
			f.crowded[d] = spell{full.since, f.now}
		}
	}
}

// appealDeadline gives an author who found no room a whole window from when
// there is some, or from when none is needed.
func (f *forum) appealDeadline(k *dispute) int64 {
	deadline := k.appealUntil
	for _, d := range f.docketsOf(k) {
		if full, was := f.crowded[d]; was && full.since < k.appealUntil {
			deadline = max(deadline, full.until+k.window)
		}
	}
	return min(deadline, k.appealUntil+longestWait+k.window)
}
