package forum

import (
	"strings"
	"testing"
)

func TestCommunities(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest CreateCommunity | ab | Title | | open !! slug "ab" is not 3 to 32
		guest CreateCommunity | a_b | Title | | open !! slug "a_b"
		guest CreateCommunity | `+strings.Repeat("a", 33)+` | Title | | open !! is not 3 to 32
		guest CreateCommunity | TOWN | Title | | open !! slug "town" is taken
		guest CreateCommunity | club | | | open !! title is empty
		guest CreateCommunity | club | Club | | secret !! kind "secret" is unknown
		guest CreateCommunity | `+strings.Repeat("a", 32)+` | Long | | Restricted => 5
		guest CreateCommunity | Club | Club | | closed => 6
		json c/CLUB => id=6 | parentId=0 | owner=<guest> | kind=closed
		author Subscribe | 6
		author Subscribe | 6 !! already subscribes
		author Subscribe | 2 !! category 2 is not a community; its community is 1
		json c => communities.*.id=6,1,5 | communities.0.subscribers=1
		guest SetCommunitySetting | 6 | nsfw | yes
		json c => communities.*.id=1,5
		json c?nsfw=1 => communities.*.id=6,1,5

		deputy SetSetting | max_communities | 3
		guest CreateCommunity | more | More | | open !! limit of 3 communities
		guest DeleteCategory | 6
		json c/club => error=There is no such community.
		author Unsubscribe | 6
		deputy SetSetting | community_creation | LEAD
		owner CreateCommunity | club | Club | | open !! community_creation is lead
		deputy CreateCommunity | club | Club | | open => 7

		owner TransferCommunity | 1 | <owner> !! already owns
		owner TransferCommunity | 1 | <guest>
		json c/town/members => members.0.address=<guest> | members.*.role=owner,admin,admin,moderator,contributor
		admin SetCommunitySetting | 1 | bg_color | #EEDDCC
		admin SetCommunitySetting | 1 | bg_color2 | red !! is not a colour
		admin SetCommunitySetting | 1 | language | <script> !! is not a language tag
		admin SetCommunitySetting | 1 | rules | Be **kind**
		admin SetCommunitySetting | 1 | rules | Be **kind** !! rules is already
		json c/town/settings => settings.bg_color=eeddcc | settings.rules=Be **kind**
		json log => entries.0.details.key=rules | entries.0.details.value=absent
	`)
}

func TestCategoryTree(cur realm, t *testing.T) {
	start(cur, t, town+`
		admin CreateCategory | 99 | Title | !! category 99 does not exist
		admin CreateCategory | 3 | Four | => 5
		admin CreateCategory | 5 | Five | => 6
		admin CreateCategory | 6 | Six | => 7
		admin CreateCategory | 7 | Seven | !! limit of depth, 6
		admin SetCategoryTitle | 2 | Child !! already has this title
		admin SetCategoryTitle | 2 | `+strings.Repeat("é", 65)+` !! has 65 characters; the limit is 64
		admin SetCategoryTitle | 2 | `+strings.Repeat("é", 64)+`
		admin SetCategoryDescription | 2 | `+strings.Repeat("é", 513)+` !! the limit is 512
		admin SetCategoryDescription | 2 | `+strings.Repeat("é", 512)+`

		admin SetCategoryModerator | 7 | <local> | true
		local DeleteCategory | 7 !! ranks as guest
		moderator DeleteCategory | 6 !! is not empty
		admin DeleteCategory | 1 !! only its owner
		moderator DeleteCategory | 7
		json user/<local> => communities.#=0
		author CreateThread | 7 | Title | Text !! category 7 does not exist
		author CreateThread | 6 | Title | Text => 2
		moderator DeleteCategory | 6 !! is not empty
		author DeleteThread | 2 |
		moderator DeleteCategory | 6
		json category/5 => subcategories.#=0
		page thread/2 => a deleted category
	`)
}

func TestAHiddenCategoryIsOnNoPage(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest Subscribe | 1
		author CreateThread | 3 | Secrettitle | Secrettext => 2
		guest FlagPost | 3 | Why
		admin SetCategoryHidden | 2 | true | Why
		nowhere Secrettitle Secrettext Grandchild?show=1&nsfw=1
		json category/1 => subcategories.*.id=4
		json flags => cases.#=0
		author CreatePost | 2 | 0 | Text !! this category is hidden
		admin CreateCategory | 3 | Title | !! is hidden
		admin SetCategoryHidden | 2 | false |
		json thread/2 => title=Secrettitle
	`)
}

func TestCategoryModeratorsHaveTheirSubtreeOnly(cur realm, t *testing.T) {
	start(cur, t, town+`
		admin CreateCategory | 3 | Fourth level | => 5
		admin SetCategoryModerator | 2 | <local> | true
		admin SetCategoryModerator | 2 | <local> | true !! already moderates
		json category/2 => moderators.*=<local>
		author CreateThread | 5 | Title | Text => 2
		author CreateThread | 4 | Title | Text => 3
		local ModerateThread | 2 | Why
		local ModerateThread | 3 | Why !! ranks as guest here
		local MoveThread | 2 | 4 !! ranks as guest here
		local MoveThread | 3 | 2 !! ranks as guest here
		local MoveThread | 2 | 5 !! already in category 5
		local MoveThread | 2 | 3
		json category/3 => threadCount=0 | moderatedThreadCount=1
		json category/5 => moderatedThreadCount=0
		guest CreateCommunity | other | Other | | open => 6
		lead MoveThread | 2 | 6 !! another community
	`)
}

func TestSetRoleChangesAllOrNone(cur realm, t *testing.T) {
	start(cur, t, town+`
		admin SetRole | 1 | <a>, <b> | moderater !! role "moderater" is unknown
		admin SetRole | 1 | <a>, g1typo, <b> | moderator !! account "g1typo" is neither
		admin SetRole | 1 | <a> <owner> | moderator !! owns community
		admin SetRole | 1 | , | moderator !! names 0 accounts
		admin SetRole | 1 | <moderator> | moderator !! already moderator
		json c/town/members => members.#=4
		admin SetRole | 1 | <a>,⏎@<b> <a> | Moderator
		json c/town/members => members.*.role=owner,admin,moderator,moderator,moderator,contributor
	`)
}

func TestArchivingReachesDownAndLeavesModeratorsFree(cur realm, t *testing.T) {
	start(cur, t, town+`
		author CreatePoll | 3 | Title | Text | Why | a¦b | 1d => 2
		author CreatePost | 2 | 0 | Text => 4
		moderator SetCategoryArchived | 1 | true
		moderator SetCategoryArchived | 1 | true !! already archived
		json category/3 => archived=true
		guest CreateThread | 3 | Title | Text !! this category is archived
		guest CreatePost | 2 | 0 | Text !! archived
		author EditPost | 4 | New !! archived
		guest React | 4 | 1 !! archived
		guest VoteOnPoll | 2 | 1 !! archived
		page thread/2 !! CreatePost
		page thread/2 !! /reply
		page thread/2 !! VoteOnPoll
		page category/3 !! /new
		page post/4 !! func=React
		page post/4/edit !! EditPost
		guest FlagPost | 4 | Why
		moderator ModeratePost | 4 | Why
		moderator SetCategoryArchived | 1 | false
		page thread/2 => CreatePost

		author SetThreadArchived | 2 | true
		lead CreatePost | 2 | 0 | Text !! this thread is archived
		author EditThreadTitle | 2 | New !! this thread is archived
		page thread/2 !! CreatePost
		json category/3 => threadCount=1 | threads.0.archived=true
	`)
}

func TestListsStayFullAndInOrder(cur realm, t *testing.T) {
	start(cur, t, town+times(2, 45, "author CreateThread | 1 | Title {n} | Text")+times(3, 7, "moderator ModerateThread | {n} | Why")+`
		json category/1 => threadCount=40 | moderatedThreadCount=5 | pages=2 | threads.#=20 | threads.0.id=45 | threads.19.id=26
		json category/1?page=2 => threads.*.id=25,24,23,22,21,20,19,18,17,16,15,14,13,12,11,10,9,8,2,1
		guest CreatePost | 2 | 0 | Text
		guest CreatePost | 9 | 0 | Text
		guest CreatePost | 9 | 0 | Text
		json category/1 => threads.0.id=9 | threads.1.id=2 | threads.2.id=45
		json category/1?sort=newest => threads.0.id=45
		page category/1?sort=newest&page=2 => c/town?sort=newest&page=1
		page category/1?sort=newest&page=2 => [Active](/r/gnoforum/forum/v0:c/town?sort=active)

		author SetNSFW | 46 | true |
		author SetNSFW | 26 | true |
		author SetNSFW | 27 | true |
		author SetNSFW | 1 | true |
		json category/1?sort=newest => threadCount=36 | threads.0.id=44 | threads.19.id=23
		json category/1?sort=newest&nsfw=1 => threadCount=40 | threads.0.id=45 | threads.19.id=26
		json category/1?sort=newest&nsfw=1&page=2 => threads.*.id=25,24,23,22,21,20,19,18,17,16,15,14,13,12,11,10,9,8,2,1
		admin SetCommunitySetting | 1 | feed_display | newest
		json category/1 => sort=newest
	`)
}

func TestAMovedThreadTakesItsPlaceByActivity(cur realm, t *testing.T) {
	start(cur, t, town+`
		author CreateThread | 2 | Moved | Text => 2
		guest CreatePost | 1 | 0 | Later
		moderator MoveThread | 2 | 1
		json category/1 => threads.*.id=1,2
		author CreateThread | 2 | Moved last | Text => 3
		moderator MoveThread | 3 | 1
		json category/1 => threads.*.id=3,1,2
		guest CreatePost | 1 | 0 | Latest
		json category/1 => threads.*.id=1,3,2
	`)
}

func TestStickies(cur realm, t *testing.T) {
	start(cur, t, town+times(2, 22, "author CreateThread | 1 | Title | Text")+`
		moderator SetStickiedThreads | 1 | 1 2 1 !! names thread 1 twice
		moderator SetStickiedThreads | 1 | 1, two !! thread id "two"
		moderator SetStickiedThreads | 1 | 1, 99 !! thread 99 is not a visible thread of category 1
		moderator SetStickiedThreads | 2 | 1 !! not a visible thread of category 2
		moderator SetStickiedThreads | 1 | !! already has these stickies
		moderator SetStickiedThreads | 1 | 3,1 2
		moderator PinThread | 4 | true
		moderator PinThread | 4 | true !! already true
		json category/1 => stickies.*=4,3,1,2 | threads.3.id=2 | threads.4.id=22 | threads.#=22 | threadCount=22
		moderator MoveThread | 1 | 2
		moderator ModerateThread | 2 | Why
		author DeleteThread | 3 |
		json category/1 => stickies.*=4 | threadCount=19
		json category/2 => stickies.#=0 | threads.0.pinned=false
		moderator PinThread | 2 | true !! not a visible thread
		moderator MoveThread | 1 | 1
		moderator RestoreThread | 2 |
	`+times(5, 22, "moderator PinThread | {n} | true")+`
		moderator PinThread | 1 | true
		moderator PinThread | 2 | true !! at most 20 stickies
		moderator SetStickiedThreads | 1 |
		json category/1 => stickies.#=0 | threads.0.id=22 | threadCount=21
	`)
}

func TestMutes(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator MuteUser | 1 | <author> | soon | !! duration "soon"
		moderator UnmuteUser | 1 | <author> | !! is not muted
		moderator MuteUser | 1 | <author> | 12h | Cool down
		moderator MuteUser | 1 | <guest> | |
		moderator MuteUser | 1 | <guest> | | !! already muted
		json c/town/muted => members.*.address=<guest>,<author> | members.0.muted.until=null | members.1.muted.reason=Cool down
		author CreatePost | 1 | 0 | Text !! is muted
		json post/2 => text=Replytext
		author CreateCommunity | own | Own | | open
		wait 12h
		author CreatePost | 1 | 0 | Text
		json c/town/muted => members.*.address=<guest>
		moderator UnmuteUser | 1 | <guest> |
		guest CreatePost | 1 | 0 | Text
	`)
}

func TestAMuteBindsUpToTheRankThatSetIt(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator MuteUser | 1 | <guest> | |
		owner SetRole | 1 | <guest> | moderator
		guest CreatePost | 1 | 0 | Text !! is muted
		owner SetRole | 1 | <guest> | admin
		guest CreatePost | 1 | 0 | Text
	`)
}

func TestEveryWayToPostPassesTheGates(cur realm, t *testing.T) {
	ways := func(thread, reply string) string {
		return "guest CreateThread | 2 | Title | Text" + thread + "\nguest CreatePoll | 2 | Title | Text | Why | a¦b | 1d" + thread +
			"\nguest CreatePost | 1 | 0 | Text" + reply + "\nguest CreateFinalPost | 1 | 0 | Text" + reply + "\ncontributor CreateThread | 2 | Title | Text\n"
	}
	gate := func(key, on, off, refusal string) string {
		return "admin SetCommunitySetting | 1 | " + key + " | " + on + "\n" + ways(" !! "+refusal, " !! "+refusal) + "admin SetCommunitySetting | 1 | " + key + " | " + off + "\n"
	}
	start(cur, t, town+"admin SetCommunitySetting | 1 | kind | restricted\n"+ways(" !! guests only reply", "")+
		gate("kind", "closed", "open", "only contributors post")+
		gate("min_balance", "10ugnot", "0", "to hold 10ugnot")+
		gate("require_username", "true", "false", "registered name")+`
		admin SetCommunitySetting | 1 | post_interval | 90s
		guest CreatePost | 1 | 0 | Text
		wait 89s
	`+ways(" !! post again in 1s", " !! post again in 1s")+`
		wait 1s
		guest CreatePost | 1 | 0 | Text
	`)
}

func TestLimitsOfACommunity(cur realm, t *testing.T) {
	staff := ""
	for _, line := range strings.Fields(times(1, 97, "<m{n}>")) {
		staff += line + " "
	}
	start(cur, t, town+times(1, 20, "admin SetCategoryModerator | 4 | <local{n}> | true")+`
		admin SetCategoryModerator | 4 | <guest> | true !! limit of 20 moderators
		admin SetRole | 1 | `+staff+` <a> <b> <c> <d> | contributor !! name 1 to 100
		admin SetRole | 1 | `+staff+` <a> | moderator !! limit of 100 moderators and admins
		admin SetRole | 1 | `+staff+` | moderator
		owner TransferCommunity | 1 | <guest> !! limit of 100
		owner TransferCommunity | 1 | <m1>
	`+times(1, 50, "admin CreateCategory | 4 | Title |")+`
		admin CreateCategory | 4 | Title | !! limit of 50 subcategories
	`+times(1, 50, "admin CreateCategory | 5 | Title |\nadmin CreateCategory | 6 | Title |")+times(1, 46, "admin CreateCategory | 7 | Title |")+`
		admin CreateCategory | 7 | Title | !! limit of 200 categories
		admin DeleteCategory | 200
		admin CreateCategory | 7 | Title |
	`)
}

func TestFeedAndSubscriptionLimit(cur realm, t *testing.T) {
	start(cur, t, town+times(5, 105, "owner CreateCommunity | club{n} | Club | | open")+times(5, 104, "guest Subscribe | {n}")+`
		guest Subscribe | 105 !! limit of 100 subscriptions
		guest Unsubscribe | 104
		guest Unsubscribe | 104 !! does not subscribe
		guest Subscribe | 1
		author CreateThread | 105 | Not followed | Text => 2
	`+times(1, 11, "author CreateThread | 5 | Title | Text\nauthor CreateThread | 3 | Title | Text")+`
		moderator ModerateThread | 24 | Why
		json user/<guest>/feed => threads.#=20 | threads.0.id=23 | threads.19.id=4 | next.#=2
		json user/<guest>/feed?from=3,1 => threads.*.id=3,1 | next.#=0
	`)
}
