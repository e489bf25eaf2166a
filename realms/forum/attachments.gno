package forum

import (
	"strconv"
	"strings"

	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
)

// Attach adds a reference to a file, at an https or ipfs URL, to a post.
// Indexes count from 1 and are never used twice.
func Attach(cur realm, postID uint64, url, name, mediaType string) (index int) {
	c := begin(cur, "Attach")
	post := c.loadPost(postID)
	c.authorize(post.Author)
	requireEditable(c)
	if refusal := c.gate(loadSettings()); refusal != "" {
		refuse(refusal)
	}
	if post.Attachments >= limits.Attachments {
		refuse("post " + decimal(postID) + " has reached the limit of " + decimal(limits.Attachments) + " attachments; delete one first")
	}
	attachment := &extras.Attachment{
		Post: postID, Index: post.LastAttachment + 1, URL: readURL(url),
		Name: requiredLine("name", name, limits.AttachmentName), MediaType: optionalLine("mediaType", mediaType, limits.MediaType),
	}

	db.Save(attachment)
	post.Attachments++
	post.LastAttachment++
	revise(c)
	c.emit("AttachmentAdded", "index", decimal(attachment.Index))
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

// SetAttachmentArchived takes an attachment off the post's pages, reversibly.
func SetAttachmentArchived(cur realm, postID uint64, index int, archived bool) {
	c := begin(cur, "SetAttachmentArchived")
	c.authorize(c.loadPost(postID).Author)
	attachment := loadAttachment(c, index)
	restrict(c, &attachment.Archived, archived, "attachment "+decimal(attachment.Index), "archived")

	db.Save(attachment)
	report(c, "AttachmentArchiveSet", "", "index", decimal(attachment.Index), "archived", strconv.FormatBool(archived))
}

// DeleteAttachment erases an attachment for good.
func DeleteAttachment(cur realm, postID uint64, index int) {
	c := begin(cur, "DeleteAttachment")
	post := c.loadPost(postID)
	c.authorize(post.Author)
	attachment := loadAttachment(c, index)
	if k := cases.LiveCase(db, post); k != nil && c.actor == post.Author {
		refuse("attachment " + decimal(attachment.Index) + " is evidence in case " + decimal(k.ID) + "; archive it, or wait for the case to end")
	}
	if c.actor != post.Author {
		requireRank(c, post.ClearedRank, postName(c)+" was cleared")
	}

	db.Delete(attachment)
	post.Attachments--
	db.Save(post)
	report(c, "AttachmentDeleted", "", "index", decimal(attachment.Index))
}

func loadAttachment(c *call, index int) *extras.Attachment {
	attachment := &extras.Attachment{Post: c.post.ID, Index: uint64(index)}
	if !db.Load(attachment) {
		refuse("post " + decimal(c.post.ID) + " has no attachment " + strconv.Itoa(index))
	}
	return attachment
}
