package forum

import (
	"strings"
	"testing"

	"gno.land/p/gnoforum/flagsindex/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/nt/uassert/v0"
)

// The matrix's columns. The muted one is a moderator whom an admin has muted,
// and the local one moderates category 2 alone.
var callers = []string{"guest", "contributor", "local", "moderator", "admin", "owner", "deputy", "lead", "dao", "court", "muted"}

// matrix has a row for every writing function; a Go test holds it to the
// realm's exports. After the step, x marks who may take it, in the order of
// callers; then the same with the community archived. <me> is the caller, and
// the steps before a ";" prepare.
const matrix = `
	CreateCommunity | new | New | | open                          : xxxxxxxxxxx xxxxxxxxxxx
	CreateThread | 2 | Title | Text                               : xxxxxxxxxx- -----------
	CreatePoll | 2 | Title | Text | Why | a¦b | 1d                : xxxxxxxxxx- -----------
	CreatePost | 2 | 0 | Text                                     : xxxxxxxxxx- -----------
	CreateFinalPost | 2 | 0 | Text                                : xxxxxxxxxx- -----------
	VoteOnPoll | 2 | 1                                            : xxxxxxxx--- -----------
	React | 4 | 1                                                 : xxxxxxxx--- -----------
	+5 Tip | 4                                                    : xxxxxxxx--- -----------
	Repost | 1 | 2 | Look                                         : xxxxxxxxxx- -----------
	RequestToJoin | 1 | Hello                                     : x-x-------- -----------
	<me> RequestToJoin | 1 |; AnswerRequest | 1 | <<me>> | false  : x-x-------- x-x--------
	Subscribe | 1                                                 : xxxxxxxx--- -----------
	<me> Subscribe | 1; Unsubscribe | 1                           : xxxxxxxx--x xxxxxxxx--x
	FlagPost | 4 | Why                                            : xxxxxxxx--- xxxxxxxx---
	+5 Stake                                                      : xxxxxxxx--x xxxxxxxx--x
	<me>+5 Stake; Unstake                                         : xxxxxxxx--x xxxxxxxx--x
	<me> CreatePost | 2 | 0 | Mine; guest2+5 Tip | 6; Withdraw    : xxxxxxxx--x xxxxxxxx--x

	EditPost | 4 | New                                            : ----------- -----------
	EditThreadTitle | 2 | New                                     : ----------- -----------
	Attach | 4 | https://example.org | Name |                     : ----------- -----------
	ReleasePost | 4                                               : ----------- -----------
	ReleaseThread | 2                                             : ----------- -----------
	Appeal | 1 | Why                                              : ----------- -----------
	<me> CreatePost | 2 | 0 | Mine; EditPost | 6 | New            : xxxxxxxxxx- -----------
	<me> CreateThread | 2 | A | B; EditThreadTitle | 3 | New      : xxxxxxxxxx- -----------
	<me> CreatePost | 2 | 0 | Mine; Attach | 6 | ipfs://a | N |   : xxxxxxxxxx- -----------
	<me> CreatePost | 2 | 0 | Mine; ReleasePost | 6               : xxxxxxxxxxx xxxxxxxxxxx
	<me> CreateThread | 2 | A | B; ReleaseThread | 3              : xxxxxxxxxxx xxxxxxxxxxx
	<me> CreatePost | 2 | 0 | Mine; DeletePost | 6 |              : xxxxxxxxxxx xxxxxxxxxxx
	<me> CreateThread | 2 | A | B; DeleteThread | 3 |             : xxxxxxxxxxx xxxxxxxxxxx
	<me> CreatePost | 2 | 0 | Mine; SetNSFW | 6 | true |          : xxxxxxxxxx- --xxxxxxx--
	<me> CreateThread | 2 | A | B; SetThreadArchived | 3 | true   : xxxxxxxxxx- --xxxxxxx--
	<me> CreatePost | 2 | 0 | Mine; lead ModeratePost | 6 | Why; Appeal | 2 | Why : xxxxxxxxxxx xxxxxxxxxxx

	ModeratePost | 4 | Why                                        : --xxxxxxx-- --xxxxxxx--
	ModerateThread | 2 | Why                                      : --xxxxxxx-- --xxxxxxx--
	RestorePost | 5 |                                             : --xxxxxxx-- --xxxxxxx--
	moderator ModerateThread | 2 | Why; RestoreThread | 2 |       : --xxxxxxx-- --xxxxxxx--
	guest2 FlagPost | 4 | Why; DismissFlags | 4 |                 : --xxxxxxx-- --xxxxxxx--
	SetNSFW | 4 | true |                                          : --xxxxxxx-- --xxxxxxx--
	SetAttachmentArchived | 4 | 1 | true                          : --xxxxxxx-- --xxxxxxx--
	DeleteAttachment | 4 | 1                                      : --xxxxxxx-- --xxxxxxx--
	SetThreadArchived | 2 | true                                  : --xxxxxxx-- --xxxxxxx--
	WarnAuthor | 4 | Why                                          : --xxxxxxx-- --xxxxxxx--
	AcceptAnswer | 2 | 4                                          : --xxxxxxx-- --xxxxxxx--
	admin SetCommunitySetting | 1 | tags | help; SetThreadTags | 2 | help : --xxxxxxx-- --xxxxxxx--
	<me> CreateThread | 2 | A | B; guest2 CreatePost | 3 | 0 | C; AcceptAnswer | 3 | 7 : xxxxxxxxxx- --xxxxxxx--
	guest2 RequestToJoin | 1 |; AnswerRequest | 1 | <guest2> | true : ---xxxxxx-- ---xxxxxx--
	ModerateAuthor | 1 | <author> | 0 | Why                       : ---xxxxxx-- ---xxxxxx--
	moderator ModerateAuthor | 1 | <author> | 0 | Why; RestoreAuthor | 1 | <author> | 0 | : ---xxxxxx-- ---xxxxxx--
	MoveThread | 2 | 3                                            : --xxxxxxx-- --xxxxxxx--
	PinThread | 2 | true                                          : --xxxxxxx-- --xxxxxxx--
	SetStickiedThreads | 2 | 2                                    : --xxxxxxx-- --xxxxxxx--
	SetCategoryTitle | 2 | New                                    : --xxxxxxx-- --xxxxxxx--
	SetCategoryDescription | 2 | New                              : --xxxxxxx-- --xxxxxxx--
	SetCategoryArchived | 2 | true                                : --xxxxxxx-- --xxxxxxx--
	DeleteCategory | 3                                            : --xxxxxxx-- --xxxxxxx--
	SetRole | 1 | <guest2> | contributor                          : ---xxxxxx-- ---xxxxxx--
	SetUserTitle | 1 | <guest2> | Title                           : ---xxxxxx-- ---xxxxxx--
	MuteUser | 1 | <guest2> | |                                   : ---xxxxxx-- ---xxxxxx--
	moderator MuteUser | 1 | <guest2> | |; UnmuteUser | 1 | <guest2> | : ---xxxxxx-- ---xxxxxx--

	DeletePost | 4 | Why                                          : ----xxxxx-- ----xxxxx--
	DeleteThread | 2 | Why                                        : ----xxxxx-- ----xxxxx--
	CreateCategory | 2 | New |                                    : ----xxxxx-- -----------
	SetCategoryHidden | 2 | true |                                : ----xxxxx-- ----xxxxx--
	SetCategoryModerator | 2 | <guest2> | true                    : ----xxxxx-- ----xxxxx--
	SetCommunitySetting | 1 | kind | closed                       : ----xxxxx-- ----xxxxx--
	SetRewardShare | 1 | <guest2>:5                               : ----xxxxx-- ----xxxxx--
	Grant | 1 | <guest2> | posts.label | true                     : ----xxxxx-- ----xxxxx--
	RenameCommunity | 1 | city                                    : -----xxxx-- -----xxxx--
	TransferCommunity | 1 | <guest2>                              : -----xxxx-- -----xxxx--

	Grant | 0 | <guest2> | posts.label | true                     : ------xxx-- ------xxx--
	moderator WarnAuthor | 4 | Why; Redact | log/14 | Why         : ------xxx-- ------xxx--
	SetSetting | hide_flags | 2                                   : ------xxx-- ------xxx--
	SetDeputy | <guest2>                                          : -------xx-- -------xx--
	SetLead | <guest2>                                            : -------xx-- -------xx--
	Freeze | next                                                 : --------x-- --------x--
	realm RegisterSeat | dao; SetSeat | dao | gno.land/r/test/realm : --------x-- --------x--
	realm RegisterSeat | court; SetSeat | court | gno.land/r/test/realm : ---------x- ---------x-
	RegisterSeat | dao                                            : --------xx- --------xx-
	Import | {}                                                   : ----------- -----------
	Enact | 0 | <guest2> | DeletePost | 4 | Why                   : --------x-- --------x--
	LinkProposal | DeletePost | 5 | 0                             : --------x-- --------x--
	dao CreatePost | 2 | 0 | Mine; guest2+5 Tip | 6; Spend | <guest2> | 5 : --------x-- --------x--
	Docket | RestorePost | 5 | 0                                  : --------x-- --------x--
	NoteBallot | 0 | a | yes | b                                  : --------xx- --------xx-
	Forecast | 0 | 0                                              : --------xx- --------xx-
	EndProposal | 1 | 0 | undecided                               : --------xx- --------xx-
	wait 7d; Settle | 1                                           : xxxxxxxxxxx xxxxxxxxxxx
`

// The stage has the poll thread 2 in category 2, whose reply 4 has an
// attachment and whose reply 5 is hidden, in case 1.
const stage = town + `
	admin SetCategoryModerator | 2 | <local> | true
	admin SetRole | 1 | <muted> | moderator
	author CreatePoll | 2 | Poll | Text | Why | a¦b | 9d => 2
	author CreatePost | 2 | 0 | Text => 4
	author Attach | 4 | https://example.org | Name |
	author CreatePost | 2 | 0 | Text => 5
	moderator ModeratePost | 5 | Why
`

func TestWhoMayDoWhat(cur realm, t *testing.T) {
	start(cur, t, stage)
	staged, context := store.Copy(db), testing.GetContext()
	for _, row := range strings.Split(matrix, "\n") {
		steps, want, isRow := strings.Cut(row, " : ")
		if !isRow {
			continue
		}
		got := ""
		for _, archived := range []bool{false, true} {
			for _, who := range callers {
				db, queue = store.Copy(staged), flagsindex.NewFlagsIndex()
				testing.SetContext(context)
				got += attempt(cur, who, strings.Split(steps, ";"), archived)
			}
			got += " "
		}
		uassert.Equal(t, want+" ", got, strings.TrimSpace(steps))
	}
}

func attempt(cur realm, who string, steps []string, archived bool) string {
	last := len(steps) - 1
	preparation := steps[:last:last]
	if who == "muted" {
		preparation = append(preparation, "admin MuteUser | 1 | <muted> | |")
	}
	if archived {
		preparation = append(preparation, "moderator SetCategoryArchived | 1 | true")
	}
	for _, line := range preparation {
		if step(cur, strings.ReplaceAll(strings.TrimSpace(line), "<me>", who)) != "" {
			return "-"
		}
	}
	line := strings.ReplaceAll(strings.TrimSpace(steps[last]), "<me>", who)
	if line[0] != '+' {
		line = " " + line
	}
	if step(cur, who+line) != "" {
		return "-"
	}
	return "x"
}

func TestALowerRankNeverDefeatsAHigherOne(cur realm, t *testing.T) {
	start(cur, t, town+`
		admin ModeratePost | 2 | Why
		moderator RestorePost | 2 | !! was hidden at admin rank
		moderator ModeratePost | 2 | Again !! already hidden
		lead ModeratePost | 2 | Again
		owner RestorePost | 2 | !! at lead rank
		owner DeletePost | 2 | Heavier
		owner RestorePost | 2 | !! at lead rank
		lead RestorePost | 2 |
		owner ModeratePost | 2 | Why !! was cleared at lead rank
		owner DeletePost | 2 | Why !! was cleared at lead rank
		dao RestorePost | 2 |
		lead ModeratePost | 2 | Why !! was cleared at DAO rank
		author EditPost | 2 | Changed
		moderator ModeratePost | 2 | Why

		admin SetNSFW | 1 | true |
		author SetNSFW | 1 | false | !! it takes the moderator rank or the permission posts.label
		moderator SetNSFW | 1 | false | !! was labelled at admin rank
		admin SetNSFW | 1 | false |
		json post/1 => nsfw=false | labelCleared=true
		moderator SetNSFW | 1 | true | !! was cleared at admin rank
		author EditThreadTitle | 1 | Another
		json post/1 => labelCleared=false
		moderator SetNSFW | 1 | true |

		author SetThreadArchived | 1 | true
		author SetThreadArchived | 1 | false
		moderator SetThreadArchived | 1 | true
		author SetThreadArchived | 1 | false !! was archived at moderator rank
		admin SetThreadArchived | 1 | true
		moderator SetThreadArchived | 1 | false !! at admin rank

		admin MuteUser | 1 | <guest> | 7d |
		moderator UnmuteUser | 1 | <guest> | !! was muted at admin rank
		moderator MuteUser | 1 | <guest> | 1s | !! was muted at admin rank
		lead SetCommunitySetting | 1 | nsfw | true
		owner SetCommunitySetting | 1 | nsfw | false !! at lead rank

		author CreateThread | 3 | Title | Text => 2
		admin SetCategoryArchived | 2 | true
		moderator SetCategoryArchived | 2 | false !! at admin rank
		moderator MoveThread | 2 | 4 !! category 2 was archived at admin rank
		moderator MoveThread | 2 | 2
		lead SetCategoryHidden | 4 | true |
		owner SetCategoryHidden | 4 | false | !! at lead rank
		owner DeleteCategory | 4 !! at lead rank
		admin MoveThread | 2 | 4 !! is hidden
	`)
}

func TestOneActsOnlyOnLowerRanks(cur realm, t *testing.T) {
	start(cur, t, town+`
		admin SetCategoryModerator | 2 | <local> | true
		moderator MuteUser | 1 | <local> | | !! ranks as moderator
		moderator MuteUser | 1 | <moderator> | | !! lower rank
		owner MuteUser | 1 | <deputy> | | !! ranks as deputy
		moderator SetUserTitle | 1 | <admin> | Title !! ranks as admin
		moderator SetRole | 1 | <guest> | moderator !! only roles below
		moderator SetRole | 1 | <moderator> | admin !! only roles below
		contributor SetRole | 1 | <contributor> | moderator !! only roles below
		admin SetRole | 1 | <guest> | admin !! only roles below
		guest SetRole | 1 | <guest> | contributor !! only roles below
		guest Grant | 1 | <guest> | posts.moderate | true !! it takes the admin rank
		guest SetCategoryModerator | 2 | <guest> | true !! it takes the admin rank
		deputy SetDeputy | <guest> !! it takes the lead rank
		lead SetRole | 1 | <owner> | guest !! use TransferCommunity

		owner SetRole | 1 | <owner> | admin !! use TransferCommunity
		admin SetRole | 1 | <admin> | moderator
		contributor SetRole | 1 | <contributor> | guest
		local SetCategoryModerator | 2 | <local> | false
		deputy SetDeputy |
		json c/town/members => members.*.role=owner,moderator,moderator
		json help => deputy=
	`)
}

func TestGrants(cur realm, t *testing.T) {
	start(cur, t, town+`
		can guest | posts.create | 1 => true
		can guest | posts.label | 1 => false
		can moderator | attachments.manage | 3 => true
		can moderator | posts.label | 0 => false
		deputy Grant | 0 | <bot> | Posts.Label | true
		deputy Grant | 0 | <bot> | posts.label | true !! is already true
		can bot | posts.label | 0 => true
		bot SetNSFW | 2 | true | Classifier
		bot ModeratePost | 2 | Why !! the permission posts.moderate
		moderator SetNSFW | 2 | false |
		admin Grant | 1 | <helper> | posts.modrate | true !! permission "posts.modrate" is unknown
		admin Grant | 1 | <helper> | posts.moderate | true
		helper ModeratePost | 2 | Why
		json case/1 => rank=moderator
		helper MuteUser | 1 | <guest> | | !! it takes the moderator rank
		helper Grant | 1 | <helper> | posts.moderate | false
		can helper | posts.moderate | 1 => false

		admin SetCommunitySetting | 1 | kind | closed
		can guest | topics.create | 2 => false
		can guest | attachments.create | 2 => false
		admin Grant | 1 | <guest> | posts.create | true
		guest CreatePost | 1 | 0 | Text
		guest CreateThread | 1 | Title | Text !! is closed
		moderator MuteUser | 1 | <guest> | |
		can guest | posts.create | 1 => false
		guest CreatePost | 1 | 0 | Text !! is muted
	`)
}

func TestLeadSeatsAndSettings(cur realm, t *testing.T) {
	start(cur, t, `
		lead SetSeat | dao | gno.land/r/test/typo !! has not called RegisterSeat
		lead SetSeat | throne | gno.land/r/test/dao !! seat "throne" is unknown
	`+town+`
		lead SetSeat | dao | gno.land/r/test/court !! only its holder
		dao SetSeat | dao | gno.land/r/test/court !! has not called RegisterSeat for the dao seat
		court RegisterSeat | dao
		dao SetSeat | dao | gno.land/r/test/court !! holds the other seat
		deputy SetSetting | Appeal_Window | 36H
		deputy SetSetting | appeal_window | 129600s !! is already 36h
		deputy SetSetting | appeal_window | 91d !! from 1s to 90d
		deputy SetSetting | appeal_window | 90d
		deputy SetSetting | flags_per_day | 0 !! cannot be 0
		deputy SetSetting | colour | red !! setting "colour" is unknown
		dao SetSetting | appeal_window | 90d
		dao SetSetting | appeal_window | 90d
		lead SetSetting | appeal_window | 1d !! was set at DAO rank
		deputy SetSetting | post_deposit | 5000UGNOT
		json help => settings.appeal_window=90d | settings.post_deposit=5000 | setByDao.*=appeal_window
		lead SetLead | <lead> !! already the lead
		lead SetLead | <heir>
		json help => lead=<heir> | deputy=
		dao SetLead |
		heir SetSetting | hide_flags | 0 !! it takes the deputy rank
		json log => entries.0.event=ForumSudoSet | entries.0.actor=<dao> | entries.0.details.previous=<heir>
	`)
}
