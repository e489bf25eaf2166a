package pages

import (
	"gno.land/p/gnoforum/forum/records/opinions/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const barColour = "2f9e6e"

func threadPage(r *views.Reader) string {
	thread, replies := r.Thread, r.Replies()
	page := heading(r, r.Place, threadTitle(thread)) + threadNotices(r)
	canReply, canFlag := r.Allows("CreatePost", r.Place, thread.Thread), r.Allows("FlagPost", r.Place, thread.Thread)
	if r.Page == 1 {
		if thread.Poll {
			page += pollBlock(r, r.Poll(), true) + "---\n"
		}
		page += postBlock(r, r.Opening(), canReply, canFlag)
	}
	if thread.Withheld != "" {
		return page
	}

	pages := pager(r, sameViewURL(r, threadPath(thread)))
	if len(replies) > 0 {
		page += "\n## Replies\n" + pages
	} else if canReply {
		page += "\n---\n\nNo replies yet. Write the first one.\n"
	}
	for i, reply := range replies {
		if i > 0 {
			page += "\n---\n"
		}
		page += postBlock(r, reply, canReply, canFlag)
	}
	if page += pages; canReply {
		page += "\n## Reply\n" + replyForm(r, 0)
	}
	return page
}

func threadNotices(r *views.Reader) (notices string) {
	thread := r.Thread
	switch {
	case thread.Withheld != "" || thread.Deleted:
	case thread.Archived != 0 || r.Place.Archived != 0:
		notices = ui.Alert("INFO", "Archived", "This thread is read-only for members.")
	case thread.Released:
		notices = ui.Alert("INFO", "Released", "Its author has closed this thread to replies.")
	}
	if thread.NSFW || r.Place.Community.NSFW != 0 {
		notices += ui.Alert("WARNING", "NSFW", "This thread is labelled not safe for work.")
	}
	return notices
}

func replyForm(r *views.Reader, replyTo uint64) string {
	threadID, terms := r.Thread.ID, postingTerms(r, false)
	fields := []ui.Field{
		ui.Fixed("threadID", "Thread", threadID), ui.Fixed("replyTo", "Answers post (0: the thread)", replyTo),
		ui.Textarea("text", "Your reply, in markdown", "", true),
	}
	if r.Forum.PostDeposit == 0 {
		return terms + ui.Form("CreatePost", fields...)
	}
	return terms + paidCall(r, "Write a reply", "CreatePost", r.Forum.PostDeposit, "threadID", ui.Number(threadID), "replyTo", ui.Number(replyTo)) +
		ui.FoldedForm("Or reply with no deposit; you cannot edit it", "CreateFinalPost", fields...)
}

func pollBlock(r *views.Reader, poll *opinions.Poll, withActions bool) string {
	var total uint64
	for _, votes := range poll.Votes {
		total += votes
	}
	open := r.Now < poll.Ends
	canVote := withActions && open && r.Allows("VoteOnPoll", r.Place, r.Thread.Thread)
	block := "\n### " + ui.Text(poll.Question) + "\n" + ui.Header("Option", "Share", "Votes")
	for i, option := range poll.Options {
		option = ui.Text(option)
		if canVote {
			option = call(r, option, "VoteOnPoll", 0, "threadID", ui.Number(poll.Thread), "option", ui.Number(uint64(i+1)))
		}
		block += ui.Row(option, ui.Bar(poll.Votes[i], total, barColour), ui.Number(poll.Votes[i])+" ("+ui.Number(ui.Percent(poll.Votes[i], total))+"%)")
	}
	ends := "ended "
	if open {
		ends = "ends "
	}
	return block + ui.Paragraph(ui.Line(when(canVote, "Choose an option to vote"),
		ui.Link(ui.Count(total, "voter", "voters"), sameViewURL(r, threadPath(r.Thread)+"/voters")), ends+ui.Time(poll.Ends)))
}

func votersPage(r *views.Reader) string {
	page, poll := heading(r, r.Place, "Voters", threadLink(r, r.Thread)), r.Poll()
	if poll == nil {
		return page + ui.Paragraph("This thread has no poll to show.")
	}
	ballots := r.Voters()
	if len(ballots) == 0 {
		return page + ui.Paragraph("Nobody has voted yet.")
	}
	page += ui.Header("Voter", "Option")
	for _, ballot := range ballots {
		page += ui.Row(person(r, ballot.Voter), ui.Text(poll.Options[ballot.Option-1]))
	}
	return page + pager(r, sameViewURL(r, threadPath(r.Thread)+"/voters"))
}

// postBlock is a post as its thread shows it: who, the text, then quiet links.
func postBlock(r *views.Reader, post *views.Post, canReply, canFlag bool) string {
	block := "\n" + byline(r, post) + "\n" + body(r, post)
	if post.Withheld != "" {
		return block
	}
	if post.Reactions != nil || post.Tips != 0 {
		block += appreciation(post) + ui.Dot
	}
	path := "](" + r.URL + ":post/" + ui.Number(post.ID)
	if canReply {
		block += "[Reply" + path + "/reply)" + ui.Dot
	}
	if canFlag && post.Rank == 0 {
		block += "[Flag" + path + "/flag)" + ui.Dot
	}
	return block + "[More" + path + ")\n"
}

func byline(r *views.Reader, post *views.Post) string {
	id, line := ui.Number(post.ID), "**"+person(r, post.Author)+"**"
	if post.By.Rank > records.Guest {
		line += " `" + records.RankName(post.By.Rank) + "`"
	}
	if post.By.Title != "" {
		line += " “" + ui.Text(post.By.Title) + "”"
	}
	line += ui.Dot + ui.Time(post.Time) + ui.Dot + link(r, "#"+id, "post/"+id)
	// Each attachment is a revision too, but no edit.
	if post.Revision > post.LastAttachment && post.Withheld == "" {
		line += ui.Dot + ui.Link("edited", sameViewURL(r, "post/"+id+"/history"))
	}
	if post.ReplyTo != 0 {
		line += ui.Dot + "answers " + link(r, "#"+ui.Number(post.ReplyTo), postPath(post.ReplyTo))
	}
	if post.NSFW {
		line += " `NSFW`"
	}
	return line
}
