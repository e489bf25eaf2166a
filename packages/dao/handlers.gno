package dao

import (
	"errors"
	"strings"

	"gno.land/p/gnoforum/input/v0"
	"gno.land/p/nt/bptree/v0"
)

// A Call is a message as its handler sees it.
type Call struct {
	Type string
	Args Args
	// ProposalID is set for Execute only.
	ProposalID int

	dao *DAO // for this package's own handlers; never given to another realm
}

// A Handler gives meaning to one type of message, "<Realm>.<Name>".
type Handler struct {
	// Realm is the path of the realm that acts, if not the DAO's.
	Realm string
	Name  string
	// Summary heads its form, such as "Add a member".
	Summary string
	Fields  []Field
	// Reserved messages are proposed only by the realm, with Open, and cannot
	// be removed.
	Reserved bool
	// Check runs when the message is proposed, and changes nothing. It returns
	// what the message will do, as one line of plain text.
	Check func(call Call) (words string, err error)
	// Execute must check again whatever may have changed since, and succeed if
	// its effect has already come about. rlm is the DAO's realm.
	Execute func(call Call, rlm realm) error
}

// MessageType describes a handler.
type MessageType struct {
	Type, Name, Summary string
	Fields              []Field
	Reserved            bool
	// Offered is true if it comes from another realm.
	Offered bool
	// Active is true if a proposal may carry it.
	Active bool
}

// registration is a handler and its standing. It is never replaced or
// deleted, so a type means the same thing for good.
type registration struct {
	messageType string
	handler     Handler
	offer       *Offer // set, in place of the handler's functions, for another realm
	active      bool
	permanent   bool
}

type registry struct {
	own        map[string]*registration // by name
	offers     *bptree.BPTree           // type → *registration; anyone can add to it
	registered []string                 // the types of the active offers
}

// MessageTypes lists the realm's own handlers, then the registered offers.
func (d *DAO) MessageTypes() []MessageType {
	var types []MessageType
	for _, entry := range d.handlers.own {
		types = append(types, entry.describe())
	}
	for _, messageType := range d.handlers.registered {
		types = append(types, d.handlers.find(messageType).describe())
	}
	return types
}

// MessageType describes any handler that the DAO was ever given.
func (d *DAO) MessageType(messageType string) (MessageType, bool) {
	entry := d.handlers.find(messageType)
	if entry == nil {
		return MessageType{}, false
	}
	return entry.describe(), true
}

func (r *registration) describe() MessageType {
	h := r.handler
	return MessageType{r.messageType, h.Name, h.Summary, append([]Field(nil), h.Fields...), h.Reserved, r.offer != nil, r.active}
}

func newRegistration(realmPath string, handler Handler) (*registration, error) {
	if !isIdentifier(handler.Name) {
		return nil, errors.New("the message name " + input.Quote(handler.Name) + " is malformed; use 1 to 64 letters and digits")
	}
	summary, err := input.Line("the summary", handler.Summary, maxTitleChars)
	if err != nil {
		return nil, err
	}
	handler.Summary = orElse(summary, handler.Name)
	handler.Fields, err = copyFields(handler.Fields)
	return &registration{messageType: realmPath + "." + handler.Name, handler: handler}, err
}

func (r *registry) addOwn(daoPath string, handler Handler, permanent bool) error {
	if r.own[handler.Name] != nil || handler.Check == nil || handler.Execute == nil {
		return errors.New("the handler " + input.Quote(handler.Name) + " needs a name of its own, Check and Execute")
	}
	entry, err := newRegistration(orElse(handler.Realm, daoPath), handler)
	if err != nil {
		return err
	}
	entry.active, entry.permanent = true, permanent
	r.own[handler.Name] = entry
	return nil
}

// find takes a full type or a bare name. A bare name is always one of the
// realm's own handlers, so that an offer cannot pass for one.
func (r *registry) find(messageType string) *registration {
	name := messageType[strings.LastIndexByte(messageType, '.')+1:]
	if entry := r.own[name]; entry != nil && (messageType == name || messageType == entry.messageType) {
		return entry
	}
	if r.offers == nil {
		return nil
	}
	entry, _ := r.offers.Get(messageType).(*registration)
	return entry
}

func (r *registry) known(messageType string) (*registration, error) {
	entry := r.find(messageType)
	if entry == nil {
		return nil, errors.New("the message type " + input.Quote(messageType) + " is unknown; the DAO's help page lists the types")
	}
	return entry, nil
}

func (r *registry) active(messageType string) (*registration, error) {
	entry, err := r.known(messageType)
	if err == nil && !entry.active {
		return nil, errors.New("the message type " + entry.messageType + " is not registered; pass RegisterHandler first")
	}
	return entry, err
}

func (d *DAO) check(entry *registration, args Args, rlm realm) (words string, err error) {
	call := Call{Type: entry.messageType, Args: args}
	if entry.offer != nil {
		words = entry.offer.Check(cross(rlm), call)
	} else {
		call.dao = d
		if words, err = entry.handler.Check(call); err != nil {
			return "", err
		}
	}
	return input.Line("the message in words", orElse(words, entry.handler.Summary), maxWordsChars)
}

func (d *DAO) execute(entry *registration, args Args, proposalID int, rlm realm) error {
	call := Call{Type: entry.messageType, Args: args, ProposalID: proposalID}
	if entry.offer != nil {
		entry.offer.Execute(cross(rlm), call)
		return nil
	}
	call.dao = d
	return entry.handler.Execute(call, rlm)
}
