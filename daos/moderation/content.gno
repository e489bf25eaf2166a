package moderation

import (
	"errors"
	"strings"

	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/seat/v0"
	"gno.land/p/gnoforum/ui/v0"
	"gno.land/r/gnoforum/forum/v0"
)

// ProposeDeletePost proposes to remove a post; for an opening post, its thread.
func ProposeDeletePost(cur realm, postID uint64, reason string) int {
	return holder.DAO().ProposeMessage("DeletePost", dao.Args{"postId": ui.Number(postID), "reason": reason}, cur)
}

// ProposeModeratePost proposes to hide a post.
func ProposeModeratePost(cur realm, postID uint64, reason string) int {
	return holder.DAO().ProposeMessage("ModeratePost", dao.Args{"postId": ui.Number(postID), "reason": reason}, cur)
}

// ProposeRestorePost proposes to show a hidden or removed post again.
func ProposeRestorePost(cur realm, postID uint64, reason string) int {
	return holder.DAO().ProposeMessage("RestorePost", dao.Args{"postId": ui.Number(postID), "reason": reason}, cur)
}

// ProposeDismissFlags proposes to dismiss a post's open case.
func ProposeDismissFlags(cur realm, postID uint64, reason string) int {
	return holder.DAO().ProposeMessage("DismissFlags", dao.Args{"postId": ui.Number(postID), "reason": reason}, cur)
}

// ProposeDeleteThread proposes to remove a thread.
func ProposeDeleteThread(cur realm, threadID uint64, reason string) int {
	return holder.DAO().ProposeMessage("DeleteThread", dao.Args{"threadId": ui.Number(threadID), "reason": reason}, cur)
}

// ProposeModerateThread proposes to hide a thread.
func ProposeModerateThread(cur realm, threadID uint64, reason string) int {
	return holder.DAO().ProposeMessage("ModerateThread", dao.Args{"threadId": ui.Number(threadID), "reason": reason}, cur)
}

// ProposeRestoreThread proposes to show a hidden or removed thread again.
func ProposeRestoreThread(cur realm, threadID uint64, reason string) int {
	return holder.DAO().ProposeMessage("RestoreThread", dao.Args{"threadId": ui.Number(threadID), "reason": reason}, cur)
}

// contentMessages are the rulings on a post. Module 0 carries them.
func contentMessages() []seat.Message {
	post, reason, remark := postField(), reasonField(), remarkField()
	thread := dao.Field{Key: "threadId", Param: "threadID", Kind: dao.Number, Label: "Thread id"}
	return []seat.Message{
		{
			Name: "DeletePost", Summary: "Remove a post", Words: deletePostWords, Execute: enact,
			Fields: []dao.Field{
				post, reason,
				{Key: "threadId", Kind: dao.Number, Optional: true}, {Key: "boardId", Kind: dao.Number, Optional: true},
			},
		},
		ruling("ModeratePost", "Hide a post", "Hide post ", post, reason),
		ruling("RestorePost", "Restore a post", "Restore post ", post, remark),
		ruling("DismissFlags", "Dismiss a post's flags", "Dismiss the flags on post ", post, remark),
		ruling("DeleteThread", "Remove a thread", "Remove thread ", thread, reason),
		ruling("ModerateThread", "Hide a thread", "Hide thread ", thread, reason),
		ruling("RestoreThread", "Restore a thread", "Restore thread ", thread, remark),
	}
}

func postField() dao.Field {
	return dao.Field{Key: "postId", Param: "postID", Kind: dao.Number, Label: "Post id"}
}

func reasonField() dao.Field {
	return dao.Field{Key: "reason", Label: "Reason, shown in the public log"}
}

func remarkField() dao.Field {
	return dao.Field{Key: "reason", Optional: true, Label: "Reason, if any, shown in the public log"}
}

func ruling(name, summary, wordsBeforeID string, target, reason dao.Field) seat.Message {
	return seat.Message{
		Name: name, Summary: summary, Fields: []dao.Field{target, reason}, Execute: enact,
		Words: func(args dao.Args) (string, error) { return wordsBeforeID + args[targetKey(name)], nil },
	}
}

// deletePostWords also checks Teritori's two further keys. They are not checked
// at execution, so that moving the thread cannot defeat the vote.
func deletePostWords(args dao.Args) (string, error) {
	threadID, categoryID, _, _ := forum.Locate(args.Number("postId"))
	if args["threadId"] != "" && args.Number("threadId") != threadID {
		return "", errors.New("post " + args["postId"] + " is not in thread " + args["threadId"] + "; give threadId " + ui.Number(threadID))
	}
	if args["boardId"] != "" && args.Number("boardId") != categoryID {
		return "", errors.New("post " + args["postId"] + " is not in category " + args["boardId"] + "; give boardId " + ui.Number(categoryID))
	}
	return "Remove post " + args["postId"], nil
}

// enact names the members who voted yes, since they answer to the court.
func enact(call dao.Call, rlm realm) {
	name := call.Type[len(forum.Path())+1:]
	forum.Enact(cross(rlm), call.ProposalID, holder.YesVoters(call.ProposalID), name, call.Args.Number(targetKey(name)), call.Args["reason"])
}

// targetKey is the key of the id that a ruling acts on.
func targetKey(ruling string) string {
	if strings.HasSuffix(ruling, "Thread") {
		return "threadId"
	}
	return "postId"
}
