package forum

import (
	"chain"
	"strings"
	"testing"
)

func TestAcceptingAnAnswer(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreatePost | 1 | 0 | Answertext => 3
		guest CreateThread | 1 | Other | Text => 2
		guest AcceptAnswer | 1 | 3 !! it takes the moderator rank
		author AcceptAnswer | 1 | 0 !! has no accepted answer
		author AcceptAnswer | 1 | 1 !! is not a reply in thread 1
		author AcceptAnswer | 1 | 4 !! is not a reply in thread 1
		author AcceptAnswer | 1 | 3
		author AcceptAnswer | 1 | 3 !! already the accepted answer
		json thread/1 => answerId=3
		page thread/1 => Accepted answer
		json user/<guest>/inbox => items.*.kind=accepted
		moderator ModeratePost | 3 | Why
		json thread/1 => answerId=null
		nowhere Answertext
		author AcceptAnswer | 1 | 3 !! is hidden
		moderator AcceptAnswer | 1 | 2
		author AcceptAnswer | 1 | 0
	`)
}

func TestTags(cur realm, t *testing.T) {
	many := strings.ReplaceAll(times(1, 32, "tag{n}"), "\n", " ")
	start(cur, t, town+`
		author SetThreadTags | 1 | help !! has no tags
		admin SetCommunitySetting | 1 | tags | `+many+`more !! the limit of 32
		admin SetCommunitySetting | 1 | tags | x !! is not 3 to 32 of
		admin SetCommunitySetting | 1 | tags | `+many+`
		author SetThreadTags | 1 | help !! tag "help" is unknown
		author SetThreadTags | 1 | tag1 tag2 tag3 tag4 tag5 tag6 !! the limit of 5
		author SetThreadTags | 1 | #TAG1, tag1 tag2 tag3 tag4 tag5
		author SetThreadTags | 1 | tag1 tag2 tag3 tag4 tag5 !! already has these tags
		guest CreateThread | 2 | Second | Text => 2
		moderator SetThreadTags | 2 | tag1
		json c/town/tag/tag1 => threads.*.id=2,1
		guest SetNSFW | 3 | true |
		json c/town/tag/tag1 => threads.*.id=1
		json c/town/tag/TAG1?nsfw=1 => threads.*.id=2,1
		admin SetCategoryHidden | 2 | true |
		json c/town/tag/tag1?nsfw=1 => threads.*.id=1
		admin SetCommunitySetting | 1 | tags | tag1 tag2
		json thread/1 => tags.*=tag1,tag2
		json c/town/tag/tag3 => error=This community has no such tag.
		moderator ModerateThread | 1 | Why
		json c/town/tag/tag1?show=1 => threads.#=0
	`)
}

func TestTopAndTrending(cur realm, t *testing.T) {
	start(cur, t, town+`
		admin SetCommunitySetting | 1 | feed_display | top
		json category/1 => sort=active | threads.#=1
		json category/1?sort=top => threads.#=0
	`+times(1, 4, "g{n} React | 1 | 1")+`
		wait 25h
		author CreateThread | 1 | Newer | Text => 2
		author CreateThread | 1 | Disliked | Text => 3
		g1 React | 3 | 2
		g1 React | 4 | 1
		g2 React | 4 | 8
		json post/4 => score=0
		g3 React | 4 | 8
		json post/4 => score=-1
		json category/1 => sort=top | threads.*.id=1,2
		json category/1?sort=trending => threads.*.id=2,1
		g5 React | 1 | 1
		json category/1?sort=trending => threads.*.id=1,2
		moderator ModerateThread | 1 | Why
		json category/1?sort=trending => threads.*.id=2
	`)
	start(cur, t, town+times(3, 5, "guest CreatePost | 1 | 0 | Text\ng1 React | {n} | 1")+`
		g2 React | 5 | 3
		json thread/1?sort=top => posts.*.id=1,5,3,4
		moderator ModeratePost | 3 | Why
		admin SetCommunitySetting | 1 | comment_display | top
		json thread/1 => sort=top | posts.*.id=1,5,4
		json thread/1?sort=oldest => posts.*.id=1,2,3,4,5
		page post/2 => thread/1?sort=oldest#post-2
	`)
}

func TestARepostCopiesNothing(cur realm, t *testing.T) {
	reposted := town + `
		guest CreateCommunity | other | Other | | restricted => 5
		author Repost | 1 | 5 | Look !! guests only reply
		guest Repost | 1 | 5 | => 2
	`
	start(cur, t, reposted+`
		json thread/2 => title=Firsttitle | repostOf=1 | reposted.text=Openingtext
		guest EditThreadTitle | 2 | Mine !! is a repost
		guest Repost | 2 | 5 | Again => 3
		json thread/3 => repostOf=1
	`)
	for _, withholding := range []string{"moderator ModerateThread | 1 | Why", "owner SetCategoryHidden | 1 | true |", "author DeleteThread | 1 |"} {
		start(cur, t, reposted+withholding+`
			json thread/2?show=1 => title= | reposted=null
			nowhere Firsttitle Openingtext
			guest Repost | 2 | 5 | !! thread 1 is
		`)
	}
	start(cur, t, reposted+"author SetNSFW | 1 | true |\npage c/other !! Firsttitle\njson thread/2?nsfw=1 => title=Firsttitle")
	start(cur, t, priced+"guest Repost | 1 | 1 | !! takes exactly")
}

func TestAskingToJoin(cur realm, t *testing.T) {
	start(cur, t, town+`
		admin SetCommunitySetting | 1 | kind | closed
		guest CreatePost | 1 | 0 | Text !! with RequestToJoin
		guest RequestToJoin | 1 | `+strings.Repeat("n", 513)+` !! the limit is 512
		guest RequestToJoin | 1 | Notewords
		guest RequestToJoin | 1 | Again !! has already asked
		wait 1s
		other RequestToJoin | 1 | `+strings.Repeat("n", 512)+`
		json c/town/requests => requests.*.address=<guest>,<other> | requests.0.note=Notewords
		json user/<moderator>/inbox => items.*.actor=<other>,<guest> | items.*.kind=request,request
		guest AnswerRequest | 1 | <guest> | true !! it takes the moderator rank
		moderator AnswerRequest | 1 | <author> | true !! has not asked to join
		moderator AnswerRequest | 1 | <guest> | true
		guest CreatePost | 1 | 0 | Text
		json user/<guest>/inbox => items.*.kind=request
		nowhere Notewords
		other AnswerRequest | 1 | <other> | false
		json user/<owner>/inbox => items.#=0
		other RequestToJoin | 1 |
		admin SetRole | 1 | <other> | moderator
		json c/town/requests => requests.#=0
	`)
}

func TestRenaming(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreateCommunity | other | Other | | open => 5
		owner RenameCommunity | 1 | other !! is taken
		owner RenameCommunity | 1 | Town !! already has the slug town
	`+times(1, 7, "owner RenameCommunity | 1 | city{n}")+`
		json c/town/members => members.0.role=owner
		json c/city3 => slug=city7
		guest RenameCommunity | 5 | town !! is taken
		json stats => communities=2
		owner RenameCommunity | 1 | town
		owner RenameCommunity | 1 | again !! the limit of 8 renamings
	`+times(1, 8, "deputy RenameCommunity | 1 | fair{n}")+`
		deputy RenameCommunity | 1 | again !! the limit of 16 renamings
		guest RenameCommunity | 5 | third
		guest DeleteCategory | 5
		guest CreateCommunity | other | Other | | open
	`)
}

func TestSweepingAnAuthor(cur realm, t *testing.T) {
	start(cur, t, town+"guest CreateCommunity | other | Other | | open => 5\nguest CreateThread | 5 | Elsewhere | Text => 2\n"+
		times(4, 17, "guest CreatePost | 1 | 0 | Spam => {n}")+`
		guest CreateThread | 2 | Spam | Spam => 3
		admin DeletePost | 4 | Why
		moderator ModeratePost | 5 | Why
		other FlagPost | 6 | Why
		owner DismissFlags | 6 |
		moderator ModerateAuthor | 1 | <admin> | 0 | Why !! lower rank
		moderator ModerateAuthor | 1 | <guest> | 2 | Why !! is not a post of
		moderator ModerateAuthor | 1 | <guest> | 0 | Why => 8
		json thread/3 => status=hidden
		moderator ModerateAuthor | 1 | <guest> | 8 | Why => 0
		json user/<guest> => posts.*.id=6,3
		json post/4 => status=removed
		guest Appeal | 5 | Why
		moderator RestoreAuthor | 1 | <guest> | 0 | => 8
		moderator RestoreAuthor | 1 | <guest> | 8 | => 0
		json thread/1 => moderatedPostCount=2
		moderator RestoreAuthor | 1 | <guest> | 0 | !! has no post in community town that you can restore
	`)
}

func TestASweepLooksAtAHundredPosts(cur realm, t *testing.T) {
	start(cur, t, town+"guest CreateCommunity | other | Other | | open => 5\n"+times(3, 100, "author CreatePost | 1 | 0 | Text")+`
		guest ModerateAuthor | 5 | <author> | 0 | Why !! has no post in community other
		author CreatePost | 1 | 0 | Text
		guest ModerateAuthor | 5 | <author> | 0 | Why => 1
		guest ModerateAuthor | 5 | <author> | 1 | Why => 0
	`)
}

func TestTheGatesOnVotingAndOnAnotherCoin(cur realm, t *testing.T) {
	start(cur, t, town+`
		author CreatePoll | 1 | Poll | Text | Why | a¦b | 1d => 2
		guest React | 1 | 1
		admin SetCommunitySetting | 1 | min_balance | 5
		admin SetCommunitySetting | 1 | min_balance_denom | 5 coins !! is not a coin's name
		admin SetCommunitySetting | 1 | min_balance_denom | /gno.land/r/club:token
		admin SetCommunitySetting | 1 | min_balance | 2GNOT !! with no unit or fraction
		admin SetCommunitySetting | 1 | min_balance | 7ugnot !! with no unit or fraction
		admin SetCommunitySetting | 1 | min_balance | 1000000000000001 !! from 0 to 1000000000000000
		admin SetCommunitySetting | 1 | min_balance | 1 000 000 000 000 000
		admin SetCommunitySetting | 1 | min_balance | 5
		admin SetCommunitySetting | 1 | voting | posters
		admin SetCommunitySetting | 1 | post_interval | 1h
		guest React | 2 | 1 !! asks guests to hold 5 /gno.land/r/club:token
		guest VoteOnPoll | 2 | 1 !! only those who could reply
		guest React | 1 | 0
		contributor VoteOnPoll | 2 | 1
	`)
	testing.IssueCoins(addressOf("guest"), chain.Coins{{Denom: "/gno.land/r/club:token", Amount: 5}})
	play(cur, t, "guest CreatePost | 1 | 0 | Text\nguest VoteOnPoll | 2 | 1")
}

func TestAnOwnerCannotBringBackASlugThatWasTakenDown(cur realm, t *testing.T) {
	start(cur, t, town+`
		owner RenameCommunity | 1 | rude
		deputy RenameCommunity | 1 | polite
		owner RenameCommunity | 1 | rude !! was renamed
		owner RenameCommunity | 1 | kind
		json c/rude => slug=kind
		owner TransferCommunity | 1 | <lead>
		lead RenameCommunity | 1 | calm
		lead TransferCommunity | 1 | <deputy>
		deputy RenameCommunity | 1 | kind !! was renamed at lead rank
	`)
}
