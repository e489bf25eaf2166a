package pages

import (
	"strings"

	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/views/caseviews/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// EditPage has what a post's author can do. The text is in the form alone.
func EditPage(r *views.Reader) string {
	post := r.Post()
	thread, id := post.In, PostField(post)
	opens := post.ID == thread.FirstPost
	page := postHeading(r, post) + ui.Paragraph(Byline(r, post)) + ui.Paragraph("These are for the post's author.")
	if IsBound(r, post) {
		return page
	}
	if mayUse(r, "EditPost", post) && !post.Final {
		page += When(post.Edits < limits.Edits, editForm(r, post)) +
			When(post.Attachments < limits.Attachments, ui.FoldedForm("Attach a file", "Attach", id, ui.Input("url", "https:// or ipfs:// address", "", true),
				ui.Input("name", "Name", "", true), ui.Input("mediaType", "Media type, like image/png", "", false)))
	}
	if opens && mayUse(r, "EditThreadTitle", post) && !thread.Released && thread.RepostOf == 0 {
		page += ui.FoldedForm("Change the title", "EditThreadTitle", ui.Fixed("threadID", "Thread", thread.ID), ui.Input("title", "Title", thread.Title, true))
	}
	if mayUse(r, "SetNSFW", post) && !post.NSFW {
		page += ui.FoldedForm("Label it NSFW", "SetNSFW", id, ui.Choice("nsfw", "true"), ReasonField(false))
	}
	page += tagsForm(r, post) + attachmentActions(r, post) + archiveForm(r, post) + releaseForm(r, post)
	if !r.Forum.Frozen && !post.Deleted && !post.Erased {
		function, field := target("Delete", post)
		page += ui.FoldedForm("Delete it for good", function, field, ReasonField(false))
	}
	return page
}

// editForm must not change a text by being submitted as it is. gnoweb's
// textarea would turn a literal \n or \t into white space, and its page for a
// prefilled link drops line breaks.
func editForm(r *views.Reader, post *views.Post) string {
	switch {
	case ui.FitsTextarea(post.Text):
		return ui.Form("EditPost", PostField(post), ui.Textarea("text", "Text, in markdown", post.Text, true))
	case ui.FitsLine(post.Text):
		return ui.Paragraph("**" + Call(r, "Edit the text", "EditPost", 0, "postID", ui.Number(post.ID), "text", post.Text) +
			"** on a page of its own: a form would change its backslashes.")
	}
	return ui.Paragraph("Copy the text into the form below. Filled in beforehand, the form would change its backslashes.") +
		ui.Source(post.Text) + ui.Form("EditPost", PostField(post), ui.Textarea("text", "Text, in markdown", "", true))
}

func releaseForm(r *views.Reader, post *views.Post) string {
	deposit, released := post.Deposit, post.Final
	if post.ID == post.In.FirstPost {
		deposit, released = deposit+post.In.Deposit, post.In.Released
	}
	if (deposit == 0 && (released || r.Forum.Frozen)) || (caseviews.HasLiveCase(r, post) && !r.Forum.Frozen) {
		return ""
	}
	function, field := target("Release", post)
	return ui.FoldedForm("Give up editing"+When(post.ID == post.In.FirstPost, " and replies")+When(deposit != 0, ", and get back "+ui.Amount(deposit)), function, field)
}

func tagsForm(r *views.Reader, post *views.Post) string {
	offered := r.Profile(r.Place.Community).Tags
	if post.Position != 0 || len(offered) == 0 || !mayUse(r, "SetThreadTags", post) {
		return ""
	}
	return ui.FoldedForm("Tag the thread", "SetThreadTags", ui.Fixed("threadID", "Thread", post.Thread),
		ui.Input("tags", "Up to "+ui.Number(limits.ThreadTags)+" of: "+strings.Join(offered, ", "), strings.Join(post.In.Tags, ", "), false))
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
			Call(r, label, "SetAttachmentArchived", 0, "postID", id, "index", index, "archived", archived),
			Call(r, "delete", "DeleteAttachment", 0, "postID", id, "index", index)) + "\n"
	}
	if post.Withheld == "" && uint64(len(post.Files)) < post.Attachments {
		list += "- " + ui.Link("Show archived attachments", ShownURL(r, PostPath(post.ID)+"/"+r.Route.Part(2))) + "\n"
	}
	return ui.Paragraph(list)
}
