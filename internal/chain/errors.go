package chain

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	abci "github.com/gnolang/gno/tm2/pkg/bft/abci/types"
	"github.com/gnolang/gno/tm2/pkg/std"
)

// Refusal is the chain's answer that it will not do something. For a realm's
// panic, the message is exactly the panic's.
type Refusal struct {
	Message string
	Log     string // the node's whole account, with any stack trace

	kind error
}

func (r *Refusal) Error() string { return r.Message }

// IsRefusal tells a refusal from a failure to get an answer.
func IsRefusal(err error) bool {
	var refusal *Refusal
	return errors.As(err, &refusal)
}

// refuse is for what the chain is known to refuse, without asking it.
func refuse(format string, args ...any) error { return &Refusal{Message: fmt.Sprintf(format, args...)} }

// A typed error names only its kind; the particulars are its log's first trace.
var firstTrace = regexp.MustCompile(`(?s)Msg Traces:\n\s*0\s+\S+ - (.*?)\n(?:\s+1\s+\S+ - |Stack Trace:|--= /Error)`)

func newRefusal(kind error, log string) *Refusal {
	message := kind.Error()
	if !errors.As(kind, new(abci.StringError)) {
		if trace := firstTrace.FindStringSubmatch(log); trace != nil {
			message += ": " + trace[1]
		} else if cause, recovered := strings.CutPrefix(log, "recovered: "); recovered {
			cause, _, _ = strings.Cut(cause, "\n") // the node's own stack follows
			message += ": " + cause
		}
	}
	return &Refusal{Message: strings.TrimSpace(message), Log: log, kind: kind}
}

// isOutOfTurn knows the refusal of a sequence number that another transaction
// has. The chain sees only a signature that does not fit.
func isOutOfTurn(err error) bool {
	var refusal *Refusal
	return errors.As(err, &refusal) && errors.Is(refusal.kind, std.UnauthorizedError{}) &&
		strings.Contains(refusal.Message, "signature verification failed")
}

func isUnderpriced(err error) bool {
	var refusal *Refusal
	return errors.As(err, &refusal) && errors.Is(refusal.kind, std.InsufficientFeeError{})
}

// Unconfirmed is a transaction that may have taken effect, or may yet. It does
// not wrap its cause, which must not pass for the transaction's outcome.
type Unconfirmed struct {
	Hash  []byte
	Cause error

	journaled bool
}

func (u *Unconfirmed) Error() string {
	advice := "look for it on the chain before sending it again"
	if u.journaled {
		advice = "it is safe to send the same again, which first looks for this one"
	}
	return fmt.Sprintf("%v; transaction %X may still take effect; %s", u.Cause, u.Hash, advice)
}
