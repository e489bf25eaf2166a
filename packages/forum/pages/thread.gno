package pages

import (
	"strings"

	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func ThreadPage(r *views.Reader) string {
	thread := r.Thread
	replies, order := r.Replies()
	page := Heading(r, r.Place, threadTitle(thread)) + threadNotices(r)
	canReply, canFlag := r.Allows("CreatePost", r.Place, thread.Thread), r.Allows("FlagPost", r.Place, thread.Thread)
	if thread.Tags != nil {
		page += ui.Paragraph(tagLinks(r, r.Place.Community, thread.Tags))
	}
	if r.Page == 1 {
		if thread.Poll {
			page += PollBlock(r, r.Poll(), true) + "---\n"
		}
		page += postBlock(r, r.Opening(), canReply, canFlag)
		if thread.RepostOf != 0 || thread.Answer != 0 {
			page += RepostBlock(r) + answerBlock(r)
		}
	}
	if thread.Withheld != "" {
		return page
	}

	threadURL := SameViewURL(r, threadPath(thread))
	sortURL := ui.With(threadURL, "sort", "")
	if order != r.Place.Community.ReplyOrder {
		threadURL = sortURL + records.ReplyOrders()[order]
	}
	pages := Pager(r, threadURL)
	if thread.Replies > 0 {
		page += "\n## Replies\n" + When(thread.Replies > 1 || order == records.Top, ui.Paragraph(sortLinks(sortURL, records.ReplyOrders(), order))) + pages
	} else if canReply {
		page += "\n---\n\nNo replies yet. Write the first one.\n"
	}
	if order == records.Top {
		page += ui.Paragraph("Only replies with more reactions for than against are here, best first.")
	}
	for _, reply := range replies {
		page += postBlock(r, reply, canReply, canFlag)
	}
	if page += pages; canReply {
		page += "\n## Reply\n" + replyForm(r, 0)
	}
	return page
}

func RepostBlock(r *views.Reader) string {
	if r.Thread.RepostOf == 0 || r.Thread.Withheld != "" || r.Thread.Deleted {
		return ""
	}
	return sourceBlock(r, r.Thread, r.Reposted())
}

// SourceBlock shows its judges what a thread reposts.
func SourceBlock(r *views.Reader, thread *views.Thread) string {
	if thread.RepostOf == 0 {
		return ""
	}
	source := r.SourceOf(thread)
	return sourceBlock(r, thread, source) + When(source == nil, ui.Paragraph("Those who flagged this repost, or ruled on it, may have seen that thread."))
}

func sourceBlock(r *views.Reader, thread *views.Thread, source *views.Post) string {
	if source == nil {
		return ui.Paragraph("> *" + Link(r, "The thread that this reposts", "thread/"+ui.Number(thread.RepostOf)) + " is not shown here.*")
	}
	return "\n---\n" + ui.Paragraph(ui.Line("Reposted from "+CategoryLink(r, source.In.Place.Category), "by **"+Person(r, source.Author)+"**",
		ThreadLink(r, source.In), When(source.Edits+source.In.Retitles > 0, Link(r, "edited", PostPath(source.ID)+"/history")))) + Body(r, source)
}

func answerBlock(r *views.Reader) string {
	answer := r.Answer()
	if answer == nil {
		return ""
	}
	// Later paragraphs would bring their headings and fences along as text.
	if first, _, more := strings.Cut(answer.Text, "\n\n"); more {
		answer.Text, answer.Cut = first, false
	}
	return ui.Alert("SUCCESS", "Accepted answer", "**"+Person(r, answer.Author)+"**: "+Snippet(answer)+" "+PostLink(r, "Read it ›", answer))
}

// quoteLine says whom a post answers, and what they said.
func quoteLine(r *views.Reader, post *views.Post) string {
	quote := r.Quote(post)
	if quote == nil {
		return ""
	}
	return "\n> " + PostLink(r, "↩ "+NameOf(r, quote.Author), quote) + " " + Snippet(quote) + "\n"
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
	return terms + ui.Form("CreatePost", fields...) + DepositNote(r, "Write a reply", "CreatePost", r.Forum.PostDeposit, "threadID", ui.Number(threadID), "replyTo", ui.Number(replyTo)) +
		ui.FoldedForm("Or reply with no deposit; you cannot edit it", "CreateFinalPost", fields...)
}

// postBlock is a post as its thread shows it: who, the text, then quiet links.
func postBlock(r *views.Reader, post *views.Post, canReply, canFlag bool) string {
	id := ui.Number(post.ID)
	block := "\n" + byline(r, post, id) + "\n"
	if post.Position != 0 {
		block = "\n###### Post " + id + "\n" + block // only a heading can be linked to
	}
	if post.ReplyTo != 0 {
		block += quoteLine(r, post)
	}
	if block += Body(r, post); post.Withheld != "" {
		return block
	}
	if post.Reactions != nil || post.Tips != 0 {
		block += appreciation(post) + ui.Dot
	}
	path := "](" + r.URL + ":post/" + id
	if canReply {
		block += "[Reply" + path + "/reply)" + ui.Dot
	}
	if canFlag && post.Rank == 0 {
		block += "[Flag" + path + "/flag)" + ui.Dot
	}
	return block + "[More" + path + ")\n"
}

func Byline(r *views.Reader, post *views.Post) string {
	return byline(r, post, ui.Number(post.ID))
}

func byline(r *views.Reader, post *views.Post, id string) string {
	line := "**" + Person(r, post.Author) + "**"
	if post.By.Rank > records.Guest {
		line += " `" + records.RankName(post.By.Rank) + "`"
	}
	if post.By.Title != "" {
		line += " “" + ui.Text(post.By.Title) + "”"
	}
	line += ui.Dot + "[" + ui.Time(post.Time) + "](" + URL(r, "post/"+id) + ")"
	if post.Revision != 0 && post.Withheld == "" && (post.Edits > 0 || (post.Position == 0 && post.In.Retitles > 0)) {
		line += ui.Dot + ui.Link("edited", SameViewURL(r, "post/"+id+"/history"))
	}
	if post.ID == post.In.Answer {
		line += ui.Dot + "✅ accepted answer"
	}
	if post.NSFW {
		line += " `NSFW`"
	}
	return line
}
