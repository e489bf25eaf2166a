package chain

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	gnochain "github.com/gnolang/gno/gnovm/stdlibs/chain"
	abci "github.com/gnolang/gno/tm2/pkg/bft/abci/types"
)

// Receipt is what a transaction did and cost.
type Receipt struct {
	Values  []string // what its calls returned, in order, strings unquoted
	Events  []Event
	Gas     int64
	Bytes   int64 // storage added, or freed if negative
	Fee     int64 // ugnot paid for gas
	Deposit int64 // ugnot locked for Bytes, or refunded if negative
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

func newReceipt(tx abci.ResponseDeliverTx) Receipt {
	receipt := Receipt{Values: parseValues(string(tx.Data)), Gas: tx.GasUsed}
	for _, event := range tx.Events {
		switch event := event.(type) {
		case gnochain.Event:
			attrs := make(map[string]string, len(event.Attributes))
			for _, attr := range event.Attributes {
				attrs[attr.Key] = attr.Value
			}
			receipt.Events = append(receipt.Events, Event{Realm: event.PkgPath, Type: event.Type, Attrs: attrs})
		case gnochain.StorageDepositEvent:
			receipt.Bytes += event.BytesDelta
			receipt.Deposit += event.FeeDelta.Amount
		case gnochain.StorageUnlockEvent:
			receipt.Bytes += event.BytesDelta
			if !event.RefundWithheld {
				receipt.Deposit -= event.FeeRefund.Amount
			}
		}
	}
	return receipt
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

// Refusal is the chain's answer that it will not do something. For a realm's
// panic, the message is exactly the panic's.
type Refusal struct {
	Message string
	Log     string // the node's whole account, with any stack trace
}

func (r *Refusal) Error() string { return r.Message }

// refuse is for what the chain is known to refuse, without asking it.
func refuse(format string, args ...any) error { return &Refusal{Message: fmt.Sprintf(format, args...)} }

// IsRefusal tells a refusal from a failure to get an answer.
func IsRefusal(err error) bool {
	var refusal *Refusal
	return errors.As(err, &refusal)
}

// A typed error names only its kind; the particulars are its log's first trace.
var firstTrace = regexp.MustCompile(`(?s)Msg Traces:\n\s*0\s+\S+ - (.*?)\n(?:\s+1\s+\S+ - |Stack Trace:|--= /Error)`)

func refusalIn(response abci.ResponseBase) error {
	if response.Error == nil {
		return nil
	}
	message := response.Error.Error()
	if _, isPanic := response.Error.(abci.StringError); !isPanic {
		if trace := firstTrace.FindStringSubmatch(response.Log); trace != nil {
			message += ": " + trace[1]
		} else if cause, recovered := strings.CutPrefix(response.Log, "recovered: "); recovered {
			cause, _, _ = strings.Cut(cause, "\n") // the node's own stack follows
			message += ": " + cause
		}
	}
	return &Refusal{Message: strings.TrimSpace(message), Log: response.Log}
}
