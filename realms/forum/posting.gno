package forum

import (
	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

// CreateThread starts a thread. It takes thread_deposit and post_deposit.
func CreateThread(cur realm, categoryID uint64, title, text string) (threadID uint64) {
	c := begin(cur, "CreateThread")
	c.loadCategory(categoryID)
	c.authorize("")
	return c.startThread(title, text, false)
}

// CreatePost replies in a thread, to the post replyTo unless that is 0. It
// takes post_deposit.
func CreatePost(cur realm, threadID, replyTo uint64, text string) (postID uint64) {
	return begin(cur, "CreatePost").reply(threadID, replyTo, text, false)
}

// CreateFinalPost is CreatePost for a post that can never be edited. It takes
// no deposit.
func CreateFinalPost(cur realm, threadID, replyTo uint64, text string) (postID uint64) {
	return begin(cur, "CreateFinalPost").reply(threadID, replyTo, text, true)
}

func (c *call) startThread(title, text string, hasPoll bool) uint64 {
	inForce, category := loadSettings(), c.place.Category
	c.thread = &records.Thread{
		ID: db.Len(records.ThreadTable) + 1, Category: category.ID, Community: category.Community,
		Author: c.actor, Title: requiredLine("title", title, limits.Title), Time: c.now,
		Poll: hasPoll, Deposit: inForce.ThreadDeposit,
	}
	// While the whole forum is under the limit, no category needs counting.
	if c.thread.ID > inForce.MaxThreadsInCategory {
		requireRoomForThread(category.ID, inForce)
	}
	c.charge(inForce.ThreadDeposit + inForce.PostDeposit)
	c.publish(&records.Post{Deposit: inForce.PostDeposit}, text, inForce)
	c.emit("ThreadCreated")
	return c.thread.ID
}

func (c *call) reply(threadID, replyTo uint64, text string, final bool) uint64 {
	thread := c.loadThread(threadID)
	c.authorize("")
	inForce := loadSettings()
	if thread.Replies+1 >= inForce.MaxPostsInThread {
		refuse("thread " + decimal(threadID) + " has reached the limit of " + decimal(inForce.MaxPostsInThread) + " posts; start another")
	}
	if replyTo != 0 {
		if answered := (&records.Post{ID: replyTo}); !db.Load(answered) || answered.Thread != threadID {
			refuse("replyTo " + decimal(replyTo) + " is not a post of thread " + decimal(threadID) + "; use 0 to answer the thread")
		}
	}
	post := &records.Post{ReplyTo: replyTo, Final: final}
	if !final {
		post.Deposit = inForce.PostDeposit
	}
	c.charge(post.Deposit)
	c.publish(post, text, inForce)
	c.emit("PostAdded")
	return post.ID
}

// publish is the one way in for a post, so every kind passes the same gates.
func (c *call) publish(post *records.Post, text string, inForce *records.Settings) {
	if refusal := c.gate(inForce); refusal != "" {
		refuse(refusal)
	}
	text = readPostText(text)

	community := c.place.Community
	post.ID, post.Author, post.Time = db.Len(records.PostTable)+1, c.actor, c.now
	post.Share, post.Stake = community.Share, inForce.PostingStake
	if len(text) <= records.MaxInlineText {
		post.Text = text // as SetText would, without loading its package
	} else {
		extras.SetText(db, post, text)
	}
	records.AddPost(db, c.thread, post, c.account)
	if community.PostInterval != 0 {
		c.member.LastPosted = c.now
		db.Save(c.member)
	}
	c.post = post
}

// gate says why the caller cannot use its rule's create permission in the
// loaded community, or gives "".
func (c *call) gate(inForce *records.Settings) string {
	community, permission := c.place.Community, c.rule&authority.CreatePermissions
	posts := permission != authority.AttachmentsCreate
	if posts && inForce.PostingStake != 0 {
		if shortfall := stakeShortfall(c.account, inForce.PostingStake, "posting"); shortfall != "" {
			return shortfall
		}
	}
	passes := permission
	if !posts {
		passes = authority.CreatePermissions
	}
	if (c.account.Grants|c.member.Grants)<<authority.PermissionShift&passes != 0 ||
		authority.Rank(c.forum, c.member, c.place) > records.Guest {
		return ""
	}

	switch {
	case community.Kind == records.Closed:
		return "community " + community.Slug + " is closed: only contributors post; ask one of its moderators"
	case community.Kind == records.Restricted && permission == authority.TopicsCreate:
		return "community " + community.Slug + " is restricted: guests only reply; ask one of its moderators"
	case community.MinBalance != 0 && balanceOf(c.actor)+c.sent < community.MinBalance:
		return "community " + community.Slug + " asks guests to hold " + ugnot(community.MinBalance)
	case community.RequireUsername && usernameOf(c.actor) == "":
		return "community " + community.Slug + " asks guests for a registered name; register one first"
	case posts && c.now < c.member.LastPosted+community.PostInterval:
		return "community " + community.Slug + " is in slow mode; post again in " + decimal(c.member.LastPosted+community.PostInterval-c.now) + "s"
	}
	return ""
}

func readPostText(typed string) string {
	text, err := input.Body("text", typed, limits.Post)
	if err != nil {
		refuse(err.Error())
	}
	if text == "" {
		refuse("text is empty; write one")
	}
	return text
}

func requireRoomForThread(categoryID uint64, inForce *records.Settings) {
	if records.ThreadsIn(db, categoryID) >= inForce.MaxThreadsInCategory {
		refuse("category " + decimal(categoryID) + " has reached the limit of " + decimal(inForce.MaxThreadsInCategory) + " threads; use another")
	}
}
