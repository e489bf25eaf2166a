package forum

import (
	"strconv"
	"strings"
	"testing"
)

// proposed has five flags on post 2, and so the DAO's proposal 0.
var proposed = town + times(1, 5, "g{n} FlagPost | 2 | Why")

const bound = " !! proposal 0 of the DAO has decided on post 2; call Execute or Close"

func TestADecidedVoteBarsEveryChangeFromBelow(cur realm, t *testing.T) {
	start(cur, t, town+"author Attach | 2 | https://example.org | Name |\n"+times(1, 5, "g{n} FlagPost | 2 | Why")+`
		dao Forecast | 0 | 3600
		author EditPost | 2 | Still open
		wait 1h
		page post/2/moderate => A vote is decided
		page post/2/moderate !! gno-form
	`)
	for _, step := range []string{
		"lead DeletePost | 2 | Why", "owner ModeratePost | 2 | Why", "owner DismissFlags | 2 |", "moderator SetNSFW | 2 | true |",
		"moderator SetAttachmentArchived | 2 | 1 | true", "owner DeleteAttachment | 2 | 1", "guest FlagPost | 2 | Why", "author EditPost | 2 | New",
		"author DeletePost | 2 |", "author Attach | 2 | https://example.org | Name |", "author ReleasePost | 2",
	} {
		play(cur, t, step+bound)
	}
	play(cur, t, `
		wait 14d
		json case/1 => due=false
		guest Settle | 1 !! awaits Execute or Close
		dao EndProposal | 1 | 0 | voted-down
		json case/1 => status=dismissed
	`)
}

func TestAVoteThatLosesItsResultBindsNothing(cur realm, t *testing.T) {
	start(cur, t, proposed+`
		dao Forecast | 0 | 60
		dao Forecast | 0 | -1
		realm Forecast | 0 | 0
		court Forecast | 0 | 0
		wait 1h
		owner DismissFlags | 2 |
	`)
	if AwaitsProposal("dao", 1, 0) {
		t.Error("a proposal with no result is void once its case has ended")
	}
	start(cur, t, proposed+"dao Forecast | 0 | 60\nowner DismissFlags | 2 |\nwait 1m\nowner ModeratePost | 2 | Why"+bound)
	if !AwaitsProposal("dao", 1, 0) {
		t.Error("one that is passing outlives a dismissal")
	}
}

func TestADecidedVoteOnACategoryKeepsItsThreadsInPlace(cur realm, t *testing.T) {
	start(cur, t, town+`
		author CreateThread | 3 | Title | Text => 2
		dao Docket | SetCategoryHidden | 2 | 7
		owner MoveThread | 1 | 3 !! proposal 7 of the DAO is about category 2; wait
		dao Forecast | 7 | 0
		owner MoveThread | 2 | 4 !! proposal 7 of the DAO has decided on category 2
		owner MoveThread | 1 | 3 !! has decided on category 2
		owner MoveThread | 1 | 4
		dao EndProposal | 0 | 7 | undecided
		owner MoveThread | 2 | 4
	`)
}

func TestVotersWhoAreAskedToRestoreSeeThePostAndSettlingWaits(cur realm, t *testing.T) {
	start(cur, t, town+`
		owner DeletePost | 2 | Why
		dao Docket | RestorePost | 2 | 7
		json case/1 => text=Replytext
		json post/2 => text=
		wait 7d
		owner Settle | 1 !! its proposal is live
		dao Enact | 7 | <yes> | RestorePost | 2 |
		dao EndProposal | 0 | 7 | passed
		json post/2 => text=Replytext
		lead DeletePost | 2 | Why !! was cleared at DAO rank
	`)
}

func TestAVoteClearsOnlyTheRevisionThatItOpenedOn(cur realm, t *testing.T) {
	attached := town + "author Attach | 2 | https://example.org | Name |\nauthor SetAttachmentArchived | 2 | 1 | true\n" + times(1, 5, "g{n} FlagPost | 2 | Why")
	start(cur, t, attached+`
		moderator SetAttachmentArchived | 2 | 1 | false !! proposal 0 of the DAO is about this version
		dao EndProposal | 1 | 0 | voted-down
		moderator SetAttachmentArchived | 2 | 1 | false !! was cleared at DAO rank
		lead SetNSFW | 2 | true | !! was cleared at DAO rank
		author SetAttachmentArchived | 2 | 1 | false
		moderator ModeratePost | 2 | Why
	`)
	start(cur, t, proposed+"author EditPost | 2 | New\ndao EndProposal | 1 | 0 | voted-down\nmoderator ModeratePost | 2 | Why")
}

func TestADismissalByTheDAOLiftsWhatCameDuringItsVote(cur realm, t *testing.T) {
	start(cur, t, town+`
		guest FlagPost | 2 | Why
		dao Docket | DismissFlags | 2 | 7
		owner DeletePost | 2 | First
		dao Enact | 7 | <yes> | DismissFlags | 2 |
		json post/2 => status=visible
		moderator ModerateThread | 1 | Before
		dao Docket | DismissFlags | 1 | 8
		dao Enact | 8 | <yes> | DismissFlags | 1 |
		json post/1 => status=hidden
	`)
}

func TestTheDAOsMessagesOutliveTheirTargets(cur realm, t *testing.T) {
	start(cur, t, town+`
		admin DeleteCategory | 4
		dao SetCategoryHidden | 4 | true |
		dao SetCategoryHidden | 2 | false |
		dao UnmuteUser | 1 | <guest> |
		author DeletePost | 2 |
		dao SetNSFW | 2 | true |
		dao Enact | 1 | <yes> | RestorePost | 2 |
		dao Enact | 1 | <yes> | DeletePost | 2 | Why
		dao Redact | log/1 | Why
		json post/2 => status=deleted | nsfw=false | caseId=null
	`)
}

func TestAVoteLeavesAloneWhatFollowedAnEdit(cur realm, t *testing.T) {
	for _, message := range []string{"DismissFlags", "RestorePost"} {
		edited := town + "dao Docket | " + message + " | 2 | 7\nauthor EditPost | 2 | Abuse\n"
		enact := "\ndao Enact | 7 | <yes> | " + message + " | 2 |\n"
		start(cur, t, edited+"lead DeletePost | 2 | Why"+enact+"json post/2 => status=removed")
		start(cur, t, edited+"guest FlagPost | 2 | Why"+enact+"json case/1 => status=open")
	}
}

func TestALabelComesOffOnlyThePostThatTheVotersSaw(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator SetNSFW | 2 | true |
		dao Docket | SetNSFW | 2 | 7
		author EditPost | 2 | New
		dao Docket | SetNSFW | 2 | 8
		dao Enact | 7 | | ClearNSFW | 2 |
		json post/2 => nsfw=true
		dao Enact | 8 | | ClearNSFW | 2 |
		json post/2 => nsfw=false
	`)
}

func TestVotesOnOneSubjectAreInTheOrderOfTheirDecisions(cur realm, t *testing.T) {
	start(cur, t, town+`
		dao Docket | ModeratePost | 2 | 1
		dao Docket | SetNSFW | 2 | 2
		dao Docket | RestorePost | 2 | 3
		dao Docket | ModerateThread | 1 | 4
		dao Docket | DeletePost | 2 | 5
		dao Docket | MuteUser | 1 | 6
		dao Docket | UnmuteUser | 1 | 7
		dao Docket | SetCategoryHidden | 1 | 8
		dao Forecast | 2 | 0
		dao Forecast | 6 | 0
		wait 1h
		owner SetCategoryHidden | 1 | true |
	`+times(3, 4, "dao Forecast | {n} | 0")+times(7, 8, "dao Forecast | {n} | 0")+"dao Forecast | 1 | 0")
	for proposal, want := range map[int]string{1: "2 ", 2: "", 3: "2 1 ", 4: "", 5: "", 6: "", 7: "6 ", 8: ""} {
		got := ""
		for _, id := range Earlier("dao", proposal) {
			got += strconv.Itoa(id) + " "
		}
		if got != want {
			t.Errorf("proposal %d awaits %q, and not %q", proposal, got, want)
		}
	}
}

func TestTheDAOCannotLabelWhatTheCourtHasVotedToClear(cur realm, t *testing.T) {
	decided := town + "moderator ModeratePost | 2 | Why\nauthor Appeal | 1 | Why\ncourt Forecast | 0 | 0\n"
	start(cur, t, decided+"dao SetNSFW | 2 | true |\njson post/2 => nsfw=false")
	start(cur, t, decided+"outcome 0 => voted-down\ndao SetNSFW | 2 | true |\njson post/2 => nsfw=true")
}

func TestAVoteLeavesACaseWithLaterFlagsOpen(cur realm, t *testing.T) {
	const later = "author EditPost | 2 | Abuse\nother FlagPost | 2 | Why\n"
	start(cur, t, town+"guest FlagPost | 2 | Why\ndao Docket | DismissFlags | 2 | 7\n"+later+"dao Enact | 7 | <yes> | DismissFlags | 2 |\njson case/1 => status=open")
	start(cur, t, proposed+later+"dao EndProposal | 1 | 0 | voted-down\njson case/1 => status=open")
}

func TestTheCourtIsToldWhichAppealItDecidedFirst(cur realm, t *testing.T) {
	start(cur, t, town+`
		moderator ModeratePost | 2 | Why
		author Appeal | 1 | Why
		admin DeletePost | 2 | Why
		author Appeal | 1 | Why
		court Forecast | 1 | 0
		wait 1h
		court Forecast | 0 | 0
	`)
	if first := Earlier("court", 0); len(first) != 1 || first[0] != 1 || len(Earlier("court", 1)) != 0 {
		t.Errorf("appeal 0 awaits %v", first)
	}
}

func TestTheCourtIsToldOfARedactedStatement(cur realm, t *testing.T) {
	start(cur, t, town+"deputy ModeratePost | 2 | Why\nauthor Appeal | 1 | Why\ndeputy Redact | case/1/appeal | Why")
	if page := Excerpt("case/1"); !strings.Contains(page, "Redacted by") {
		t.Error(page)
	}
}

func TestAVoteThatCouldNotSeeASourceCoversNoLaterEdit(cur realm, t *testing.T) {
	start(cur, t, town+`
		author Attach | 1 | https://example.org | Filename |
		guest Repost | 1 | 2 | Look
		page thread/2 !! Filename
		dao Docket | RestoreThread | 2 | 7
		moderator SetNSFW | 1 | true |
		dao Forecast | 7 | 3600
		guest EditPost | 3 | Abuse
		lead DeleteThread | 2 | Why
		dao Enact | 7 | <yes> | RestoreThread | 2 |
		json thread/2 => status=removed
	`)
}

func TestTheVotersOfEightPassedTakeDownsAreParties(cur realm, t *testing.T) {
	start(cur, t, town+"moderator ModeratePost | 2 | Why\n"+times(1, 9, "dao Docket | DeletePost | 2 | {n}\ndao Forecast | {n} | 0 | voter{n}"))
	parties := Parties(1)
	if len(parties) != 2+8 || parties[9] != addressOf("voter8") {
		t.Errorf("the parties are %v", parties)
	}
}

func TestACaseLocksTheVotersOfTenProposals(cur realm, t *testing.T) {
	start(cur, t, town)
	for n := 1; n <= 11; n++ {
		number := strconv.Itoa(n)
		play(cur, t, "dao Enact | "+number+" | <g"+number+"> | "+[]string{"ModeratePost", "DeletePost"}[n%2]+" | 2 | Why")
	}
	play(cur, t, `
		json user/<g10> => liveCases=1
		json user/<g11> => liveCases=0
		dao Enact | 12 | <g1> | RestorePost | 2 |
		json user/<g10> => liveCases=0
		json user/<g11> => liveCases=0
	`)
}

func TestEarlierNamesAtMostFiveVotes(cur realm, t *testing.T) {
	start(cur, t, town+times(1, 7, "dao Docket | DeletePost | 2 | {n}\ndao Forecast | {n} | 0"))
	if five, six := Earlier("dao", 6), Earlier("dao", 7); len(five) != 5 || len(six) != 5 || six[4] != 5 {
		t.Errorf("they are %v and %v", five, six)
	}
}
