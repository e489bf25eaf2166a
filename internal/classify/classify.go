// Package classify decides whether a text should be labelled NSFW.
package classify

import "context"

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
