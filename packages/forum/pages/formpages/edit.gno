package formpages

import (
	"strings"

	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/offers/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// EditPage has what a post's author can do. The text is in the form alone.
func EditPage(r *views.Reader) string {
	post := r.Post()
	thread, id, by := post.In, pages.PostField(post), offers.Author(r, post)
	page := pages.PostHeading(r, post) + ui.Paragraph(pages.Byline(r, post)) + ui.Paragraph("This is what the post's author can do now.")
	if post.Withheld == "" && by.CanEdit(post) {
		page += editForm(r, post)
	}
	if by.CanAttach(post) {
		page += ui.FoldedForm("Attach a file", "Attach", id, ui.Input("url", "https:// or ipfs:// address", "", true),
			ui.Input("name", "Name", "", true), ui.Input("mediaType", "Media type, like image/png", "", false))
	}
	if post.ID == thread.FirstPost && by.CanRetitle(thread) {
		page += ui.FoldedForm("Change the title", "EditThreadTitle", ui.Fixed("threadID", "Thread", thread.ID), ui.Input("title", "Title", thread.Title, true))
	}
	if !post.NSFW && by.CanTurnLabel(post) {
		page += ui.FoldedForm("Label it NSFW", "SetNSFW", id, ui.Choice("nsfw", "true"), pages.ReasonField(false))
	}
	page += sharedActions(r, by, post) + pages.When(by.CanRelease(post), releaseForm(post))
	if by.CanDelete(post) {
		function, field := target("Delete", post)
		page += ui.FoldedForm("Delete it for good", function, field, pages.ReasonField(false))
	}
	return page
}

// editForm must not change a text by being submitted as it is. gnoweb's
// textarea would drop an indent and turn a literal \n or \t into white space, and
// its page for a prefilled link drops line breaks.
func editForm(r *views.Reader, post *views.Post) string {
	switch {
	case ui.FitsTextarea(post.Text):
		return ui.Form("EditPost", pages.PostField(post), ui.Textarea("text", "Text, in markdown", post.Text, true))
	case ui.FitsLine(post.Text):
		return ui.Paragraph("**" + pages.Call(r, "Edit the text", "EditPost", 0, "postID", ui.Number(post.ID), "text", post.Text) +
			"** on a page of its own: a form would change its indent or its backslashes.")
	}
	return ui.Paragraph("Copy the text into the form below. Filled in beforehand, the form would change its indent or its backslashes.") +
		ui.Source(post.Text) + ui.Form("EditPost", pages.PostField(post), ui.Textarea("text", "Text, in markdown", "", true))
}

func releaseForm(post *views.Post) string {
	deposit := post.Deposit
	if post.ID == post.In.FirstPost {
		deposit += post.In.Deposit
	}
	function, field := target("Release", post)
	return ui.FoldedForm("Give up editing"+pages.When(post.ID == post.In.FirstPost, " and replies")+pages.When(deposit != 0, ", and get back "+ui.Amount(deposit)), function, field)
}

// sharedActions are those that both an author and staff may have.
func sharedActions(r *views.Reader, by offers.Caller, post *views.Post) (actions string) {
	thread, id := post.In, ui.Fixed("threadID", "Thread", post.Thread)
	if post.ID != thread.FirstPost {
		return attachmentActions(r, by, post)
	}
	if offered := r.Profile(r.Place.Community).Tags; len(offered) > 0 && by.CanTag(thread, offered[0]) {
		actions = ui.FoldedForm("Tag the thread", "SetThreadTags", id,
			ui.Input("tags", "Up to "+ui.Number(limits.ThreadTags)+" of: "+strings.Join(offered, ", "), strings.Join(thread.Tags, ", "), false))
	}
	return actions + attachmentActions(r, by, post) +
		pages.When(by.CanTurnArchive(thread), ui.FoldedForm("Archive or reopen the thread", "SetThreadArchived", id, boolField("archived", thread.Archived == 0)))
}

func attachmentActions(r *views.Reader, by offers.Caller, post *views.Post) (list string) {
	if r.Forum.Frozen {
		return ""
	}
	for _, file := range post.Files {
		id, index, label, archived := ui.Number(post.ID), ui.Number(file.Index), "archive", "true"
		if file.Archived != 0 {
			label, archived = "bring back", "false"
		}
		list += "- 📎 " + ui.Line(ui.Text(file.Name),
			pages.When(by.CanTurnFile(file), pages.Call(r, label, "SetAttachmentArchived", 0, "postID", id, "index", index, "archived", archived)),
			pages.When(by.CanDeleteFile(file), pages.Call(r, "delete", "DeleteAttachment", 0, "postID", id, "index", index))) + "\n"
	}
	if post.Withheld == "" && uint64(len(post.Files)) < post.Attachments {
		list += "- " + ui.Link("Show archived attachments", pages.ShownURL(r, pages.PostPath(post.ID)+"/"+r.Route.Part(2))) + "\n"
	}
	return ui.Paragraph(list)
}
