package attachments

import (
	"strconv"
	"strings"

	"gno.land/p/gnoforum/forum/call/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/moderation/v0"
	"gno.land/p/gnoforum/forum/posting/v0"
	"gno.land/p/gnoforum/forum/records/cases/v0"
	"gno.land/p/gnoforum/forum/records/texts/v0"
	"gno.land/p/gnoforum/input/v0"
)

func Attach(c *call.Call, postID uint64, url, name, mediaType string) (index int) {
	post := c.LoadPost(postID)
	c.Authorize(post.Author)
	posting.RequireEditable(c)
	if refusal := c.Gate(); refusal != "" {
		call.Refuse(refusal)
	}
	if post.Attachments >= limits.Attachments {
		call.Refuse("post " + call.Decimal(postID) + " has reached the limit of " + call.Decimal(limits.Attachments) + " attachments; delete one first")
	}
	attachment := &texts.Attachment{
		Post: postID, Index: post.LastAttachment + 1, URL: readURL(url),
		Name: call.RequiredLine("name", name, limits.AttachmentName), MediaType: call.OptionalLine("mediaType", mediaType, limits.MediaType),
	}

	moderation.Revise(c, func(*cases.File) {
		c.DB.Save(attachment)
		post.Attachments++
		post.LastAttachment++
	})
	c.Emit("AttachmentAdded", "index", call.Decimal(attachment.Index))
	return int(attachment.Index)
}

func readURL(typed string) string {
	url, err := input.Body("url", input.Trim(typed), limits.URL)
	call.Check(err)
	scheme, rest, _ := strings.Cut(url, "://")
	scheme = input.Key(scheme)
	if (scheme != "https" && scheme != "ipfs") || rest == "" || rest[0] == '/' || strings.ContainsAny(url, " \t\n") {
		call.Refuse("url " + input.Quote(url) + " is not an https:// or ipfs:// reference without blanks")
	}
	return scheme + "://" + rest
}

func SetAttachmentArchived(c *call.Call, postID uint64, index int, archived bool) {
	c.Authorize(c.LoadPost(postID).Author)
	attachment, door := loadAttachment(c, index), moderation.Revise
	if archived && attachment.Archived != 0 {
		door = moderation.Amend // only its rank rises, which no reader sees
	}
	if !c.Restrict(&attachment.Archived, archived, "attachment "+call.Decimal(attachment.Index), "archived") {
		return
	}

	door(c, func(*cases.File) { c.DB.Save(attachment) })
	c.Report("AttachmentArchiveSet", "", "index", call.Decimal(attachment.Index), "archived", strconv.FormatBool(archived))
}

func DeleteAttachment(c *call.Call, postID uint64, index int) {
	post := c.LoadPost(postID)
	c.Authorize(post.Author)
	attachment := loadAttachment(c, index)
	if k := cases.LiveCase(c.DB, post); k != nil && (c.Actor == post.Author || !k.IsOpen()) {
		call.Refuse("attachment " + call.Decimal(attachment.Index) + " is evidence in case " + call.Decimal(k.ID) + "; archive it, or wait for the case to end")
	}

	moderation.Revise(c, func(*cases.File) {
		c.DB.Delete(attachment)
		post.Attachments--
	})
	c.Report("AttachmentDeleted", "", "index", call.Decimal(attachment.Index))
}

func loadAttachment(c *call.Call, index int) *texts.Attachment {
	attachment := &texts.Attachment{Post: c.Post.ID, Index: uint64(index)}
	if !c.DB.Load(attachment) {
		call.Refuse("post " + call.Decimal(c.Post.ID) + " has no attachment " + strconv.Itoa(index))
	}
	return attachment
}
