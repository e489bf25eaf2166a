package model

import "slices"

// account is a person's name, or the path of a realm.
type account string

const nobody account = ""

const (
	hour    = 3600
	day     = 24 * hour
	forever = 1 << 62
)

// forum is everything that the rules remember. An id is an index plus one.
type forum struct {
	now          int64
	lead, deputy account
	seats        map[string]seat
	frozen       bool
	settings     map[string]int64
	setByDAO     map[string]bool
	treasury     int64
	flagsRaised  int // orders cases that tie
	rulingsMade  int

	categories []*category
	threads    []*thread
	posts      []*post
	cases      []*dispute
	items      []item
	members    map[membership]*member
	wallets    map[account]*wallet
	daos       map[account]*dao
}

type seat struct {
	holder account
	term   int
}

type category struct {
	id, parent, community int
	title, description    string
	archivedBy, hiddenBy  rank
	deleted               bool
	moderators            []account
	stickies              []int

	// Of a community only.
	slug       string
	oldSlugs   []string
	renamedBy  rank
	requests   []request
	labelledBy rank // as NSFW
	settings   map[string]string
	shares     []share
}

// request is an account's to join a community.
type request struct {
	by   account
	note string
	at   int64
}

type share struct {
	to      account
	percent int64
}

type thread struct {
	id, category, opening int
	titles                []string
	deposit               int64
	archivedBy            rank
	released              bool
	deletedAt, lifetime   int64 // when it was deleted or removed, and the post_lifetime then
	wasRemoved            bool
	poll                  []string // the question, then the options
	pollEnds              int64
	ballots               map[account]int
	answer, repostOf      int
	tags                  []string
}

type post struct {
	id, thread  int
	author      account
	texts       []string
	writtenAt   int64
	revision    int // counts changes to its text, title and attachments
	deposit     int64
	stake       int64 // the posting_stake that it was written under
	final       bool
	reserved    bool // a vote had a result while it held its deposit
	shares      []share
	tips        int64
	reactions   map[account]int
	attachments []attachment

	nsfw       bool
	labelledBy rank // who set the label, or cleared it

	rulings       []ruling // those in force
	hiddenByFlags bool
	pinned        pin
	detachedBy    rank // that cleared a repost without its source
	acquitted     int  // revisions that the court has heard
	clearedBy     rank // the highest that has cleared this revision
	statements    []statement
	deleted       bool
	erased        bool
	lastCase      int
}

// pin is how many titles and texts its source had when a repost came to be judged; else 0.
type pin struct{ titles, texts int }

type attachment struct {
	name       string
	archivedBy rank
	deleted    bool
}

// membership names an account in a community, or forum-wide in community 0.
type membership struct {
	community int
	account   account
}

type member struct {
	role         rank
	appointedFor int64 // the moderator_stake at the appointment
	grants       map[string]bool
	title        string
	mutedUntil   int64
	mutedBy      rank
	subscribed   bool
	postedAt     int64

	flagsSettled, flagsUpheld, strikes int
}

type wallet struct {
	credit, stake  int64
	delay, penalty int64 // those in force at the last Stake
	penalized      int64
	maturesAt      int64 // 0 until Unstake

	strikes    int
	flagsSince int64
	flagsToday int64
}

func newForum(now int64) *forum {
	f := &forum{
		now: now, lead: deployer, seats: map[string]seat{}, settings: map[string]int64{}, setByDAO: map[string]bool{},
		members: map[membership]*member{}, wallets: map[account]*wallet{}, daos: map[account]*dao{},
	}
	for key, rule := range forumSettings {
		f.settings[key] = rule.initial
	}
	for _, realm := range daoRealms {
		f.daos[realm] = &dao{realm: realm, weights: map[account]int{deployer: 1}}
	}
	return f
}

func byID[T any](list []*T, id int, kind string) *T {
	need(id >= 1 && id <= len(list), "no such "+kind)
	return list[id-1]
}

func (f *forum) thread(id int) *thread   { return byID(f.threads, id, "thread") }
func (f *forum) post(id int) *post       { return byID(f.posts, id, "post") }
func (f *forum) dispute(id int) *dispute { return byID(f.cases, id, "case") }

func (f *forum) category(id int) *category {
	found := byID(f.categories, id, "category")
	need(!found.deleted, "the category is deleted")
	return found
}

func (f *forum) community(id int) *category {
	found := f.category(id)
	need(found.parent == 0, "not a community")
	return found
}

func (f *forum) member(community int, who account) *member {
	key := membership{community, who}
	if f.members[key] == nil {
		f.members[key] = &member{role: guest}
	}
	return f.members[key]
}

func (f *forum) wallet(who account) *wallet {
	if f.wallets[who] == nil {
		f.wallets[who] = &wallet{}
	}
	return f.wallets[who]
}

// lineage is a category and all above it.
func (f *forum) lineage(of *category) []*category {
	if of.parent == 0 {
		return []*category{of}
	}
	return append(f.lineage(f.categories[of.parent-1]), of)
}

func (f *forum) archivedBy(in *category) (by rank) {
	for _, above := range f.lineage(in) {
		by = max(by, above.archivedBy)
	}
	return by
}

func (f *forum) hiddenBy(in *category) (by rank) {
	for _, above := range f.lineage(in) {
		by = max(by, above.hiddenBy)
	}
	return by
}

func (f *forum) home(t *thread) *category  { return f.categories[t.category-1] }
func (f *forum) threadOf(p *post) *thread  { return f.threads[p.thread-1] }
func (f *forum) placeOf(p *post) *category { return f.home(f.threadOf(p)) }
func (f *forum) opening(t *thread) *post   { return f.posts[t.opening-1] }
func (f *forum) opens(p *post) bool        { return f.threadOf(p).opening == p.id }

func (f *forum) postsOf(t *thread) []*post {
	return filter(f.posts, func(p *post) bool { return p.thread == t.id })
}

// threadsIn leaves out those of which their authors have left nothing.
func (f *forum) threadsIn(in *category) []*thread {
	return filter(f.threads, func(t *thread) bool { return t.category == in.id && !f.vanished(t) })
}

func (f *forum) vanished(t *thread) bool {
	return f.opening(t).erased && !slices.ContainsFunc(f.postsOf(t), func(p *post) bool { return !p.deleted })
}

func (f *forum) communityOf(in *category) *category { return f.categories[in.community-1] }
