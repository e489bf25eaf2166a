package offers

import (
	"gno.land/p/gnoforum/forum/attachments/v0"
	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/coins/v0"
	"gno.land/p/gnoforum/forum/moderation/v0"
	"gno.land/p/gnoforum/forum/posting/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/forum/views/v0"
)

const anyReason = "a"

func (by Caller) CanEdit(post *views.Post) bool {
	return by.can("EditPost", func(c *call.Call) { posting.EditPost(c, post.ID, other(post.Text)) })
}

func (by Caller) CanAttach(post *views.Post) bool {
	return by.can("Attach", func(c *call.Call) { attachments.Attach(c, post.ID, "ipfs://a", "a", "") })
}

func (by Caller) CanTurnFile(file *texts.Attachment) bool {
	return by.can("SetAttachmentArchived", func(c *call.Call) {
		attachments.SetAttachmentArchived(c, file.Post, int(file.Index), file.Archived == 0)
	})
}

func (by Caller) CanDeleteFile(file *texts.Attachment) bool {
	return by.can("DeleteAttachment", func(c *call.Call) { attachments.DeleteAttachment(c, file.Post, int(file.Index)) })
}

func (by Caller) CanTurnLabel(post *views.Post) bool {
	return by.can("SetNSFW", func(c *call.Call) { moderation.SetNSFW(c, post.ID, !post.NSFW, "") })
}

func (by Caller) CanWarn(post *views.Post) bool {
	return by.can("WarnAuthor", func(c *call.Call) { moderation.WarnAuthor(c, post.ID, anyReason) })
}

func (by Caller) CanHide(post *views.Post) bool {
	return by.canRule("Moderate", post, moderation.ModeratePost, moderation.ModerateThread)
}

func (by Caller) CanDelete(post *views.Post) bool {
	return by.canRule("Delete", post, posting.DeletePost, posting.DeleteThread)
}

func (by Caller) CanRestore(post *views.Post) bool {
	return by.canRule("Restore", post, moderation.RestorePost, moderation.RestoreThread)
}

func (by Caller) canRule(verb string, post *views.Post, onReply, onThread func(*call.Call, uint64, string)) bool {
	if post.ID == post.In.FirstPost {
		return by.can(verb+"Thread", func(c *call.Call) { onThread(c, post.Thread, anyReason) })
	}
	return by.can(verb+"Post", func(c *call.Call) { onReply(c, post.ID, anyReason) })
}

func (by Caller) CanRelease(post *views.Post) bool {
	if post.ID == post.In.FirstPost {
		return by.can("ReleaseThread", func(c *call.Call) { coins.ReleaseThread(c, post.Thread) })
	}
	return by.can("ReleasePost", func(c *call.Call) { coins.ReleasePost(c, post.ID) })
}
