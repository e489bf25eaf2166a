package dao

import (
	"errors"

	"gno.land/p/nt/bptree/v0"
)

const maxRegisteredOffers = 32

// An Offer is a handler from another realm. Its type is that realm's path, a
// dot and Name. It does nothing until a proposal registers it.
//
// Both functions are crossing functions, so they run as the realm that declares
// them, and can call nothing as the DAO. They take a Call so that no function
// written for another purpose, which might trust the DAO as its caller, can be
// offered in their place. Execute should check that its caller is the DAO and
// that call.Type is its own. Either refuses by panicking.
type Offer struct {
	Name, Summary string
	Fields        []Field
	Check         func(_ realm, call Call) (words string)
	Execute       func(_ realm, call Call)
}

// Offer records a handler of the calling realm, once and for good, and returns
// its message type.
func (d *DAO) Offer(offer Offer, rlm realm) string {
	d.unpaidCaller(0, rlm)
	from := rlm.Previous()
	if !from.IsCode() || from.IsEphemeral() || from.Subpath() != "" {
		refuse(string(from.Address()) + " is not a published realm; offer the handler from the realm that acts")
	}
	if offer.Check == nil || offer.Execute == nil {
		refuse("the offer lacks Check or Execute; give both")
	}
	entry, err := newRegistration(from.PkgPath(), Handler{Name: offer.Name, Summary: offer.Summary, Fields: offer.Fields})
	must(err)
	if d.handlers.find(entry.messageType) != nil {
		refuse("the message type " + entry.messageType + " exists; offer another name")
	}

	entry.offer = &Offer{Check: offer.Check, Execute: offer.Execute}
	if d.handlers.offers == nil {
		d.handlers.offers = bptree.NewBPTree32()
	}
	d.handlers.offers.Set(entry.messageType, entry)
	d.emit("HandlerOffered", "type", entry.messageType, "actor", string(from.Address()))
	return entry.messageType
}

// checkActive refuses a change of standing that the registry cannot make.
func (r *registry) checkActive(entry *registration, active bool) error {
	if !active && entry.permanent {
		return errors.New("the DAO cannot work without " + entry.messageType + "; it cannot be removed")
	}
	if active && !entry.active && entry.offer != nil && len(r.registered) == maxRegisteredOffers {
		return overLimit("the handlers from other realms", maxRegisteredOffers+1, maxRegisteredOffers)
	}
	return nil
}

func (r *registry) setActive(entry *registration, active bool) {
	entry.active = active
	if entry.offer == nil {
		return
	}
	var registered []string
	for _, messageType := range r.registered {
		if messageType != entry.messageType {
			registered = append(registered, messageType)
		}
	}
	if active {
		registered = append(registered, entry.messageType)
	}
	r.registered = registered
}
