package seat

import (
	"strconv"
	"strings"
)

// docket is what ties a proposal to the forum. It is kept in the proposal's
// memo, which is empty for one that does not concern the forum.
type docket struct {
	automatic bool // the forum opened it
	lasting   bool // a frozen forum still takes its messages
	term      uint64
	caseID    uint64 // 0 for none
}

// memo is "a", "l" or "m" (automatic, lasting, or a member's other), the term, and the case.
func (d docket) memo() string {
	kind := "m "
	if d.automatic {
		kind = "a "
	} else if d.lasting {
		kind = "l "
	}
	return kind + strconv.FormatUint(d.term, 10) + " " + strconv.FormatUint(d.caseID, 10)
}

func readDocket(memo string) (d docket) {
	if memo == "" {
		return d
	}
	words := strings.Split(memo, " ")
	d.automatic, d.lasting = words[0] == "a", words[0] == "l"
	d.term, _ = strconv.ParseUint(words[1], 10, 64)
	d.caseID, _ = strconv.ParseUint(words[2], 10, 64)
	return d
}
