package moderation

import (
	"strconv"

	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/seat/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/r/gnoforum/forum/v0"
)

// ProposeMuteUser proposes to mute an account in a community; with no
// duration, until it is unmuted.
func ProposeMuteUser(cur realm, communityID uint64, account, duration, reason string) int {
	return holder.DAO().ProposeMessage("MuteUser", dao.Args{
		"communityId": ui.Number(communityID), "account": account, "duration": duration, "reason": reason,
	}, cur)
}

// ProposeUnmuteUser proposes to lift an account's mute in a community.
func ProposeUnmuteUser(cur realm, communityID uint64, account, reason string) int {
	return holder.DAO().ProposeMessage("UnmuteUser", dao.Args{"communityId": ui.Number(communityID), "account": account, "reason": reason}, cur)
}

// ProposeSetNSFW proposes to put the NSFW label on a post, or to take it off.
func ProposeSetNSFW(cur realm, postID uint64, nsfw bool, reason string) int {
	return holder.DAO().ProposeMessage("SetNSFW", dao.Args{"postId": ui.Number(postID), "nsfw": strconv.FormatBool(nsfw), "reason": reason}, cur)
}

// ProposeSetCategoryHidden proposes to hide a category or a community, or to
// bring it back.
func ProposeSetCategoryHidden(cur realm, categoryID uint64, hidden bool, reason string) int {
	return holder.DAO().ProposeMessage("SetCategoryHidden", dao.Args{
		"categoryId": ui.Number(categoryID), "hidden": strconv.FormatBool(hidden), "reason": reason,
	}, cur)
}

// ProposeRedact proposes to blank the text of a log entry, a flag or an appeal.
func ProposeRedact(cur realm, subject, reason string) int {
	return holder.DAO().ProposeMessage("Redact", dao.Args{"subject": subject, "reason": reason}, cur)
}

// standingMessages are the rest of module 0. They open no case, so the court
// does not hear them.
func standingMessages() []seat.Message {
	var (
		community = dao.Field{Key: "communityId", Param: "communityID", Kind: dao.Number, Label: "Community id"}
		account   = dao.Field{Key: "account", Kind: dao.Account, Label: "Address or user name"}
	)
	return []seat.Message{
		{
			Name: "MuteUser", Summary: "Mute an account", Words: muteWords, Execute: mute,
			Fields: []dao.Field{community, account, {Key: "duration", Optional: true, Label: "How long, such as 7d; empty for until unmuted"}, remarkField()},
		},
		{
			Name: "UnmuteUser", Summary: "Unmute an account", Fields: []dao.Field{community, account, remarkField()},
			Words: func(args dao.Args) (string, error) {
				return "Unmute " + args["account"] + " in community " + args["communityId"], nil
			},
			Execute: func(call dao.Call, rlm realm) {
				forum.UnmuteUser(cross(rlm), call.Args.Number("communityId"), call.Args["account"], call.Args["reason"])
			},
		},
		{
			Name: "SetNSFW", Summary: "Set or clear a post's NSFW label",
			Fields: []dao.Field{postField(), {Key: "nsfw", Kind: dao.Bool, Label: "true to label it, false to clear it"}, remarkField()},
			Words: func(args dao.Args) (string, error) {
				return either(args["nsfw"], "Put the NSFW label on", "Take the NSFW label off") + " post " + args["postId"], nil
			},
			Execute: func(call dao.Call, rlm realm) {
				if call.Args["nsfw"] == "true" {
					forum.SetNSFW(cross(rlm), call.Args.Number("postId"), true, call.Args["reason"])
				} else {
					forum.Enact(cross(rlm), call.ProposalID, "", "ClearNSFW", call.Args.Number("postId"), call.Args["reason"])
				}
			},
		},
		{
			Name: "SetCategoryHidden", Summary: "Hide a category or a community, or bring it back",
			Fields: []dao.Field{
				{Key: "categoryId", Param: "categoryID", Kind: dao.Number, Label: "Category id"},
				{Key: "hidden", Kind: dao.Bool, Label: "true to hide it, false to bring it back"}, remarkField(),
			},
			Words: func(args dao.Args) (string, error) {
				return either(args["hidden"], "Hide", "Bring back") + " category " + args["categoryId"], nil
			},
			Execute: func(call dao.Call, rlm realm) {
				forum.SetCategoryHidden(cross(rlm), call.Args.Number("categoryId"), call.Args["hidden"] == "true", call.Args["reason"])
			},
		},
		{
			Name: "Redact", Summary: "Redact a reason or a statement",
			Fields:  []dao.Field{{Key: "subject", Label: "Such as log/7, case/3/flag/1 or case/3/appeal"}, reasonField()},
			Words:   func(args dao.Args) (string, error) { return "Redact " + args["subject"], nil },
			Execute: func(call dao.Call, rlm realm) { forum.Redact(cross(rlm), call.Args["subject"], call.Args["reason"]) },
		},
	}
}

func either(truth, ifTrue, ifFalse string) string {
	if truth == "true" {
		return ifTrue
	}
	return ifFalse
}

func muteWords(args dao.Args) (string, error) {
	period := " until unmuted"
	if args["duration"] != "" {
		period = " for " + args["duration"]
	}
	return "Mute " + args["account"] + " in community " + args["communityId"] + period, nil
}

func mute(call dao.Call, rlm realm) {
	args := call.Args
	forum.MuteUser(cross(rlm), args.Number("communityId"), args["account"], args["duration"], args["reason"])
}
