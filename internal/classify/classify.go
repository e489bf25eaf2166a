// Package classify decides whether a text should be labelled NSFW.
package classify

import (
	"context"
	"time"
)

// Classifier judges one text. An error means that it could not tell, never
// that the text is harmless.
type Classifier interface {
	Classify(ctx context.Context, text string) (Verdict, error)
}

// Verdict is a classifier's answer.
type Verdict struct {
	NSFW   bool
	Reason string // goes into the public log, so it never quotes the text
}

// Unavailable is a failure that any other text would meet as well.
type Unavailable struct {
	Cause error
	Wait  time.Duration // what the service asked for; 0 if it did not say
}

func (u *Unavailable) Error() string { return u.Cause.Error() }
