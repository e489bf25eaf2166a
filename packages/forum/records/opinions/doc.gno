// Package opinions stores polls, ballots and reactions.
package opinions
