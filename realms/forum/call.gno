package forum

import (
	"chain"
	"strconv"
	"time"

	"gno.land/p/gnoforum/authority/v0"
	"gno.land/p/gnoforum/records/v0"
)

// A call is one use of a writing function: who makes it, and on what.
type call struct {
	cur      realm
	function string
	rule     uint64
	actor    address
	sent     int64
	now      uint64
	forum    *records.Forum

	// What the call acts on. Its event and its log entry name all of these.
	place  *records.Place
	thread *records.Thread
	post   *records.Post
	caseID uint64
	target address

	// Set by authorize. The two records are as they were then: save one only
	// before anything else can have changed it.
	rank    uint64
	account *records.Account
	member  *records.Member
}

// begin applies the parts of a function's rule that need no target.
func begin(cur realm, function string) *call {
	caller := cur.Previous()
	c := &call{
		cur: cur, function: function, rule: authority.RuleFor(function), actor: caller.Address(),
		now: uint64(time.Now().Unix()), forum: loadForum(),
	}
	if c.forum.Frozen && c.rule&authority.WhenFrozen == 0 {
		refuse("the forum is frozen and read-only; its help page names its successor")
	}
	if c.forum.Importing && c.rule&authority.WhenImporting == 0 {
		refuse("the forum is closed until its import ends; try again then")
	}
	if c.rule&authority.SignersOnly != 0 && !caller.IsUser() {
		refuse(function + " is for signing accounts, not for the realm " + caller.PkgPath())
	}
	if caller.IsUserCall() {
		c.receive()
	}
	return c
}

// authorize refuses the call unless its rule allows it on what is loaded. The
// subject is the post's author or the account acted on, if the rule has one.
func (c *call) authorize(subject address) {
	if refusal := c.decide(subject); refusal != "" {
		refuse(c.function + " is refused: " + refusal)
	}
}

func (c *call) decide(subject address) (refusal string) {
	c.account, c.member = &records.Account{Address: c.actor}, &records.Member{Address: c.actor}
	db.Load(c.account)
	if c.place != nil {
		c.member.Community = c.place.Community.ID
		db.Load(c.member)
	}
	c.rank, refusal = authority.Decide(c.rule, c.forum, c.member, c.account.Grants|c.member.Grants,
		c.place, c.thread, subject == c.actor, c.now)
	return refusal
}

// emit emits an event with the actor, the ids of what is loaded, and details
// in pairs of a name and a value.
func (c *call) emit(event string, details ...string) {
	attributes := []string{"actor", string(c.actor)}
	if c.place != nil {
		attributes = append(attributes, "communityId", decimal(c.place.Community.ID), "categoryId", decimal(c.place.Category.ID))
	}
	if c.thread != nil {
		attributes = append(attributes, "threadId", decimal(c.thread.ID))
	}
	if c.post != nil {
		attributes = append(attributes, "postId", decimal(c.post.ID))
	}
	if c.caseID != 0 {
		attributes = append(attributes, "caseId", decimal(c.caseID))
	}
	if c.target != "" {
		attributes = append(attributes, "account", string(c.target))
	}
	chain.Emit(event, append(attributes, details...)...)
}

func (c *call) loadCategory(categoryID uint64) *records.Category {
	c.place = records.LoadPlace(db, categoryID)
	if c.place == nil || c.place.Category.Deleted {
		refuse("category " + decimal(categoryID) + " does not exist")
	}
	return c.place.Category
}

func (c *call) loadThread(threadID uint64) *records.Thread {
	c.thread = &records.Thread{ID: threadID}
	if !db.Load(c.thread) {
		refuse("thread " + decimal(threadID) + " does not exist")
	}
	c.place = records.LoadPlace(db, c.thread.Category)
	return c.thread
}

func (c *call) loadPost(postID uint64) *records.Post {
	c.post = &records.Post{ID: postID}
	if !db.Load(c.post) {
		refuse("post " + decimal(postID) + " does not exist")
	}
	c.loadThread(c.post.Thread)
	return c.post
}

func refuse(cause string) {
	panic("forum: " + cause)
}

func decimal(n uint64) string {
	return strconv.FormatUint(n, 10)
}
