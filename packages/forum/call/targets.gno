package call

import "gno.land/p/gnoforum/forum/records/v0"

func (c *Call) LoadCommunity(communityID uint64) *records.Category {
	if c.Place = (&records.Place{}); !c.Place.Load(c.DB, communityID) || c.Place.Category.Deleted {
		Refuse("community " + Decimal(communityID) + " does not exist")
	}
	if c.Place.Category.Parent != 0 {
		Refuse("category " + Decimal(communityID) + " is not a community; its community is " + Decimal(c.Place.Community.ID))
	}
	return c.Place.Category
}

// LoadOpening loads a thread with its opening post, which carries its status.
func (c *Call) LoadOpening(threadID uint64) *records.Post {
	post := c.LoadPost(c.LoadThread(threadID).FirstPost)
	// An imported thread may name any id, even that of a reply yet to be written.
	if post.Thread != threadID {
		Refuse("thread " + Decimal(threadID) + " was imported without its opening post")
	}
	return post
}

// LoadReply refuses an opening post, and names the function to use instead.
func (c *Call) LoadReply(postID uint64, threadFunction string) *records.Post {
	post := c.LoadPost(postID)
	if c.IsOpening() {
		Refuse("post " + Decimal(postID) + " opens thread " + Decimal(post.Thread) + "; use " + threadFunction)
	}
	return post
}

func (c *Call) IsOpening() bool {
	return c.Post.ID == c.Thread.FirstPost
}

// PostName is "post 7", or "thread 3" for an opening post.
func (c *Call) PostName() string {
	if c.IsOpening() {
		return "thread " + Decimal(c.Thread.ID)
	}
	return "post " + Decimal(c.Post.ID)
}

// PostEvent is the name of an event for the loaded post, such as PostRestored
// or ThreadRestored.
func (c *Call) PostEvent(verb string) string {
	if c.IsOpening() {
		return "Thread" + verb
	}
	return "Post" + verb
}

func (c *Call) RequireVisible() {
	if status := c.Post.Status(); status != records.Visible {
		Refuse(c.PostName() + " is " + records.StatusName(status))
	}
}

// Moot reports whether the DAO is acting on a category that was deleted while
// it voted. That message does nothing, so that it cannot fail the others.
func Moot(c *Call, categoryID uint64) bool {
	category := &records.Category{ID: categoryID}
	return c.Actor == c.Forum.DAO && c.DB.Load(category) && category.Deleted
}
