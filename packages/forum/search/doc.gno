// Package search finds words and phrases in text, in any script, whatever their
// case, accents and style of quotes, at a fixed cost for each character.
// strings.ToLower and strings.Contains together cost 25M gas a KB; this costs
// about 2M, and has no slow case.
package search
