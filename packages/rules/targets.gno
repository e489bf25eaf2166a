package rules

import (
	"gno.land/p/gnoforum/cases/v0"
	"gno.land/p/gnoforum/records/v0"
)

func loadCommunity(c *call, communityID uint64) *records.Category {
	if c.Place = (&records.Place{}); !c.Place.Load(c.DB, communityID) || c.Place.Category.Deleted {
		refuse("community " + decimal(communityID) + " does not exist")
	}
	if c.Place.Category.Parent != 0 {
		refuse("category " + decimal(communityID) + " is not a community; its community is " + decimal(c.Place.Community.ID))
	}
	return c.Place.Category
}

// loadOpening loads a thread with its opening post, which carries its status.
func loadOpening(c *call, threadID uint64) *records.Post {
	return c.LoadPost(c.LoadThread(threadID).FirstPost)
}

// loadReply refuses an opening post, and names the function to use instead.
func loadReply(c *call, postID uint64, threadFunction string) *records.Post {
	post := c.LoadPost(postID)
	if isOpening(c) {
		refuse("post " + decimal(postID) + " opens thread " + decimal(post.Thread) + "; use " + threadFunction)
	}
	return post
}

func loadCase(c *call, caseID uint64) *cases.Case {
	k := &cases.Case{ID: caseID}
	if !c.DB.Load(k) {
		refuse("case " + decimal(caseID) + " does not exist")
	}
	c.LoadPost(k.Post)
	c.CaseID = caseID
	return k
}

func isOpening(c *call) bool {
	return c.Post.ID == c.Thread.FirstPost
}

// postName is "post 7", or "thread 3" for an opening post.
func postName(c *call) string {
	if isOpening(c) {
		return "thread " + decimal(c.Thread.ID)
	}
	return "post " + decimal(c.Post.ID)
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
	if status := c.Post.Status(); status != records.Visible {
		refuse(postName(c) + " is " + records.StatusName(status))
	}
}
