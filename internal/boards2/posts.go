package boards2

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/gnoforum/gnoforum/internal/backup/records"
)

const (
	maxInlineText  = 1200 // a longer text is a record of its own
	replyBlockSize = 20

	// boards2 writes this over a deleted reply that has answers.
	deletedMark = "⚠ This comment has been deleted"
)

// origin is a post with its board.
type origin struct {
	post
	board     *board
	community *records.Category
}

func (o origin) String() string { return fmt.Sprintf("Board %q, post %d", o.board.name, o.id) }

// poster gives the posts of all boards one sequence of ids.
type poster struct {
	*forum
	origins map[postRef]origin
	placed  map[postRef]*records.Post
}

func (f *forum) addPosts(boards []board) {
	p := poster{forum: f, origins: map[postRef]origin{}, placed: map[postRef]*records.Post{}}
	var order []postRef
	for i := range boards {
		for _, post := range boards[i].posts {
			ref := postRef{boards[i].id, post.id}
			p.origins[ref], order = origin{post, &boards[i], f.communities[i]}, append(order, ref)
		}
	}
	slices.SortStableFunc(order, func(a, b postRef) int { return cmp.Compare(p.origins[a].createdAt, p.origins[b].createdAt) })
	for _, ref := range order {
		p.place(ref)
	}
}

// place adds a post once, and returns nil for one that boards2 no longer has.
func (p poster) place(ref postRef) *records.Post {
	o, exists := p.origins[ref]
	if !exists || p.placed[ref] != nil {
		return p.placed[ref]
	}
	// A repost comes after its source, even one of the same second in a later board.
	var source *records.Post
	if original := p.origins[o.original]; original.isThread() && original.original == (postRef{}) && o.original != (postRef{}) {
		source = p.place(o.original)
	}

	author := p.account(o.creator)
	post := &records.Post{ID: nextID(p.posts), Author: o.creator, CreatedAt: o.createdAt, EditedAt: o.updatedAt, PreviousID: author.LastPostID}
	p.posts, p.placed[ref], author.LastPostID = append(p.posts, post), post, post.ID
	var thread *records.Thread
	if o.isThread() {
		thread, o.body = p.addThread(o, post, source)
	} else {
		thread = p.addReply(o, post)
	}
	post.ThreadID = thread.ID

	if !o.isThread() && o.body == deletedMark && o.updatedAt != 0 {
		post.Deleted, post.Erased, post.Final, post.EditedAt = true, true, true, 0
		return post
	}
	p.setText(o, post)
	if o.hidden {
		p.hide(o, thread, post)
		return post
	}
	if len(o.flags) > 0 {
		p.notef("%s: not carried: %d flags, too few to hide it. It is now post/%d.", o, len(o.flags), post.ID)
	}
	author.Posts++
	thread.VisiblePosts++
	thread.LastPostID, thread.LastPostAt = post.ID, post.CreatedAt
	return post
}

// addThread also returns the opening post's text.
func (p poster) addThread(o origin, opening, source *records.Post) (*records.Thread, string) {
	c, text := o.community, o.body
	t := &records.Thread{
		ID: nextID(p.threads), CategoryID: c.ID, CommunityID: c.ID, Author: o.creator, Title: oneLine(o.title), CreatedAt: o.createdAt,
		FirstPostID: opening.ID, LastPostID: opening.ID, LastPostAt: o.createdAt, PreviousID: c.LastThreadID,
	}
	p.threads, c.LastThreadID = append(p.threads, t), t.ID
	if o.frozen {
		t.ArchivedRank = records.Admin
	}
	if t.Title != o.title {
		p.notef("%s: its title %q is now %q.", o, o.title, t.Title)
	}
	switch {
	case source != nil:
		if original := p.threads[source.ThreadID-1]; t.Title != original.Title {
			p.notef("%s: a repost shows the title of its source, so %q now heads its comment.", o, t.Title)
			text = asMarkdown(t.Title) + "\n\n" + text
		}
		t.RepostOf, t.Title = source.ThreadID, ""
	case o.original != postRef{}:
		p.notef("%s reposts a thread that is deleted, so it is now a plain thread.", o)
		text = cmp.Or(text, asMarkdown(t.Title))
	}
	return t, text
}

func (p poster) addReply(o origin, reply *records.Post) *records.Thread {
	t := p.threads[p.placed[postRef{o.board.id, o.thread}].ThreadID-1]
	if parent := p.placed[postRef{o.board.id, o.parent}]; parent != nil && o.parent != o.thread {
		reply.ReplyTo = parent.ID
	}
	if len(t.RecentIDs) == replyBlockSize {
		p.blocks = append(p.blocks, records.ReplyBlock{ThreadID: t.ID, Number: t.Replies / replyBlockSize, PostIDs: t.RecentIDs})
		t.RecentIDs = nil
	}
	t.Replies++
	t.RecentIDs, reply.Position = append(t.RecentIDs, reply.ID), t.Replies
	return t
}

func (p poster) setText(o origin, post *records.Post) {
	text, changes := asBody(o.body)
	for _, change := range changes {
		p.notef("%s: %s. It is now post/%d.", o, change, post.ID)
	}
	if len(text) <= maxInlineText {
		post.Text = text
	} else {
		p.versions = append(p.versions, records.Version{PostID: post.ID, Number: 1, WrittenAt: post.CreatedAt, Text: text})
	}
}
