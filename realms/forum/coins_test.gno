package forum

import "testing"

// priced is town with deposits on, and thread 2 with the posts 3 and 4 paid for.
const priced = town + `
	deputy SetSetting | thread_deposit | 1000
	deputy SetSetting | post_deposit | 100
	deputy SetSetting | flag_deposit | 10
	deputy SetSetting | appeal_deposit | 20000
	author+1100 CreateThread | 1 | Title | Text => 2
	author+100 CreatePost | 2 | 0 | Text => 4
`

func TestDepositsAreExactAndRemembered(cur realm, t *testing.T) {
	start(cur, t, priced+`
		guest+99 CreatePost | 2 | 0 | Text !! takes exactly 100ugnot, but got 99ugnot
		guest+101 CreatePost | 2 | 0 | Text !! takes exactly 100ugnot
		guest+100 CreatePoll | 1 | Title | Text | Why | a¦b | 1d !! takes exactly 1100ugnot
		guest+100 CreateFinalPost | 2 | 0 | Text !! takes no coins
		guest+1 React | 4 | 1 !! takes no coins
		realm+100 CreatePost | 2 | 0 | Text !! but got 0ugnot
		page thread/2 => func=CreatePost&threadID=2&replyTo=0&.send=100ugnot
		deputy SetSetting | post_deposit | 7
		guest ReleasePost | 4 !! does not belong
		author ReleasePost | 4
		author ReleasePost | 4 !! already final
		author EditPost | 4 | New !! is final
		wallet author => 100
		author ReleaseThread | 2
		wallet author => 1200
		guest+7 CreatePost | 2 | 0 | Text !! this thread is released
		author EditThreadTitle | 2 | New !! is released
		json thread/2 => posts.*.text=Text,Text
	`)
}

func TestAnyoneReleasesAnAbandonedPost(cur realm, t *testing.T) {
	start(cur, t, priced+`
		guest+100 CreatePost | 2 | 0 | Text => 5
		author DeleteThread | 2 |
		wallet author => 1100
		deputy SetSetting | post_lifetime | 1s
		wait 1d
		guest EditPost | 5 | Edited
		wait 29d
		sweeper ReleasePost | 5 !! for another 86400s
		sweeper ReleasePost | 4
		wait 1d
		sweeper ReleasePost | 5
		wallet sweeper => 200
	`)
}

func TestWhereTheCoinsOfACaseGo(cur realm, t *testing.T) {
	const ruled = "moderator ModeratePost | 4 | Why\n"
	const appealed = ruled + "author+20000 Appeal | 1 | Why\n"
	for _, ending := range []struct{ script, author, flagger, dao, deposit string }{
		{"moderator DismissFlags | 4 |", "0", "0", "10", "100"},
		{"author DeletePost | 4 |\nmoderator DismissFlags | 4 |", "100", "0", "10", "0"},
		{"wait 14d\nother Settle | 1", "0", "10", "0", "100"},
		{ruled + "wait 7d\nother Settle | 1", "0", "10", "100", "0"},
		{ruled + "author DeletePost | 4 |\nwait 7d\nother Settle | 1", "0", "10", "100", "0"},
		{ruled + "moderator RestorePost | 4 |", "0", "10", "0", "100"},
		{appealed + "court EndProposal | 1 | 0 | passed", "20000", "10", "0", "100"},
		{appealed + "court EndProposal | 1 | 0 | voted-down\nother Settle | 1", "0", "10", "20100", "0"},
		{appealed + "moderator RestorePost | 4 |\ncourt EndProposal | 1 | 0 | voted-down", "0", "10", "20000", "100"},
		{appealed + "outcome 0 => undecided\nother Settle | 1", "20000", "10", "0", "100"},
	} {
		start(cur, t, priced+"guest+10 FlagPost | 4 | Why\n"+ending.script+`
			json case/1 => settled=true
			json user/<author> => credit=`+ending.author+`
			json user/<guest> => credit=`+ending.flagger+`
			json user/<dao> => credit=`+ending.dao+`
			json post/4 => deposit=`+ending.deposit)
	}
}

func TestADismissalLetsAFlagOnALaterVersionLapse(cur realm, t *testing.T) {
	start(cur, t, priced+`
		guest+10 FlagPost | 4 | Why
		author EditPost | 4 | Worse
		other+10 FlagPost | 4 | Why
		moderator DismissFlags | 4 |
		json user/<dao> => credit=10
		json user/<guest> => credit=0
		json user/<other> => credit=10
		other+10 FlagPost | 4 | Again => 2
		moderator DismissFlags | 4 |
		json user/<dao> => credit=20
		other+10 FlagPost | 4 | Again !! flagged this version
	`)
}

func TestCreditIsWithdrawnAndTheTreasurySpent(cur realm, t *testing.T) {
	start(cur, t, priced+`
		guest+10 FlagPost | 3 | Why
		moderator ModerateThread | 2 | Why
		wait 7d
		guest Settle | 1
		wallet guest => 10
		dao Withdraw !! has no credit
		dao Spend | <guest> | 1101 !! the DAO has 1100ugnot
		dao Spend | <guest> | 600ugnot
		guest Withdraw
		wallet guest => 610
		guest Withdraw !! has no credit, and no stake
		realm RegisterSeat | dao
		dao SetSeat | dao | gno.land/r/test/realm
		dao Spend | <guest> | 1 !! it takes the DAO rank
		json user/<realm> => credit=500
	`)
}

func TestPostingStake(cur realm, t *testing.T) {
	start(cur, t, town+`
		deputy SetSetting | posting_stake | 500
		guest CreatePost | 1 | 0 | Text !! posting needs a stake of 500ugnot
		guest Stake !! got no coins
		guest Unstake !! has no stake
		guest+700 Stake
	`+times(3, 4, "guest CreatePost | 1 | 0 | Text => {n}")+`
		deputy SetSetting | unstake_delay | 90d
		owner DeletePost | 3 | Why
		deputy DeletePost | 4 | Why
		guest Withdraw !! call Unstake first
		guest Unstake
		guest CreatePost | 1 | 0 | Text !! has 0ugnot
		guest Withdraw !! matures in 604800s
		wait 7d
		guest Withdraw !! a live case locks its stake
		other Settle | 1
		json user/<guest> => stake=700
		other Settle | 2
		json user/<dao> => credit=500
		guest Withdraw
		wallet guest => 200
	`)
}

func TestModeratorStakeAndPenalty(cur realm, t *testing.T) {
	start(cur, t, town+`
		deputy SetSetting | moderator_stake | 1000
		deputy SetSetting | moderator_penalty | 300
		admin SetRole | 1 | <new> | moderator !! moderating needs a stake of 1000ugnot
		admin SetCategoryModerator | 2 | <new> | true !! needs a stake
		admin Grant | 1 | <new> | posts.moderate | true !! needs a stake
		new+1000 Stake
		admin SetRole | 1 | <new> | moderator
		deputy SetSetting | moderator_penalty | 999
		new ModeratePost | 2 | Why
		author Appeal | 1 | Why
		court EndProposal | 1 | 0 | passed
		json user/<author> => credit=300
		json user/<new> => stake=700 | strikes=1
		new ModerateThread | 1 | Why
		new RestoreThread | 1 |
		new Unstake
		new ModerateThread | 1 | Why !! ruling here needs a stake

		yes+1000 Stake
		dao Enact | 7 | <yes>,<poor> | ModerateThread | 1 | Why
		author Appeal | 3 | Why => 1
		court EndProposal | 3 | 1 | passed
		json user/<author> => credit=1299
		json user/<poor> => strikes=1
	`)
}

func TestTipsFollowTheShareOfTheirPost(cur realm, t *testing.T) {
	start(cur, t, town+`
		admin SetRewardShare | 1 | <a>:60, <b>:41 !! add up to 101%
		admin SetRewardShare | 1 | <a>:1 <a>:2 !! twice
		admin SetRewardShare | 1 | <a> !! is not a list of account:percent
		admin SetRewardShare | 1 | <a>:1 <b>:1 <c>:1 <d>:1 <e>:1 <f>:1 <g>:1 <h>:1 <i>:1 !! the limit is 8
		admin SetRewardShare | 1 | <a>:1 <b>:1 <c>:1 <d>:1 <e>:1 <f>:1 <g>:1 <h>:93
		admin SetRewardShare | 1 | <a> : 10%,⏎<b>:33
		author CreatePost | 1 | 0 | Text => 3
		admin SetRewardShare | 1 |
		guest Tip | 3 !! got no coins
		guest+1000 Tip | 2
		guest+199 Tip | 3
		json user/<a> => credit=19
		json user/<b> => credit=65
		json user/<author> => credit=1115
		json post/3 => tips=199
	`)
}

func TestEveryCoinLeavesAFrozenForum(cur realm, t *testing.T) {
	start(cur, t, priced+`
		author+300 Stake
		guest+10 FlagPost | 4 | Why
		admin DeletePost | 4 | Why
		author+20000 Appeal | 1 | Why
		guest+10 FlagPost | 3 | Why
		moderator DismissFlags | 3 |
		dao Freeze | gno.land/r/next/forum
		dao Freeze | gno.land/r/next/forum
		page thread/1 => (/r/next/forum)
		page thread/1 !! gno-form
		guest CreateFinalPost | 1 | 0 | Text !! frozen
		author DeletePost | 2 | !! frozen
		court EndProposal | 1 | 0 | voted-down
		guest Settle | 1 => 0
		guest Settle | 1 !! holds no more deposits
		guest ReleasePost | 4 !! does not belong
		author ReleasePost | 4
		author ReleaseThread | 2
		author Unstake
		author Withdraw
		dao Spend | <guest> | 10
		guest Withdraw
		wallet author => 21500
		wallet guest => 20
		json case/1 => status=appealed | live=false
		json post/3 => final=false
	`)
	if left := funds() - startFunds; left != 0 {
		t.Errorf("%dugnot are left", left)
	}
}

func TestAForumWideGrantIsBondedToo(cur realm, t *testing.T) {
	start(cur, t, town+`
		deputy SetSetting | moderator_stake | 100
		new+100 Stake
		deputy Grant | 0 | <new> | posts.moderate | true
		new Unstake
		wait 7d
		new Withdraw
		new+1 Stake
		new ModeratePost | 2 | Why !! ruling here needs a stake of 100ugnot
	`)
}

func TestAFormerOwnerNeedsTheStakeOfAnAdmin(cur realm, t *testing.T) {
	start(cur, t, town+`
		deputy SetSetting | moderator_stake | 100
		owner TransferCommunity | 1 | <new>
		owner ModeratePost | 2 | Why !! ruling here needs a stake of 100ugnot
		owner+100 Stake
		owner ModeratePost | 2 | Why
	`)
}

func TestCanCountsThePostingStakeWithNoCategory(cur realm, t *testing.T) {
	start(cur, t, town+`
		deputy SetSetting | posting_stake | 100
		can guest | posts.create | 0 => false
		can guest | topics.create | 0 => false
		can guest | attachments.create | 0 => true
		guest+100 Stake
		can guest | posts.create | 0 => true
	`)
}

func TestAForumFrozenWithNoDAOCanStillSpendItsTreasury(cur realm, t *testing.T) {
	start(cur, t, `
		lead SetSetting | flag_deposit | 10
		owner CreateCommunity | town | Town | | open
		author CreateThread | 1 | Title | Text
	`+times(1, 21, "g{n}+10 FlagPost | 1 | Why")+`
		owner DismissFlags | 1 |
		lead Freeze |
		guest Settle | 1 => 0
		json user/<g21> => communities.#=0
		json case/1 => settled=false | due=false
		dao RegisterSeat | dao
		lead SetSeat | court | gno.land/r/test/dao !! only an empty dao seat
		lead SetSeat | dao | gno.land/r/test/dao
		dao Spend | <guest> | 210
	`)
}

func TestPagesOfferWhatTheStateCallsFor(cur realm, t *testing.T) {
	start(cur, t, `
		page help => exec="SetSeat"
		page help => exec="Freeze"
	`+priced+`
		page help !! exec="Freeze"
		page thread/2 => exec="CreateFinalPost"
		page category/1/new => func=CreateThread&categoryID=1&.send=1100ugnot
		page post/4/flag => func=FlagPost&postID=4&.send=10ugnot
		page post/4/edit => get back 100ugnot
		deputy SetSetting | posting_stake | 500
		guest+200 Stake
		page user/<guest> => func=Stake&.send=300ugnot
		page user/<guest> => func=Unstake
		page user/<guest> !! func=Withdraw
		moderator ModeratePost | 4 | Why
		page post/4/edit !! ReleasePost
		page category/4/manage => exec="DeleteCategory"
		page category/2/manage !! exec="DeleteCategory"
		moderator ModerateThread | 1 | Why
		page case/2 => exec="RestoreThread"
		page case/1 => func=Appeal&caseID=1&.send=20000ugnot
		page case/1 !! exec="Settle"
		wait 7d
		page case/1 !! Appeal
		page case/1 => exec="Settle"
	`)
}

func TestFlagsCannotRunOutTheClockOnADeposit(cur realm, t *testing.T) {
	start(cur, t, town+`
		lead SetSetting | post_deposit | 500
		guest+500 CreateThread | 1 | Title | Text => 2
		author+500 CreatePost | 2 | 0 | Text => 4
		guest FlagPost | 4 | Why => 1
		guest DeleteThread | 2 |
		author ReleasePost | 4 !! holds the deposit
		wait 30d
		guest Settle | 1
		guest ReleasePost | 4
		wallet guest => 500
		json user/<author> => credit=500
	`)
}
