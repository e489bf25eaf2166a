package seat

import "gno.land/p/gnoforum/dao/v0"

// A lastWord is the latest decision on a matter that has been executed.
type lastWord struct {
	matter            string
	decided, proposal int64
}

func (w *lastWord) Layout() (table int, key, fields []any) {
	return 1, []any{"matter", &w.matter}, []any{"decided", &w.decided, "proposal", &w.proposal}
}

// takeTurn reports whether a message is still to be carried out. Anyone may execute
// passed proposals, in any order, so the order of the decisions has to prevail.
func (h *Holder) takeTurn(message Message, call dao.Call) bool {
	matter, undoes := message.Matter(call)
	proposal, err := h.dao.Proposal(call.ProposalID)
	if err != nil {
		panic(err)
	}
	ours, last := &lastWord{matter, proposal.Decides, int64(proposal.ID)}, &lastWord{matter: matter}
	h.words.Load(last)
	if last.decided > ours.decided || (last.decided == ours.decided && last.proposal > ours.proposal) {
		return false
	}
	if undoes {
		h.words.Save(ours)
	}
	return true
}
