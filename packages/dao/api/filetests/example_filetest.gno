// PKGPATH: gno.land/r/example/club
package club

import (
	"chain"
	"testing"

	"gno.land/p/gnoforum/dao/api/v0"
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
	club := api.API{DAO: council}
	println(club.Route("pending"))
	println(club.Proposal(0, 0))
	println(club.Route("members"))
}

// Output:
// {"proposalCount":1,"pendingCount":1,"page":1,"pages":1,"proposals":[{"id":0,"module":0,"title":"Make g1veexjetwv3047h6lta047h6lta047h6lc9n7y7 a member of weight 2","proposer":"g1vehh2mnyv4e97h6lta047h6lta047h6lhg3zzj","status":"passed","void":false,"canExecute":true,"canClose":false,"votes":{"yes":1,"no":0,"abstain":0},"totalWeight":1,"opened":1234567890,"votingEnds":1234654290,"expires":1235777490,"ended":null}]}
// {"id":0,"module":0,"title":"Make g1veexjetwv3047h6lta047h6lta047h6lc9n7y7 a member of weight 2","proposer":"g1vehh2mnyv4e97h6lta047h6lta047h6lhg3zzj","status":"passed","void":false,"canExecute":true,"canClose":false,"votes":{"yes":1,"no":0,"abstain":0},"totalWeight":1,"opened":1234567890,"votingEnds":1234654290,"expires":1235777490,"ended":null,"rule":"a majority of the votes, with a 50% quorum","parties":[],"partiesVote":false,"description":"","messages":[{"type":"gno.land/r/example/club.AddMember","payload":{"address":"g1veexjetwv3047h6lta047h6lta047h6lc9n7y7","weight":2},"words":"Make g1veexjetwv3047h6lta047h6lta047h6lc9n7y7 a member of weight 2"}],"ballots":[{"voter":"g1vehh2mnyv4e97h6lta047h6lta047h6lhg3zzj","vote":"yes","weight":1,"rationale":"An old friend"}],"page":1,"pages":1}
// {"totalWeight":1,"members":[{"address":"g1vehh2mnyv4e97h6lta047h6lta047h6lhg3zzj","weight":1}]}
