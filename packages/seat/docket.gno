package seat

import (
	"strconv"
	"strings"
)

// docket is what ties a proposal to the forum. It is kept in the proposal's
// memo, which is empty for one that does not concern the forum.
type docket struct {
	kind    string
	term    uint64
	caseIDs []uint64
}

// Kinds of proposal.
const (
	automatic = "a" // the forum opened it
	single    = "s" // a member's, of one message
	bundle    = "b" // a member's, of several
)

// memo is the kind, the term and the case ids.
func (d docket) memo() string {
	memo := d.kind + " " + strconv.FormatUint(d.term, 10)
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
	return docket{words[0], numbers[0], numbers[1:]}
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
