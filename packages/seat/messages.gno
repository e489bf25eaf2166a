package seat

import (
	"errors"
	"strings"

	"gno.land/p/gnoforum/dao/v0"
	"gno.land/p/gnoforum/input/v0"
)

// A Message calls the forum function of its name. Those of its Fields that are
// parameters are that function's, in order.
type Message struct {
	Name, Summary string
	Fields        []dao.Field
	// Reserved messages come from the forum alone, which has checked them.
	Reserved bool
	// Words runs after the forum has accepted the message, and may still refuse it.
	Words func(args dao.Args) (string, error)
	// Execute refuses by panicking, as the forum does.
	Execute func(call dao.Call, rlm realm)
}

func (h *Holder) handler(message Message) dao.Handler {
	return dao.Handler{
		Realm: h.forum.Path, Name: message.Name, Summary: message.Summary, Fields: message.Fields, Reserved: message.Reserved,
		Check: func(call dao.Call) (string, error) {
			if err := h.check(message, call.Args); err != nil {
				return "", err
			}
			return message.Words(call.Args)
		},
		Execute: func(call dao.Call, rlm realm) error {
			message.Execute(call, rlm)
			return nil
		},
	}
}

func (h *Holder) check(message Message, args dao.Args) error {
	if _, held := h.term(); !held {
		return errors.New(h.dao.Path() + " does not hold the forum's " + h.seat + " seat; propose it to the realm that does")
	}
	if message.Reserved {
		return nil
	}
	var values []string
	for _, field := range message.Fields {
		if field.IsParameter() {
			values = append(values, args[field.Key])
		}
	}
	if problem := h.forum.CheckMessage(message.Name, values...); problem != "" {
		return errors.New(strings.TrimPrefix(problem, "forum: "))
	}
	return nil
}

func (h *Holder) setSeatMessage() Message {
	return Message{
		Name: "SetSeat", Summary: "Pass this seat to another realm",
		Fields: []dao.Field{{Key: "seat", Label: "Seat: " + h.seat}, {Key: "pkgPath", Label: "Path of the realm"}},
		Words: func(args dao.Args) (string, error) {
			seat := input.Key(args["seat"])
			if holder, _ := h.forum.Seat(seat); seat != h.seat && (holder != "" || h.seat == Court) {
				return "", errors.New("the " + seat + " seat is not this DAO's to give; it holds the " + h.seat + " seat")
			}
			return "Give the forum's " + seat + " seat to " + args["pkgPath"], nil
		},
		Execute: func(call dao.Call, rlm realm) {
			h.forum.SetSeat(cross(rlm), call.Args["seat"], call.Args["pkgPath"])
		},
	}
}

// actsOnForum reports whether the type is one of the forum's messages.
func (h *Holder) actsOnForum(messageType string) (name string, ok bool) {
	prefix := h.forum.Path + "."
	if len(messageType) <= len(prefix) || messageType[:len(prefix)] != prefix {
		return "", false
	}
	// Another realm's path may continue the forum's after a dot.
	name = messageType[len(prefix):]
	return name, !strings.Contains(name, ".")
}
