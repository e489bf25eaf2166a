package pages

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const gnot = 1_000_000

func PostField(post *views.Post) ui.Field {
	return ui.Fixed("postID", "Post", post.ID)
}

func CategoryField() ui.Field {
	return ui.Input("categoryID", "Number of the category, which is at the foot of its page", "", true)
}

func mayUse(r *views.Reader, function string, post *views.Post) bool {
	return post.Status() == records.Visible && r.Allows(function, r.Place, post.In.Thread)
}

func mayFlag(r *views.Reader, post *views.Post) bool {
	thread := post.In.Thread
	if post.ID == thread.FirstPost {
		thread = nil
	}
	return !post.Deleted && post.Rank == 0 && r.Allows("FlagPost", r.Place, thread) && !IsBound(r, post) && !caseviews.AwaitsCourt(r, post)
}

func MemberActions(r *views.Reader, post *views.Post) (actions string) {
	id := ui.Number(post.ID)
	if mayUse(r, "React", post) {
		line := "React:"
		for value := 1; value <= limits.Reactions; value++ {
			line += " " + Call(r, emoji(value), "React", 0, "postID", id, "value", ui.Number(uint64(value)))
		}
		actions = ui.Paragraph(ui.Line(line, When(post.Reactions != nil, Call(r, "withdraw", "React", 0, "postID", id, "value", "0"))))
	}
	if mayUse(r, "Tip", post) {
		actions += ui.Paragraph("Tip: " + ui.Line(Call(r, "0.1 GNOT", "Tip", gnot/10, "postID", id),
			Call(r, "1 GNOT", "Tip", gnot, "postID", id), Call(r, "10 GNOT", "Tip", 10*gnot, "postID", id)))
	}
	return actions + answerAction(r, post) + repostForm(r, post)
}

// answerAction is for a thread's author and its moderators.
func answerAction(r *views.Reader, post *views.Post) string {
	if post.Position == 0 || post.In.Deleted || !mayUse(r, "AcceptAnswer", post) {
		return ""
	}
	label, id := "Accept it as the answer", post.ID
	if post.In.Answer == post.ID {
		label, id = "It is not the answer after all", 0
	}
	return ui.Paragraph(Call(r, label, "AcceptAnswer", 0, "threadID", ui.Number(post.Thread), "postID", ui.Number(id)) + " (the thread's author, or a moderator)")
}

func repostForm(r *views.Reader, post *views.Post) string {
	if post.Position != 0 || post.Status() != records.Visible || r.Place.Hidden != 0 || r.Forum.Frozen || (post.In.RepostOf != 0 && post.In.Source == nil) {
		return ""
	}
	return ui.FoldedForm("Repost this thread elsewhere", "Repost", ui.Fixed("threadID", "Thread", post.Thread),
		CategoryField(), ui.Textarea("comment", "Your comment, if any", "", false)) +
		DepositNote(r, "Repost it", "Repost", r.Forum.ThreadDeposit+r.Forum.PostDeposit, "threadID", ui.Number(post.Thread))
}

func ReplyActions(r *views.Reader, post *views.Post) string {
	if !r.Allows("CreatePost", r.Place, post.In.Thread) {
		return ui.Paragraph("This thread takes no replies.")
	}
	return "\n## Reply\n" + replyForm(r, post.ID)
}

func FlagActions(r *views.Reader, post *views.Post) string {
	if !mayFlag(r, post) {
		return ui.Paragraph("This post takes no flags.")
	}
	community := r.Place.Community
	actions := "\n## Flag\n" + ui.Paragraph(ui.Text(r.Profile(community).FlagText)) +
		ui.Paragraph("A flag asks moderators to hold this post against "+Link(r, "the rules", CategoryPath(community)+"/settings")+
			". It is public, and how it ends counts in your record.")
	return actions + ui.Form("FlagPost", PostField(post), ReasonField(true)) +
		DepositNote(r, "Flag it", "FlagPost", r.Settings().FlagDeposit, "postID", ui.Number(post.ID))
}
