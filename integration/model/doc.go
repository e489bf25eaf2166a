// Package model states the forum's rules in plain Go, with none of the realm's
// code, storage or counters. Its tests run random calls against both and
// compare each answer, the realm's balance, its JSON and its pages.
//
// The files without _test are the model. A rule refuses with need, and takes
// effect by changing the forum; apply runs it on a copy, so that a refusal
// changes nothing.
//
//	go test ./integration/model                            a short run, always the same
//	go test -tags soak -run Soak -v ./integration/model    150,000 new steps; -steps sets how many
//
// A failure prints the calls that led to it, and the -rapid.seed that repeats it.
package model
