// PKGPATH: gno.land/r/example/motto
package motto

import (
	"chain"
	"testing"

	"gno.land/p/gnoforum/dao/tally/v0"
	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/nt/testutils/v0"
)

var (
	founder = testutils.TestAddress("founder")
	council *dao.DAO
	motto   string
)

func init(cur realm) {
	council = dao.New(dao.Config{
		Electorate: dao.NewMembers(founder),
		Modules:    []dao.Module{{Name: "All", Rules: dao.Rules{Tally: tally.Majority(50), VotingPeriod: dao.Day}}},
		Handlers: []dao.Handler{{
			Name:   "SetMotto",
			Fields: []dao.Field{{Key: "motto"}},
			Check:  func(call dao.Call) (string, error) { return "Adopt the motto " + call.Args["motto"], nil },
			Execute: func(call dao.Call, _ realm) error {
				motto = call.Args["motto"]
				return nil
			},
		}},
		Emit: func(event string, attributes ...string) { chain.Emit(event, attributes...) },
	}, cur)
}

// Adopt takes all three steps, which a lone member can.
func Adopt(cur realm, text string) {
	id := council.ProposeMessage("SetMotto", dao.Args{"motto": text}, cur)
	council.Vote(id, dao.Yes, "", cur)
	council.Execute(0, id, cur)
}

func main(cur realm) {
	testing.SetRealm(testing.NewUserRealm(founder))
	Adopt(cross(cur), "Festina lente")
	proposal, _ := council.Proposal(0)
	println(proposal.Title)
	println(string(proposal.Status), motto)
}

// Output:
// Adopt the motto Festina lente
// executed Festina lente

// Events:
// [
//   {
//     "type": "ProposalCreated",
//     "attrs": [
//       {
//         "key": "proposalId",
//         "value": "0"
//       },
//       {
//         "key": "module",
//         "value": "0"
//       },
//       {
//         "key": "actor",
//         "value": "g1vehh2mnyv4e97h6lta047h6lta047h6lhg3zzj"
//       }
//     ],
//     "pkg_path": "gno.land/r/example/motto"
//   },
//   {
//     "type": "VoteCast",
//     "attrs": [
//       {
//         "key": "proposalId",
//         "value": "0"
//       },
//       {
//         "key": "module",
//         "value": "0"
//       },
//       {
//         "key": "actor",
//         "value": "g1vehh2mnyv4e97h6lta047h6lta047h6lhg3zzj"
//       },
//       {
//         "key": "vote",
//         "value": "yes"
//       },
//       {
//         "key": "weight",
//         "value": "1"
//       }
//     ],
//     "pkg_path": "gno.land/r/example/motto"
//   },
//   {
//     "type": "ProposalExecuted",
//     "attrs": [
//       {
//         "key": "proposalId",
//         "value": "0"
//       },
//       {
//         "key": "module",
//         "value": "0"
//       },
//       {
//         "key": "actor",
//         "value": "g1vehh2mnyv4e97h6lta047h6lta047h6lhg3zzj"
//       }
//     ],
//     "pkg_path": "gno.land/r/example/motto"
//   }
// ]
