package forum

import (
	"strconv"
	"testing"

	"gno.land/p/gnoforum/forum/records/tables/v0"
	"gno.land/p/nt/uassert/v0"
)

func TestTheCourtSeesWhatItWouldRestore(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest FlagPost | 2 | A decoy => 1
		author EditPost | 2 | Abusetext
		author Attach | 2 | https://example.org/a | Abusefile | => 1
		admin DeletePost | 2 | Abusive
		author SetAttachmentArchived | 2 | 1 | true
		nowhere Abusetext
		author Appeal | 1 | Harmless => 0
		json case/1 => text=Replytext | appealedText=Abusetext | attachments.#=1
		page case/1 => Abusetext
		admin DeleteAttachment | 2 | 1 !! is evidence in case 1
		court EndProposal | 1 | 0 | voted-down
		nowhere Abusetext
	`)
}

func TestTheCourtClearsOnlyWhatItSaw(cur realm, t *testing.T) {
	appealedThenEdited := town + `
		moderator ModeratePost | 2 | A decoy
		author Appeal | 1 | Harmless => 0
		moderator RestorePost | 2 |
		author EditPost | 2 | Abusetext
	`
	start(cur, t, appealedThenEdited+`
		court EndProposal | 1 | 0 | passed
		json case/1 => status=overturned
		admin DeletePost | 2 | Abusive
		json case/2 => earlierId=1
	`)
	start(cur, t, appealedThenEdited+`
		admin DeletePost | 2 | Abusive
		wait 6d
		court EndProposal | 1 | 0 | passed
		json post/2 => status=removed
		json user/<admin> => strikes=0
		author Appeal | 1 | This one too => 1
		court EndProposal | 1 | 1 | passed
		json post/2 => status=visible
		json user/<moderator> => strikes=1
		json user/<admin> => strikes=1
	`)
}

func TestALaterRulingNeitherLendsNorTakesRank(cur realm, t *testing.T) {
	staked := town + `
		lead SetSetting | post_deposit | 500
		lead SetSetting | posting_stake | 100
		author+100 Stake
		author+500 CreatePost | 1 | 0 | Text => 3
		lead ModeratePost | 3 | Spam
		author Appeal | 1 | Why => 0
	`
	start(cur, t, staked+`
		court EndProposal | 1 | 0 | voted-down
		admin DeletePost | 3 | Again
		author Appeal | 1 | Why => 1
		court EndProposal | 1 | 1 | undecided
		guest Settle | 1
		json user/<author> => credit=0 | stake=0
	`)
	start(cur, t, staked+`
		court EndProposal | 1 | 0 | undecided
		owner DeletePost | 3 | Again
		wait 7d
		guest Settle | 1
		json user/<author> => credit=0 | stake=100
	`)
	start(cur, t, staked+`
		owner DeletePost | 3 | Again
		court EndProposal | 1 | 0 | undecided
		wait 7d
		guest Settle | 1
		json user/<author> => credit=0 | stake=100
	`)
}

func TestStaffCannotRepublishWhatTheLeadTookDown(cur realm, t *testing.T) {
	start(cur, t, town+`
		lead SetCategoryHidden | 1 | true |
		owner ModeratePost | 2 | Why !! category 1 was hidden at lead rank
		lead SetCategoryHidden | 1 | false |
		lead DeleteThread | 1 | Why
		owner DeletePost | 2 | Why !! thread 1 was removed at lead rank
		lead DeletePost | 2 | Why
	`)
}

func TestTheCourtCanReadEveryVersionAndRuling(cur realm, t *testing.T) {
	start(cur, t, town+`
		author EditPost | 1 | Harmless
		author EditThreadTitle | 1 | Second
		author EditThreadTitle | 1 | Third
		lead ModerateThread | 1 | Realreason
		admin DeleteThread | 1 | Sillyreason
		json case/1?version=1 => text=
		author Appeal | 1 | Why => 0
		page case/1 => case/1?version=3
		page case/1 => as lead, that it be hidden: Realreason
		json case/1 => rank=lead | rulings.*.reason=Realreason,Sillyreason | rulings.*.underAppeal=true,true
		json case/1 => text=Harmless | title=Third
		json case/1?version=1 => text=Openingtext | title=Firsttitle | version=1
		json case/1?version=2 => text=Harmless | title=Second
		json case/1?version=4 => text=Harmless | title=Third
	`)
}

func TestThreeStrikesEndAForumWideGrantThere(cur realm, t *testing.T) {
	script := town + "lead Grant | 0 | <guest> | posts.moderate | true\n" + times(3, 5, "author CreatePost | 1 | 0 | Text")
	for strike := 1; strike <= 3; strike++ {
		number := strconv.Itoa(strike)
		script += "guest ModeratePost | " + strconv.Itoa(1+strike) + " | Why\nauthor Appeal | " + number + " | Why\n" +
			"court EndProposal | " + number + " | " + strconv.Itoa(strike-1) + " | passed\n"
	}
	start(cur, t, script+`
		guest ModeratePost | 5 | Why !! ranks as guest
		can guest | posts.moderate | 0 => true
	`)
}

func TestThreeStrikesEndARole(cur realm, t *testing.T) {
	strike := "author CreatePost | 1 | 0 | Text\nmoderator ModeratePost | {n} | Why\n"
	start(cur, t, town+"admin SetCategoryModerator | 2 | <moderator> | true\n"+times(3, 6, strike)+`
		guest Appeal | 1 | Why !! does not belong
		author Appeal | 1 | !! statement is empty
		author Appeal | 1 | Why => 0
		author Appeal | 1 | Why !! already been appealed
		guest Settle | 1 !! its appeal is pending
		moderator RestorePost | 3 |
		json case/1 => status=appealed | appealId=0
		court EndProposal | 1 | 0 | passed
		json case/1 => status=overturned | settled=true
		dao Enact | 9 | <yes> | DeletePost | 3 | Why
		json post/3 => status=visible

		author Appeal | 2 | Why => 1
		court EndProposal | 2 | 1 | voted-down
		author Appeal | 2 | Why !! already been appealed
		guest Settle | 2 => 0
		author Appeal | 3 | Why => 2
		admin DeletePost | 5 | Later
		court EndProposal | 3 | 2 | passed
		json post/5 => status=visible
		json user/<admin> => strikes=0
		can moderator | posts.moderate | 1 => true
		author Appeal | 4 | Why => 3
		court EndProposal | 4 | 3 | passed
		json user/<moderator> => strikes=3 | communities.0.role=guest
		can moderator | posts.moderate | 2 => false
		json category/2 => moderators.#=0
	`)
}

func TestAConfirmedRulingEarnsNoStrikeLater(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator ModeratePost | 2 | Why
		author Appeal | 1 | Why => 0
		owner DeletePost | 2 | Heavier
		court EndProposal | 1 | 0 | voted-down
		author Appeal | 1 | Why => 1
		court EndProposal | 1 | 1 | passed
		json post/2 => status=hidden
		guest Settle | 1 => 0
		json user/<moderator> => strikes=0 | liveCases=0
		json user/<owner> => strikes=1

		owner ModerateThread | 1 | Why
		author Appeal | 2 | Why => 2
		owner DeleteThread | 1 | Heavier
		court EndProposal | 2 | 2 | voted-down
		author Appeal | 2 | Why => 3
		court EndProposal | 2 | 3 | passed
		json user/<owner> => strikes=2
	`)
}

func TestEveryRulingCanBeAppealedInItsWindow(cur realm, t *testing.T) {
	start(cur, t, town+times(3, 14, "author CreatePost | 1 | 0 | Text\nmoderator ModeratePost | {n} | Why")+times(1, 12, "author Appeal | {n} | Why")+`
		admin DeletePost | 3 | Heavier
		json case/1 => status=appealed | rulings.*.underAppeal=true,true
		author Appeal | 1 | And this => 12
		author Appeal | 1 | Again !! already been appealed
		court EndProposal | 1 | 0 | voted-down
		court EndProposal | 1 | 12 | passed
		json post/3 => status=hidden
	`)
}

func TestStaffWaitWhileThreeAppealsArePending(cur realm, t *testing.T) {
	start(cur, t, town+times(0, 1, "owner ModeratePost | 2 | Why\nauthor Appeal | 1 | Why => {n}\nowner RestorePost | 2 |")+`
		owner DeletePost | 2 | Why
		author Appeal | 1 | Why => 2
		owner RestorePost | 2 | !! the court is hearing 3 appeals on post 2
		owner ModeratePost | 2 | Lighter !! the court is hearing 3 appeals
		lead DeletePost | 2 | Higher
		author Appeal | 1 | Why => 3
		court EndProposal | 1 | 0 | undecided
		court EndProposal | 1 | 1 | undecided
		lead RestorePost | 2 |
	`)
}

func TestAPostKeepsItsLatestStatements(cur realm, t *testing.T) {
	start(cur, t, town)
	for id := 1; id <= 21; id++ {
		play(cur, t, times(id, id, "owner DeletePost | 2 | Why\nauthor Appeal | {n} | Plea{n}\ncourt EndProposal | {n} | "+strconv.Itoa(id-1)+" | undecided\nowner RestorePost | 2 |"))
	}
	uassert.Equal(t, "", Statement(1, 1, 0))
	uassert.Equal(t, "Plea2", Statement(2, 1, 1))
	play(cur, t, "owner DeletePost | 2 | Why\nwait 7d\nguest Settle | 22")
	uassert.Equal(t, uint64(0), db.Len(tables.Statement))
}
