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
	freezes   bool
	spends    int64
	term      uint64
	caseID    uint64 // 0 for none

	// What its messages so far would do. These are not kept in the memo.
	resigns  bool // pass the seat on
	forfeits bool // rule, and so perhaps bring the DAO coins to spend
}

// memo is a letter for each mark that is set, the term, the case and the spending.
func (d docket) memo() string {
	marks := ""
	for i, set := range []bool{d.automatic, d.lasting, d.freezes} {
		if set {
			marks += "alf"[i : i+1]
		}
	}
	return marks + " " + strconv.FormatUint(d.term, 10) + " " + strconv.FormatUint(d.caseID, 10) + " " + strconv.FormatInt(d.spends, 10)
}

func readDocket(memo string) (d docket) {
	if memo == "" {
		return d
	}
	words := strings.Split(memo, " ")
	for _, mark := range words[0] {
		d.automatic, d.lasting, d.freezes = d.automatic || mark == 'a', d.lasting || mark == 'l', d.freezes || mark == 'f'
	}
	d.term, _ = strconv.ParseUint(words[1], 10, 64)
	d.caseID, _ = strconv.ParseUint(words[2], 10, 64)
	d.spends, _ = strconv.ParseInt(words[3], 10, 64)
	return d
}
