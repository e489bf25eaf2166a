package pages

import (
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func ModeratorActions(r *views.Reader, post *views.Post) string {
	if r.Forum.Frozen || post.Erased || IsBound(r, post) {
		return RulingForms(r, post)
	}
	actions := "\n## Moderate\n" + RulingForms(r, post)
	if !post.Deleted {
		actions += ui.FoldedForm("Set or clear the NSFW label", "SetNSFW", PostField(post), boolField("nsfw", !post.NSFW), ReasonField(false))
	}
	actions += tagsForm(r, post) + attachmentActions(r, post) + archiveForm(r, post)
	if post.ID != post.In.FirstPost {
		return actions
	}

	if post.Status() == records.Visible {
		actions += ui.FoldedForm("Pin or unpin the thread", "PinThread", ui.Fixed("threadID", "Thread", post.Thread), boolField("pinned", !post.In.Pinned))
	}
	destinations := ""
	for _, category := range r.Destinations() {
		if category.ID != post.In.Category {
			destinations = ui.Line(destinations, Call(r, ui.Snippet(category.Title, 32), "MoveThread", 0, "threadID", ui.Number(post.Thread), "categoryID", ui.Number(category.ID)))
		}
	}
	return actions + When(destinations != "", ui.Paragraph("Move the thread to: "+destinations))
}

// RulingForms are what a moderator can decide about a post.
func RulingForms(r *views.Reader, post *views.Post) (forms string) {
	if r.Forum.Frozen || !cases.Restorable(post.In.Thread, post.Post) || IsBound(r, post) {
		return ""
	}
	if post.Erased {
		return ui.FoldedForm("Restore its replies", "RestoreThread", ui.Fixed("threadID", "Thread", post.Thread), ReasonField(false))
	}
	opens := post.ID == post.In.FirstPost
	// Nobody outranks the court.
	mayRule := post.ClearedRank < records.Court
	if mayRule && (opens || post.In.Sanction == records.Visible) {
		function, id := target("Moderate", post)
		forms += ui.FoldedForm("Hide it"+When(post.Sanction == records.Removed, " instead"), function, id, ReasonField(true))
	}
	if mayRule && post.Sanction != records.Removed {
		function, id := target("Delete", post)
		forms += ui.FoldedForm("Remove it (admins)", function, id, ReasonField(true))
	}
	if post.Sanction != records.Visible {
		function, id := target("Restore", post)
		forms += ui.FoldedForm("Restore it", function, id, ReasonField(false))
	}
	if !r.Place.Community.Deleted {
		forms += ui.FoldedForm("Warn its author", "WarnAuthor", PostField(post), ReasonField(true)) + muteForm(r, "Mute its author", post.Author) +
			sweepForm(r, "Hide its author's posts in this community", "ModerateAuthor", post.Author) +
			sweepForm(r, "Undo that", "RestoreAuthor", post.Author)
	}
	if r.Forum.DAOPath != "" {
		forms += ui.Paragraph("Members of the DAO can " + ui.Link("make a proposal about it", ui.RealmURL(r.Forum.DAOPath)+":propose?post="+ui.Number(post.ID)) + ".")
	}
	return forms
}

func sweepForm(r *views.Reader, title, function string, author address) string {
	return ui.FoldedForm(title, function, communityField(r), ui.Input("account", "Address or name", string(author), true),
		ui.Input("fromPostID", "From post: 0, and then what the last call returned, until that is 0", "0", true), ReasonField(function == "ModerateAuthor"))
}

func RedactForm(r *views.Reader, example string) string {
	return When(!r.Forum.Frozen, ui.FoldedForm("Redact a text (deputy and up)", "Redact", ui.Input("subject", "Such as "+example, "", true), ReasonField(true)))
}
