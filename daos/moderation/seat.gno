package moderation

import (
	"chain"

	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/seat/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/r/gnoforum/forum/v0"
	"gno.land/r/sys/users"
)

var holder *seat.Holder

func init(cur realm) {
	holder = seat.New(config(), cur)
	forum.RegisterSeat(cross(cur), seat.DAO, openProposal, tellOutcome)
}

func config() seat.Config {
	content := append(contentMessages(), standingMessages()...)
	names := make([]string, len(content))
	for i, message := range content {
		names[i] = message.Name
	}
	return seat.Config{
		Seat: seat.DAO,
		Forum: seat.Forum{
			Path: forum.Path(), Seat: forum.Seat, CheckMessage: forum.CheckMessage, AwaitsProposal: forum.AwaitsProposal,
			SetSeat: forum.SetSeat, LinkProposal: forum.LinkProposal, EndProposal: forum.EndProposal,
			Docket: forum.Docket, Forecast: forum.Forecast, NoteBallot: forum.NoteBallot, Earlier: forum.Earlier, Frozen: forum.Frozen, Hindrance: forum.Hindrance,
		},
		Name: "Content", Carries: names, Messages: append(content, governanceMessages()...),
		Emit: emit, Resolve: resolve,
	}
}

// openProposal is called by the forum when a case has enough flags.
func openProposal(cur realm, caseID uint64, message string, targetID uint64, reason string) (int, int64) {
	return holder.Open(caseID, dao.Draft{Messages: []dao.Message{
		{Type: message, Args: dao.Args{targetKey(message): ui.Number(targetID), "reason": reason}},
	}}, cur)
}

func tellOutcome(cur realm, proposalID int) string {
	return holder.Outcome(proposalID, cur)
}

func emit(event string, attributes ...string) {
	chain.Emit(event, attributes...)
}

func resolve(name string) address {
	if user, _ := users.ResolveName(name); user != nil {
		return user.Addr()
	}
	return ""
}

func userName(account address) string {
	if user := users.ResolveAddress(account); user != nil {
		return user.Name()
	}
	return ""
}
