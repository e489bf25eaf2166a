package boards2

// site is all that a boards2 realm holds.
type site struct {
	staff              []member // of the realm as a whole
	boards             []board
	minBalance         uint64 // to post in an open board
	hasNotices, locked bool
}

type board struct {
	id, createdAt  uint64
	name, creator  string
	aliases        []string // its earlier names
	frozen         bool
	open, unlisted bool
	lastID         uint64 // threads and replies share one sequence
	members        []member
	bans           []dated // until when
	requests       []dated // to be invited
	posts          []post  // by id
}

type member struct {
	address string
	roles   []string
}

type dated struct {
	address string
	time    uint64
}

// post is a thread or a reply.
type post struct {
	id, thread, parent    uint64 // a thread is its own, and has no parent
	title, body, creator  string
	createdAt, updatedAt  uint64
	hidden, frozen        bool
	original              postRef // of the thread that this one reposts
	replyCount, flagCount uint64
	flags                 []flag
}

// postRef names a thread or a reply.
type postRef struct{ board, id uint64 }

type flag struct{ user, reason string }

func (p post) isThread() bool { return p.id == p.thread }

// These follow the order of the fields in gno.land/p/gnoland/boards/exts/hub.

func scanBoard(v value) (b board, err error) {
	err = scan(v.V.Fields, number(&b.id), text(&b.name), texts(&b.aliases), truth(&b.frozen), skipped, skipped,
		text(&b.creator), number(&b.createdAt), skipped)
	return b, err
}

func scanThread(v value) (p post, err error) {
	err = scan(v.V.Fields, number(&p.id), number(&p.original.board), number(&p.original.id), skipped, text(&p.title), text(&p.body),
		truth(&p.hidden), truth(&p.frozen), number(&p.replyCount), skipped, number(&p.flagCount),
		text(&p.creator), number(&p.createdAt), number(&p.updatedAt))
	p.thread = p.id
	return p, err
}

func scanReply(v value) (p post, err error) {
	err = scan(v.V.Fields, number(&p.id), skipped, number(&p.thread), number(&p.parent), text(&p.body), truth(&p.hidden),
		number(&p.replyCount), number(&p.flagCount), text(&p.creator), number(&p.createdAt), number(&p.updatedAt))
	return p, err
}

func scanMember(v value) (m member, err error) {
	err = scan(v.V.Fields, text(&m.address), texts(&m.roles))
	return m, err
}

func scanFlag(v value) (f flag, err error) {
	err = scan(v.V.Fields, text(&f.user), text(&f.reason))
	return f, err
}

func scanDated(v value) (d dated, err error) {
	err = scan(v.V.Fields, text(&d.address), number(&d.time))
	return d, err
}
