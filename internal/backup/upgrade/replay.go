package upgrade

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/gnoforum/gnoforum/internal/backup/records"
)

// Format 1 keeps only the outcome of a case, but its log has every turn. These
// replay the turns, and so recover each ruling and appeal.
var turns = map[string]func(*survey, *post, *courtCase, records.Entry){
	"PostModerated": imposing(records.Hidden), "ThreadModerated": imposing(records.Hidden),
	"PostRemoved": imposing(records.Removed), "ThreadRemoved": imposing(records.Removed),
	"PostRestored": (*survey).clear, "ThreadRestored": (*survey).clear, "FlagsDismissed": (*survey).clear,
	"CaseAppealed": (*survey).appeal, "AppealEnded": (*survey).endAppeal,
}

func (s *survey) replay() error {
	slices.SortFunc(s.story, func(a, b entry) int { return cmp.Compare(a.ID, b.ID) })
	for _, e := range s.story {
		p, k := s.posts[e.PostID], s.cases[e.CaseID]
		if p == nil || k == nil || k.PostID != p.ID {
			return fmt.Errorf("line %d: this entry of the log is about case %d on post %d, which the file lacks", e.line, e.CaseID, e.PostID)
		}
		turns[e.Event](s, p, k, e.Entry)
	}
	for _, id := range slices.Sorted(maps.Keys(s.cases)) {
		if err := s.concludeCase(s.cases[id]); err != nil {
			return fmt.Errorf("line %d: case %d %w", s.cases[id].line, id, err)
		}
	}
	for _, id := range slices.Sorted(maps.Keys(s.posts)) {
		if err := s.posts[id].conclude(); err != nil {
			return fmt.Errorf("line %d: post %d %w", s.posts[id].line, id, err)
		}
	}
	return nil
}

// rule gives a ruling the revision that its case opened on; the log does not have a later one.
func (s *survey) rule(p *post, k *courtCase, e records.Entry, sanction uint64) *records.Ruling {
	r := &records.Ruling{
		ID: uint64(len(s.rulings) + 1), PostID: p.ID, CaseID: k.ID, Sanction: sanction, Rank: e.Rank,
		Revision: k.Revision, Time: e.Time, By: e.Actor, LogID: e.ID,
	}
	s.rulings, p.inForce = append(s.rulings, r), append(p.inForce, r)
	return r
}

func imposing(sanction uint64) func(*survey, *post, *courtCase, records.Entry) {
	return func(s *survey, p *post, k *courtCase, e records.Entry) {
		r := s.rule(p, k, e, sanction)
		r.AppealUntil = min(k.AppealUntil, e.Time+k.AppealWindow)
		if k.sanctions = append(k.sanctions, r); e.Rank == records.DAO {
			r.PanelID = s.seatPanel(k, e.Time)
		}
	}
}

// seatPanel gathers those who answer for the case's latest ruling.
func (s *survey) seatPanel(k *courtCase, time uint64) uint64 {
	panel := records.Panel{ID: uint64(len(s.panels) + 1), Time: time}
	for _, ruler := range k.answering {
		if slices.Contains(ruler.Rulings, uint64(len(k.sanctions))) {
			panel.Voters = append(panel.Voters, ruler.Account)
		}
	}
	s.panels = append(s.panels, panel)
	return panel.ID
}

// clear lifts every sanction, as a restoration did in format 1. Which clearance
// is still in force is for the post's own record to say.
func (s *survey) clear(p *post, k *courtCase, e records.Entry) {
	p.inForce = slices.DeleteFunc(p.inForce, func(r *records.Ruling) bool { return r.Sanction != records.Visible })
	s.rule(p, k, e, records.Visible)
}

func (s *survey) appeal(_ *post, k *courtCase, e records.Entry) {
	appeal := &records.Appeal{
		CaseID: k.ID, Number: uint64(len(k.appeals) + 1), Hearing: records.Pending,
		Version: k.AppealedVersion, TitleVersion: k.AppealedTitleVersion, Revision: k.AppealedRevision,
	}
	appeal.ProposalID, _ = strconv.ParseUint(detail(e, "appealId"), 10, 64)
	for _, r := range k.sanctions {
		if r.Hearing == records.Unappealed || r.Hearing == records.Unheard {
			r.Hearing, appeal.RulingIDs = records.Pending, append(appeal.RulingIDs, r.ID)
		}
	}
	k.appeals = append(k.appeals, appeal)
}

func (s *survey) endAppeal(_ *post, k *courtCase, e records.Entry) {
	hearing, decided := map[string]uint64{"passed": records.Reversed, "voted-down": records.Confirmed}[detail(e, "outcome")]
	if !decided {
		hearing = records.Unheard
	}
	if appeal := k.pending(); appeal != nil {
		appeal.Hearing = hearing
		for _, id := range appeal.RulingIDs {
			s.rulings[id-1].Hearing = hearing
		}
	}
}

func detail(e records.Entry, name string) string {
	for pair := range slices.Chunk(e.Details, 2) {
		if len(pair) == 2 && pair[0] == name {
			return pair[1]
		}
	}
	return ""
}

// pending returns the appeal that has not ended, or nil. Format 1 allowed one at a time.
func (k *courtCase) pending() *records.Appeal {
	if last := len(k.appeals) - 1; last >= 0 && k.appeals[last].Hearing == records.Pending {
		return k.appeals[last]
	}
	return nil
}

func (s *survey) concludeCase(k *courtCase) error {
	if k.Rulings != uint64(len(k.sanctions)) || k.Appeals != uint64(len(k.appeals)) {
		return fmt.Errorf("counts %d rulings and %d appeals, but the log has %d and %d; format 1 is upgraded from its whole log",
			k.Rulings, k.Appeals, len(k.sanctions), len(k.appeals))
	}
	deadline := k.AppealUntil
	if k.pending() != nil {
		// A ruling made during an appeal could not be appealed before that ended, so its window is still whole.
		deadline = max(deadline, s.latest+k.AppealWindow)
	}
	for place, r := range k.sanctions {
		if r.Hearing == records.Unappealed {
			r.AppealUntil = deadline
		}
		k.addRuler(r, uint64(place+1))
	}
	if k.Verdict == records.Live {
		s.lockStakes(k)
	}
	return nil
}

func (k *courtCase) addRuler(r *records.Ruling, place uint64) {
	ruler := records.Ruler{CaseID: k.ID, PanelID: r.PanelID, Rulings: []uint64{place}}
	if r.PanelID == 0 {
		ruler.Account = r.By
		is := func(other records.Ruler) bool { return other.Account == r.By }
		// Past its limit of rulers, a case listed no more.
		if !slices.ContainsFunc(k.answering, is) || slices.ContainsFunc(k.rulers, is) {
			return
		}
	}
	k.rulers = append(k.rulers, ruler)
}

func (s *survey) lockStakes(k *courtCase) {
	parties := []string{k.Author}
	for _, ruler := range k.rulers {
		if ruler.PanelID == 0 {
			parties = append(parties, ruler.Account)
		} else {
			s.panels[ruler.PanelID-1].LiveCases++
			parties = append(parties, s.panels[ruler.PanelID-1].Voters...)
		}
	}
	for _, party := range parties {
		s.account(party).LiveCases++
	}
}

var errUnexplained = errors.New("has a sanction or a clearance that the log does not explain; format 1 is upgraded from its whole log")

// conclude leaves in force the rulings that give the post its standing.
func (p *post) conclude() error {
	var clearance *records.Ruling
	var sanctions []*records.Ruling
	for _, r := range p.inForce {
		if r.Sanction != records.Visible {
			sanctions = append(sanctions, r)
		} else if r.Rank == p.ClearedRank {
			clearance = r
		}
	}
	sanction, rank := standing(sanctions)
	if rank != p.SanctionRank || (rank != 0 && sanction != p.Sanction) || (clearance == nil) != (p.ClearedRank == 0) {
		return errUnexplained
	}
	if !p.Erased {
		sanctions = p.lighten(sanctions)
	}
	if p.inForce = sanctions; clearance != nil {
		p.inForce = append(p.inForce, clearance)
	}
	for _, r := range p.inForce {
		r.Revision, p.RulingIDs = p.Revision, append(p.RulingIDs, r.ID)
	}
	slices.Sort(p.RulingIDs)
	return nil
}

// lighten corrects a result: a lighter ruling from above replaces a heavier one
// from below, where the first release let it seal that one at its own rank.
func (p *post) lighten(all []*records.Ruling) []*records.Ruling {
	left := slices.DeleteFunc(slices.Clone(all), func(heavy *records.Ruling) bool {
		return slices.ContainsFunc(all, func(light *records.Ruling) bool {
			return light.ID > heavy.ID && light.Rank > heavy.Rank && light.Sanction < heavy.Sanction
		})
	})
	if sanction, _ := standing(left); len(all) > 0 && sanction != p.Sanction {
		p.Sanction, p.lightened = sanction, true
	}
	return left
}

// standing is the heaviest sanction and the highest rank among some rulings.
func standing(sanctions []*records.Ruling) (sanction, rank uint64) {
	for _, r := range sanctions {
		sanction, rank = max(sanction, r.Sanction), max(rank, r.Rank)
	}
	return sanction, rank
}
