package call

import (
	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/limits/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/store/v0"
)

// Denom is the one coin that the forum holds.
const Denom = "ugnot"

// A Call is one use of a function of the forum.
type Call struct {
	DB           store.DB
	Forum        *records.Forum
	Now          uint64
	Function     string
	Rule         authority.Rule
	Realm, Actor address
	Sent         int64

	// What only the realm can do.
	Announce     func(event string, attributes []string)
	Send         func(amount int64) // to the actor
	Balance      func(account address, denom string) int64
	FindAccount  func(typed string) address
	Username     func(account address) string
	Enqueue      func(communityID, caseID, flagNumber string, weight uint64)
	Dequeue      func(caseID string)
	Candidate    func(seat, pkgPath string) address
	OpenProposal func(holder string, caseID uint64, message string, targetID uint64, text string) (int, int64)
	Outcome      func(holder string, proposalID int) string

	// What the call acts on. Its event and its log entry name all of these.
	Place  *records.Place
	Thread *records.Thread
	Post   *records.Post
	CaseID uint64
	Target address

	// Set by Authorize. The two records are as they were then: save one only
	// before anything else can have changed it.
	Rank    uint64
	Account *records.Account
	Member  *records.Member
}

// Admit applies the parts of a function's rule that need no target.
func (c *Call) Admit(function string, bySigner bool) {
	c.Function, c.Rule = function, authority.RuleFor(function)
	switch {
	case c.Forum.Frozen && c.Rule&authority.WhenFrozen == 0:
		Refuse("the forum is frozen and read-only; its pages name its successor")
	case c.Forum.Importing && c.Rule&authority.WhenImporting == 0:
		Refuse("the forum is closed until its import ends; try again then")
	case !bySigner && c.Rule&authority.SignersOnly != 0:
		Refuse(function + " is for signing accounts, and " + string(c.Actor) + " is a realm's")
	case bySigner && c.Rule&authority.RealmsOnly != 0:
		Refuse(function + " is for the realms of the DAOs, not for signing accounts")
	case c.Sent != 0 && c.Rule&authority.TakesCoins == 0:
		Refuse(function + " takes no coins, but got " + Ugnot(c.Sent) + "; send none")
	}
}

// Authorize refuses the call unless its rule allows it on what is loaded. The
// subject is the post's author or the account acted on, if the rule has one.
func (c *Call) Authorize(subject address) {
	if refusal := c.Decide(subject); refusal != "" {
		Refuse(c.Function + " is refused: " + refusal)
	}
}

// Decide is Authorize that returns the refusal, or "".
func (c *Call) Decide(subject address) (refusal string) {
	c.Account, c.Member = &records.Account{Address: c.Actor}, &records.Member{Address: c.Actor}
	c.DB.Load(c.Account)
	if c.Place != nil {
		c.Member.Community = c.Place.Community.ID
		c.DB.Load(c.Member)
	}
	grants := c.Account.Grants
	if c.Member.Strikes >= limits.Strikes {
		grants = 0 // a forum-wide grant ends where a role would have
	}
	c.Rank, refusal = c.Rule.Decide(c.Forum, c.Member, grants|c.Member.Grants, c.Place, c.Thread, subject == c.Actor, c.Now)
	if refusal == "" && c.Rule&authority.Bonded != 0 && subject != c.Actor && c.Rank < records.Owner {
		return bondShortfall(c)
	}
	return refusal
}

// Charge refuses the call unless exactly the amount came with it.
func (c *Call) Charge(amount int64) {
	switch {
	case c.Sent == amount:
	case amount == 0:
		Refuse(c.Function + " takes no coins at present, but got " + Ugnot(c.Sent) + "; send none")
	default:
		Refuse(c.Function + " takes exactly " + Ugnot(amount) + ", but got " + Ugnot(c.Sent) + "; send " + Ugnot(amount) + " with a direct call")
	}
}

// Emit emits an event with the actor, the ids of what is loaded, and details
// in pairs of a name and a value.
func (c *Call) Emit(event string, details ...string) {
	attributes := []string{"actor", string(c.Actor)}
	if c.Place != nil {
		attributes = append(attributes,
			"communityId", Decimal(c.Place.Community.ID), "categoryId", Decimal(c.Place.Category.ID))
	}
	if c.Thread != nil {
		attributes = append(attributes, "threadId", Decimal(c.Thread.ID))
	}
	if c.Post != nil {
		attributes = append(attributes, "postId", Decimal(c.Post.ID))
	}
	if c.CaseID != 0 {
		attributes = append(attributes, "caseId", Decimal(c.CaseID))
	}
	if c.Target != "" {
		attributes = append(attributes, "account", string(c.Target))
	}
	c.Announce(event, append(attributes, details...))
}

// LoadCategory loads a category that is not deleted.
func (c *Call) LoadCategory(categoryID uint64) *records.Category {
	if c.Place = (&records.Place{}); !c.Place.Load(c.DB, categoryID) || c.Place.Category.Deleted {
		Refuse("category " + Decimal(categoryID) + " does not exist")
	}
	return c.Place.Category
}

// LoadThread loads a thread and its place.
func (c *Call) LoadThread(threadID uint64) *records.Thread {
	if c.Thread = (&records.Thread{ID: threadID}); !c.DB.Load(c.Thread) {
		Refuse("thread " + Decimal(threadID) + " does not exist")
	}
	c.Place = &records.Place{}
	c.Place.Load(c.DB, c.Thread.Category)
	return c.Thread
}

// LoadPost loads a post, its thread and its place.
func (c *Call) LoadPost(postID uint64) *records.Post {
	if c.Post = (&records.Post{ID: postID}); !c.DB.Load(c.Post) {
		Refuse("post " + Decimal(postID) + " does not exist")
	}
	c.LoadThread(c.Post.Thread)
	return c.Post
}

// RefusalPrefix starts every refusal.
const RefusalPrefix = "forum: "

// Refuse aborts the transaction with one line.
func Refuse(cause string) {
	panic(RefusalPrefix + cause)
}

// Decimal writes a number for a refusal or an event. Loading strconv or ui would
// take a reply with mentions 0.3M gas nearer to its 20M.
func Decimal(n uint64) string {
	digit := string(rune('0' + n%10))
	if n < 10 {
		return digit
	}
	return Decimal(n/10) + digit
}

// Ugnot writes an amount as gnokey takes it.
func Ugnot(amount int64) string {
	return Decimal(uint64(amount)) + "ugnot"
}
