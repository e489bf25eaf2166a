package laws

import (
	"math/rand/v2"
	"slices"
	"strings"
)

// begin gives a forum with a thread and a reply. The seed chooses the court, the focus and its writer.
func (s *stage) begin(seed, salt uint64, counts *tally) *world {
	dice := rand.New(rand.NewPCG(seed, salt))
	bench := dice.IntN(len(s.forums))
	w := s.start(bench, counts)
	w.dice = dice
	w.require(w.write(pick(w, author, author, author, owner, owner, moderator), w.chance(50)), "the first posts are written")
	return w
}

func (s *stage) start(bench int, counts *tally) *world {
	w := s.forums[bench].fork()
	w.dice, w.tally, w.rulers = rand.New(rand.NewPCG(0, 0)), counts, nil
	w.story = []string{"(the court is the lead and " + addressList(benches[bench]) + ")"}
	return w
}

// wander takes up to so many random turns, at every rank. Now and then it goes on much longer.
func (w *world) wander(turns int) {
	if w.chance(15) {
		turns *= 4
	}
	for range w.dice.IntN(turns + 1) {
		switch roll := w.dice.IntN(100); {
		case roll < 9:
			w.wait(pick[int64](w, hour, day, 3*day+1, 7*day+1, 15*day))
		case roll < 22:
			w.attendToVotes()
		case roll < 36:
			w.moveInDAO()
		case roll < 54:
			w.quarrel()
		default:
			function := w.weighted(w.forum, func(name string) int { return forumMoves[name].weight })
			w.do(pick(w, w.callers(function)...), function, nil)
		}
	}
}

// quarrel piles one more ruling, appeal or revision on the focus.
func (w *world) quarrel() {
	switch w.dice.IntN(6) {
	case 0, 1:
		w.takeDownBy(pick(w, hide, hide, remove), shuffled(w, append(staff, dao))...)
	case 2, 3:
		w.do(w.writer, "Appeal", nil)
	case 4:
		w.rule(pick(w, append(staff, dao)...), restore)
	case 5:
		w.revise()
	}
}

func (w *world) callers(function string) []person {
	if usual := forumMoves[function].by; usual != nil {
		return usual
	}
	return []person{w.writer}
}

// weighted chooses a function. Of a ruling's two, the one that cannot reach the focus comes up less.
func (w *world) weighted(realm string, weight func(string) int) string {
	beside := "Thread"
	if w.focus == w.opening {
		beside = "Post"
	}
	var urn []string
	for _, name := range w.functions(realm) {
		copies := weight(name)
		if verb, isRuling := strings.CutSuffix(strings.TrimPrefix(name, "Propose"), beside); isRuling && statusAfter[verb] != "" {
			copies /= 4
		}
		urn = append(urn, slices.Repeat([]string{name}, copies)...)
	}
	return pick(w, urn...)
}

func (w *world) moveInDAO() {
	realm := w.seat(pick(w, dao, dao, dao, dao, court))
	function := w.weighted(realm, func(name string) int { return daoMoves[name] })
	proposalID, refused := w.take(w.draw(pick(w, w.membersOf(realm)...), realm, function, nil))
	if refused == nil && strings.HasPrefix(function, "Propose") && w.chance(85) {
		w.deliberate(motion{realm, proposalID})
	}
}

func (w *world) attendToVotes() {
	realm := w.seat(pick(w, dao, court, court))
	if pending := w.list(realm, "pending").Proposals; len(pending) > 0 {
		w.deliberate(motion{realm, string(pick(w, pending...).ID)})
	}
}

// deliberate leaves some votes decided but not carried out.
func (w *world) deliberate(m motion) {
	if w.decide(m, pick(w, yes, yes, no)); w.chance(75) {
		_ = w.finish(m) // a message may no longer apply
	}
}

// upheave now and then passes a seat on, or moves the forum by an import.
func (w *world) upheave() {
	switch roll := w.dice.IntN(100); {
	case roll < 12 && w.forum == firstSite.forum:
		w.move()
	case roll < 24:
		w.passSeat(pick(w, dao, court))
	}
}
