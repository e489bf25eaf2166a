package justice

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
	forum.RegisterSeat(cross(cur), seat.Court, openAppeal, tellOutcome)
}

func config() seat.Config {
	appeal := seat.Message{
		Name: "Appeal", Summary: "Overturn a ruling", Reserved: true,
		Fields: []dao.Field{{Key: "caseId", Kind: dao.Number}},
		Words: func(args dao.Args) (string, error) {
			return "Overturn the ruling in case " + args["caseId"], nil
		},
		// The forum overturns the ruling when the holder tells the case that
		// its proposal passed, as it does after any execution.
		Execute: func(dao.Call, realm) {},
	}
	return seat.Config{
		Seat: seat.Court,
		Forum: seat.Forum{
			Path: forum.Path(), Seat: forum.Seat, CheckMessage: forum.CheckMessage, AwaitsProposal: forum.AwaitsProposal,
			SetSeat: forum.SetSeat, EndProposal: forum.EndProposal, Forecast: forum.Forecast, Statement: forum.Statement,
			Parties: forum.Parties, Earlier: forum.Earlier, Frozen: forum.Frozen, NoteBallot: forum.NoteBallot,
		},
		Name: "Appeals", Carries: []string{appeal.Name}, Messages: []seat.Message{appeal},
		Emit: emit, Resolve: resolve,
	}
}

// openAppeal is called by the forum when an author appeals. The forum keeps the
// statement.
func openAppeal(cur realm, caseID uint64, message string, _ uint64, _ string) (int, int64) {
	return holder.Open(caseID, dao.Draft{
		Parties:  forum.Parties(caseID),
		Messages: []dao.Message{{Type: message, Args: dao.Args{"caseId": ui.Number(caseID)}}},
	}, cur)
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
