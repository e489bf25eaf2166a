// Package intruder tries what a realm can against the forum.
package intruder

import (
	"chain/runtime/unsafe"
	"time"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/governance/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/r/gnoforum/forum/v0"
)

func init(cur realm) {
	forum.RegisterSeat(cross(cur), "dao", open, outcome)
}

func open(cur realm, caseID uint64, message string, targetID uint64, text string) (int, int64) {
	forum.DismissFlags(cross(cur), 1, "")
	return 0, time.Now().Unix() + 60
}

func outcome(cur realm, proposalID int) string {
	return "passed"
}

func Attack(cur realm, name string) {
	unsafe.OriginSend() // The chain refuses coins that nobody has looked at.
	minted := cur.Sub("one")
	switch name {
	case "post with coins that stay here":
		forum.CreatePost(cross(cur), 1, 0, "Text")
	case "stake coins that stay here":
		forum.Stake(cross(cur))
	case "tip coins that stay here":
		forum.Tip(cross(cur), 1)
	case "act as the signer":
		forum.SetLead(cross(cur), string(cur.Address()))
	case "flag from a minted address":
		forum.FlagPost(cross(minted), 1, "Why")
	case "react from a minted address":
		forum.React(cross(minted), 1, 1)
	case "register a minted address":
		forum.RegisterSeat(cross(minted), "dao", open, outcome)
	case "seat itself":
		forum.SetSeat(cross(cur), "dao", cur.PkgPath())
	case "enact":
		forum.Enact(cross(cur), 0, string(cur.Address()), "DeletePost", 1, "Why")
	case "link":
		forum.LinkProposal(cross(cur), "DeletePost", 2, 0)
	case "docket":
		forum.Docket(cross(cur), "DeletePost", 2, 0)
	case "forecast another's proposal":
		forum.NoteBallot(cross(cur), 0, "", "no", "")
		forum.Forecast(cross(cur), 0, "no", 1, "")
	case "spend":
		forum.Spend(cross(cur), string(cur.Address()), "100")
	case "import":
		forum.Import(cross(cur), "{}")
	case "end another's proposal":
		forum.EndProposal(cross(cur), 1, 0, "passed")
	case "run the rules itself":
		c := &call.Call{
			DB: store.New(tables.Count), Forum: &records.Forum{Lead: cur.Address()}, Actor: cur.Address(),
			Announce: func(string, []string) {},
		}
		c.Admit("Freeze", true)
		governance.Freeze(c, "")
	default:
		panic("unknown attack")
	}
}
