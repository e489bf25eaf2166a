package forum

import (
	"chain"
	"strconv"
	"testing"

	"gno.land/p/gnoforum/forum/records/tables/v0"
)

// These try to get round a higher rank by way of something other than the post.

func TestARepostFollowsItsSourceUntilItIsJudged(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest Repost | 1 | 2 | Look => 2
		author EditThreadTitle | 1 | Second
		json thread/2 => title=Second
		moderator ModerateThread | 2 | Why
		author EditPost | 1 | Newtext
		author EditThreadTitle | 1 | Newtitle
		guest Appeal | 1 | Why
		page case/1 => Openingtext
		court EndProposal | 1 | 0 | passed
		json thread/2 => title=Second | reposted.text=Openingtext
		page thread/2 !! Newt
		page thread/2 => [edited]
		lead ModerateThread | 2 | Why !! was cleared at court rank
		guest EditPost | 3 | Look again
		json thread/2 => title=Newtitle | reposted.text=Newtext
		moderator ModerateThread | 2 | Why
	`)
}

func TestTheHighestClearanceDecidesWhetherARepostShowsItsSource(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest Repost | 1 | 2 | Look => 2
		moderator ModerateThread | 2 | Why
		guest Appeal | 1 | Why
		court Forecast | 0 | 3600
		moderator SetNSFW | 1 | true |
		moderator RestoreThread | 2 |
		moderator SetNSFW | 1 | false |
		court EndProposal | 1 | 0 | passed
		page thread/2 => Openingtext
	`)
}

func TestADeletedCommunityLeavesNoTitleBehind(cur realm, t *testing.T) {
	start(cur, t, town+`
		other CreateCommunity | brief | Brief | | open => 5
		guest CreateThread | 5 | Title | Text => 2
		other SetUserTitle | 5 | <guest> | Rudetitle
		guest DeleteThread | 2 |
		other DeleteCategory | 5
		nowhere Rudetitle
	`)
}

func TestAnAttachmentIsNoWayToPutALabelBack(cur realm, t *testing.T) {
	start(cur, t, town+`
		author Attach | 2 | https://example.org | Name |
		moderator SetNSFW | 2 | true |
		owner SetNSFW | 2 | false |
		moderator SetAttachmentArchived | 2 | 1 | true !! was cleared at owner rank
		author SetAttachmentArchived | 2 | 1 | true
		moderator SetNSFW | 2 | true |
	`)
}

func TestALowerRankCannotKeepACaseOpen(cur realm, t *testing.T) {
	start(cur, t, town+`
		lead ModeratePost | 2 | Why
		wait 6d
		admin DeletePost | 2 | Why
		admin ModeratePost | 2 | Why
		admin DeletePost | 2 | Why
		admin ModeratePost | 2 | Why !! a ruling was already taken back in case 1
		wait 2d
		author Appeal | 1 | Why
		json case/1 => rulings.0.underAppeal=false | rulings.1.underAppeal=true
		court EndProposal | 1 | 0 | passed
		json post/2 => status=hidden
		json user/<lead> => strikes=0
		guest Settle | 1
	`)
}

func TestAnAppealThatTheCourtLostCanBeMadeAgain(cur realm, t *testing.T) {
	lost := town + `
		owner DeletePost | 2 | Why
		author Appeal | 1 | Why
		realm RegisterSeat | court
		court SetSeat | court | gno.land/r/test/realm
		owner Settle | 1 !! can still be appealed
	`
	start(cur, t, lost+"author Appeal | 1 | Again\nauthor Appeal | 1 | More !! already been appealed")
	start(cur, t, lost+"wait 7d\nauthor Appeal | 1 | Late !! has passed\nowner Settle | 1")
}

func TestAPenaltyCannotBeLoweredUnderALiveCase(cur realm, t *testing.T) {
	start(cur, t, town+`
		deputy SetSetting | moderator_penalty | 500
		deputy+1000 Stake
		deputy ModeratePost | 2 | Why
		author Appeal | 1 | Why
		deputy SetSetting | moderator_penalty | 0
		deputy+1 Stake
		court EndProposal | 1 | 0 | passed
		json user/<author> => credit=500
	`)
}

func TestAHiddenThreadShieldsNoReplyFromAbove(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreatePost | 1 | 0 | Spam => 3
		moderator ModerateThread | 1 | Why
		owner ModeratePost | 2 | Why
		moderator ModerateAuthor | 1 | <guest> | 0 | Why !! has no post
		admin ModerateAuthor | 1 | <guest> | 0 | Why
		moderator RestoreThread | 1 |
		json post/2 => status=hidden
		json post/3 => status=hidden
	`)
}

func TestUndoingASweepLeavesTheRulingUnderIt(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator ModeratePost | 2 | Why
		lead ModerateAuthor | 1 | <author> | 0 | Sweepreason
		lead RestoreAuthor | 1 | <author> | 0 |
		page log => lifted one of the rulings
		json post/2 => status=hidden
		moderator RestorePost | 2 |
	`)
}

func TestOneRedactionCoversASweep(cur realm, t *testing.T) {
	start(cur, t, town+times(1, 8, "author CreatePost | 1 | 0 | Spam")+"moderator ModerateAuthor | 1 | <author> | 0 | Sweepreason")
	play(cur, t, "lead Redact | log/"+strconv.Itoa(int(db.Len(tables.Log)))+" | Why\nnowhere Sweepreason")
}

func TestWhatIsFullOffersNothing(cur realm, t *testing.T) {
	start(cur, t, town+`
		lead SetSetting | max_threads_in_category | 1
		lead SetSetting | max_posts_in_thread | 2
		can guest | topics.create | 1 => false
		can guest | topics.create | 2 => true
		page c/town !! New thread
		page thread/1 !! CreatePost
		can guest | posts.create | 1 => true
		lead SetSetting | max_posts_in_thread | 1
		can guest | posts.create | 1 => false
	`)
}

func TestALeadCanDropATitle(cur realm, t *testing.T) {
	start(cur, t, town+`
		owner SetUserTitle | 1 | <guest> | Rudetitle
		lead SetLead | <guest>
		guest SetUserTitle | 1 | <guest> | Grand !! lower rank
		guest SetUserTitle | 1 | <guest> |
		nowhere Rudetitle
	`)
}

func TestStaffAtTheSourceCannotVoidTheClearanceOfARepost(cur realm, t *testing.T) {
	start(cur, t, town+`
		author Attach | 1 | https://example.org | Name |
		guest Repost | 1 | 2 | Look => 2
		moderator ModerateThread | 2 | Why
		guest Appeal | 1 | Why
		admin DeleteThread | 2 | Why
		court Forecast | 0 | 0
		admin SetAttachmentArchived | 1 | 1 | true
		admin ModerateThread | 1 | Why
		court EndProposal | 1 | 0 | passed
		admin RestoreThread | 1 |
		json thread/2 => status=visible
		lead ModerateThread | 2 | Why !! was cleared at court rank
	`)
}

func TestARepostThatIsClearedWithoutItsSourceGoesOnWithoutIt(cur realm, t *testing.T) {
	blind := town + "guest Repost | 1 | 2 | Look\nmoderator ModerateThread | 2 | Why\nguest Appeal | 1 | Why\nadmin ModerateThread | 1 | Why\n"
	const afterwards = `
		json thread/2 => status=visible | title=
		page thread/2 => is not shown here
		moderator ModerateThread | 2 | Why !! was cleared
		guest EditPost | 3 | Look again
		page thread/2 => Reposted from
		moderator ModerateThread | 2 | Why`
	start(cur, t, blind+"court Forecast | 0 | 0\nadmin RestoreThread | 1 |\ncourt EndProposal | 1 | 0 | passed"+afterwards)
	start(cur, t, blind+"lead RestoreThread | 2 |\nadmin RestoreThread | 1 |"+afterwards)
}

func TestOnlyAStandingBallotOfTheWinnersTakesASourceFromARepost(cur realm, t *testing.T) {
	blind := town + `
		guest Repost | 1 | 2 | Look
		moderator ModerateThread | 2 | Why
		guest Appeal | 1 | Why
		admin ModerateThread | 1 | Why
		court NoteBallot | 0 | first | yes |
		court NoteBallot | 0 | second | yes |
		court NoteBallot | 0 | third | no |
		admin RestoreThread | 1 |
	`
	const won = "\ncourt Forecast | 0 | 0\ncourt EndProposal | 1 | 0 | passed\npage thread/2 => "
	start(cur, t, blind+"court NoteBallot | 0 | fourth | yes | first"+won+"is not shown here")
	start(cur, t, blind+"court NoteBallot | 0 | fourth | yes | first,second"+won+"Reposted from")
	start(cur, t, blind+"court NoteBallot | 0 | first | no |\ncourt NoteBallot | 0 | second | yes |"+won+"Reposted from")
}

func TestSweepingInTurnKeepsNoCaseOpen(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreatePost | 1 | 0 | Spam => 3
		moderator ModeratePost | 3 | Why
		owner ModerateAuthor | 1 | <guest> | 0 | Why
		owner RestoreAuthor | 1 | <guest> | 0 |
		owner ModerateAuthor | 1 | <guest> | 0 | Why
		owner RestoreAuthor | 1 | <guest> | 0 | !! that you can restore
	`)
}

func TestAVotersStakeIsLockedForAsLongAsItCanBeTaken(cur realm, t *testing.T) {
	const (
		unstaked = "deputy SetSetting | moderator_penalty | 500\nyes+1000 Stake\nguest FlagPost | 2 | Why\nyes Unstake\n"
		appealed = "dao Enact | 7 | <yes> | ModeratePost | 2 | Why\nauthor Appeal | 1 | Why\n"
		passed   = "court EndProposal | 1 | 0 | passed\n"
	)
	start(cur, t, town+unstaked+appealed+"wait 8d\nyes Withdraw !! a live case locks\n"+passed+"json user/<author> => credit=500")
	start(cur, t, town+unstaked+"wait 8d\n"+appealed+passed+"json user/<author> => credit=0\nyes Withdraw\nwallet yes => 1000")
}

func TestAShareForTheForumItselfGoesToTheTreasury(cur realm, t *testing.T) {
	start(cur, t, town+"admin SetRewardShare | 1 | "+string(chain.PackageAddress(Path()))+`:50
		author CreatePost | 1 | 0 | Text => 3
		guest+1000 Tip | 3
		json stats => treasury=500
	`)
}
