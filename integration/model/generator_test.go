package model

import (
	"iter"
	"slices"
)

// tries is how many calls are drawn in search of one that the rules allow.
const tries = 30

// generator turns a seed into steps that suit the state that a trial is in.
// Most calls drawn at random would be refused for a shallow reason, so it asks
// the model for allowed ones, and gets refusals by changing one part of those.
type generator struct {
	drawer
	trial *trial
}

// steps yields what a script does, and keeps the drawer's state up to date.
func (g *generator) steps(script func(*generator, func(step))) iter.Seq[step] {
	return func(yield func(step) bool) {
		wanted := true
		g.forum = g.trial.model
		script(g, func(s step) {
			wanted = wanted && yield(s)
			g.forum = g.trial.model
		})
	}
}

func (g *generator) allows(s step) bool {
	_, v := g.apply(s)
	return v.refusal == ""
}

// allowed returns the last call drawn if it finds none.
func (g *generator) allowed(m move) (s step, found bool) {
	for range tries {
		if s = g.draw(m); g.allows(s) {
			return s, true
		}
	}
	return s, false
}

// nearMiss changes the caller, the coins or one argument.
func (g *generator) nearMiss(s step, m move) step {
	other := g.draw(m)
	switch roll := g.dice.IntN(100); {
	case s.function == wait:
	case roll < 8 && s.realm == forumRealm:
		s.send = pick(g.dice, []int64{0, 1, s.send + 1})
	case roll < 55 || len(s.args) == 0:
		s.by = other.by
	default:
		i := g.dice.IntN(len(s.args))
		s.args = slices.Clone(s.args)
		s.args[i] = other.args[i]
	}
	return s
}

// oneMove is the script of most turns.
func (g *generator) oneMove(take func(step)) {
	for {
		m := g.aMove()
		s, found := g.allowed(m)
		switch {
		case found && s.function == "ProposeFreeze" && g.chance(85):
			// It would cut most sequences short.
		case found && g.chance(62):
			take(s)
			return
		case found:
			take(g.nearMiss(s, m))
			return
		case g.chance(20):
			take(s)
			return
		}
	}
}

// turn is one move, or now and then a run of steps that chance would not find.
func (g *generator) turn(take func(step)) {
	switch roll := g.dice.IntN(1000); {
	case roll < 2:
		g.pileOn(take)
	case roll < 5:
		g.strikeOut(take)
	case roll < 8:
		g.earnARecord(take)
	case roll < 11:
		g.contest(take)
	case roll < 13:
		g.spam(take)
	case roll < 17:
		g.crossVotes(take)
	case roll < 29:
		g.carryAProposal(take)
	default:
		g.oneMove(take)
	}
}
