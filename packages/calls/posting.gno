package calls

import (
	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
)

// StartThread adds a thread to a category. If it has a poll, the caller stores
// that.
func StartThread(c *Call, categoryID uint64, title, text string, hasPoll bool) (threadID uint64) {
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	title, err := input.Line("title", title, limits.Title)
	if err != nil {
		Refuse(err.Error())
	}
	if title == "" {
		Refuse("title is empty; write one")
	}
	inForce := c.Settings()
	c.Thread = &records.Thread{
		ID: c.DB.Len(records.ThreadTable) + 1, Category: categoryID, Community: category.Community,
		Author: c.Actor, Title: title, Time: c.Now, Poll: hasPoll, Deposit: inForce.ThreadDeposit,
	}
	// While the whole forum is under the limit, no category needs counting.
	if c.Thread.ID > inForce.MaxThreadsInCategory {
		RequireRoomForThread(c)
	}
	c.Charge(inForce.ThreadDeposit + inForce.PostDeposit)

	c.publish(&records.Post{Deposit: inForce.PostDeposit}, text)
	c.Emit("ThreadCreated")
	return c.Thread.ID
}

// RequireRoomForThread refuses if the loaded category is full.
func RequireRoomForThread(c *Call) {
	if id, limit := c.Place.Category.ID, c.Settings().MaxThreadsInCategory; records.ThreadsIn(c.DB, id) >= limit {
		Refuse("category " + Decimal(id) + " has reached the limit of " + Decimal(limit) + " threads; use another")
	}
}

// Reply adds a post to a thread.
func (c *Call) Reply(threadID, replyTo uint64, text string, final bool) (postID uint64) {
	thread := c.LoadThread(threadID)
	c.Authorize("")
	inForce := c.Settings()
	if thread.Replies+1 >= inForce.MaxPostsInThread {
		Refuse("thread " + Decimal(threadID) + " has reached the limit of " + Decimal(inForce.MaxPostsInThread) + " posts; start another")
	}
	if replyTo != 0 && replyTo != thread.FirstPost && !records.Contains(thread.Recent, replyTo) {
		if answered := (&records.Post{ID: replyTo}); !c.DB.Load(answered) || answered.Thread != threadID {
			Refuse("replyTo " + Decimal(replyTo) + " is not a post of thread " + Decimal(threadID) + "; use 0 to answer the thread")
		}
	}
	post := &records.Post{ReplyTo: replyTo, Final: final}
	if !final {
		post.Deposit = inForce.PostDeposit
	}
	c.Charge(post.Deposit)

	c.publish(post, text)
	c.Emit("PostAdded")
	return post.ID
}

// publish is the one way in for a post, so every kind passes the same gates.
func (c *Call) publish(post *records.Post, text string) {
	if refusal := c.Gate(); refusal != "" {
		Refuse(refusal)
	}
	text = c.ReadText(text)

	community := c.Place.Community
	post.ID, post.Author, post.Time = c.DB.Len(records.PostTable)+1, c.Actor, c.Now
	post.Share, post.Stake = community.Share, c.Settings().PostingStake
	if len(text) <= records.MaxInlineText {
		post.Text = text // as SetText would, without loading its package
	} else {
		extras.SetText(c.DB, post, text)
	}
	if len(c.Thread.Recent) == extras.BlockSize {
		extras.FileReplies(c.DB, c.Thread)
	}
	c.Thread.AddPost(c.DB, c.Place, post, c.Account)
	if community.PostInterval != 0 {
		c.Member.LastPosted = c.Now
		c.DB.Save(c.Member)
	}
	c.Post = post
}

// ReadText reads the text of a post as typed.
func (c *Call) ReadText(typed string) string {
	text, err := input.Body("text", typed, limits.Post)
	if err != nil {
		Refuse(err.Error())
	}
	if text == "" {
		Refuse("text is empty; write one")
	}
	return text
}

// Gate says why the caller cannot use its rule's create permission in the
// loaded community, or gives "".
func (c *Call) Gate() string {
	community, permission := c.Place.Community, uint64(c.Rule&authority.CreatePermissions)
	posts := permission != authority.AttachmentsCreate
	if stake := c.Settings().PostingStake; posts && stake != 0 {
		if shortfall := StakeShortfall(c.Account, stake, "posting"); shortfall != "" {
			return shortfall
		}
	}
	// Whoever may post by a grant may attach to that post.
	passes := permission
	if !posts {
		passes = authority.CreatePermissions
	}
	if (c.Account.Grants|c.Member.Grants)<<authority.PermissionShift&passes != 0 || c.Member.Rank(c.Forum, c.Place) > records.Guest {
		return ""
	}

	switch nextPost := c.Member.LastPosted + community.PostInterval; {
	case community.Kind == records.Closed:
		return "community " + community.Slug + " is closed: only contributors post; ask one of its moderators"
	case community.Kind == records.Restricted && permission == authority.TopicsCreate:
		return "community " + community.Slug + " is restricted: guests only reply; ask one of its moderators"
	case community.MinBalance != 0 && c.Balance(c.Actor)+c.Sent < community.MinBalance:
		return "community " + community.Slug + " asks guests to hold " + Ugnot(community.MinBalance)
	case community.RequireUsername && c.Username(c.Actor) == "":
		return "community " + community.Slug + " asks guests for a registered name; register one first"
	case posts && c.Now < nextPost:
		return "community " + community.Slug + " is in slow mode; post again in " + Decimal(nextPost-c.Now) + "s"
	}
	return ""
}

// StakeShortfall says why an account's stake does not qualify for something
// that needs the amount, or gives "".
func StakeShortfall(account *records.Account, needed int64, purpose string) string {
	staked := account.Stake
	if account.Matures != 0 {
		staked = 0
	}
	if staked >= needed {
		return ""
	}
	return purpose + " needs a stake of " + Ugnot(needed) + " and " + string(account.Address) + " has " + Ugnot(staked) + "; use Stake"
}
