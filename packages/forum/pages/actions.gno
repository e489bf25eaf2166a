package pages

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

const gnot = 1_000_000

func postField(post *views.Post) ui.Field {
	return ui.Fixed("postID", "Post", post.ID)
}

// target is the function and the first field for acting on a post: a thread's
// if the post opens one.
func target(verb string, post *views.Post) (function string, id ui.Field) {
	if post.ID == post.In.FirstPost {
		return verb + "Thread", ui.Fixed("threadID", "Thread", post.Thread)
	}
	return verb + "Post", postField(post)
}

func mayUse(r *views.Reader, function string, post *views.Post) bool {
	return post.Status() == records.Visible && r.Allows(function, r.Place, post.In.Thread)
}

func mayFlag(r *views.Reader, post *views.Post) bool {
	thread := post.In.Thread
	if post.ID == thread.FirstPost {
		thread = nil
	}
	return !post.Deleted && post.Rank == 0 && r.Allows("FlagPost", r.Place, thread)
}

func memberActions(r *views.Reader, post *views.Post) (actions string) {
	id := ui.Number(post.ID)
	if mayUse(r, "React", post) {
		line := "React:"
		for value := 1; value <= limits.Reactions; value++ {
			line += " " + call(r, emoji(value), "React", 0, "postID", id, "value", ui.Number(uint64(value)))
		}
		actions = ui.Paragraph(ui.Line(line, when(post.Reactions != nil, call(r, "withdraw", "React", 0, "postID", id, "value", "0"))))
	}
	if mayUse(r, "Tip", post) {
		actions += ui.Paragraph("Tip: " + ui.Line(call(r, "0.1 GNOT", "Tip", gnot/10, "postID", id),
			call(r, "1 GNOT", "Tip", gnot, "postID", id), call(r, "10 GNOT", "Tip", 10*gnot, "postID", id)))
	}
	return actions
}

func replyActions(r *views.Reader, post *views.Post) string {
	if !r.Allows("CreatePost", r.Place, post.In.Thread) {
		return ui.Paragraph("This thread takes no replies.")
	}
	return "\n## Reply\n" + replyForm(r, post.ID)
}

func flagActions(r *views.Reader, post *views.Post) string {
	if !mayFlag(r, post) {
		return ui.Paragraph("This post takes no flags.")
	}
	community := r.Place.Community
	actions := "\n## Flag\n" + ui.Paragraph(ui.Text(r.Profile(community).FlagText)) +
		ui.Paragraph("A flag asks moderators to hold this post against "+link(r, "the rules", categoryPath(community)+"/settings")+
			". It is public, and how it ends counts in your record.")
	if deposit := r.Settings().FlagDeposit; deposit != 0 {
		return actions + paidCall(r, "Flag it", "FlagPost", deposit, "postID", ui.Number(post.ID))
	}
	return actions + ui.Form("FlagPost", postField(post), reasonField(true))
}

// editPage has what a post's author can do. The text is in the form alone.
func editPage(r *views.Reader) string {
	post := r.Post()
	thread, id := post.In, postField(post)
	opens := post.ID == thread.FirstPost
	page := postHeading(r, post) + ui.Paragraph(byline(r, post)) + ui.Paragraph("These are for the post's author.")
	if mayUse(r, "EditPost", post) && !post.Final {
		page += when(post.Edits < limits.Edits, editForm(r, post)) +
			when(post.Attachments < limits.Attachments, ui.FoldedForm("Attach a file", "Attach", id, ui.Input("url", "https:// or ipfs:// address", "", true),
				ui.Input("name", "Name", "", true), ui.Input("mediaType", "Media type, like image/png", "", false)))
	}
	if opens && mayUse(r, "EditThreadTitle", post) && !thread.Released {
		page += ui.FoldedForm("Change the title", "EditThreadTitle", ui.Fixed("threadID", "Thread", thread.ID), ui.Input("title", "Title", thread.Title, true))
	}
	if mayUse(r, "SetNSFW", post) && !post.NSFW {
		page += ui.FoldedForm("Label it NSFW", "SetNSFW", id, ui.Choice("nsfw", "true"), reasonField(false))
	}
	page += attachmentActions(r, post) + archiveForm(r, post) + releaseForm(r, post)
	if !r.Forum.Frozen && !post.Deleted && !post.Erased {
		function, field := target("Delete", post)
		page += ui.FoldedForm("Delete it for good", function, field, reasonField(false))
	}
	return page
}

// editForm must not change a text by being submitted as it is. gnoweb's
// textarea would turn a literal \n or \t into white space, and its page for a
// prefilled link drops line breaks.
func editForm(r *views.Reader, post *views.Post) string {
	switch {
	case ui.FitsTextarea(post.Text):
		return ui.Form("EditPost", postField(post), ui.Textarea("text", "Text, in markdown", post.Text, true))
	case ui.FitsLine(post.Text):
		return ui.Paragraph("**" + call(r, "Edit the text", "EditPost", 0, "postID", ui.Number(post.ID), "text", post.Text) +
			"** on a page of its own: a form would change its backslashes.")
	}
	return ui.Paragraph("Copy the text into the form below. Filled in beforehand, the form would change its backslashes.") +
		ui.Source(post.Text) + ui.Form("EditPost", postField(post), ui.Textarea("text", "Text, in markdown", "", true))
}

func releaseForm(r *views.Reader, post *views.Post) string {
	deposit, released := post.Deposit, post.Final
	if post.ID == post.In.FirstPost {
		deposit, released = deposit+post.In.Deposit, post.In.Released
	}
	if (deposit == 0 && (released || r.Forum.Frozen)) || (r.HasLiveCase(post) && !r.Forum.Frozen) {
		return ""
	}
	function, field := target("Release", post)
	return ui.FoldedForm("Give up editing"+when(post.ID == post.In.FirstPost, " and replies")+when(deposit != 0, ", and get back "+ui.Amount(deposit)), function, field)
}

func archiveForm(r *views.Reader, post *views.Post) string {
	if post.ID != post.In.FirstPost || post.Deleted || r.Forum.Frozen {
		return ""
	}
	return ui.FoldedForm("Archive or reopen the thread", "SetThreadArchived", ui.Fixed("threadID", "Thread", post.Thread), boolField("archived", post.In.Archived == 0))
}

func attachmentActions(r *views.Reader, post *views.Post) (list string) {
	if r.Forum.Frozen {
		return ""
	}
	for _, file := range post.Files {
		id, index, label, archived := ui.Number(post.ID), ui.Number(file.Index), "archive", "true"
		if file.Archived != 0 {
			label, archived = "bring back", "false"
		}
		list += "- 📎 " + ui.Line(ui.Text(file.Name),
			call(r, label, "SetAttachmentArchived", 0, "postID", id, "index", index, "archived", archived),
			call(r, "delete", "DeleteAttachment", 0, "postID", id, "index", index)) + "\n"
	}
	if post.Withheld == "" && uint64(len(post.Files)) < post.Attachments {
		list += "- " + ui.Link("Show archived attachments", shownURL(r, postPath(post.ID)+"/"+r.Route.Part(2))) + "\n"
	}
	return ui.Paragraph(list)
}

func moderatorActions(r *views.Reader, post *views.Post) string {
	if r.Forum.Frozen || post.Erased {
		return rulingForms(r, post)
	}
	actions := "\n## Moderate\n" + rulingForms(r, post)
	if !post.Deleted {
		actions += ui.FoldedForm("Set or clear the NSFW label", "SetNSFW", postField(post), boolField("nsfw", !post.NSFW), reasonField(false))
	}
	actions += attachmentActions(r, post) + archiveForm(r, post)
	if post.ID != post.In.FirstPost || post.Deleted {
		return actions
	}

	if post.Sanction == records.Visible {
		actions += ui.FoldedForm("Pin or unpin the thread", "PinThread", ui.Fixed("threadID", "Thread", post.Thread), boolField("pinned", !post.In.Pinned))
	}
	destinations := ""
	for _, category := range r.Destinations() {
		if category.ID != post.In.Category {
			destinations = ui.Line(destinations, call(r, ui.Snippet(category.Title, 32), "MoveThread", 0, "threadID", ui.Number(post.Thread), "categoryID", ui.Number(category.ID)))
		}
	}
	return actions + when(destinations != "", ui.Paragraph("Move the thread to: "+destinations))
}

// rulingForms are what a moderator can decide about a post.
func rulingForms(r *views.Reader, post *views.Post) (forms string) {
	if r.Forum.Frozen || !cases.Restorable(post.In.Thread, post.Post) {
		return ""
	}
	if post.Erased {
		return ui.FoldedForm("Restore its replies", "RestoreThread", ui.Fixed("threadID", "Thread", post.Thread), reasonField(false))
	}
	opens := post.ID == post.In.FirstPost
	if post.Sanction != records.Removed && (opens || post.In.Sanction == records.Visible) {
		function, id := target("Moderate", post)
		forms += ui.FoldedForm("Hide it", function, id, reasonField(true))
	}
	if post.Sanction != records.Removed {
		function, id := target("Delete", post)
		forms += ui.FoldedForm("Remove it (admins)", function, id, reasonField(true))
	}
	if post.Sanction != records.Visible {
		function, id := target("Restore", post)
		forms += ui.FoldedForm("Restore it", function, id, reasonField(false))
	}
	if !r.Place.Community.Deleted {
		forms += muteForm(r, "Mute its author", post.Author)
	}
	if r.Forum.DAOPath != "" {
		forms += ui.Paragraph("Members of the DAO can " + ui.Link("make a proposal about it", ui.RealmURL(r.Forum.DAOPath)+":propose?post="+ui.Number(post.ID)) + ".")
	}
	return forms
}
