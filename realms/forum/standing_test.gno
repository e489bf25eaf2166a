package forum

import (
	"strconv"
	"testing"

	"gno.land/p/gnoforum/forum/records/tables/v0"
)

func TestALighterRulingFromAboveReplacesAHeavierOne(cur realm, t *testing.T) {
	start(cur, t, town+`
		owner DeletePost | 2 | Heavy
		admin ModeratePost | 2 | Light !! is already removed at owner rank
		dao Enact | 0 | <yes> | ModeratePost | 2 | Light
		json post/2 => status=hidden | reason=Light
		lead DeletePost | 2 | Again !! was cleared at DAO rank
		wait 7d
		guest Settle | 1
		json post/2?show=1 => text=Replytext | erased=false
	`)
}

func TestAnAppealLeavesAnEarlierRulingStanding(cur realm, t *testing.T) {
	start(cur, t, town+`
		dao Enact | 0 | <yes> | ModeratePost | 2 | Realreason
		wait 7d
		guest Settle | 1
		owner DeletePost | 2 | Sillyreason
		author Appeal | 2 | Why => 0
		page case/2 => If it passes, the post is still hidden
		json case/2 => rulings.*.underAppeal=false,true
		court EndProposal | 2 | 0 | passed
		json post/2 => status=hidden | reason=Realreason
		json case => cases.*.status=overturned,upheld
		lead RestorePost | 2 | !! at DAO rank
	`)
}

func TestWhatWasClearedStaysReadableAtItsOwnAddress(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreatePost | 1 | 0 | Uncleared => 3
		dao Enact | 0 | <yes> | RestoreThread | 1 |
		owner MoveThread | 1 | 3
		owner SetCategoryHidden | 2 | true |
		json thread/1 => title=Firsttitle | posts.*.withheld=,category-hidden,category-hidden
		json post/1 => text=Openingtext
		json search?q=Firsttitle => threads.#=0 | posts.#=0
		json user/<author> => posts.#=0
		dao SetCategoryHidden | 2 | true |
		nowhere Firsttitle Openingtext
	`)
	start(cur, t, town+`
		guest FlagPost | 2 | Why
		lead DismissFlags | 2 |
		owner DeleteThread | 1 | Why
		json post/2 => text=Replytext | threadTitle=
		lead DeleteThread | 1 | Why
		json post/2 => withheld=thread-removed
	`)
}

func TestAMaturedStakeAnswersOnlyForEarlierCases(cur realm, t *testing.T) {
	staked := town + "lead SetSetting | posting_stake | 100\nauthor+100 Stake\nauthor CreatePost | 1 | 0 | Text => 3\nauthor Unstake\n"
	start(cur, t, staked+"wait 604799s\nguest FlagPost | 3 | Why\nwait 1s\nauthor Withdraw !! a live case locks its stake")
	start(cur, t, staked+"wait 7d\nguest FlagPost | 3 | Why\nauthor Withdraw\nwallet author => 100")
	start(cur, t, staked+"wait 7d\nlead ModeratePost | 3 | Why\nwait 7d\nguest Settle | 1\njson user/<author> => stake=100")
}

func TestAnUnstakedModeratorCannotRuleAtAll(cur realm, t *testing.T) {
	start(cur, t, town+`
		lead SetSetting | moderator_stake | 100
		other+100 Stake
		owner SetRole | 1 | <other> | admin
		other CreatePost | 1 | 0 | Mine => 3
		guest FlagPost | 2 | Why
		other Unstake
		can other | posts.moderate | 1 => false
		other DismissFlags | 2 | !! ruling here needs a stake of 100ugnot
		other WarnAuthor | 2 | Why !! needs a stake
		other ModerateAuthor | 1 | <author> | 0 | Why !! needs a stake
		other DeletePost | 2 | Why !! needs a stake
		other DeletePost | 3 |
	`)
}

func TestCoinsForAFormerDAOGoToTheTreasury(cur realm, t *testing.T) {
	start(cur, t, town+`
		admin SetRewardShare | 1 | <dao>:10 <court>:20
		author CreatePost | 1 | 0 | Text => 3
		realm RegisterSeat | dao
		dao SetSeat | dao | gno.land/r/test/realm
		guest+100 Tip | 3
		json stats => treasury=30
		json user/<dao> => credit=0
	`)
}

func TestRedacting(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest FlagPost | 2 | Flagwords
		moderator ModeratePost | 2 | Rulingwords
		moderator MuteUser | 1 | <guest> | | Mutewords
		author Appeal | 1 | Pleawords
		json case/1 => reason=Rulingwords | statement=Pleawords | flagList.0.reason=Flagwords | rulings.0.logId=11
		deputy Redact | log/11 | !! reason is empty
		deputy Redact | log/99 | Why !! log entry 99 does not exist
		deputy Redact | post/2 | Why !! write it like log/7
		deputy Redact | case/1/flag/2 | Why !! case 1 has no flag 2
		deputy Redact | LOG/11 | Why
		deputy Redact | log/11 | Why !! log/11 has no text to redact
		deputy Redact | log/12 | Why
		deputy Redact | case/1/flag/1 | Why
		lead Redact | /case/1/appeal | Leadwords
		deputy Redact | log/17 | Why !! was written at lead rank
		nowhere Flagwords Rulingwords Mutewords Pleawords?show=1
		json case/1 => flagList.0.redactedBy=<deputy> | statementRedactedBy=<lead>
		page log => *Redacted by*
	`)
}

func TestRedactingAMuteLeavesAHigherRanksReasonThatReadsTheSame(cur realm, t *testing.T) {
	start(cur, t, town+"moderator MuteUser | 1 | <guest> | | Mutewords")
	lower := int(db.Len(tables.Log))
	play(cur, t, `
		lead MuteUser | 1 | <guest> | | Mutewords
		deputy Redact | log/`+strconv.Itoa(lower)+` | Why
		json c/town/muted => members.0.muted.reason=Mutewords
		lead Redact | log/`+strconv.Itoa(lower+1)+` | Why
		nowhere Mutewords
	`)
}

func TestNothingWrittenInAHiddenCommunityShowsOutsideIt(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator SetUserTitle | 1 | <author> | Titlewords
		admin SetCommunitySetting | 1 | language | langwords
		guest FlagPost | 2 | Flagwords
		moderator ModeratePost | 2 | Rulingwords
		author Appeal | 1 | Pleawords
		moderator WarnAuthor | 1 | Warningwords
		lead SetCategoryHidden | 1 | true | Leadwords
		owner MuteUser | 1 | <guest> | | Insultwords
		nowhere Titlewords langwords Flagwords Rulingwords Pleawords Warningwords Insultwords Replytext Firsttitle
		page log => Leadwords
		json case/1?show=1 => text=Replytext | statement=Pleawords
		lead SetCategoryHidden | 1 | false |
		page log => Insultwords
	`)
}

func TestOrderAndCountsFollowWhatIsVisible(cur realm, t *testing.T) {
	start(cur, t, town+"author CreateThread | 1 | Second | Text => 2\n"+times(4, 27, "guest CreatePost | 1 | 0 | Bump => {n}")+times(4, 26, "moderator ModeratePost | {n} | Why")+`
		json category/1 => threads.*.id=1,2 | threads.0.lastPostId=27
		guest DeletePost | 27 |
		json category/1 => threads.*.id=2,1 | threads.1.lastPostId=2
		json  => latest.*.id=2,1
		json user/<guest> => postCount=0
		moderator RestorePost | 9 |
		json category/1 => threads.*.id=1,2 | threads.0.lastPostId=9
		json user/<guest> => postCount=1
	`)
}

func TestACategoryWhoseThreadsAreGoneCanBeDeleted(cur realm, t *testing.T) {
	start(cur, t, town+`
		author CreateThread | 4 | Title | Text => 2
		guest CreatePost | 2 | 0 | Text => 4
		author DeleteThread | 2 |
		admin DeleteCategory | 4 !! move its threads, such as thread 2
		guest DeletePost | 4 |
		moderator MoveThread | 2 | 1 !! is deleted
		admin DeleteCategory | 4
	`)
}
