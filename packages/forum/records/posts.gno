package records

import (
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/tables/v0"
)

// Statuses of a post. Hidden and Removed are also the sanctions, in order of
// weight.
const (
	Visible = iota
	Hidden
	Removed
	Deleted
)

// MaxInlineText is the longest text kept in its Post. A longer one is a
// texts.Version, so that its neighbours do not pay to read it.
const MaxInlineText = 1200

// A Post is a reply or a thread's opening post.
type Post struct {
	ID, Thread, ReplyTo uint64
	Position            uint64 // among the replies of its thread, from 1; 0 if it opens it
	Author              address
	Time                uint64
	Previous            uint64 // the author's post before this one
	Text                string // "" if it is long or erased
	Edits, EditedAt     uint64
	Revision            uint64 // rises whenever its text, title or attachments change
	Final               bool   // it can no longer be edited

	Rulings []uint64 // in force

	// A copy of the cases.Standing that its rulings and its case give it.
	Sanction, Rank, ClearedRank uint64
	// No vote takes it down for a revision below this, since the court has heard those.
	Acquitted uint64

	// What this revision of a repost shows of its source: 0 is the latest.
	SourceVersion, SourceTitle uint64
	Detached                   uint64 // nothing, since this rank cleared it without the source

	Deleted bool // by its author; a sanction outlasts this
	Erased  bool
	Case    uint64 // its latest

	NSFW      bool
	LabelRank uint64 // that set the label, or cleared it since the last edit

	Attachments    uint64
	LastAttachment uint64
	Reactions      []uint64 // a count for each value; nil if there is none
	Share          uint64
	Tips           int64
	Deposit        int64
	Stake          int64 // posting_stake when it was written
}

func (p *Post) Layout() (table int, key, fields []any) {
	return tables.Post, []any{"id", &p.ID}, []any{
		"threadId", &p.Thread, "position", &p.Position, "replyTo", &p.ReplyTo, "author", &p.Author, "createdAt", &p.Time,
		"previousId", &p.Previous, "text", &p.Text, "edits", &p.Edits, "editedAt", &p.EditedAt,
		"revision", &p.Revision, "final", &p.Final,
		"sanction", &p.Sanction, "sanctionRank", &p.Rank, "clearedRank", &p.ClearedRank,
		"deleted", &p.Deleted, "erased", &p.Erased, "caseId", &p.Case, "nsfw", &p.NSFW, "labelRank", &p.LabelRank,
		"attachments", &p.Attachments, "lastAttachment", &p.LastAttachment, "reactions", &p.Reactions,
		"shareId", &p.Share, "tips", &p.Tips, "deposit", &p.Deposit, "stake", &p.Stake, "rulingIds", &p.Rulings,
		"sourceVersion", &p.SourceVersion, "sourceTitle", &p.SourceTitle, "detachedRank", &p.Detached, "acquittedRevisions", &p.Acquitted,
	}
}

// Status is Visible, Hidden, Removed or Deleted.
func (p *Post) Status() uint64 {
	if p.Deleted {
		return Deleted
	}
	return p.Sanction
}

// Score counts the last kind of reaction, a thumb down, as -1 and any other as 1.
func (p *Post) Score() (score int64) {
	for i, count := range p.Reactions {
		if i+1 == limits.Reactions {
			return score - int64(count)
		}
		score += int64(count)
	}
	return score
}

// StatusName is a status as pages, JSON and refusals write it.
func StatusName(status uint64) string {
	return []string{"visible", "hidden", "removed", "deleted"}[status]
}

// A Thread is a title and a list of posts.
type Thread struct {
	ID, Category, Community uint64
	Author                  address
	Title                   string
	Retitles                uint64
	Time                    uint64
	FirstPost               uint64
	LastPost, LastTime      uint64   // of its last visible reply, or else its opening post
	Previous                uint64   // the thread started before it in its community
	Replies                 uint64   // whatever their status
	Recent                  []uint64 // the replies that are not yet in a ReplyBlock
	Visible, Moderated      uint64   // posts, the opening one too
	Poll, Pinned, Released  bool
	Archived                uint64 // the rank that did it
	Deposit                 int64
	Answer, RepostOf        uint64 // a post; a thread
	Tags                    []string

	// Copies from the opening post, kept by UpdatePost.
	Sanction, Score       uint64 // the score only if it is positive
	Deleted, Erased, NSFW bool

	// When it was deleted or removed, and the post_lifetime then in force.
	DeletedAt, Lifetime uint64
}

func (t *Thread) Layout() (table int, key, fields []any) {
	return tables.Thread, []any{"id", &t.ID}, []any{
		"categoryId", &t.Category, "communityId", &t.Community, "author", &t.Author, "title", &t.Title,
		"retitles", &t.Retitles, "createdAt", &t.Time, "firstPostId", &t.FirstPost,
		"lastPostId", &t.LastPost, "lastPostAt", &t.LastTime,
		"previousId", &t.Previous, "recentIds", &t.Recent,
		"replies", &t.Replies, "visiblePosts", &t.Visible, "moderatedPosts", &t.Moderated,
		"poll", &t.Poll, "pinned", &t.Pinned, "released", &t.Released, "archivedRank", &t.Archived, "deposit", &t.Deposit,
		"sanction", &t.Sanction, "deleted", &t.Deleted, "erased", &t.Erased, "nsfw", &t.NSFW,
		"deletedAt", &t.DeletedAt, "lifetime", &t.Lifetime,
		"answerId", &t.Answer, "repostOf", &t.RepostOf, "tags", &t.Tags, "score", &t.Score,
	}
}

// Status is that of its opening post.
func (t *Thread) Status() uint64 {
	if t.Deleted {
		return Deleted
	}
	return t.Sanction
}

// IsFull reports whether the thread takes no more replies.
func (t *Thread) IsFull(forum *Forum) bool {
	return t.Replies+1 >= forum.MaxPostsInThread
}
