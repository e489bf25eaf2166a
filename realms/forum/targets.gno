package forum

import (
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/records/v0"
)

func loadCommunity(c *call, communityID uint64) *records.Category {
	c.place = records.LoadPlace(db, communityID)
	if c.place == nil || c.place.Category.Deleted {
		refuse("community " + decimal(communityID) + " does not exist")
	}
	if c.place.Category.Parent != 0 {
		refuse("category " + decimal(communityID) + " is not a community; its community is " + decimal(c.place.Community.ID))
	}
	return c.place.Category
}

// loadOpening loads a thread with its opening post, which carries its status.
func loadOpening(c *call, threadID uint64) *records.Post {
	return c.loadPost(c.loadThread(threadID).FirstPost)
}

// loadReply refuses an opening post, and names the function to use instead.
func loadReply(c *call, postID uint64, threadFunction string) *records.Post {
	post := c.loadPost(postID)
	if isOpening(c) {
		refuse("post " + decimal(postID) + " opens thread " + decimal(post.Thread) + "; use " + threadFunction)
	}
	return post
}

func loadCase(c *call, caseID uint64) *cases.Case {
	k := &cases.Case{ID: caseID}
	if !db.Load(k) {
		refuse("case " + decimal(caseID) + " does not exist")
	}
	c.loadPost(k.Post)
	c.caseID = caseID
	return k
}

func isOpening(c *call) bool {
	return c.post.ID == c.thread.FirstPost
}

// postName is "post 7", or "thread 3" for an opening post.
func postName(c *call) string {
	if isOpening(c) {
		return "thread " + decimal(c.thread.ID)
	}
	return "post " + decimal(c.post.ID)
}

// postEvent is the name of an event for the loaded post, such as PostRestored
// or ThreadRestored.
func postEvent(c *call, verb string) string {
	if isOpening(c) {
		return "Thread" + verb
	}
	return "Post" + verb
}

func requireVisible(c *call) {
	if status := c.post.Status(); status != records.Visible {
		refuse(postName(c) + " is " + records.StatusName(status))
	}
}
