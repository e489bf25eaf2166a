// Package search finds words in text whatever their case, in any script, at a
// fixed cost for each character. strings.ToLower and strings.Contains together
// cost 25M gas a KB; this costs about 2M, and has no slow case.
package search
