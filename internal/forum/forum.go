// Package forum is the tool's view of a deployed forum realm.
package forum

import (
	"fmt"

	"github.com/gnoforum/gnoforum/internal/chain"
)

// The forum's two seats.
const (
	DAOSeat   = "dao"
	CourtSeat = "court"
)

// Forum is one forum on one chain.
type Forum struct {
	Client *chain.Client
	Path   string
}

// Call describes a call of one of the forum's functions.
func (f Forum) Call(function string, args ...string) chain.Call {
	return chain.Call{Realm: f.Path, Func: function, Args: args}
}

// Seat returns the path of the realm that holds a seat, or "" while it is empty.
func (f Forum) Seat(seat string) (string, error) {
	values, err := f.Client.Eval(f.Path, chain.Expr("Seat", seat))
	if err != nil {
		return "", fmt.Errorf("reading the %s seat of %s: %w", seat, f.Path, err)
	}
	if len(values) == 0 {
		return "", fmt.Errorf("%s is not a forum: its Seat returns nothing", f.Path)
	}
	return values[0], nil
}
