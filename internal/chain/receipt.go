package chain

import (
	"strconv"
	"strings"
)

// Receipt is what a transaction did and cost.
type Receipt struct {
	Values  []string // what its calls returned, in order, strings unquoted
	Events  []Event
	Gas     int64
	Bytes   int64 // storage added, or freed if negative
	Fee     int64 // ugnot paid for gas
	Deposit int64 // ugnot locked for Bytes, or refunded if negative
	Earlier bool  // an earlier run sent the transaction, and this one only found it
}

// Event is one that a realm emitted.
type Event struct {
	Realm string
	Type  string
	Attrs map[string]string
}

// Value returns the first value returned, or "" if there is none.
func (r Receipt) Value() string {
	if len(r.Values) == 0 {
		return ""
	}
	return r.Values[0]
}

// Cost is the ugnot that the transaction took besides the coins sent with it.
func (r Receipt) Cost() int64 { return r.Fee + r.Deposit }

// Add adds another receipt's costs to this one's.
func (r *Receipt) Add(other Receipt) {
	r.Gas += other.Gas
	r.Bytes += other.Bytes
	r.Fee += other.Fee
	r.Deposit += other.Deposit
}

// Event returns the first event of a type.
func (r Receipt) Event(eventType string) (Event, bool) {
	for _, event := range r.Events {
		if event.Type == eventType {
			return event, true
		}
	}
	return Event{}, false
}

// parseValues reads values as the VM prints them: `(7 uint64)`, one a line.
func parseValues(printed string) []string {
	var values []string
	for line := range strings.Lines(printed) {
		typeAt := strings.LastIndexByte(line, ' ')
		if !strings.HasPrefix(line, "(") || typeAt < 0 {
			continue
		}
		value := line[1:typeAt]
		if text, err := strconv.Unquote(value); err == nil {
			value = text
		}
		values = append(values, value)
	}
	return values
}
