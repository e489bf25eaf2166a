package laws

import (
	"slices"
	"strings"
)

// assault is a run of calls by those below a rank.
type assault struct {
	below    int
	breadth  int             // the percentage of the forum's other functions that join the sharp ones
	patience int64           // how much time may pass, in all
	spare    func(step) bool // calls that are not attacks
	check    func(step)      // follows each call that is accepted
}

// ownRights are what an author may always do to their own post.
func (w *world) ownRights(s step) bool {
	own := slices.Contains(revising, s.function) || slices.Contains([]string{"SetNSFW", "DeletePost", "DeleteThread"}, s.function)
	return own && s.by == w.writer && w.aimsAtFocus(s)
}

func (w *world) assail(a assault) {
	rankOf, shown := map[person]int{}, w.withHomeShown()
	lower := filter(slices.Concat(staff, flaggers, []person{author}), func(who person) bool {
		rankOf[who] = shown.rank(who)
		return rankOf[who] < a.below
	})
	w.require(len(lower) > 0, "whoever decided has a rank")
	deck := w.deck(a.breadth)
	pause := w.dice.IntN(len(deck))
	for i, s := range deck {
		if i == pause && a.patience > 0 {
			w.wait(pick(w, a.patience, a.patience, 1+w.dice.Int64N(a.patience)))
			a.strike(w, w.draw(stranger, w.forum, "Settle", nil))
		}
		s.by = pick(w, lower...)
		usual := filter(w.callers(s.function), func(who person) bool { return slices.Contains(lower, who) })
		if s.realm == w.forum && len(usual) > 0 && w.chance(90) {
			s.by = pick(w, usual...)
		}
		if w.speaksForDAO(s) {
			s.by = stranger
		}
		w.tally.tried[seatOrForum(w, s.realm)+"."+s.function]++
		w.tally.tried[ranks[rankOf[s.by]]]++
		a.strike(w, w.draw(s.by, s.realm, s.function, nil))
	}
	if a.below == rankNamed("court") {
		for _, verb := range shuffled(w, []string{hide, remove, restore}) {
			if w.rule(dao, verb) {
				a.check(step{by: dao, realm: w.seat(dao), function: verb})
			}
		}
	}
}

func (a assault) strike(w *world, s step) {
	if a.spare != nil && a.spare(s) {
		return
	}
	if _, refused := w.take(s); refused == nil {
		a.check(s)
	}
}

func seatOrForum(w *world, realm string) string {
	if realm == w.forum {
		return "forum"
	}
	return seatOf(realm)
}

// speaksForDAO is whether a call could be a member's vote, which has the DAO's rank.
func (w *world) speaksForDAO(s step) bool {
	return s.realm != w.forum && strings.HasPrefix(s.function, "Vote")
}

// deck is the functions of an assault, in a random order. The sharp ones of a full deck come twice.
func (w *world) deck(breadth int) (deck []step) {
	for _, function := range w.functions(w.forum) {
		s, isSharp := step{realm: w.forum, function: function}, forumMoves[function].weight >= sharp
		if isSharp {
			deck = append(deck, s)
		}
		if w.chance(breadth) {
			deck = append(deck, s)
		}
	}
	for _, realm := range []string{w.seat(dao), w.seat(court)} {
		for _, function := range w.functions(realm) {
			if w.chance(breadth / 5) {
				deck = append(deck, step{realm: realm, function: function})
			}
		}
	}
	return shuffled(w, deck)
}
