package rules

import (
	"strconv"
	"strings"

	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
)

func Attach(c *call, postID uint64, url, name, mediaType string) (index int) {
	post := c.LoadPost(postID)
	c.Authorize(post.Author)
	requireEditable(c)
	if refusal := c.Gate(); refusal != "" {
		refuse(refusal)
	}
	if post.Attachments >= limits.Attachments {
		refuse("post " + decimal(postID) + " has reached the limit of " + decimal(limits.Attachments) + " attachments; delete one first")
	}
	attachment := &extras.Attachment{
		Post: postID, Index: post.LastAttachment + 1, URL: readURL(url),
		Name: requiredLine("name", name, limits.AttachmentName), MediaType: optionalLine("mediaType", mediaType, limits.MediaType),
	}

	c.DB.Save(attachment)
	post.Attachments++
	post.LastAttachment++
	revise(c)
	c.Emit("AttachmentAdded", "index", decimal(attachment.Index))
	return int(attachment.Index)
}

func readURL(typed string) string {
	url, err := input.Body("url", typed, limits.URL)
	check(err)
	scheme, rest, _ := strings.Cut(url, "://")
	scheme = input.Key(scheme)
	if (scheme != "https" && scheme != "ipfs") || rest == "" || rest[0] == '/' || strings.ContainsAny(url, " \t\n") {
		refuse("url " + input.Quote(url) + " is not an https:// or ipfs:// reference without blanks")
	}
	return scheme + "://" + rest
}

func SetAttachmentArchived(c *call, postID uint64, index int, archived bool) {
	c.Authorize(c.LoadPost(postID).Author)
	attachment := loadAttachment(c, index)
	restrict(c, &attachment.Archived, archived, "attachment "+decimal(attachment.Index), "archived")

	c.DB.Save(attachment)
	report(c, "AttachmentArchiveSet", "", "index", decimal(attachment.Index), "archived", strconv.FormatBool(archived))
}

func DeleteAttachment(c *call, postID uint64, index int) {
	post := c.LoadPost(postID)
	c.Authorize(post.Author)
	attachment := loadAttachment(c, index)
	if k := cases.LiveCase(c.DB, post); k != nil && (c.Actor == post.Author || k.Status != cases.Open) {
		refuse("attachment " + decimal(attachment.Index) + " is evidence in case " + decimal(k.ID) + "; archive it, or wait for the case to end")
	}
	if c.Actor != post.Author {
		requireRank(c, post.ClearedRank, postName(c)+" was cleared")
	}

	c.DB.Delete(attachment)
	post.Attachments--
	c.DB.Save(post)
	report(c, "AttachmentDeleted", "", "index", decimal(attachment.Index))
}

func loadAttachment(c *call, index int) *extras.Attachment {
	attachment := &extras.Attachment{Post: c.Post.ID, Index: uint64(index)}
	if !c.DB.Load(attachment) {
		refuse("post " + decimal(c.Post.ID) + " has no attachment " + strconv.Itoa(index))
	}
	return attachment
}
