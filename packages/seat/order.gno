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

// note records what a checked message will need of the forum. It refuses one that
// an earlier message of its proposal would bar for good.
func (h *Holder) note(ties *docket, name string, args dao.Args) {
	if ties.resigns || (ties.freezes && !survivesFreeze(name)) {
		panic("dao: the forum would refuse " + name + " after SetSeat or Freeze; put that message last")
	}
	ties.lasting = ties.lasting && survivesFreeze(name)
	ties.forfeits = ties.forfeits || (name != "SetNSFW" && (subjectKey(name) == "postId" || subjectKey(name) == "threadId"))
	switch name {
	case "Freeze":
		ties.freezes = true
	case "SetSeat":
		ties.resigns = input.Key(args["seat"]) == h.seat && input.Trim(args["pkgPath"]) != h.dao.Path()
	case "Spend":
		if amount, _ := input.Amount("amount", args["amount"]); !ties.forfeits {
			ties.spends += amount
		}
	}
}

func survivesFreeze(name string) bool {
	return name == "Spend" || name == "Freeze"
}

func (h *Holder) frozen() bool {
	return h.forum.Frozen != nil && h.forum.Frozen()
}
