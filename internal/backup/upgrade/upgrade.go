// Package upgrade turns the records of format 1 into those of format 2. The
// result depends on the file alone, so an import that is run again sends the
// same lines.
package upgrade

import (
	"iter"
	"maps"
	"slices"

	"github.com/gnolang/gno/gnovm/pkg/gnolang"

	"github.com/gnoforum/gnoforum/internal/backup/records"
	"github.com/gnoforum/gnoforum/internal/textfile"
)

// Lines are records in the order of their sections.
type Lines = iter.Seq2[textfile.Line, error]

// sections are those of format 2 that an upgraded file can have, in order.
var sections = []string{
	"forum", "settings", "accounts", "categories", "profiles", "shares", "members", "follows",
	"threads", "replies", "titles", "polls", "ballots", "posts", "versions", "attachments", "reactions",
	"panels", "rulings", "cases", "flags", "flaggers", "rulers", "appeals", "queue", "log",
}

// FromFirst reads the lines once to learn what format 1 left unsaid, and again
// each time that the result is read. It keeps no text in memory. The realm is that
// of the file's header.
func FromFirst(realm string, lines Lines) (Lines, error) {
	s := newSurvey(gnolang.DerivePkgCryptoAddr(realm).String())
	for line, err := range lines {
		if err != nil {
			return nil, err
		}
		if err := s.note(line); err != nil {
			return nil, line.Errorf("%w", err)
		}
	}
	if err := s.replay(); err != nil {
		return nil, err
	}
	return s.upgraded(lines), nil
}

// upgraded rewrites the lines, and ends each section with its additions.
func (s *survey) upgraded(lines Lines) Lines {
	added := s.additions()
	return func(yield func(textfile.Line, error) bool) {
		passed := 0
		addUpTo := func(position int) bool {
			for ; passed < position; passed++ {
				for _, line := range added[sections[passed]] {
					if !yield(line, nil) {
						return false
					}
				}
			}
			return true
		}
		for line, err := range lines {
			if err != nil {
				yield(line, err)
				return
			}
			var section string
			if section, line.Text, err = s.rewrite(line.Text); err != nil {
				yield(line, line.Errorf("%w", err))
				return
			}
			if !addUpTo(slices.Index(sections, section)) || (section != "rulers" && !yield(line, nil)) {
				return
			}
		}
		addUpTo(len(sections))
	}
}

// additions are the records that format 1 lacks, by section. Rulers are all made anew.
func (s *survey) additions() map[string][]textfile.Line {
	added := map[string][]textfile.Line{}
	add := func(number int, section, text string) {
		added[section] = append(added[section], textfile.Line{Number: number, Text: text})
	}
	for _, address := range slices.Sorted(maps.Keys(s.accounts)) {
		if account := s.accounts[address]; !account.listed {
			add(1, "accounts", records.Line("accounts", account.Account))
		}
	}
	for _, r := range s.rulings {
		add(s.posts[r.PostID].line, "rulings", records.Line("rulings", r))
		if r.PanelID != 0 {
			add(s.cases[r.CaseID].line, "panels", records.Line("panels", s.panels[r.PanelID-1]))
		}
	}
	for _, id := range slices.Sorted(maps.Keys(s.cases)) {
		k := s.cases[id]
		for _, ruler := range k.rulers {
			add(k.line, "rulers", records.Line("rulers", ruler))
		}
		for _, appeal := range k.appeals {
			add(k.line, "appeals", records.Line("appeals", appeal))
		}
	}
	return added
}
