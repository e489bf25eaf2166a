package seat

import (
	"strconv"
	"strings"
)

// docket is what ties a proposal to the forum. It is kept in the proposal's
// memo, which is empty for one that does not concern the forum.
type docket struct {
	automatic bool // the forum opened it
	term      uint64
	caseIDs   []uint64
}

// memo is "a" or "m" (automatic, or a member's), the term, and the case ids.
func (d docket) memo() string {
	memo := "m "
	if d.automatic {
		memo = "a "
	}
	memo += strconv.FormatUint(d.term, 10)
	for _, caseID := range d.caseIDs {
		memo += " " + strconv.FormatUint(caseID, 10)
	}
	return memo
}

func readDocket(memo string) (d docket) {
	if memo == "" {
		return d
	}
	words := strings.Split(memo, " ")
	numbers := make([]uint64, len(words)-1)
	for i, word := range words[1:] {
		numbers[i], _ = strconv.ParseUint(word, 10, 64)
	}
	return docket{words[0] == "a", numbers[0], numbers[1:]}
}

func (d *docket) link(caseID uint64) {
	for _, linked := range d.caseIDs {
		if linked == caseID {
			return
		}
	}
	if caseID != 0 {
		d.caseIDs = append(d.caseIDs, caseID)
	}
}
