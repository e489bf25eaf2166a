package forum

import (
	"strconv"
	"testing"
	"time"

	"gno.land/p/nt/ufmt/v0"
)

// dispatch calls a function by name with arguments as gnokey takes them.
func dispatch(cur realm, who, function string, args []string) string {
	number := func(i int) int {
		n, err := strconv.Atoi(args[i])
		if err != nil {
			panic("the script has " + args[i] + " for a number")
		}
		return n
	}
	id := func(i int) uint64 { return uint64(number(i)) }
	if path := realmOf(who); path != "" {
		testing.SetRealm(testing.NewCodeRealm(path))
	} else {
		testing.SetRealm(testing.NewUserRealm(addressOf(who)))
	}

	switch function {
	case "RegisterSeat":
		RegisterSeat(cross(cur), args[0], openStub, outcomeStub)
	case "AcceptAnswer":
		AcceptAnswer(cross(cur), id(0), id(1))
	case "AnswerRequest":
		AnswerRequest(cross(cur), id(0), args[1], args[2] == "true")
	case "Docket":
		Docket(cross(cur), args[0], id(1), number(2))
	case "Forecast":
		// The script gives seconds from now, or -1 for no result, and may name a voter.
		decidedAt := time.Now().Unix() + int64(number(1))
		if number(1) < 0 {
			decidedAt = 0
		}
		voters := string(addressOf("yes"))
		if decidedAt == 0 {
			voters = ""
		} else if len(args) > 2 {
			voters = string(addressOf(args[2]))
		}
		NoteBallot(cross(cur), number(0), voters, "yes", "")
		Forecast(cross(cur), number(0), "yes", decidedAt, voters)
	case "NoteBallot":
		NoteBallot(cross(cur), number(0), args[1], args[2], args[3])
	case "ModerateAuthor":
		return ufmt.Sprint(ModerateAuthor(cross(cur), id(0), args[1], id(2), args[3]))
	case "Redact":
		Redact(cross(cur), args[0], args[1])
	case "RenameCommunity":
		RenameCommunity(cross(cur), id(0), args[1])
	case "Repost":
		return ufmt.Sprint(Repost(cross(cur), id(0), id(1), args[2]))
	case "RequestToJoin":
		RequestToJoin(cross(cur), id(0), args[1])
	case "RestoreAuthor":
		return ufmt.Sprint(RestoreAuthor(cross(cur), id(0), args[1], id(2), args[3]))
	case "SetThreadTags":
		SetThreadTags(cross(cur), id(0), args[1])
	case "WarnAuthor":
		WarnAuthor(cross(cur), id(0), args[1])
	case "Appeal":
		return ufmt.Sprint(Appeal(cross(cur), id(0), args[1]))
	case "Attach":
		return ufmt.Sprint(Attach(cross(cur), id(0), args[1], args[2], args[3]))
	case "CreateCategory":
		return ufmt.Sprint(CreateCategory(cross(cur), id(0), args[1], args[2]))
	case "CreateCommunity":
		return ufmt.Sprint(CreateCommunity(cross(cur), args[0], args[1], args[2], args[3]))
	case "CreateFinalPost":
		return ufmt.Sprint(CreateFinalPost(cross(cur), id(0), id(1), args[2]))
	case "CreatePoll":
		return ufmt.Sprint(CreatePoll(cross(cur), id(0), args[1], args[2], args[3], args[4], args[5]))
	case "CreatePost":
		return ufmt.Sprint(CreatePost(cross(cur), id(0), id(1), args[2]))
	case "CreateThread":
		return ufmt.Sprint(CreateThread(cross(cur), id(0), args[1], args[2]))
	case "DeleteAttachment":
		DeleteAttachment(cross(cur), id(0), number(1))
	case "DeleteCategory":
		DeleteCategory(cross(cur), id(0))
	case "DeletePost":
		DeletePost(cross(cur), id(0), args[1])
	case "DeleteThread":
		DeleteThread(cross(cur), id(0), args[1])
	case "DismissFlags":
		DismissFlags(cross(cur), id(0), args[1])
	case "EditPost":
		EditPost(cross(cur), id(0), args[1])
	case "EditThreadTitle":
		EditThreadTitle(cross(cur), id(0), args[1])
	case "Enact":
		Enact(cross(cur), number(0), args[1], args[2], id(3), args[4])
	case "EndProposal":
		EndProposal(cross(cur), id(0), number(1), args[2])
	case "FlagPost":
		return ufmt.Sprint(FlagPost(cross(cur), id(0), args[1]))
	case "Freeze":
		Freeze(cross(cur), args[0])
	case "Grant":
		Grant(cross(cur), id(0), args[1], args[2], args[3] == "true")
	case "Import":
		return ufmt.Sprint(Import(cross(cur), args[0]))
	case "LinkProposal":
		return ufmt.Sprint(LinkProposal(cross(cur), args[0], id(1), number(2)))
	case "ModeratePost":
		ModeratePost(cross(cur), id(0), args[1])
	case "ModerateThread":
		ModerateThread(cross(cur), id(0), args[1])
	case "MoveThread":
		MoveThread(cross(cur), id(0), id(1))
	case "MuteUser":
		MuteUser(cross(cur), id(0), args[1], args[2], args[3])
	case "PinThread":
		PinThread(cross(cur), id(0), args[1] == "true")
	case "React":
		React(cross(cur), id(0), number(1))
	case "ReleasePost":
		ReleasePost(cross(cur), id(0))
	case "ReleaseThread":
		ReleaseThread(cross(cur), id(0))
	case "RestorePost":
		RestorePost(cross(cur), id(0), args[1])
	case "RestoreThread":
		RestoreThread(cross(cur), id(0), args[1])
	case "SetAttachmentArchived":
		SetAttachmentArchived(cross(cur), id(0), number(1), args[2] == "true")
	case "SetCategoryArchived":
		SetCategoryArchived(cross(cur), id(0), args[1] == "true")
	case "SetCategoryDescription":
		SetCategoryDescription(cross(cur), id(0), args[1])
	case "SetCategoryHidden":
		SetCategoryHidden(cross(cur), id(0), args[1] == "true", args[2])
	case "SetCategoryModerator":
		SetCategoryModerator(cross(cur), id(0), args[1], args[2] == "true")
	case "SetCategoryTitle":
		SetCategoryTitle(cross(cur), id(0), args[1])
	case "SetCommunitySetting":
		SetCommunitySetting(cross(cur), id(0), args[1], args[2])
	case "SetDeputy":
		SetDeputy(cross(cur), args[0])
	case "SetLead":
		SetLead(cross(cur), args[0])
	case "SetNSFW":
		SetNSFW(cross(cur), id(0), args[1] == "true", args[2])
	case "SetRewardShare":
		SetRewardShare(cross(cur), id(0), args[1])
	case "SetRole":
		SetRole(cross(cur), id(0), args[1], args[2])
	case "SetSeat":
		SetSeat(cross(cur), args[0], args[1])
	case "SetSetting":
		SetSetting(cross(cur), args[0], args[1])
	case "SetStickiedThreads":
		SetStickiedThreads(cross(cur), id(0), args[1])
	case "SetThreadArchived":
		SetThreadArchived(cross(cur), id(0), args[1] == "true")
	case "SetUserTitle":
		SetUserTitle(cross(cur), id(0), args[1], args[2])
	case "Settle":
		return ufmt.Sprint(Settle(cross(cur), id(0)))
	case "Spend":
		Spend(cross(cur), args[0], args[1])
	case "Stake":
		Stake(cross(cur))
	case "Subscribe":
		Subscribe(cross(cur), id(0))
	case "Tip":
		Tip(cross(cur), id(0))
	case "TransferCommunity":
		TransferCommunity(cross(cur), id(0), args[1])
	case "UnmuteUser":
		UnmuteUser(cross(cur), id(0), args[1], args[2])
	case "Unstake":
		Unstake(cross(cur))
	case "Unsubscribe":
		Unsubscribe(cross(cur), id(0))
	case "VoteOnPoll":
		VoteOnPoll(cross(cur), id(0), number(1))
	case "Withdraw":
		Withdraw(cross(cur))
	default:
		panic("the script calls the unknown function " + function)
	}
	return ""
}
