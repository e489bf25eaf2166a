// Package laws tests the promises of moderation from the outside. It makes calls
// as users do, and looks only at pages, JSON and balances. It has no model of
// the rules, so it cannot share a mistake with them.
//
// Each law has a file, which states it. Its property takes a random history that
// crowds on one post, steers it to the law's premise, and tries to break the
// promise. A run that reaches a premise too seldom fails. The scenarios are
// sequences that once broke a law.
//
//	go test ./integration/laws                            a short run, always the same
//	go test -tags soak -run Soak -v ./integration/laws    new histories; -rounds sets how many
//	go test ./integration/laws -first-release             the same tests on the first release, which breaks each law
//
// A failure prints the calls that were accepted, and the -seed that repeats them.
package laws
