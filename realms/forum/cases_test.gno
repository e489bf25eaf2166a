package forum

import "testing"

// trio is three trusted flaggers.
const trio = "moderator SetRole | 1 | <t1> <t2> <t3> | contributor\n"

func TestTheQueueRanksByScoreThenByWhoReachedIt(cur realm, t *testing.T) {
	start(cur, t, town+times(3, 4, "author CreatePost | 1 | 0 | Text")+`
		author FlagPost | 2 | Why !! is your own
		guest FlagPost | 2 | Why => 1
		guest FlagPost | 2 | Why !! already flagged post 2 in case 1
		guest FlagPost | 3 | Why => 2
		guest FlagPost | 4 | Why => 3
	`+times(1, 4, "g{n} FlagPost | 3 | Why => 2")+`
		json flags => cases.*.postId=3,2,4 | cases.0.flags=5 | cases.0.score=5
		json post/3 => status=visible
		g1 FlagPost | 4 |
		g1 FlagPost | 2 |
		json c/town/flags => cases.*.postId=3,4,2
		guest CreateCommunity | other | Other | | open
		json c/other/flags => cases.#=0
		moderator ModeratePost | 3 | Why
		g5 FlagPost | 3 | Why !! post 3 is hidden
		json flags => cases.*.postId=4,2
		admin DeleteThread | 1 | Why
		json flags => cases.#=0
		page flags => Nothing awaits review
		admin RestoreThread | 1 |
		json flags => cases.*.postId=4,2
	`)
}

func TestOnlyTrustedFlagsHide(cur realm, t *testing.T) {
	start(cur, t, town+trio+times(1, 9, "g{n} FlagPost | 2 | Why")+`
		t1 FlagPost | 2 | Why
		t2 FlagPost | 2 | Why
		json post/2 => status=visible
		deputy SetSetting | hide_flags | 2
		g10 FlagPost | 2 | Why
		json post/2 => status=hidden | text= | ruledBy=
		json post/2?show=1 => text=Replytext
		json flags => cases.0.score=16
		author Appeal | 1 | Why !! has no ruling
		moderator DismissFlags | 2 |
		json post/2 => status=visible

		t1 FlagPost | 1 | Why => 2
		t2 FlagPost | 1 | Why
		json category/1 => threadCount=0 | moderatedThreadCount=1
		json flags => cases.*.id=2
		t3 FlagPost | 1 | Why
		t3 FlagPost | 2 | Why !! this thread is hidden
		moderator RestoreThread | 1 |
		json case/2 => status=dismissed | settled=true

		moderator CreatePost | 1 | 0 | Text => 3
	`+times(1, 3, "t{n} FlagPost | 3 | Why")+`
		json post/3 => status=visible
	`)
}

func TestACaseKeepsWhatWasFlagged(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest FlagPost | 2 | First => 1
		moderator DismissFlags | 2 |
		moderator DismissFlags | 2 | !! has no open case
		guest FlagPost | 2 | Again !! flagged this version of post 2 in case 1, which was dismissed
		author EditPost | 2 | Rude
		guest FlagPost | 2 | Second => 2
		author EditPost | 2 | Harmless
		json case/2 => flags=1 | flagList.*.reason=Second | text=Rude | version=2 | status=open | proposalId=null | appealId=null
		guest FlagPost | 1 | Title => 3
		author EditThreadTitle | 1 | Harmless
		json case/3 => title=Firsttitle

		author ReleasePost | 2 !! case 2 holds the deposit
		author DeletePost | 2 |
		json case/2 => text= | withheld=deleted
		moderator ModeratePost | 2 | Why
		author Appeal | 2 | Why => 0
		json case/2 => text=Rude
		json post/2?show=1 => text=
		court EndProposal | 2 | 0 | passed
		json post/2 => status=deleted | erased=true
		nowhere Rude Replytext?show=1
	`)
}

func TestRemovalIsErasedBySettling(cur realm, t *testing.T) {
	start(cur, t, town+`
		author EditPost | 2 | Secondversion
		author Attach | 2 | https://example.org | Filename |
		moderator ModeratePost | 2 | Why
		page thread/1 => *Hidden by*
		wait 6d
		admin DeletePost | 2 | Spam
		json post/2?show=1 => status=removed | ruledBy=<admin> | reason=Spam | caseId=1 | erased=false
		nowhere Replytext Secondversion Filename?show=1&nsfw=1
		wait 6d
		guest Settle | 1 !! can still be appealed
		wait 1d
		author Appeal | 1 | Why !! the time to appeal case 1 has passed
		json case/1 => due=true
		guest Settle | 1 => 0
		guest Settle | 1 !! already settled
		json post/2 => status=removed | erased=true
		lead RestorePost | 2 | !! is erased
		json user/<author> => liveCases=0 | communities.0.sanctions=1
	`)
}

func TestRestoring(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator RestorePost | 2 | !! is not hidden or removed
		admin DeletePost | 2 | Why
		moderator MuteUser | 1 | <author> | |
		admin RestorePost | 2 | Mistake
		json post/2 => status=visible | text=Replytext
		json case/1 => status=overturned | settled=true
		json user/<admin> => strikes=0 | liveCases=0
		json case/1/log => entries.*.event=PostRemoved,PostRestored,CaseEnded

		moderator ModerateThread | 1 | Why
		wait 7d
		guest Settle | 2
		moderator RestoreThread | 1 |
		json case/2 => status=overturned
		json category/1 => threadCount=1
	`)
}

func TestARecordCountsWhereItWasMade(cur realm, t *testing.T) {
	round := func(ruling string) string {
		return "author CreatePost | 1 | 0 | Text => {n}\nspare FlagPost | {n} | Why\n" + ruling + "\n"
	}
	start(cur, t, town+times(3, 7, round("owner ModeratePost | {n} | Why"))+"wait 7d\n"+times(1, 5, "guest Settle | {n}")+`
		spare FlagPost | 2 | Why => 6
		json case/6 => score=3
		guest CreateCommunity | other | Other | | open => 5
		author CreateThread | 5 | Title | Text => 2
		spare FlagPost | 8 | Why => 7
		json case/7 => score=1
	`)
	start(cur, t, town+times(3, 7, round("deputy DismissFlags | {n} |"))+`
		guest CreateCommunity | other | Other | | open => 5
		guest SetRole | 5 | <spare> | contributor
		author CreateThread | 5 | Title | Text => 2
		spare FlagPost | 8 | Why => 6
		json case/6 => flags=1 | score=0
		json user/<spare> => flagsSettled=5 | flagsUpheld=0
	`)
}

func TestFlagsPerDay(cur realm, t *testing.T) {
	start(cur, t, town+times(3, 22, "author CreatePost | 1 | 0 | Text\nguest FlagPost | {n} | Why")+`
		wait 23h
		guest FlagPost | 2 | Why !! limit of 20 flags a day; flag again in 3600s
		wait 1h
		guest FlagPost | 2 | Why
		json flags => cases.#=20 | next=20
		json flags?from=20 => cases.*.postId=2 | next=null
	`)
}

func TestEveryCaseCanEnd(cur realm, t *testing.T) {
	start(cur, t, town+trio+times(1, 3, "t{n} FlagPost | 2 | Why")+times(1, 42, "g{n} FlagPost | 2 | Why")+`
		json case/1 => proposalId=0
		guest Settle | 1 !! has no ruling and has not lapsed
		wait 14d
		guest Settle | 1 !! its proposal is live
		outcome 0 => undecided
		guest Settle | 1 => 25
		json case/1 => status=lapsed | settled=false | live=false
		json post/2 => status=visible
		guest Settle | 1 => 5
		guest Settle | 1 => 0
		json user/<t1> => communities.0.flagsSettled=0
		t1 FlagPost | 2 | Why => 2
	`)
}

func TestAutomaticProposals(cur realm, t *testing.T) {
	flagNew := "author CreatePost | 1 | 0 | Text\nguest FlagPost | {n} | Why"
	start(cur, t, town+"deputy SetSetting | propose_score | 1\n"+times(3, 7, flagNew)+`
		json case/4 => proposalId=3
		json case/5 => proposalId=null
		dao LinkProposal | DeletePost | 3 | 50 !! already has the live proposal 0
		guest EndProposal | 1 | 0 | voted-down !! not for signing accounts
		realm EndProposal | 1 | 0 | voted-down
		court EndProposal | 1 | 0 | voted-down
		json case/1 => status=open
		dao EndProposal | 1 | 0 | voted-down
		json case/1 => status=dismissed
		owner ModeratePost | 3 | Why !! was cleared at DAO rank
		dao EndProposal | 2 | 1 | undecided
		json case/2 => status=open
		g1 FlagPost | 7 | Why
		json case/5 => proposalId=4
		dao Enact | 4 | <yes1>,<yes2> | DeletePost | 7 | Why
		dao Enact | 4 | <yes1>,<yes2> | DeletePost | 7 | Why
		json case/5 => status=upheld | rank=DAO
		json user/<yes2> => liveCases=1
		dao Enact | 60 | <yes1> | DeletePost | 1 | Why
		json thread/1 => status=removed
		json case/6 => proposalId=60
	`)
	if !AwaitsProposal("dao", 3, 2) || AwaitsProposal("dao", 1, 0) {
		t.Error("only a live case awaits its proposal")
	}

	script := town + "deputy SetSetting | propose_score | 1\ndeputy SetSetting | flags_per_day | 99\n" + times(5, 13, "owner CreateCommunity | club{n} | Club | | open")
	for i := 0; i < 4; i++ {
		script += times(5, 13, "author CreateThread | {n} | Title | Text")
	}
	start(cur, t, script+times(3, 35, "guest FlagPost | {n} | Why")+`
		json case/32 => proposalId=31
		json case/33 => proposalId=null
		wait 3d
		g1 FlagPost | 35 | Why
		json case/33 => proposalId=32
	`)
}

func TestAFlagOutlivesAFullDAOButNotAMeddlingOne(cur realm, t *testing.T) {
	start(cur, t, town+"deputy SetSetting | propose_score | 1")
	isFull = true
	play(cur, t, "guest FlagPost | 2 | Why\njson case/1 => proposalId=null")
	reenters = true
	play(cur, t, "g1 FlagPost | 2 | Why !! wrote to the forum while the forum was calling it")
}

func TestTheOldHoldersProposalsLapse(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator ModeratePost | 2 | Why
		author Appeal | 1 | Why => 0
		realm RegisterSeat | court
		court SetSeat | court | gno.land/r/test/realm
		court EndProposal | 1 | 0 | passed
		realm EndProposal | 1 | 0 | passed
		json post/2 => status=hidden
		page case/1 => appeal 0 of an earlier DAO
		wait 7d
		guest Settle | 1 => 0
		json case/1 => status=upheld
	`)
}

func TestCheckMessage(cur realm, t *testing.T) {
	start(cur, t, town)
	for _, message := range [][]string{
		{"", "DeletePost", "1", "Why"},
		{"post 9 does not exist", "DeletePost", "9", "Why"},
		{"reason is empty; write one", "ModerateThread", "1", ""},
		{"SetSetting has too few arguments", "SetSetting", "hide_flags"},
		{`message "Explode" is unknown`, "Explode", "1", ""},
		{"amount is 0; spend at least 1ugnot", "Spend", string(addressOf("guest")), "0"},
		{`realm "gno.land/r/test/court" has not called RegisterSeat for the dao seat; check the path`, "SetSeat", "dao", "gno.land/r/test/court"},
	} {
		if problem := CheckMessage(message[1], message[2:]...); problem != message[0] {
			t.Errorf("%s: got %q, want %q", message[1], problem, message[0])
		}
	}
}

func TestACaseListShowsNoNSFWTitle(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator SetNSFW | 1 | true |
		moderator ModeratePost | 2 | Why
		page case !! Firsttitle
		page case?nsfw=1 => Firsttitle
	`)
}

func TestRepliesComeBackFromAHiddenThreadThatWasErased(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator ModerateThread | 1 | Why
		wait 7d
		guest Settle | 1
		author DeleteThread | 1 |
		page post/1/moderate => Restore its replies
	`)
	if problem := CheckMessage("RestoreThread", "1", ""); problem != "" {
		t.Error(problem)
	}
	play(cur, t, `
		moderator RestoreThread | 1 |
		json post/2 => text=Replytext
		nowhere Firsttitle
		moderator RestoreThread | 1 | !! is erased
	`)
}
