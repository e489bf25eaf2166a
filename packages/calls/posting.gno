package calls

import (
	"chain/markdown"

	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/extras/v0"
	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/gnoforum/limits/v0"
	"gno.land/p/gnoforum/records/v0"
	"gno.land/p/gnoforum/replies/v0"
	"gno.land/p/gnoforum/tables/v0"
)

// StartThread adds a thread to a category. If it has a poll, the caller stores
// that.
func StartThread(c *Call, categoryID uint64, title, text string, hasPoll bool) (threadID uint64) {
	category := c.LoadCategory(categoryID)
	c.Authorize("")
	if !c.isPlain(title, input.SpacedLow, limits.Title) {
		title = ReadTitle(title)
	}
	c.Thread = &records.Thread{
		ID: c.DB.Len(tables.Thread) + 1, Category: categoryID, Community: category.Community,
		Author: c.Actor, Title: title, Time: c.Now, Poll: hasPoll, Deposit: c.Forum.ThreadDeposit,
	}
	// While the whole forum is under the limit, no category needs counting.
	if c.Thread.ID > c.Forum.MaxThreadsInCategory {
		RequireRoomForThread(c)
	}
	c.Charge(c.Forum.ThreadDeposit + c.Forum.PostDeposit)

	c.publish(&records.Post{Deposit: c.Forum.PostDeposit}, text)
	c.Emit("ThreadCreated")
	return c.Thread.ID
}

// RequireRoomForThread refuses if the loaded category is full.
func RequireRoomForThread(c *Call) {
	if id, limit := c.Place.Category.ID, c.Forum.MaxThreadsInCategory; records.ThreadsIn(c.DB, id) >= limit {
		Refuse("category " + Decimal(id) + " has reached the limit of " + Decimal(limit) + " threads; use another")
	}
}

// Reply adds a post to a thread.
func (c *Call) Reply(threadID, replyTo uint64, text string, final bool) (postID uint64) {
	thread := c.LoadThread(threadID)
	c.Authorize("")
	if thread.Replies+1 >= c.Forum.MaxPostsInThread {
		Refuse("thread " + Decimal(threadID) + " has reached the limit of " + Decimal(c.Forum.MaxPostsInThread) + " posts; start another")
	}
	if replyTo != 0 && replyTo != thread.FirstPost && !records.Contains(thread.Recent, replyTo) {
		if answered := (&records.Post{ID: replyTo}); !c.DB.Load(answered) || answered.Thread != threadID {
			Refuse("replyTo " + Decimal(replyTo) + " is not a post of thread " + Decimal(threadID) + "; use 0 to answer the thread")
		}
	}
	post := &records.Post{ReplyTo: replyTo, Final: final}
	if !final {
		post.Deposit = c.Forum.PostDeposit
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
	if !c.isPlain(text, input.PlainLow, limits.Post) {
		text = ReadText(text)
	}

	community := c.Place.Community
	post.ID, post.Author, post.Time = c.DB.Len(tables.Post)+1, c.Actor, c.Now
	post.Share, post.Stake = community.Share, c.Forum.PostingStake
	if len(text) <= records.MaxInlineText {
		post.Text = text // as SetText would, without loading its package
	} else {
		extras.SetText(c.DB, post, text)
	}
	if len(c.Thread.Recent) == replies.BlockSize {
		replies.File(c.DB, c.Thread)
	}
	c.Thread.AddPost(c.DB, c.Place, post, c.Account)
	if community.PostInterval != 0 {
		c.Member.LastPosted = c.Now
		c.DB.Save(c.Member)
	}
	c.Post = post
}

// isPlain reports whether package input would return a text as it is. Most
// texts are plain, and loading that package costs 400k gas.
func (c *Call) isPlain(typed string, inner uint64, maxBytes int) bool {
	return markdown.MatchCharsetN(typed, input.VisibleLow, input.VisibleHigh, inner, input.VisibleHigh, 1, maxBytes) && typed[len(typed)-1] > ' '
}

// ReadText reads the text of a post as typed.
func ReadText(typed string) string {
	text, err := input.Body("text", typed, limits.Post)
	if err != nil {
		Refuse(err.Error())
	}
	if text == "" {
		Refuse("text is empty; write one")
	}
	return text
}

// ReadTitle reads the title of a thread as typed.
func ReadTitle(typed string) string {
	title, err := input.Line("title", typed, limits.Title)
	if err != nil {
		Refuse(err.Error())
	}
	if title == "" {
		Refuse("title is empty; write one")
	}
	return title
}

// Gate says why the caller cannot use its rule's create permission in the
// loaded community, or gives "".
func (c *Call) Gate() string {
	community, permission := c.Place.Community, uint64(c.Rule&authority.CreatePermissions)
	posts := permission != authority.AttachmentsCreate
	if stake := c.Forum.PostingStake; posts && stake != 0 {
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
