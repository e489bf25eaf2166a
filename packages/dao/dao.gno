package dao

import (
	"chain/runtime/unsafe"
	"errors"
	"strconv"

	"gno.land/p/gnoforum/store/v0"
)

// Config is what a realm decides about its DAO.
type Config struct {
	Electorate Electorate
	// Modules are numbered from 0. At least one must carry any message.
	Modules  []Module
	Handlers []Handler
	// Emit calls chain.Emit. It is the realm's own function, because an event
	// bears the path of the code that emits it.
	Emit func(event string, attributes ...string)
	// Resolve, if set, gives the address of a user name, or "".
	Resolve func(name string) address
	// Host is optional.
	Host Host
}

// A Host ties proposals to things outside the DAO.
type Host interface {
	// Proposed is told of a member's proposal, and may refuse it by panicking.
	// What it returns becomes the proposal's Memo.
	Proposed(id int, messages []Message, rlm realm) (memo string)
	// Void says in a sentence why a proposal can no longer be voted on or
	// executed, or returns "". It must not panic.
	Void(id int, memo string) (why string)
	// Ended is told that a proposal was executed or closed.
	Ended(proposal Proposal, rlm realm)
}

// A VoteWatcher is a Host that is told of each vote, once it is counted. The voter is
// rlm's caller.
type VoteWatcher interface {
	Voted(proposal Proposal, choice string, rlm realm)
}

// A Registrar is a Host whose matters can gain or lose parties while a vote is open.
// It is asked for all of them before each ballot; nil leaves them as they are.
type Registrar interface {
	Parties(memo string) []address
}

// A Describer is a Host that keeps some proposals' descriptions itself, so that
// it can take them down. It is asked about those that have none.
type Describer interface {
	Describe(id int, memo string) (description string)
}

// DAO holds the modules, handlers, proposals and ballots of one realm.
type DAO struct {
	path       string
	db         store.DB
	electorate Electorate
	modules    []*module
	handlers   *registry
	emit       func(event string, attributes ...string)
	resolve    func(name string) address
	host       Host
	executing  bool
}

// New makes the DAO of the realm rlm. It panics if the configuration is not
// one under which a proposal could pass.
func New(config Config, rlm realm) *DAO {
	if !rlm.IsCurrent() || config.Electorate == nil || config.Emit == nil {
		refuse("New needs the realm's own cur, an Electorate and Emit")
	}
	d := &DAO{
		path:       rlm.PkgPath(),
		db:         store.New(tableCount),
		electorate: config.Electorate,
		handlers:   &registry{own: map[string]*registration{}},
		emit:       config.Emit,
		resolve:    config.Resolve,
		host:       config.Host,
	}
	for _, handler := range config.Handlers {
		must(d.handlers.addOwn(d.path, handler, handler.Reserved))
	}
	for _, handler := range d.governanceHandlers() {
		must(d.handlers.addOwn(d.path, handler, true))
	}
	governed := false
	for _, given := range config.Modules {
		created, err := d.newModule(given)
		must(err)
		d.modules = append(d.modules, created)
		governed = governed || created.governs()
	}
	if !governed {
		refuse("no module carries every message; give one of them no list of Messages")
	}
	return d
}

// Path is the path of the DAO's realm.
func (d *DAO) Path() string { return d.path }

// Electorate tells who may vote.
func (d *DAO) Electorate() Electorate { return d.electorate }

// caller is the account on whose behalf the realm calls.
func (d *DAO) caller(_ int, rlm realm) address {
	if !rlm.IsCurrent() || rlm.PkgPath() != d.path {
		refuse("this is the DAO of " + d.path + "; call that realm")
	}
	return rlm.Previous().Address()
}

// unpaidCaller is caller for the functions that users call. A DAO has no way to
// pay coins out, so it takes none in.
func (d *DAO) unpaidCaller(_ int, rlm realm) address {
	account := d.caller(0, rlm)
	if rlm.Previous().IsUserCall() {
		if sent := unsafe.OriginSend(); len(sent) > 0 && !sent.IsZero() {
			refuse("this call takes no coins, and got " + sent.String() + "; send none")
		}
	}
	return account
}

func refuse(cause string) {
	panic("dao: " + cause)
}

func must(err error) {
	if err != nil {
		refuse(err.Error())
	}
}

func overLimit(what string, size, limit int) error {
	return errors.New(what + " would number " + strconv.Itoa(size) + "; the limit is " + strconv.Itoa(limit))
}
