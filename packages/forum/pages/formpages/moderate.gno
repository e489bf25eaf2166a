package formpages

import (
	"gno.land/p/gnoforum/forum/offers/v0"
	"gno.land/p/gnoforum/forum/pages/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/views/v0"
	"gno.land/p/gnoforum/ui/v0"
)

func ModeratorActions(r *views.Reader, post *views.Post) string {
	if r.Forum.Frozen || post.Erased || pages.IsBound(r, post) {
		return RulingForms(r, post)
	}
	actions, by := "\n## Moderate\n"+coveredNotice(r, post)+RulingForms(r, post), offers.Staff(r)
	if by.CanTurnLabel(post) {
		actions += ui.FoldedForm("Set or clear the NSFW label", "SetNSFW", pages.PostField(post), boolField("nsfw", !post.NSFW), pages.ReasonField(false))
	}
	if actions += sharedActions(r, by, post); post.ID != post.In.FirstPost {
		return actions
	}
	if by.CanTurnPin(post.In) {
		actions += ui.FoldedForm("Pin or unpin the thread", "PinThread", ui.Fixed("threadID", "Thread", post.Thread), boolField("pinned", !post.In.Pinned))
	}
	return actions + moveActions(r, by, post.In)
}

func coveredNotice(r *views.Reader, post *views.Post) string {
	motion := cases.Covering(r.DB, r.Forum, r.Place, post.In.Thread, r.Now)
	if motion == nil {
		return ""
	}
	return ui.Alert("WARNING", "A vote is decided", "It is against this post's thread or category. Staff cannot hide, remove or warn here until someone executes or closes "+
		pages.MotionLink(r, motion)+".")
}

// moveActions link to a page's worth of categories, since each link is rehearsed.
func moveActions(r *views.Reader, by offers.Caller, thread *views.Thread) (actions string) {
	categories, links := r.Destinations(), ""
	if len(categories) > views.PageSize {
		categories, actions = categories[:views.PageSize], ui.FoldedForm("Move it to any category", "MoveThread", ui.Fixed("threadID", "Thread", thread.ID), pages.CategoryField())
	}
	for _, category := range categories {
		if by.CanMove(thread, category.ID) {
			links = ui.Line(links, pages.Call(r, ui.Snippet(category.Title, 32), "MoveThread", 0, "threadID", ui.Number(thread.ID), "categoryID", ui.Number(category.ID)))
		}
	}
	return pages.When(links != "", ui.Paragraph("Move the thread to: "+links)) + actions
}

// RulingForms are what a moderator can decide about a post.
func RulingForms(r *views.Reader, post *views.Post) (forms string) {
	if r.Forum.Frozen || !cases.Restorable(post.In.Thread, post.Post) || pages.IsBound(r, post) {
		return ""
	}
	by, over := offers.Staff(r), offers.StaffOver(r, post)
	if post.Erased {
		return pages.When(by.CanRestore(post), ui.FoldedForm("Restore its replies", "RestoreThread", ui.Fixed("threadID", "Thread", post.Thread), pages.ReasonField(false)))
	}
	if by.CanHide(post) {
		function, id := target("Moderate", post)
		forms += ui.FoldedForm("Hide it"+pages.When(post.Sanction == records.Removed, " instead"), function, id, pages.ReasonField(true))
	}
	if post.Sanction != records.Removed && over.CanDelete(post) {
		function, id := target("Delete", post)
		forms += ui.FoldedForm("Remove it (admins)", function, id, pages.ReasonField(true))
	}
	if post.Sanction != records.Visible && by.CanRestore(post) {
		function, id := target("Restore", post)
		forms += ui.FoldedForm("Restore it", function, id, pages.ReasonField(false))
	}
	if !r.Place.Community.Deleted {
		forms += pages.When(over.CanWarn(post), ui.FoldedForm("Warn its author", "WarnAuthor", pages.PostField(post), pages.ReasonField(true))) + muteForm(r, "Mute its author", post.Author) +
			sweepForm(r, "Hide its author's posts in this community", "ModerateAuthor", post.Author) +
			sweepForm(r, "Undo that", "RestoreAuthor", post.Author)
	}
	if r.Forum.DAOPath != "" {
		forms += ui.Paragraph("Members of the DAO can " + ui.Link("make a proposal about it", ui.RealmURL(r.Forum.DAOPath)+":propose?post="+ui.Number(post.ID)) + ".")
	}
	return forms
}

// target is the function and the first field for acting on a post: a thread's
// if the post opens one.
func target(verb string, post *views.Post) (function string, id ui.Field) {
	if post.ID == post.In.FirstPost {
		return verb + "Thread", ui.Fixed("threadID", "Thread", post.Thread)
	}
	return verb + "Post", pages.PostField(post)
}

func sweepForm(r *views.Reader, title, function string, author address) string {
	return ui.FoldedForm(title, function, communityField(r), ui.Input("account", "Address or name", string(author), true),
		ui.Input("fromPostID", "From post: 0, and then what the last call returned, until that is 0", "0", true), pages.ReasonField(function == "ModerateAuthor"))
}

func RedactForm(r *views.Reader, example string) string {
	return pages.When(!r.Forum.Frozen && offers.HasLead(r), ui.FoldedForm("Redact a text (deputy and up)", "Redact", ui.Input("subject", "Such as "+example, "", true), pages.ReasonField(true)))
}
