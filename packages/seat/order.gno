package seat

import (
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/input/v0"
)

// Earlier implements dao.Sequencer.
func (h *Holder) Earlier(proposal dao.Proposal) (ids []int) {
	if proposal.Memo == "" || h.forum.Earlier == nil || h.Void(proposal.ID, proposal.Memo) != "" {
		return nil
	}
	return h.forum.Earlier(h.seat, proposal.ID)
}

// Hindrance implements dao.Sequencer.
func (h *Holder) Hindrance(proposal dao.Proposal) (why string) {
	ties := readDocket(proposal.Memo)
	if (!ties.freezes && ties.spends == 0) || h.forum.Hindrance == nil {
		return ""
	}
	return h.forum.Hindrance(ties.freezes, ties.spends)
}

// note records what a checked message will need of the forum.
func (d *docket) note(name string, args dao.Args) {
	switch name {
	case "Freeze":
		d.freezes = true
	case "Spend":
		amount, _ := input.Amount("amount", args["amount"])
		d.spends += amount
	default:
		d.lasting = false
	}
}
