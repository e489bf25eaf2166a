// PKGPATH: gno.land/r/example/club
package club

import (
	"chain"
	"testing"

	"gno.land/p/gnoforum/dao/pages/v0"
	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/nt/testutils/v0"
)

var (
	founder = testutils.TestAddress("founder")
	council *dao.DAO
)

func init(cur realm) {
	council = dao.New(dao.Config{
		Electorate: dao.NewMembers(founder),
		Modules:    []dao.Module{{Name: "All", Rules: dao.Rules{Tally: tally.Majority(50), VotingPeriod: dao.Day}}},
		Emit:       func(event string, attributes ...string) { chain.Emit(event, attributes...) },
	}, cur)
}

func Invite(cur realm, account address) {
	id := council.ProposeMessage("AddMember", dao.Args{"address": string(account), "weight": "2"}, cur)
	council.Vote(id, dao.Yes, "An old friend", cur)
}

func main(cur realm) {
	testing.SetRealm(testing.NewUserRealm(founder))
	Invite(cross(cur), testutils.TestAddress("friend"))
	println(pages.Site{DAO: council, Title: "Club"}.Render("proposal/0"))
}

// Output:
// # Proposal 0: Make g&#49;veexjetwv3047h6lta047h6lta047h6lc9n7y7 a member of weight 2
//
// [Club](/r/example/club) · [Pending (1)](/r/example/club:pending) · [Propose](/r/example/club:propose) · [Members](/r/example/club:members) · [Help](/r/example/club:help)
//
//
// > [!SUCCESS] Passed
// > It takes effect once anyone executes it, if its messages can be carried out then, and expires in 14d (2009-02-27 23:31 UTC). **[Execute](/r/example/club$help&func=Execute&moduleIndex=0&proposalID=0)**
//
//
// Proposed by `g1vehh2m…3zzj` · 2009-02-13 23:31 UTC · All (module 0)
//
//
// ## What it does
//
// - **Make g&#49;veexjetwv3047h6lta047h6lta047h6lc9n7y7 a member of weight 2**
//   - address: g&#49;veexjetwv3047h6lta047h6lta047h6lc9n7y7
//   - weight: 2
//   - type: `gno.land/r/example/club.AddMember`
//
// ## Votes
//
// To pass: a majority of the votes\, with a 50\% quorum.
//
//
// | Vote | Weight | Share of all |
// | --- | --- | --- |
// | Yes | 1 of 1 | ![100%](data:image/svg+xml;utf8,%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20width='200'%20height='12'%3E%3Crect%20width='200'%20height='12'%20rx='3'%20fill='%23888'%20opacity='.25'/%3E%3Crect%20width='200'%20height='12'%20rx='3'%20fill='%232f9e62'/%3E%3C/svg%3E) |
// | No | 0 of 1 | ![0%](data:image/svg+xml;utf8,%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20width='200'%20height='12'%3E%3Crect%20width='200'%20height='12'%20rx='3'%20fill='%23888'%20opacity='.25'/%3E%3Crect%20width='0'%20height='12'%20rx='3'%20fill='%23d1453b'/%3E%3C/svg%3E) |
// | Abstain | 0 of 1 | ![0%](data:image/svg+xml;utf8,%3Csvg%20xmlns='http://www.w3.org/2000/svg'%20width='200'%20height='12'%3E%3Crect%20width='200'%20height='12'%20rx='3'%20fill='%23888'%20opacity='.25'/%3E%3Crect%20width='0'%20height='12'%20rx='3'%20fill='%238a8f98'/%3E%3C/svg%3E) |
//
// ## Ballots
//
// - **yes** · `g1vehh2m…3zzj` · weight 1 · An old friend
