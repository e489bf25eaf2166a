package views

import (
	"time"

	"gno.land/p/gnoforum/forum/authority/v0"
	"gno.land/p/gnoforum/forum/records/v0"
	"gno.land/p/gnoforum/forum/settings/v0"
	"gno.land/p/gnoforum/store/v0"
	"gno.land/p/gnoforum/ui/v0"
)

// PageSize is how many items a page of any list has.
const PageSize = 20

// A Queue reads the ranking of the open cases of a community, or of all for
// "". It returns a page of case ids, and how many there are in all.
type Queue = func(communityID string, limit, offset uint64) (caseIDs []string, size uint64)

// A Reader is one request for a page.
type Reader struct {
	Route      ui.Route
	Path, URL  string // of the realm, on chain and in gnoweb
	Now        uint64
	Forum      *records.Forum
	Show, NSFW bool // the reader asked for hidden text; for NSFW content

	// Kind names the page, and Problem says why if that is "missing". The
	// rest is what the route names, where it does.
	Kind, Problem string
	Place         *records.Place
	Thread        *Thread
	Account       address
	ID            uint64 // of the post or the case
	Tag           string

	// Page and Pages are set by the view that pages a list.
	Page, Pages uint64

	// For the views in the folders below. Pages never read these.
	DB        store.DB
	ReadQueue Queue
	Own       uint64 // the thread that the route is the address of, or of one of whose posts

	nameOf  func(address) string
	find    func(string) address
	names   map[address]string
	places  map[uint64]*records.Place
	threads map[uint64]*Thread
}

// NewReader resolves a route. The two functions map an address to its
// registered name, and what was typed to an address; both give "" for none.
func NewReader(db store.DB, queue Queue, realmPath string,
	nameOf func(address) string, find func(string) address, path string,
) *Reader {
	r := &Reader{
		Route: ui.ParseRoute(path), Path: realmPath, URL: ui.RealmURL(realmPath), Now: uint64(time.Now().Unix()), Forum: &records.Forum{},
		Page: 1, Pages: 1, DB: db, ReadQueue: queue, nameOf: nameOf, find: find,
		names: map[address]string{}, places: map[uint64]*records.Place{}, threads: map[uint64]*Thread{},
	}
	db.Load(r.Forum)
	r.Show, r.NSFW = r.Route.Get("show") == "1", r.Route.Get("nsfw") == "1"
	if r.Problem = resolve(r); r.Problem != "" {
		r.Kind = "missing"
	}
	return r
}

// Settings are those in force.
func (r *Reader) Settings() *settings.Settings {
	return settings.InForce(r.DB)
}

// Allows reports whether a member could call a function at a place and in a
// ThreadByID, either of which may be nil. A page offers nothing else.
func (r *Reader) Allows(function string, place *records.Place, thread *records.Thread) bool {
	rule := authority.RuleFor(function)
	if rule&authority.TopicsCreate != 0 && place != nil && records.CategoryIsFull(r.DB, r.Forum, place.Category.ID) {
		return false
	}
	if rule&authority.PostsCreate != 0 && thread != nil && thread.IsFull(r.Forum) {
		return false
	}
	return (!r.Forum.Frozen || rule&authority.WhenFrozen != 0) && rule.Obstacle(place, thread) == ""
}

// A Person is an account as a page names it.
type Person struct {
	Address address
	Name    string // in r/sys/users, or ""
	Rank    uint64
	Title   string
}

// Name is an account's registered name, or "".
func (r *Reader) Name(account address) string {
	name, known := r.names[account]
	if !known && account != "" {
		name = r.nameOf(account)
		r.names[account] = name
	}
	return name
}

func (r *Reader) person(account address, place *records.Place) Person {
	member := &records.Member{Address: account, Community: place.Community.ID}
	if r.DB.Load(member); place.Community.Hidden != 0 || place.Community.Deleted {
		member.Title = ""
	}
	return Person{account, r.Name(account), member.Rank(r.Forum, place), member.Title}
}

// Window pages a list of the given size by the route, and returns the
// positions of the page's items. Newest first, page 1 is the list's end.
func (r *Reader) Window(size uint64, newestFirst bool) (from, to uint64) {
	r.Page, r.Pages = r.Route.Page(size, PageSize)
	from = (r.Page - 1) * PageSize
	if to = from + PageSize; to > size {
		to = size
	}
	if newestFirst {
		return size - to, size - from
	}
	return from, to
}

// Loaded is how many categories and threads the reader has loaded.
func (r *Reader) Loaded() int {
	return len(r.places) + len(r.threads)
}
